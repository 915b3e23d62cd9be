// Keeps the executables that `grail run` builds, so that a program which has not changed is not compiled again.

import { realpathSync, writeFileSync } from "node:fs";
import type { Diagnostic } from "@grail/core";
import type { ClassName } from "@grail/model";
import { join } from "pathe";
import { ClassPath } from "../../class-path.ts";
import type { AnyProgram } from "../../languages.ts";
import type { Loaded } from "../../loaded.ts";
import { jdkImage } from "../containers.ts";
import { readFile, scratchFolder, trying } from "../files.ts";
import { findTool } from "../tools.ts";
import { digestOf, Slot, stampOf } from "./store.ts";

export interface Built {
  readonly path: string;
  /** Those that the user has been shown on the way. */
  readonly warnings: readonly Diagnostic[];
  /** The classes that it depends on, beyond those that the inputs' own class path was asked for. */
  readonly lookups?: readonly ClassName[];
}

export interface Builder {
  /** All else that the result depends on: the compiler, the passes and their settings. */
  readonly recipe: readonly unknown[];
  build(): Built;
  /** Shows those again, in place of a build. */
  repeat(warnings: readonly Diagnostic[]): void;
}

interface Kept {
  readonly bytes: Uint8Array;
  readonly warnings: readonly Diagnostic[];
  /** Every class that the build looked for, the missing ones too, and a digest of what it found. */
  readonly lookups: readonly ClassName[];
  readonly found: string;
}

/** The path of an executable that lasts until this process ends. */
export function keptExecutable(
  { program, context, objects = [] }: Loaded<AnyProgram>,
  { recipe, build, repeat }: Builder,
): string {
  const { library, main } = context;
  const cc = findTool("cc");
  if (!cc || !(library instanceof ClassPath)) return build().path;
  const tools = [realpathSync(cc), jdkImage()].map((path) => path && stampOf(path));
  // A class at a time, since the JSON of a large jar would not fit in one string.
  const linked = objects.map(({ certified, ...source }) => [source, certified.program]);
  const slot = new Slot<Kept>("executable", [...recipe, tools, main, ...linked, ...Object.entries(program).flat(2)]);
  const kept = slot.read();
  if (kept && kept.found === digestOfClasses(library, kept.lookups)) {
    // A copy is run, since another build may evict the entry at any moment.
    const path = join(scratchFolder(), "program");
    trying("write", path, () => writeFileSync(path, kept.bytes, { mode: 0o755 }));
    repeat(kept.warnings);
    return path;
  }
  const { path, warnings, lookups: more = [] } = build();
  const lookups = [...library.lookups(), ...more];
  slot.write({ bytes: readFile(path), warnings, lookups, found: digestOfClasses(library, lookups) });
  return path;
}

function digestOfClasses(library: ClassPath, names: readonly ClassName[]): string {
  return digestOf(names.map((name) => library.locate(name)).flatMap((found) => [found?.bytes]));
}
