// The small steps that every use of an object is made of: testing it, opening it, and reading its vtable.

import type { Value, Variable } from "@grail/lilc/syntax";
import { subclassOf } from "@grail/lilc/types";
import type { ClassName, MachineTest, NumericType } from "@grail/model";
import type { ClassTerm } from "@grail/tables/syntax";
import type { Builder, Condition } from "./builder.ts";

export const NULL: Value = { kind: "null" };

/** An object whose class has a name, and the same object seen as a record. */
export interface Opened {
  readonly class: ClassTerm;
  readonly object: Variable;
  readonly record: Variable;
}

export function tagOf(name: ClassName): Value {
  return { kind: "tag", class: name };
}

export function isNull(value: Value): Condition {
  return (arms) => ({ kind: "ifNull", args: [value], ...arms });
}

export function sameTag(left: Value, right: Value): Condition {
  return (arms) => ({ kind: "ifEqTag", args: [left, right], ...arms });
}

export function compares(test: MachineTest, type: NumericType | "L", left: Value, right: Value): Condition {
  return (arms) => ({ kind: "if", test, type, args: [left, right], ...arms });
}

/** The value must be known not to be null. */
export function open(code: Builder, value: Value): Opened {
  const variable = code.classVariable();
  const object = code.bind("o", { kind: "open", variable: variable.name, args: [value] });
  return { class: variable, object, record: code.bind("r", { kind: "c2r", args: [object] }) };
}

/** Forgets the exact class of an object, all but that it is a subclass of `bound`. */
export function pack(code: Builder, hint: string, object: Value, witness: ClassTerm, bound: ClassTerm): Variable {
  return code.bind(hint, { kind: "pack", witness, type: subclassOf(bound), args: [object] });
}

export function get(code: Builder, hint: string, record: Value, label: string): Variable {
  return code.bind(hint, { kind: "get", label, args: [record] });
}

export function vtableOf(code: Builder, record: Value): Variable {
  return get(code, "vt", record, "vtable");
}

/** Opens an `exists s >> a. Tag(s)`. */
export function openSupertag(code: Builder, packed: Value): { readonly class: ClassTerm; readonly tag: Variable } {
  const variable = code.classVariable("s");
  return { class: variable, tag: code.bind("tag", { kind: "open", variable: variable.name, args: [packed] }) };
}
