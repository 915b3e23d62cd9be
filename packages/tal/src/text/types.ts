// Parses types, and the annotations that are made of them.

import type { Cursor } from "@grail/core";
import { acceptBinders, parseTerm } from "@grail/tables/text/parse";
import type { Fact, Field, Operand, Pointer, Quantity, Requirement, Signature, Type, Typed } from "../syntax.ts";
import { NUMERIC_TYPES, PRIMITIVE_TYPES, SUFFIXES } from "./mnemonics.ts";
import { acceptOffset, inParentheses, parseLocation, parseOperand } from "./operands.ts";

const POINTERS = ["Sub", "Ins", "Tag", "Vtable", "Code", "Some", "Record"] as const;

/** `{r1: i32, r2: Sub(Shape)?}` */
export function parseState(cursor: Cursor): Typed[] {
  return cursor.list("{", "}", () => {
    const location = parseLocation(cursor);
    cursor.expect(":");
    return { location, type: parseType(cursor) };
  });
}

export function parseType(cursor: Cursor): Type {
  return NUMERIC_TYPES.find((type) => cursor.accept(SUFFIXES[type])) ?? parsePointer(cursor, "i32, i64, f32, f64, ");
}

function parsePointer(cursor: Cursor, others = ""): Pointer {
  const word = cursor.oneOf(POINTERS, `a type: ${others}Sub, Ins, Tag, Vtable, Code, Some or Record`);
  const pointer = inParentheses(cursor, () => cursor.nested(() => parseParts(cursor, word)));
  return cursor.accept("?") ? { ...pointer, nullable: true } : pointer;
}

function parseParts(cursor: Cursor, word: (typeof POINTERS)[number]): Pointer {
  switch (word) {
    case "Sub":
      return { kind: "sub", bounds: cursor.at(")") ? [] : cursor.separated(() => parseTerm(cursor), "&") };
    case "Ins":
      return { kind: "instance", of: parseTerm(cursor) };
    case "Tag":
      return { kind: "tag", of: parseTerm(cursor) };
    case "Vtable":
      return { kind: "vtable", of: parseTerm(cursor) };
    case "Code":
      return { kind: "code", ...parseSignature(cursor) };
    case "Some":
      return { kind: "some", binders: acceptBinders(cursor) ?? [], body: parsePointer(cursor) };
    case "Record": {
      const base = !cursor.at("{") && { base: parsePointer(cursor) };
      return { kind: "record", ...base, fields: cursor.list("{", "}", () => parseField(cursor)) };
    }
  }
}

/** `[a] (Tag(a), i32) -> Sub(a)?` */
function parseSignature(cursor: Cursor): Signature {
  const forall = acceptBinders(cursor);
  const parameters = cursor.list("(", ")", () => parseType(cursor));
  return { ...(forall && { forall }), parameters, ...(cursor.accept("->") && { result: parseType(cursor) }) };
}

/** `0: Tag(a)`, `length: i32`, `mutable elements: u16`. */
function parseField(cursor: Cursor): Field {
  const mutable = cursor.accept("mutable") && { mutable: true };
  const at = cursor.acceptOneOf(["length", "elements"]) ?? cursor.integer("an offset, 'length' or 'elements'");
  cursor.expect(":");
  const primitive = PRIMITIVE_TYPES.find((type) => cursor.accept(SUFFIXES[type]));
  return { at, type: primitive ?? parsePointer(cursor, "a suffix such as i32, "), ...mutable };
}

/** `[a << Shape] {v1: Ins(a), v2 < length(v3), v4 != 0}` */
export function parseRequirement(cursor: Cursor): Requirement {
  const forall = acceptBinders(cursor);
  return { ...(forall && { forall }), facts: cursor.list("{", "}", () => parseFact(cursor)) };
}

function parseFact(cursor: Cursor): Fact {
  if (atLength(cursor)) return parseComparison(cursor, parseQuantity(cursor));
  const start = cursor.peek();
  const of = parseOperand(cursor);
  if (cursor.accept(":")) return { kind: "type", of, type: parseType(cursor) };
  if (!cursor.accept("!")) return parseComparison(cursor, valueQuantity(cursor, of));
  cursor.expect("=");
  if (cursor.integer("0") !== 0) cursor.fail("syntax", "a value can be said to differ only from 0", start);
  return { kind: "nonZero", of };
}

function parseComparison(cursor: Cursor, left: Quantity): Fact {
  const start = cursor.peek();
  const offset = left.offset + (cursor.oneOf(["<=", "<"], "':', '<=', '<' or '!='") === "<" ? 1 : 0);
  if (offset !== (offset | 0)) cursor.fail("literal-out-of-range", "no int is greater than this", start);
  return { kind: "atMost", left: { ...left, offset }, right: parseQuantity(cursor) };
}

function atLength(cursor: Cursor): boolean {
  return cursor.at("length") && cursor.at("(", 1);
}

function parseQuantity(cursor: Cursor): Quantity {
  if (!atLength(cursor)) return valueQuantity(cursor, parseOperand(cursor));
  cursor.next();
  return { base: { kind: "length", of: inParentheses(cursor, parseOperand) }, offset: acceptOffset(cursor) ?? 0 };
}

/** An int that stands alone is an offset with no base. */
function valueQuantity(cursor: Cursor, of: Operand): Quantity {
  const offset = acceptOffset(cursor);
  if (offset === undefined && typeof of !== "string" && of.kind === "int") return { offset: of.value };
  return { base: { kind: "value", of }, offset: offset ?? 0 };
}
