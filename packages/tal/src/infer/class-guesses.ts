// Guesses at the bounds of a pointer's class at a join.

import { isArray, OBJECT } from "@grail/model";
import { classVariable, elementClass, innermost } from "@grail/tables/facts/terms";
import type { ClassTerm } from "@grail/tables/syntax";
import type { Claim } from "../check/certificate.ts";
import { isPointer, type Value } from "../check/values.ts";
import type { Meeting } from "./meeting.ts";

/** No more phis than this are tried against each one, which keeps a join with very many of them linear. */
const MOST_PARTNERS = 32;

/** A phi may keep the code and record types of what an edge brings it, and the bounds of its class. */
export function guessClasses(meeting: Meeting, symbol: string, value: Value, again: boolean): Claim[] {
  const { state, arrival } = meeting;
  const views = arrival.has(symbol) ? state.viewsOf(value) : [];
  const types = views.map((view): Claim => ({ kind: "type", symbol, type: { ...view, nullable: true } }));
  if (value.shape.kind === "function" || value.shape.kind === "opaque") return types;
  return [...guessBounds(meeting, symbol, value, again), ...types];
}

/**
 * An object seldom needs more than its named bounds. A tag, a vtable or a method is useless unless it is tied to
 * some other class, so those always get relations too. Named bounds are guessed `again` by weakening, not here.
 */
function guessBounds(meeting: Meeting, symbol: string, value: Value, again: boolean): Claim[] {
  const { state, effort, arrival } = meeting;
  const own = arrival.has(symbol) ? classVariable(symbol) : value.of;
  if (typeof own === "string") return [];
  const above = (sup: ClassTerm): Claim => ({ kind: "subclass", sub: own, sup, given: symbol });
  const below = (sub: ClassTerm): Claim => ({ kind: "subclass", sub, sup: own, given: symbol });
  return state.supposingNotNull(value, () => {
    const named = again ? [] : state.classes.namedBounds(value.of).filter((name) => name !== OBJECT);
    if (!effort.classes && value.shape.kind === "object") return named.map(above);

    const isVisible = (term: ClassTerm): boolean => {
      const inner = innermost(term);
      return typeof inner === "string" || meeting.inherits(inner.name);
    };
    const partners = partnersOf(meeting, symbol);
    const variables = state.classes.related("above", value.of).filter((term) => typeof term !== "string");
    const claims = [
      ...[...named, ...variables.filter(isVisible), ...partners].map(above),
      ...[...state.classes.related("below", value.of).filter(isVisible), ...partners].map(below),
    ];
    return effort.classes ? [...claims, ...elementGuesses(meeting, symbol, value)] : claims;
  });
}

function partnersOf({ arrival }: Meeting, symbol: string): ClassTerm[] {
  const partners: ClassTerm[] = [];
  for (const [other, value] of arrival) {
    if (partners.length >= MOST_PARTNERS) break;
    if (other === symbol || !isPointer(value)) continue;
    partners.push(classVariable(other));
    if (value.shape.kind === "object") partners.push(elementClass(classVariable(other)));
  }
  return partners;
}

/** What a store check on each path has shown: that some class lies below an array's element class. */
function elementGuesses({ state, arrival, inherits }: Meeting, symbol: string, value: Value): Claim[] {
  if (!state.classes.namedBounds(value.of).some(isArray)) return [];
  const sup = elementClass(arrival.has(symbol) ? classVariable(symbol) : value.of);
  return state.classes.related("below", elementClass(value.of)).flatMap((sub) => {
    const inner = innermost(sub);
    return typeof inner === "string" || inherits(inner.name) ? [{ kind: "subclass", sub, sup, given: symbol }] : [];
  });
}

/** A named bound that fails gives way to the class's direct supertypes. */
export function weakerClasses({ state }: Meeting, claim: Claim): Claim[] {
  if (claim.kind !== "subclass" || typeof claim.sup !== "string") return [];
  const parents = state.context.layout.hierarchy.parents(claim.sup);
  return parents.filter((name) => name !== OBJECT).map((sup) => ({ ...claim, sup }));
}
