// The variables that an instruction can see, and the rules on using and binding them.

import { nearest } from "@grail/core";
import { type Descriptor, isReference } from "@grail/model";
import { showClass, showType, showValue, showVariable } from "../notation.ts";
import { type Method, THIS, type Value, type Variable } from "../syntax.ts";
import { typeOfConstant } from "../types.ts";
import { checkType, report, type Site } from "./site.ts";

/** A type, or nothing where an error has already been reported. Nothing further is said of such a value. */
export type Inferred = Descriptor | undefined;

export interface Scope extends Site {
  readonly method: Method;
  /** The type that each name was first given in this method. */
  readonly variables: Map<Variable, Descriptor>;
  /** What this fun, or the top of the method, has bound so far. */
  readonly visible: Map<Variable, Inferred>;
  /** Whether this path through a constructor has yet to initialise `this`. Unknown in a fun that is called too early. */
  readonly path: { uninitialised: boolean | undefined };
}

/** A variable has the type of its latest binding in this fun. A constructor's `this` must be initialised first. */
export function checkValue(scope: Scope, value: Value): Inferred {
  if (typeof value !== "string")
    return value.kind === "null" ? checkReferenceType(scope, value.type) : typeOfConstant(value);
  if (!scope.visible.has(value)) return reportUnbound(scope, value);
  return value === THIS && scope.path.uninitialised ? reportUninitialised(scope) : scope.visible.get(value);
}

export function checkReferenceType(scope: Scope, type: Descriptor): Inferred {
  if (isReference(type)) return checkType(scope, type);
  return report(scope, "not-a-reference", `${showType(type)} is not a class or an array type`);
}

/** Types match exactly: there is no subtyping and no implicit conversion. */
export function expectValue(scope: Scope, value: Value, expected: Inferred, role: string): void {
  expectType(scope, checkValue(scope, value), expected, `${role}, ${showValue(value)},`);
}

export function expectType(scope: Scope, found: Inferred, expected: Inferred, subject: string): void {
  if (found === undefined || expected === undefined || found === expected) return;
  report(scope, "type-mismatch", `${subject} has the wrong type`, {
    expected: showType(expected),
    found: showType(found),
    hint: conversionHint(found, expected),
  });
}

export function conversionHint(from: Descriptor, to: Descriptor): string | undefined {
  if (from === "I" && to === "F") return "convert it with itof, or write a literal with a point";
  if (from === "F" && to === "I") return "convert it with ftoi";
  if (isReference(from) && isReference(to))
    return `types must match exactly: convert it with checkcast ${showType(to)}`;
  return undefined;
}

/** A name has one type throughout its method, and may be bound again at that type. */
export function bind(scope: Scope, name: Variable, type: Inferred): void {
  if (name === THIS && scope.path.uninitialised) reportUninitialised(scope);
  const first = scope.variables.get(name);
  const clashes = type !== undefined && first !== undefined && type !== first;
  if (clashes) {
    report(scope, "two-types", `${showVariable(name)} already has another type in this method`, {
      expected: showType(first),
      found: showType(type),
      hint: "a name keeps one type throughout its method, so choose a new one",
    });
  } else if (type !== undefined) scope.variables.set(name, type);
  scope.visible.set(name, clashes ? undefined : type);
}

function reportUnbound(scope: Scope, name: Variable): undefined {
  const hint = unboundHint(scope, name);
  scope.visible.set(name, undefined);
  return report(scope, "unbound-variable", `${showVariable(name)} is not defined here`, { hint });
}

function unboundHint({ variables, visible, owner }: Scope, name: Variable): string | undefined {
  if (variables.has(name)) return "a fun sees only its own parameters and vals, so what it needs is passed to it";
  if (name === THIS) return "a static method has no this";
  if (name === "true" || name === "false") return "truth values are the ints 1 and 0";
  if (owner.fields.some((field) => field.name === name)) return "a field is read with getfield or getstatic";
  const meant = name.length > 2 ? nearest(name, visible.keys()) : undefined;
  return meant && `did you mean ${showVariable(meant)}?`;
}

function reportUninitialised(scope: Scope): undefined {
  return report(scope, "uninitialised-this", "this is not initialised yet", { hint: initialisationHint(scope) });
}

export function initialisationHint({ owner }: Scope): string {
  return `first run invokespecial this <void ${showClass(owner.superclass)}.<init>(...)> (...)`;
}
