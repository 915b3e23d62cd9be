// Turns allocated TAL into an executable, with the C runtime compiled once and then kept.

import { spawnSync } from "node:child_process";
import { realpathSync } from "node:fs";
import { textOf } from "@grail/core";
import { linkArguments, runtimeArguments, runtimeSources } from "@grail/x64";
import { join, resolve } from "pathe";
import { assemblyOf } from "../assembly.ts";
import type { NativeOptions } from "../define/destination.ts";
import { UsageError } from "../failures.ts";
import type { Program } from "../languages.ts";
import { Slot, stampOf } from "./cache/store.ts";
import { readFile, replaceFile, scratchFolder, writeFile } from "./files.ts";
import { type Command, canRunNatively, needTool } from "./tools.ts";

export function buildNative(program: Program, path: string, { gcStress, heapLimit }: NativeOptions = {}): void {
  needNative();
  buildAssembly(textOf(assemblyOf(program, { gcStress, heapLimit })), path);
}

/** Gives the C compiler. */
export function needNative(): string {
  const cc = needTool("cc", "native code");
  if (!canRunNatively()) throw new UsageError("native code needs Linux on x86-64", "use --on tal, or --to asm");
  return cc;
}

export function buildAssembly(assembly: string, path: string): void {
  const cc = needNative();
  const runtime = runtimeObject(cc);
  replaceFile(resolve(path), (draft) => runCompiler(cc, linkArguments(runtime, draft), { input: assembly }));
}

/** Builds an executable that lasts until this process ends. */
export function nativeCommand(program: Program, options: NativeOptions = {}): Command {
  const path = join(scratchFolder(), "program");
  buildNative(program, path, options);
  return [path];
}

function runtimeObject(cc: string): string {
  const sources = runtimeSources();
  const files = Object.keys(sources);
  const cwd = scratchFolder();
  const path = join(cwd, "runtime.o");
  const slot = new Slot<Uint8Array>("runtime", [sources, runtimeArguments(files, ""), stampOf(realpathSync(cc))]);
  const object = slot.readOr(() => {
    for (const [name, text] of Object.entries(sources)) writeFile(join(cwd, name), text);
    runCompiler(cc, runtimeArguments(files, path), { cwd });
    return readFile(path);
  });
  writeFile(path, object);
  return path;
}

export function runCompiler(
  cc: string,
  args: readonly string[],
  options: { readonly input?: string; readonly cwd?: string },
): void {
  const { status, stderr, error } = spawnSync(cc, args, { ...options, encoding: "utf8" });
  if (status === 0) return;
  const [reason] = (stderr || error?.message || "").split("\n").filter((line) => !/messages:$|warning: |^$/.test(line));
  throw new UsageError(`cc failed: ${reason}`, "native code needs gcc or clang, with the C library's headers");
}
