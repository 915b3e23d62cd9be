// The types of constants. Each has a symbol of its own, so the same constant is the same value wherever it is written.

import { type ClassName, numericTypeOf, OBJECT, STRING, STRING_VALUE, showClass } from "@grail/model";
import type { ClassTerm } from "@grail/tables/syntax";
import type { Constant } from "../syntax.ts";
import type { State } from "./state.ts";
import { constantSymbol, SHAPES, type Shape, type Value } from "./values.ts";

const FLOAT = /^(?:NaN(?:#\d{1,20})?|-?Infinity|-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?)$/;

export function constantValue(state: State, constant: Constant): Value {
  const value = (shape: Shape, of: ClassTerm = OBJECT): Value => {
    return { symbol: constantSymbol(constant), shape, of, nullable: shape.kind === "null", constant };
  };
  switch (constant.kind) {
    case "int":
    case "long":
    case "float":
    case "double":
      if (isWellFormed(constant.kind, constant.value)) return value(SHAPES[numericTypeOf(constant)]);
      return state.fail("bad-constant", `${constant.value} is not a constant of type ${constant.kind}`);
    case "null":
      return value(SHAPES.null);
    case "string":
      hasVtable(state, STRING);
      hasVtable(state, STRING_VALUE.descriptor);
      return value(SHAPES.object, STRING);
    case "tag":
      isDeclared(state, constant.class);
      return value(SHAPES.tag, constant.class);
    case "vtable":
      hasVtable(state, constant.class);
      return value(SHAPES.vtable, constant.class);
    case "function": {
      const like = state.context.functions.get(constant.name);
      if (like) return value({ kind: "function", like });
      return state.fail("unknown-function", `there is no function ${constant.name}`);
    }
  }
}

function isWellFormed(kind: "int" | "long" | "float" | "double", value: number | string): boolean {
  if (typeof value === "number") return kind === "int" && value === (value | 0);
  if (kind !== "long") return kind !== "int" && FLOAT.test(value);
  return /^-?\d{1,19}$/.test(value) && BigInt(value) === BigInt.asIntN(64, BigInt(value));
}

export function isDeclared(state: State, name: ClassName): void {
  if (state.context.layout.exists(name)) return;
  state.fail("unknown-class", `${showClass(name)} is not declared`);
}

/** An abstract class or an interface never has one. */
export function hasVtable(state: State, name: ClassName): void {
  if (state.context.vtables.has(name)) return;
  isDeclared(state, name);
  state.fail("no-vtable", `${showClass(name)} has no vtable, and so no instances`);
}
