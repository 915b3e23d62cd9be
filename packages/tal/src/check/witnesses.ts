// Finds the classes that a list of binders stands for. Any choice is sound, so long as it is in scope and is checked.

import { at } from "@grail/core";
import { OBJECT } from "@grail/model";
import { isVariableNamed, type Substitution, substituteTerm, variableIn } from "@grail/tables/facts/terms";
import type { Binder, ClassTerm } from "@grail/tables/syntax";
import type { Field, Pointer, Signature, Type } from "../syntax.ts";
import type { State } from "./state.ts";
import { freeTerms, signaturesOf } from "./types.ts";
import type { Value } from "./values.ts";

export interface Premise {
  /** Every term in it that the choice may bear on. */
  readonly about: readonly ClassTerm[];
  holds(chosen: Substitution): boolean;
}

/** The classes to try for one binder, given those of the binders before it. */
type Candidates = (index: number, chosen: Substitution) => Iterator<ClassTerm, void>;

/** Chooses for one binder after another, and goes back as soon as a premise on those so far fails. */
export function search(
  state: State,
  binders: readonly Binder[],
  premises: readonly Premise[],
  candidates: Candidates,
): Substitution | undefined {
  const chosen = new Map<string, ClassTerm>(binders.map(({ name }) => [name, OBJECT]));
  const needs = new Map<string | undefined, number>(binders.map(({ name }, index) => [name, index + 1]));
  /** By how many binders must have their classes first. */
  const due: Premise[][] = [[], ...binders.map(() => [])];
  for (const premise of premises) {
    const last = premise.about.reduce((most, term) => Math.max(most, needs.get(variableIn(term)) ?? 0), 0);
    at(due, last).push(premise);
  }
  const open: Iterator<ClassTerm, void>[] = [];
  while (state.takeStep()) {
    if (at(due, open.length).every((premise) => premise.holds(chosen))) {
      if (open.length === binders.length) return chosen;
      open.push(candidates(open.length, chosen));
    }
    let next = open.at(-1)?.next();
    while (next?.done) next = open.pop() && open.at(-1)?.next();
    if (!next) break;
    chosen.set(at(binders, open.length - 1).name, next.value);
  }
  return undefined;
}

/** The likeliest first: a guess, a class that an argument has in the variable's place, its own bounds, all in scope. */
export function candidatesFor(
  state: State,
  { forall = [], parameters }: Signature,
  values: readonly Value[],
  guesses: readonly ClassTerm[],
): Candidates {
  return function* (index, chosen) {
    const { name, upper, lower = [] } = at(forall, index);
    const isIt = (term: ClassTerm): boolean => isVariableNamed(term, name);
    const having = (suits: (type: Type) => boolean): Value[] =>
      values.filter((value, position) => !state.isNull(value) && suits(at(parameters, position)));
    const exact = having((type) => exactClassOf(type).some(isIt));
    yield* guesses.slice(index, index + 1);
    yield* exact.map(({ of }) => of);
    if (exact.some((value) => state.isNull(value) === false)) return;
    for (const [position, value] of values.entries()) yield* inPlaceOf(state, isIt, at(parameters, position), value);
    yield* having((type) => typeof type !== "string" && type.kind === "sub" && type.bounds.some(isIt)).map(
      ({ of }) => of,
    );
    const bounds = [...upper, ...lower];
    yield* bounds.filter((bound) => typeof bound === "string");
    yield OBJECT;
    yield* bounds.filter((bound) => typeof bound !== "string").map((bound) => substituteTerm(bound, chosen));
    yield* having((type) => typeof type !== "string").map(({ of }) => of);
    yield* state.classVariables();
  };
}

/** What a value's code and record types have where the wanted type has the variable. What they bind is out of scope. */
function inPlaceOf(state: State, isIt: (term: ClassTerm) => boolean, wanted: Type, value: Value): ClassTerm[] {
  const code = signaturesOf(state, value).map((signature): Type => ({ ...signature, kind: "code" }));
  return [...code, ...state.viewsOf(value).filter(({ kind }) => kind === "record")].flatMap((known) => {
    const free = new Set(freeTerms(known));
    return sideBySide(wanted, known).flatMap(([ours, theirs]) => (isIt(ours) && free.has(theirs) ? [theirs] : []));
  });
}

/** The pairs of terms that stand in the same place in two types. */
function sideBySide(a: Type | Field["type"] | undefined, b: typeof a): [ClassTerm, ClassTerm][] {
  if (typeof a !== "object" || typeof b !== "object") return [];
  if (a.kind === "some") return sideBySide(a.body, b);
  if (b.kind === "some") return sideBySide(a, b.body);
  if (a.kind === "code" && b.kind === "code") {
    const parameters = a.parameters.flatMap((type, index) => sideBySide(type, b.parameters[index]));
    return [...parameters, ...sideBySide(a.result, b.result)];
  }
  if (a.kind === "record" && b.kind === "record") {
    const fields = a.fields.flatMap(({ at, type }) => sideBySide(type, b.fields.find((each) => each.at === at)?.type));
    return [...sideBySide(a.base, b.base), ...fields];
  }
  const termsOf = (type: Pointer): readonly ClassTerm[] => (type.kind === "sub" ? type.bounds : exactClassOf(type));
  return termsOf(a).flatMap((ours) => termsOf(b).map((theirs): [ClassTerm, ClassTerm] => [ours, theirs]));
}

/** The term that a type gives as its values' very class, if any. */
function exactClassOf(type: Type | undefined): ClassTerm[] {
  if (typeof type !== "object") return [];
  return type.kind === "record" ? exactClassOf(type.base) : "of" in type ? [type.of] : [];
}
