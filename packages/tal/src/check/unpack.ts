// What a declared type says of a value that has it.

import { classVariable, type Substitution, substituteTerm } from "@grail/tables/facts/terms";
import type { Binder, ClassTerm } from "@grail/tables/syntax";
import type { Pointer, Type } from "../syntax.ts";
import type { State } from "./state.ts";
import { boundsIn, mapPointer } from "./types.ts";
import { SHAPES, type Shape, type Value } from "./values.ts";

/** What kind of word every value of the type is, but for null. */
export function shapeOf(type: Type): Shape {
  if (typeof type === "string") return SHAPES[type];
  switch (type.kind) {
    case "sub":
    case "instance":
      return SHAPES.object;
    case "tag":
    case "vtable":
      return SHAPES[type.kind];
    case "code":
      return SHAPES.opaque;
    case "some":
      return shapeOf(type.body);
    case "record":
      return type.base ? shapeOf(type.base) : SHAPES.opaque;
  }
}

/** `Sub(C)` unpacks to `Ins(a)`, for a new `a << C`. An exact type or a final class needs no variable. */
export function unpack(state: State, symbol: string, type: Type): Value {
  if (typeof type === "string") return state.bind(symbol, SHAPES[type]);
  const exact = exactClass(state, type);
  const value = state.bind(symbol, shapeOf(type), exact ?? classVariable(symbol), type.nullable);
  if (exact === undefined) assumePointer(state, value, type);
  return value;
}

function exactClass({ context }: State, type: Pointer): ClassTerm | undefined {
  if (type.kind === "instance" || type.kind === "tag" || type.kind === "vtable") return type.of;
  const only = type.kind === "sub" && type.bounds.length === 1 ? type.bounds[0] : undefined;
  return typeof only === "string" && context.layout.isFinal(only) ? only : undefined;
}

/** Adds to what is known of a value. It keeps its shape, so an opaque pointer never becomes an object again. */
export function assumeType(state: State, value: Value, type: Type): void {
  if (typeof type === "string") return;
  if (!type.nullable) state.assumeNull(value, false);
  const { kind } = shapeOf(type);
  if (kind === "opaque" || kind === value.shape.kind) assumePointer(state, value, type);
}

/** All of it counts only once the value is known not to be null. */
function assumePointer(state: State, value: Value, type: Pointer): void {
  switch (type.kind) {
    case "sub":
      for (const bound of type.bounds) state.assumeSubclass(value, value.of, bound);
      break;
    case "instance":
    case "tag":
    case "vtable":
      state.assumeSubclass(value, value.of, type.of);
      state.assumeSubclass(value, type.of, value.of);
      break;
    case "code":
      state.addView(value, type);
      break;
    case "some": {
      const hidden = assumeBinders(state, type.binders, () => state.freshSymbol(), value);
      assumePointer(
        state,
        value,
        mapPointer(type.body, (term) => substituteTerm(term, hidden)),
      );
      break;
    }
    case "record":
      if (type.base) assumePointer(state, value, type.base);
      state.addView(value, type);
  }
}

/** Makes a variable for each binder, within its bounds. With a value, those wait until it is known not to be null. */
export function assumeBinders(
  state: State,
  binders: readonly Binder[],
  symbolFor: (index: number) => string,
  given?: Value,
): Substitution {
  const variables = new Map(binders.map(({ name }, index) => [name, state.bindClass(symbolFor(index))]));
  for (const [sub, sup] of boundsIn(binders)) {
    const [low, high] = [substituteTerm(sub, variables), substituteTerm(sup, variables)];
    if (given) state.assumeSubclass(given, low, high);
    else state.assumeBound(low, high);
  }
  return variables;
}
