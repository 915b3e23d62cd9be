// Turns a linked program into an executable.

import { fileURLToPath } from "node:url";
import { serialize } from "node:v8";
import { deflateRawSync } from "node:zlib";
import type { Linkage } from "@grail/objects/link/check";
import type { Service } from "@grail/objects/object";
import type { Resident } from "@grail/separate/linker/linker";
import { assembleLinked, type Linked } from "@grail/x64/linked/executable";
import type { Fragment } from "@grail/x64/linked/fragment";
import { assembleLoadable, type Exports } from "@grail/x64/linked/loading";
import { join, resolve } from "pathe";
import type { NativeOptions } from "../../define/destination.ts";
import { UsageError } from "../../failures.ts";
import { scratchFolder, writeFile } from "../files.ts";
import { buildAssembly } from "../native.ts";
import type { LinkedProgram } from "./program.ts";
import type { WorkshopOptions } from "./workshop.ts";

/** All that the toolkit must know to go on with an executable's link. */
export interface Manifest {
  readonly digest: string | undefined;
  readonly classPath: readonly string[];
  readonly resident: Resident<Fragment>;
  readonly services: readonly Service[];
  readonly exports: Exports;
}

/** The code of a function that the running program has. */
const RESIDENT: Fragment = { method: "", text: "" };

export function assemblyOfLinked(linkage: Linkage<Fragment>, options: NativeOptions, forDebugger = true): string {
  return assembleLinked({ ...linkedOf(linkage), forDebugger }, options);
}

export function buildLoadable(
  program: LinkedProgram<Fragment>,
  path: string,
  options: NativeOptions & WorkshopOptions,
): void {
  const { workerScript, digest } = options;
  if (!workerScript)
    throw new UsageError("a loadable executable needs the toolkit's command, which has not been built");
  const manifestFor = (exports: Exports): string => {
    const classPath = options.classPath.map((each) => resolve(each));
    const manifest: Manifest = {
      digest,
      classPath,
      resident: withoutCode(program.resident()),
      services: program.services,
      exports,
    };
    const file = join(scratchFolder(), "manifest");
    writeFile(file, deflateRawSync(serialize(manifest), { level: 1 }));
    return file;
  };
  const command = [process.execPath, fileURLToPath(workerScript)] as const;
  buildAssembly(assembleLoadable(linkedOf(program.linkage), options, command, manifestFor), path);
}

export function linkedOf({ layout, vtables, entries, functions }: Linkage<Fragment>): Linked {
  const fresh = functions.filter(({ definition }) => definition.code.text !== RESIDENT.text);
  const fragments = new Map(fresh.map(({ definition: { name, code } }) => [name, code]));
  return { layout, vtables, entries, fragments, forDebugger: true };
}

export function withoutCode(resident: Resident<Fragment>): Resident<Fragment> {
  const units = resident.units.map((unit) => ({
    ...unit,
    functions: unit.functions.map((each) => ({ ...each, code: RESIDENT })),
  }));
  return { ...resident, units };
}
