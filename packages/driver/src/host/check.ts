// Verifies inputs in their own language, and counts what it checked.

import { type Diagnostic, isError, type Parsed, Rejection } from "@grail/core";
import type { Library } from "@grail/model";
import type { LanguageDefinition } from "../define/language.ts";
import { type AnyProgram, isBuiltIn, isIn } from "../languages.ts";
import { missingClassesOf } from "../missing-classes.ts";
import { combine, verifyParsed } from "../read.ts";
import type { Registry } from "../registry.ts";
import { type CheckReport, checkClasses, type SharingOptions } from "./check-classes.ts";
import { classPathOf, type InputOptions, sortInputs } from "./inputs.ts";
import { parseAll } from "./load.ts";
import { isObjectPath, readObjects } from "./units/objects.ts";

export type CheckOptions = InputOptions & SharingOptions;

export async function check(
  registry: Registry,
  paths: readonly string[],
  options: CheckOptions = {},
): Promise<CheckReport> {
  try {
    const objects = await readObjects(paths.filter(isObjectPath));
    const inputs = sortInputs(
      registry,
      paths.filter((path) => !isObjectPath(path)),
      options,
    );
    const parts = await parseAll(registry, inputs);
    const beside = parts.length > 0 ? inputs.containers.filter((path) => !path.endsWith(".class")) : [];
    const library = classPathOf([...beside, ...inputs.classPath], true);
    const reports = (parts.length > 1 && inParts(parts) ? [combine(parts)] : parts).map((part) =>
      checkProgram(registry.languageOf(part.program), part, library),
    );
    for (const { classes, certified } of objects)
      reports.push({ classes: classes.length, methods: certified.functions.length, rejected: 0, diagnostics: [] });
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
function inParts(parts: readonly Parsed<AnyProgram>[]): boolean {
  const programs = parts.map(({ program }) => program);
  return programs.every((each) => isIn("grail", each)) || programs.every((each) => isIn("ljvm", each) && !each.linked);
}

function checkProgram(language: LanguageDefinition, parsed: Parsed<AnyProgram>, library: Library): CheckReport {
  const { program } = parsed;
  const missing = (): Diagnostic[] => (isBuiltIn(program) ? missingClassesOf(program, library) : []);
  const diagnostics = [...verifyParsed(language, parsed, library), ...missing()];
  const blamed = new Set(diagnostics.filter(isError).map(({ within }) => within));
  const { classes, methods } = language.count?.(program) ?? { classes: 0, methods: 0 };
  return { classes, methods, rejected: blamed.size, diagnostics };
}
