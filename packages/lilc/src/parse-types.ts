// Reads LILC's types.

import type { Cursor } from "@grail/core";
import { isPrimitive, type PrimitiveType, parseClass, parseType as parseDescriptor } from "@grail/model";
import type { Binder } from "@grail/tables/syntax";
import { acceptBinders, parseBinder, parseLabel, parseTerm } from "@grail/tables/text/parse";
import type { Field, Type } from "./syntax.ts";

const PRIMITIVE_WORDS = ["boolean", "byte", "char", "short", "int", "long", "float", "double"];
const CONSTRUCTORS = { Tag: "tag", R: "layout", ApproxR: "layout", Vtable: "vtable" } as const;

export function parseType(cursor: Cursor): Type {
  return cursor.nested(() => {
    if (cursor.accept("exists")) {
      const binder = parseBinder(cursor);
      cursor.expect(".");
      return { kind: "exists", binder, body: parseType(cursor) };
    }
    const forall = cursor.accept("forall") ? (acceptBinders(cursor) ?? cursor.unexpected("'['")) : undefined;
    const type = forall || cursor.at("(") ? parseBracketed(cursor, forall) : parseAtom(cursor);
    return cursor.accept("?") ? { kind: "nullable", type } : type;
  });
}

export function parseResult(cursor: Cursor): { result?: Type } {
  return cursor.accept("void") ? {} : { result: parseType(cursor) };
}

export function parsePrimitiveType(cursor: Cursor): PrimitiveType {
  const type = atPrimitive(cursor) ? parseDescriptor(cursor) : "";
  return isPrimitive(type) ? type : cursor.unexpected("a primitive type");
}

function atPrimitive(cursor: Cursor): boolean {
  return PRIMITIVE_WORDS.some((word) => cursor.at(word)) && !cursor.at("[", 1);
}

/** A function's type, or any type in brackets. */
function parseBracketed(cursor: Cursor, forall: Binder[] | undefined): Type {
  const parameters = cursor.list("(", ")", () => parseType(cursor));
  const [only] = parameters;
  if (only && parameters.length === 1 && !forall && !cursor.at("->")) return only;
  cursor.expect("->");
  return { kind: "function", ...(forall && { forall }), parameters, ...parseResult(cursor) };
}

function parseAtom(cursor: Cursor): Type {
  if (cursor.at("{")) return parseRecord(cursor);
  if (atPrimitive(cursor)) return parsePrimitiveType(cursor);
  const isApplied = cursor.at("(", 1) && cursor.peek(1).line === cursor.peek().line;
  const word = isApplied && cursor.acceptOneOf(["Tag", "R", "ApproxR", "Vtable", "Itable", "array"]);
  if (!word) return { kind: "object", of: parseTerm(cursor) };
  cursor.expect("(");
  const type = parseApplication(cursor, word);
  cursor.expect(")");
  return type;
}

function parseApplication(cursor: Cursor, word: keyof typeof CONSTRUCTORS | "Itable" | "array"): Type {
  if (word === "array") return { kind: "array", element: parseType(cursor) };
  const of = parseTerm(cursor);
  if (word !== "Itable") return { kind: CONSTRUCTORS[word], of };
  cursor.expect(",");
  return { kind: "itable", of, interface: parseClass(cursor) };
}

function parseRecord(cursor: Cursor): Type {
  const exact = cursor.at("{", 1) && cursor.accept("{");
  const fields = cursor.list("{", "}", () => parseField(cursor));
  if (exact) cursor.expect("}");
  return { kind: "record", exact, fields };
}

function parseField(cursor: Cursor): Field {
  const mutable = cursor.atName(1) && cursor.accept("mutable");
  const label = parseLabel(cursor);
  cursor.expect(":");
  return { label, type: parseType(cursor), ...(mutable && { mutable }) };
}
