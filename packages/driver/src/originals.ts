// Remembers the class files that were lifted, so that a method which no longer fits can have its own bytecode back.

import type { ClassFile } from "@grail/classfile";
import { attempt, textOf } from "@grail/core";
import { liftMethod, type Original } from "@grail/jvm";
import { type Class, ljvm, type Method, type Program, programOf } from "@grail/ljvm";
import type { ClassName, Hierarchy, Library } from "@grail/model";
import { OPEN_REWRITES } from "./passes.ts";

/** A program keeps its library from lifting to emission, whatever passes come between, so that is what they hang on. */
const lifted = new WeakMap<Library, Map<ClassName, ClassFile>>();

export function rememberOriginals(files: readonly ClassFile[], library: Library): void {
  const known = lifted.get(library) ?? new Map<ClassName, ClassFile>();
  for (const file of files) known.set(file.name, file);
  lifted.set(library, known);
}

export function originalOf(owner: Class, library: Library, hierarchy: Hierarchy): Original | undefined {
  const file = lifted.get(library)?.get(owner.name);
  return file && { file, isUnchanged: (method) => followsFrom(file, owner, method, hierarchy) };
}

/** Whether the method is what the file's becomes, as it is lifted or after our own passes, which keep its meaning. */
function followsFrom(file: ClassFile, owner: Class, method: Method, hierarchy: Hierarchy): boolean {
  const alone = (each: Method): Program => programOf([{ ...owner, methods: [each] }]);
  const shown = (program: Program): string => textOf(ljvm.print(program, { origins: false, only: () => true }));
  const original = attempt(() => liftMethod(file, method, hierarchy));
  if (!original.ok) return false;
  const wanted = shown(alone(method));
  let program = alone({ ...method, blocks: original.value });
  for (const run of OPEN_REWRITES) {
    if (shown(program) === wanted) return true;
    program = run(program, hierarchy);
  }
  return shown(program) === wanted;
}
