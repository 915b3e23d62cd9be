// Lets corelib replace single methods of the JDK's classes, where they lean on what a linked program lacks.

import type { Block } from "@grail/ljvm/syntax";
import { type ClassName, type Declared, methodDescriptor, signatureOf } from "@grail/model";
import { call, parametersOf, writeBody } from "./code.ts";
import type { World } from "./world.ts";

/** Listed, so that a program of corelib's classes alone never has the JDK searched for a patch. */
export const PATCHED: ReadonlySet<ClassName> = new Set([
  "java/util/Arrays",
  "java/util/Base64$Decoder",
  "java/util/HashMap",
  "java/util/Random",
  "java/util/concurrent/ConcurrentHashMap",
  "java/util/stream/AbstractPipeline",
  "jdk/internal/util/random/RandomSupport",
]);

export function patchOf(name: ClassName): ClassName {
  return `${name.replaceAll("$", "")}Patch`;
}

/** A method of `C` just calls the static method of `CPatch` that has its name and takes its arguments, `this` first. */
export function patchedBody(world: World, method: Declared): readonly Block[] | undefined {
  if (!PATCHED.has(method.owner)) return undefined;
  const owner = patchOf(method.owner);
  const { result } = signatureOf(method.descriptor);
  const patch = { owner, name: method.name, descriptor: methodDescriptor(parametersOf(method.owner, method), result) };
  if (method.name.startsWith("<") || !world.method(patch)) return undefined;
  return writeBody(method.owner, method, (code) =>
    code.returnResult(result, call("static", patch, ...code.parameters)),
  );
}
