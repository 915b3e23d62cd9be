// Builds class terms, and substitutes for the variables in them.

import { classOf, elementOf, isArray, isReference, OBJECT } from "@grail/model";
import type { ClassTerm } from "../syntax.ts";

export function classVariable(name: string): ClassTerm {
  return { kind: "variable", name };
}

/** `elem(of)`, worked out at once for a name. For anything but an array of references it is `Object`. */
export function elementClass(of: ClassTerm): ClassTerm {
  if (typeof of !== "string") return { kind: "element", of };
  return isArray(of) && isReference(elementOf(of)) ? classOf(elementOf(of)) : OBJECT;
}

export function isVariableNamed(term: ClassTerm, name: string): boolean {
  return typeof term !== "string" && term.kind === "variable" && term.name === name;
}

/** What is left of a term when every `elem` is taken off. */
export function innermost(term: ClassTerm): Exclude<ClassTerm, { kind: "element" }> {
  let rest = term;
  while (typeof rest !== "string" && rest.kind === "element") rest = rest.of;
  return rest;
}

/** The class variable that a term is built on, if any. */
export function variableIn(term: ClassTerm): string | undefined {
  const rest = innermost(term);
  return typeof rest === "string" ? undefined : rest.name;
}

export function variablesIn(terms: readonly ClassTerm[]): string[] {
  return terms.flatMap((term) => variableIn(term) ?? []);
}

export type Substitution = ReadonlyMap<string, ClassTerm>;

export function substituteTerm(term: ClassTerm, substitution: Substitution): ClassTerm {
  if (typeof term === "string") return term;
  if (term.kind === "variable") return substitution.get(term.name) ?? term;
  return elementClass(substituteTerm(term.of, substitution));
}
