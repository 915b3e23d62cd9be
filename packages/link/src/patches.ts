// Lets corelib replace single methods of the JDK's classes, where they lean on what a linked program lacks.

import type { Block } from "@grail/ljvm/syntax";
import { type ClassName, type Declared, type MemberRef, methodDescriptor, signatureOf } from "@grail/model";
import { call, parametersOf, writeBody } from "./code.ts";
import type { World } from "./world.ts";

/** Listed, so that a program of corelib's classes alone never has the JDK searched for a patch. */
export const PATCHED: ReadonlySet<ClassName> = new Set([
  "java/time/Clock",
  "java/util/Arrays",
  "java/util/Base64$Decoder",
  "java/util/HashMap",
  "java/util/Random",
  "java/util/concurrent/ConcurrentHashMap",
  "java/util/stream/AbstractPipeline",
  "java/util/zip/Adler32",
  "java/util/zip/CRC32",
  "jdk/internal/util/random/RandomSupport",
]);

export function patchOf(name: ClassName): ClassName {
  return `${name.replaceAll("$", "")}Patch`;
}

/** The static method of `CPatch` that has the name of a method of `C` and takes its arguments, `this` first. */
export function patchFor(world: World, method: Declared): MemberRef | undefined {
  if (!PATCHED.has(method.owner) || method.name.startsWith("<")) return undefined;
  const descriptor = methodDescriptor(parametersOf(method.owner, method), signatureOf(method.descriptor).result);
  const patch = { owner: patchOf(method.owner), name: method.name, descriptor };
  return world.method(patch) && patch;
}

/** A method that has a patch just calls it. */
export function patchedBody(world: World, method: Declared): readonly Block[] | undefined {
  const patch = patchFor(world, method);
  if (!patch) return undefined;
  return writeBody(method.owner, method, (code) =>
    code.returnResult(signatureOf(method.descriptor).result, call("static", patch, ...code.parameters)),
  );
}
