// Verifies inputs in their own language, and counts what it checked.

import { isError, type Parsed, Rejection } from "@grail/core";
import type { Library } from "@grail/model";
import type { Program } from "../languages.ts";
import { missingClassesOf } from "../missing-classes.ts";
import { combine, verifyParsed } from "../read.ts";
import { type CheckReport, checkClasses, type SharingOptions } from "./check-classes.ts";
import { classPathOf, type InputOptions, sortInputs } from "./inputs.ts";
import { parseAll } from "./load.ts";

export async function check(
  paths: readonly string[],
  options: InputOptions & SharingOptions = {},
): Promise<CheckReport> {
  try {
    const inputs = sortInputs(paths, options);
    const parts = await parseAll(inputs);
    const beside = parts.length > 0 ? inputs.containers.filter((path) => !path.endsWith(".class")) : [];
    const library = classPathOf([...beside, ...inputs.classPath], true);
    const reports = (parts.length > 1 && inParts(parts) ? [combine(parts)] : parts).map((part) =>
      checkProgram(part, library),
    );
    if (inputs.containers.length > 0) reports.push(await checkClasses(inputs, options));
    return {
      classes: reports.reduce((sum, { classes }) => sum + classes, 0),
      methods: reports.reduce((sum, { methods }) => sum + methods, 0),
      rejected: reports.reduce((sum, { rejected }) => sum + rejected, 0),
      diagnostics: reports.flatMap(({ diagnostics }) => diagnostics),
    };
  } catch (thrown) {
    if (thrown instanceof Rejection) return { classes: 0, methods: 0, rejected: 1, diagnostics: thrown.diagnostics };
    throw thrown;
  }
}

/** Whether the files are parts of one program. Otherwise each is a program of its own. */
function inParts(parts: readonly Parsed<Program>[]): boolean {
  const programs = parts.map(({ program }) => program);
  return (
    programs.every((each) => each.language === "grail") ||
    programs.every((each) => each.language === "ljvm" && !each.linked)
  );
}

function checkProgram(parsed: Parsed<Program>, library: Library): CheckReport {
  const diagnostics = [...verifyParsed(parsed, library), ...missingClassesOf(parsed.program, library)];
  const blamed = new Set(diagnostics.filter(isError).map(({ within }) => within));
  return {
    classes: parsed.program.classes.length,
    methods: methodsIn(parsed.program),
    rejected: blamed.size,
    diagnostics,
  };
}

function methodsIn(program: Program): number {
  switch (program.language) {
    case "grail":
      return program.classes.flatMap(({ methods }) => methods).filter(({ body }) => body).length;
    case "ljvm":
      return program.classes.flatMap(({ methods }) => methods).filter(({ blocks }) => blocks).length;
    case "lilc":
    case "tal":
      return program.functions.length;
  }
}
