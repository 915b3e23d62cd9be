// Turns allocated TAL into an executable, with the C runtime compiled once and then kept.

import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, realpathSync, statSync } from "node:fs";
import { textOf } from "@grail/core";
import { linkArguments, runtimeArguments, runtimeSources } from "@grail/x64";
import { join, resolve } from "pathe";
import { assemblyOf } from "../assembly.ts";
import type { NativeOptions } from "../define/destination.ts";
import { UsageError } from "../failures.ts";
import type { Program } from "../languages.ts";
import { cacheFolder, replaceFile, scratchFolder, writeFile } from "./files.ts";
import { type Command, canRunNatively, needTool } from "./tools.ts";

export function buildNative(program: Program, path: string, { gcStress, heapLimit }: NativeOptions = {}): void {
  const cc = needTool("cc", "native code");
  if (!canRunNatively()) throw new UsageError("native code needs Linux on x86-64", "use --on tal, or --to asm");
  const assembly = textOf(assemblyOf(program, { gcStress, heapLimit }));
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
  const recipe = [sources, runtimeArguments(files, ""), realpathSync(cc), statSync(cc).mtimeMs];
  const path = resolve(
    cacheFolder(),
    `runtime-${createHash("sha256").update(JSON.stringify(recipe)).digest("hex").slice(0, 24)}.o`,
  );
  if (existsSync(path)) return path;
  const cwd = scratchFolder();
  for (const [name, text] of Object.entries(sources)) writeFile(join(cwd, name), text);
  replaceFile(path, (draft) => runCompiler(cc, runtimeArguments(files, draft), { cwd }));
  return path;
}

function runCompiler(
  cc: string,
  args: readonly string[],
  options: { readonly input?: string; readonly cwd?: string },
): void {
  const { status, stderr, error } = spawnSync(cc, args, { ...options, encoding: "utf8" });
  if (status === 0) return;
  const [reason] = (stderr || error?.message || "").split("\n").filter((line) => !/messages:$|^$/.test(line));
  throw new UsageError(`cc failed: ${reason}`, "native code needs gcc or clang, with the C library's headers");
}
