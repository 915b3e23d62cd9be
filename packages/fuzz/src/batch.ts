// Puts generated programs together as one, so that they share a compilation, an executable and a start of the JVM.

import { at, type Parsed, sourceOf } from "@grail/core";
import { type Program, parseText } from "@grail/driver";
import { combine } from "@grail/driver/read";
import { binaryName, type ClassName } from "@grail/model";
import type { Generated, GeneratedLanguage } from "./generate/index.ts";

export type HighProgram = Generated[GeneratedLanguage];

/** The class whose `main` runs each program's in turn. */
export const BATCH: ClassName = "Batch";

/** Printed before each program starts. */
const MARK = "next program";

export function together(programs: readonly HighProgram[]): Program {
  const { language } = at(programs, 0);
  const mains = programs.map(({ classes }) => binaryName(at<{ name: ClassName }>(classes, 0).name));
  const runner = parseText(sourceOf(BATCH, language === "grail" ? grailRunner(mains) : ljvmRunner(mains)), language);
  return combine([runner, ...programs.map((program): Parsed<Program> => ({ program, spans: new Map() }))]).program;
}

/** How many of a batch's programs began to run. One that dies keeps the rest from it. */
export function startedIn(stdout: string): number {
  return stdout.split(MARK).length - 1;
}

function grailRunner(mains: readonly string[]): string {
  const calls = mains.map(
    (main) => `
      val () = invokevirtual out <void java.io.PrintStream.println(string)> ("${MARK}")
      val () = invokestatic <void ${main}.main(string[])> (args)`,
  );
  return `class ${BATCH} {
    method public static void main (string[] args) =
    let val out = getstatic <java.io.PrintStream java.lang.System.out> ${calls.join("")} in () end
  }`;
}

function ljvmRunner(mains: readonly string[]): string {
  const calls = mains.map(
    (main) => `
      invokevirtual java.io.PrintStream.println(java.lang.String): void out ("${MARK}")
      invokestatic ${main}.main(java.lang.String[]): void (args)`,
  );
  return `public class ${BATCH} {
    method public static main(args: java.lang.String[]): void =
      let out = getstatic java.lang.System.out: java.io.PrintStream ${calls.join("")}
      return
  }`;
}
