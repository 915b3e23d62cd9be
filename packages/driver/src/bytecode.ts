// Programs to class files, and class files to programs.

import type { ClassFile } from "@grail/classfile";
import { attempt, type Diagnostic, isError, Rejection } from "@grail/core";
import { compileGrail, emitClass, liftClass } from "@grail/jvm";
import { hierarchyOf, type Program as Ljvm, programOf } from "@grail/ljvm";
import { Hierarchy, type Library } from "@grail/model";
import { UsageError } from "./failures.ts";
import type { Program } from "./languages.ts";
import { originalOf, rememberOriginals } from "./originals.ts";

export interface FileEntry {
  /** Relative, with forward slashes. */
  readonly path: string;
  readonly bytes: Uint8Array;
}

export type Progress = (done: number, total: number) => void;

export function classFilesOf(program: Program, library: Library, onProgress?: Progress): FileEntry[] {
  if (program.language === "grail") {
    return compileGrail(program, library).map(({ name, bytes }) => ({ path: `${name}.class`, bytes }));
  }
  if (program.language !== "ljvm" || program.linked) {
    throw new UsageError("only Grail and λJVM that has not been linked can become class files");
  }
  const hierarchy = hierarchyOf(program, library);
  const outcomes = program.classes.map((each, index) => {
    onProgress?.(index + 1, program.classes.length);
    const original = originalOf(each, library, hierarchy);
    return attempt(() => ({ path: `${each.name}.class`, bytes: emitClass(each, hierarchy, original) }));
  });
  if (outcomes.every((each) => each.ok)) return outcomes.map(({ value }) => value);
  throw new Rejection(outcomes.flatMap((each) => (each.ok ? [] : each.diagnostics)));
}

export interface Lifted {
  readonly program: Ljvm;
  readonly warnings: readonly Diagnostic[];
}

/** Rejects with the faults of all the classes, not only of the first. */
export function lift(files: readonly ClassFile[], library: Library, onProgress?: Progress): Lifted {
  const hierarchy = new Hierarchy(files, library);
  rememberOriginals(files, library);
  const outcomes = files.map((file, index) => {
    onProgress?.(index + 1, files.length);
    return attempt(() => liftClass(file, hierarchy));
  });
  const diagnostics = outcomes.flatMap((each) => (each.ok ? each.value.diagnostics : each.diagnostics));
  if (diagnostics.some(isError)) throw new Rejection(diagnostics);
  return { program: programOf(outcomes.flatMap((each) => (each.ok ? [each.value.class] : []))), warnings: diagnostics };
}
