// Wraps TAL functions in a whole program, and runs that natively and on the TAL machine.

import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { accepted, sourceOf, textOf } from "@grail/core";
import { lacks } from "@grail/corpus";
import { type RunOptions, recordingHost } from "@grail/machine";
import { certify, type Program, tal } from "@grail/tal";
import { interpret } from "@grail/tal/interpret/index";
import { type AssemblyOptions, assemble, linkArguments, runtimeArguments, runtimeSources } from "@grail/x64";

export const cannotRun = process.platform !== "linux" || process.arch !== "x64" || lacks("cc");

/** `print` writes a long in sixteen hexadecimal digits, on a line of its own. */
const PRELUDE = `tal 1
entries start main, stackOverflow overflow, outOfMemory exhausted
display 0
class java.lang.Object {}
class java.lang.Throwable {}
class Overflow extends java.lang.Throwable {}
class Exhausted extends java.lang.Throwable {}
final class java.lang.String {
  field value: char[]
}
${["Overflow", "Exhausted", "java.lang.Throwable", "java.lang.String", "byte[]", "char[]", "int[]"].map((name) => `vtable ${name} {\n tag ${name}\n}`).join("\n")}
vtable java.lang.Object[] {
  tag java.lang.Object[]
  element java.lang.Object
}
fun overflow {} -> Sub(java.lang.Throwable) frame 0
  alloc r0, Overflow
  ret r0
fun exhausted {} -> Sub(java.lang.Throwable) frame 0
  alloc r0, Exhausted
  ret r0
fun print {r1: i64} frame 0
  allocarray r2, byte[], 17
  store.i8 [r2 + 32], 10
${Array.from(
  { length: 16 },
  (_, digit) => `  ushr.i64 r3, r1, ${60 - 4 * digit}
  cvt.i64.i32 r3, r3
  and.i32 r3, r3, 15
  select.i32 r4, 48, 87 if lt.i32 r3, 10
  add.i32 r3, r3, r4
  store.i8 [r2 + ${16 + digit}], r3`,
).join("\n")}
  mov r1, 1
  mov r3, 0
  mov r4, 17
  primitive write(r1, r2, r3, r4)
  ret
fun show {r1: i32} frame 0
  cvt.i32.i64 r1, r1
  call &print(r1)
  ret
`;

export function programOf(text: string): Program {
  return accepted(tal.parse(sourceOf("test.tal", `${PRELUDE}${text}\n`))).program;
}

/** The numbers that `print` and `show` wrote. */
export function numbersIn(stdout: string): number[] {
  return stdout
    .split("\n")
    .filter(Boolean)
    .map((line) => Number(BigInt.asIntN(64, BigInt(`0x${line}`))));
}

export interface Run {
  readonly status: number | string | null;
  readonly stdout: string;
}

export function onMachine(program: Program, options?: RunOptions, args?: string[], input?: string): Run {
  const host = recordingHost(args, new TextEncoder().encode(input));
  const ending = interpret(program, host, options);
  const status = ending.kind === "exited" ? ending.status : ending.kind === "stuck" ? ending.diagnostic.message : null;
  return { status, stdout: host.text("stdout") };
}

let folder: string | undefined;
let files = 0;

function scratchPath(name: string): string {
  if (folder === undefined) {
    const made = mkdtempSync(join(tmpdir(), "grail-x64-"));
    process.once("exit", () => rmSync(made, { recursive: true, force: true }));
    for (const [file, text] of Object.entries(runtimeSources())) writeFileSync(join(made, file), text);
    folder = made;
  }
  return join(folder, `${files++}-${name}`);
}

function cc(args: string[], input?: string): void {
  const { status, stderr } = spawnSync("cc", args, { cwd: folder, input, encoding: "utf8" });
  if (status !== 0 || stderr) throw new Error(stderr);
}

const runtimes = new Map<string, string>();

/** `flags` go to the C compiler. Any warning, from it or from the assembler, fails the test. */
export function build(program: Program, options: AssemblyOptions = {}, flags: string[] = []): string {
  const runtime = runtimes.get(flags.join()) ?? scratchPath("runtime.o");
  if (!runtimes.has(flags.join())) {
    cc([...runtimeArguments(Object.keys(runtimeSources()), runtime), "-Wall", "-Wextra", "-Wconversion", ...flags]);
    runtimes.set(flags.join(), runtime);
  }
  const executable = scratchPath("program");
  cc([...linkArguments(runtime, executable), ...flags], textOf(assemble(accepted(certify(program)), options)));
  return executable;
}

export function run([command = "", ...args]: string[], env: Record<string, string> = {}, input = "") {
  const options = { env: { PATH: process.env.PATH, ...env }, input, encoding: "utf8", timeout: 120_000 } as const;
  const { status, signal, stdout, stderr } = spawnSync(command, args, options);
  return { status: signal ?? status, stdout, stderr };
}
