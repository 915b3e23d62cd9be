// The premises that several rules share: that a value has a type, and that arguments meet parameters.

import { error, reject } from "@grail/core";
import type { Substitution } from "@grail/tables/facts/terms";
import type { Binder, ClassTerm } from "@grail/tables/syntax";
import { showBinder, showTerm } from "@grail/tables/text/print";
import { showValue } from "../print.ts";
import { showType } from "../print-types.ts";
import type { Type, Value } from "../syntax.ts";
import { isNullable, substituteBounds, withoutNull } from "../types.ts";
import { checkTerm } from "./kinds.ts";
import type { Scope } from "./scope.ts";
import { isSubtype, meetsBounds } from "./subtyping.ts";

const NULL_HINT = "test it with ifnull first";

/** v: S and S <= T give v: T. The constant null has every nullable type. */
export function hasType(scope: Scope, value: Value, type: Type): boolean {
  return isNullConstant(value) ? isNullable(type) : isSubtype(scope, scope.typeOf(value), type);
}

export function isNullConstant(value: Value): boolean {
  return typeof value !== "string" && value.kind === "null";
}

export function expectType(scope: Scope, value: Value, type: Type): void {
  if (!scope.checking || scope.attempt(() => hasType(scope, value, type)) !== false) return;
  const found = scope.typeOf(value);
  const details = { expected: showType(type), found: isNullConstant(value) ? "null" : showType(found) };
  if (isNullConstant(value) ? typeof type !== "string" : isSubtype(scope, withoutNull(found), type)) {
    scope.report("maybe-null", `${showValue(value)} may be null`, { ...details, hint: NULL_HINT });
  } else scope.report("type-mismatch", `${showValue(value)} is of the wrong type`, details);
}

/** The type of a value that must be known not to be null. */
export function nonNullType(scope: Scope, value: Value): Type {
  const type = scope.typeOf(value);
  if (scope.checking && isNullable(type)) {
    scope.report("maybe-null", `${showValue(value)} may be null`, { found: showType(type), hint: NULL_HINT });
  }
  return withoutNull(type);
}

/** Rejects a value whose type is not of the form that a rule takes apart. */
export function wrongForm(scope: Scope, value: Value, expected: string, hint?: string): never {
  const found = showType(scope.typeOf(value));
  return reject(error("type-mismatch", `${showValue(value)} is of the wrong type`, { expected, found, hint }));
}

export function expectCount(what: string, expected: number, found: number): void {
  if (expected === found) return;
  reject(error("argument-count", `the number of ${what} is wrong`, { expected: `${expected}`, found: `${found}` }));
}

export function expectWithin(scope: Scope, term: ClassTerm, binder: Binder): void {
  checkTerm(scope, term);
  if (!scope.checking || meetsBounds(scope, term, binder)) return;
  const known = { name: binder.name, upper: scope.classes.namedBounds(term) };
  scope.report("not-a-subclass", `the class ${showTerm(term)} is not known to meet the bounds wanted here`, {
    expected: showBinder(binder),
    found: showBinder(known),
    hint: "only ifeqtag teaches more of a class than its binder does",
  });
}

/** Each class argument lies within its binder's bounds, in which the earlier arguments have been substituted. */
export function instantiation(
  scope: Scope,
  binders: readonly Binder[] = [],
  terms: readonly ClassTerm[] = [],
): Substitution {
  expectCount("class arguments", binders.length, terms.length);
  const substitution = new Map<string, ClassTerm>();
  binders.forEach((binder, index) => {
    const term = terms[index];
    if (term === undefined) return;
    expectWithin(scope, term, substituteBounds(binder, substitution));
    substitution.set(binder.name, term);
  });
  return substitution;
}
