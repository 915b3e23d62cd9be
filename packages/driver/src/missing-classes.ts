// Says which classes the code mentions and the class path lacks, and what was assumed of them.

import { type Diagnostic, warning } from "@grail/core";
import { mentionsOfClass } from "@grail/link/mentions";
import { type Class, hierarchyOf } from "@grail/ljvm";
import { binaryName, type ClassName, type Hierarchy, isArray, type Library } from "@grail/model";
import type { Program } from "./languages.ts";

/** Looks up every class that this one names, so that the hierarchy's `missing` has them all. */
export function lookUpMentions(declared: Class, hierarchy: Hierarchy): void {
  for (const name of [...hierarchy.supertypes(declared.name), ...mentionsOfClass(declared)]) {
    if (!isArray(name)) hierarchy.header(name);
  }
}

export function missingClassWarnings(names: Iterable<ClassName>): Diagnostic[] {
  return [...new Set(names)].toSorted().map((name) => {
    const assumption = "it is assumed to have whatever supertypes and members its uses need";
    const hint = name.startsWith("java/")
      ? "set JAVA_HOME to a JDK as new as the one that this was compiled for"
      : "add the jar that holds it to --classpath";
    return warning("missing-class", `${binaryName(name)} is not on the class path, so ${assumption}`, { hint });
  });
}

/** Only unlinked λJVM may mention a class that is not there. Every other verifier rejects it. */
export function missingClassesOf(program: Program, library: Library): Diagnostic[] {
  if (program.language !== "ljvm" || program.linked) return [];
  const hierarchy = hierarchyOf(program, library);
  for (const each of program.classes) lookUpMentions(each, hierarchy);
  return missingClassWarnings(hierarchy.missing);
}
