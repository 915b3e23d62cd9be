// Finds the class whose `main` runs.

import { error, nearest, reject } from "@grail/core";
import type { Program } from "@grail/ljvm";
import { binaryName, type ClassHeader, type ClassName, Hierarchy, is } from "@grail/model";
import { UsageError } from "./failures.ts";

const SIGNATURE = "public static void main(String[])";

export function declaresMain({ methods }: ClassHeader): boolean {
  return methods.some(
    (each) =>
      each.name === "main" && each.descriptor === "([Ljava/lang/String;)V" && is("public", each) && is("static", each),
  );
}

export function mainClassOf(program: Program, chosen: ClassName | undefined): ClassName {
  return program.linked?.main ?? mainAmong(program.classes, chosen);
}

/** The chosen class, which may inherit its `main`, or else the only one that declares it. */
export function mainAmong(classes: readonly ClassHeader[], chosen: ClassName | undefined): ClassName {
  const candidates = classes.filter(declaresMain).map(({ name }) => name);
  const listed = candidates.map(binaryName);
  if (chosen !== undefined) {
    if (new Hierarchy(classes).superclasses(chosen).some(declaresMain)) return chosen;
    const meant = nearest(binaryName(chosen), listed);
    const hint = meant ? `did you mean ${meant}?` : `these have one: ${listed.join(", ") || "none"}`;
    throw new UsageError(`the program has no class ${binaryName(chosen)} with a ${SIGNATURE}`, hint);
  }
  const [only, rival] = candidates;
  if (rival) throw new UsageError(`several classes have a main method: ${listed.join(", ")}`, "choose one with --main");
  return only ?? reject(error("no-main", `no class of the program has a ${SIGNATURE}`));
}
