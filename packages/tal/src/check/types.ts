// Declared types: unpacking one into a value, and packing a value into one.

import { entry } from "@grail/core";
import type { ClassTerm } from "@grail/lilc/class-table";
import { classVariable, type Substitution, substituteTerm } from "@grail/lilc/types";
import { classOf, type Descriptor, isNumeric, isReference } from "@grail/model";
import { showDeclared } from "../show.ts";
import type { Type } from "../syntax.ts";
import { isDeclared } from "./constants.ts";
import { mismatch } from "./locations.ts";
import type { State } from "./state.ts";
import { SHAPES, type Value } from "./values.ts";

const descriptorTypes = new Map<Descriptor, Type>();

/** Java's `C` is `Sub(C)?`, and the small types are ints. */
export function typeOfDescriptor(descriptor: Descriptor): Type {
  if (!isReference(descriptor)) return isNumeric(descriptor) ? descriptor : "I";
  return entry(descriptorTypes, descriptor, () => ({ kind: "sub", bounds: [classOf(descriptor)], nullable: true }));
}

export function substituteType(type: Type, substitution: Substitution): Type {
  if (typeof type === "string" || substitution.size === 0) return type;
  if (type.kind !== "sub") return { ...type, of: substituteTerm(type.of, substitution) };
  return { ...type, bounds: type.bounds.map((bound) => substituteTerm(bound, substitution)) };
}

/** A type as the function writes it: its classes are declared, and its variables are those of the `forall`. */
export function ownType(state: State, type: Type): Type {
  if (typeof type === "string") return type;
  if (type.kind === "sub") return { ...type, bounds: type.bounds.map((bound) => ownTerm(state, bound)) };
  return { ...type, of: ownTerm(state, type.of) };
}

export function ownTerm(state: State, term: ClassTerm): ClassTerm {
  const inner = innermost(term);
  if (typeof inner === "string") isDeclared(state, inner);
  else if (!state.classParameters.has(inner.name)) {
    state.fail("unbound-class-variable", `the signature binds no class variable ${inner.name}`);
  }
  return substituteTerm(term, state.classParameters);
}

export function innermost(term: ClassTerm): Exclude<ClassTerm, { kind: "element" }> {
  let inner = term;
  while (typeof inner !== "string" && inner.kind === "element") inner = inner.of;
  return inner;
}

/** `Sub(C)` unpacks to `Ins(a)`, for a new `a << C`. A final class needs no variable. */
export function unpack(state: State, symbol: string, type: Type): Value {
  if (typeof type === "string") return state.bind(symbol, SHAPES[type]);
  if (type.kind === "instance") return state.bind(symbol, SHAPES.object, type.of, type.nullable);
  if (type.kind !== "sub") return state.bind(symbol, SHAPES[type.kind], type.of);
  const only = type.bounds.length === 1 ? type.bounds[0] : undefined;
  if (typeof only === "string" && state.context.layout.isFinal(only)) {
    return state.bind(symbol, SHAPES.object, only, type.nullable);
  }
  const value = state.bind(symbol, SHAPES.object, classVariable(symbol), type.nullable);
  for (const bound of type.bounds) state.assumeSubclass(value, value.of, bound);
  return value;
}

/** `Ins(a)` fits `Sub(C)` if `a << C`. An exact type needs the very class, and null fits whatever is nullable. */
export function fits(state: State, value: Value, type: Type): boolean {
  if (typeof type === "string") return value.shape.kind === type;
  const holdsObject = type.kind === "sub" || type.kind === "instance";
  const isNull = state.isNull(value);
  if (isNull !== false && !(holdsObject && type.nullable)) return false;
  if (isNull) return true;
  if (value.shape.kind !== (holdsObject ? "object" : type.kind)) return false;
  if (type.kind === "sub") return type.bounds.every((bound) => state.provesSubclass(value, value.of, bound));
  return state.provesSubclass(value, value.of, type.of) && state.provesSubclass(value, type.of, value.of);
}

export function pack(state: State, value: Value, type: Type, what: string): void {
  if (!fits(state, value, type)) mismatch(state, what, showDeclared(state, type), value);
}
