// How λJVM writes an operation, and how it reads one back.

import type { Cursor } from "@grail/core";
import {
  BINARY_OPERATORS,
  isNumeric,
  isPrimitive,
  type NumericType,
  type PrimitiveType,
  parseClass,
  parseType,
  showClass,
  showMember,
  showType,
} from "@grail/model";
import type { Dispatch, Operation } from "../syntax.ts";
import {
  parseBootstrapped,
  parseConstant,
  parseMemberOf,
  parseValue,
  parseValues,
  showBootstrapped,
  showPart,
  showValue,
  showValues,
} from "./notation.ts";

/** What an `if` compares or an array holds. */
export function showKind(kind: PrimitiveType | "L"): string {
  return kind === "L" ? "ref" : showType(kind);
}

export function showOperation(operation: Operation): string {
  const spaced = (...words: string[]): string => [...words, ...operation.args.map(showValue)].join(" ");
  switch (operation.kind) {
    case "binary":
      return spaced(operation.operator, showType(operation.type));
    case "negate":
      return spaced("negate", showType(operation.type));
    case "convert":
      return spaced("convert", showType(operation.from), "to", showType(operation.to));
    case "ldc":
      return `ldc ${showPart(operation.constant)}`;
    case "new":
    case "allocate":
    case "initialise":
    case "checkcast":
    case "instanceof":
    case "coerce":
      return spaced(operation.kind, showClass(operation.class));
    case "getstatic":
    case "putstatic":
    case "getfield":
    case "putfield":
      return spaced(operation.kind, showMember(operation.field));
    case "invoke": {
      const { dispatch, onInterface, method, args } = operation;
      const receiver = args.slice(0, dispatch === "static" ? 0 : 1).map(showValue);
      const callee = `invoke${dispatch} ${onInterface ? "interface " : ""}${showMember(method)}`;
      return [callee, ...receiver, showValues(args.slice(receiver.length))].join(" ");
    }
    case "invokedynamic":
      return `invokedynamic ${showBootstrapped(operation.site)} ${showValues(operation.args)}`;
    case "newarray":
      return `newarray ${showType(operation.type)} ${showValues(operation.args)}`;
    case "load":
    case "store":
      return spaced(operation.kind, showKind(operation.element));
    case "copy":
    case "length":
    case "nullcheck":
    case "monitorenter":
    case "monitorexit":
      return spaced(operation.kind);
  }
}

function parsePrimitive(cursor: Cursor): PrimitiveType {
  const start = cursor.peek();
  const type = parseType(cursor);
  return isPrimitive(type) ? type : cursor.fail("syntax", `expected a primitive type, found '${start.text}'`, start);
}

export function parseNumeric(cursor: Cursor): NumericType {
  const start = cursor.peek();
  const type = parseType(cursor);
  if (isNumeric(type)) return type;
  return cursor.fail("syntax", `expected int, long, float or double, found '${start.text}'`, start);
}

const KEYWORDS = [
  ...["copy", "ldc", "negate", "convert", "new", "allocate", "initialise", "checkcast", "instanceof", "coerce"],
  ...["getstatic", "putstatic", "getfield", "putfield", "newarray", "length", "load", "store"],
  ...["invokestatic", "invokevirtual", "invokeinterface", "invokespecial", "invokedynamic"],
  ...["nullcheck", "monitorenter", "monitorexit"],
] as const;

const DISPATCH = {
  invokestatic: "static",
  invokevirtual: "virtual",
  invokeinterface: "interface",
  invokespecial: "special",
} as const;

export function acceptOperation(cursor: Cursor): Operation | undefined {
  const value = (): ReturnType<typeof parseValue> => parseValue(cursor);
  const operator = cursor.acceptOneOf(BINARY_OPERATORS);
  if (operator) return { kind: "binary", operator, type: parseNumeric(cursor), args: [value(), value()] };
  const kind = cursor.acceptOneOf(KEYWORDS);
  switch (kind) {
    case undefined:
      return undefined;
    case "ldc":
      return { kind, constant: parseConstant(cursor), args: [] };
    case "negate":
      return { kind, type: parseNumeric(cursor), args: [value()] };
    case "convert": {
      const from = parseNumeric(cursor);
      cursor.expect("to");
      return { kind, from, to: parsePrimitive(cursor), args: [value()] };
    }
    case "new":
    case "allocate":
    case "initialise":
      return { kind, class: parseClass(cursor), args: [] };
    case "checkcast":
    case "instanceof":
    case "coerce":
      return { kind, class: parseClass(cursor), args: [value()] };
    case "getstatic":
      return { kind, field: parseMemberOf(cursor, "field"), args: [] };
    case "putstatic":
    case "getfield":
      return { kind, field: parseMemberOf(cursor, "field"), args: [value()] };
    case "putfield":
      return { kind, field: parseMemberOf(cursor, "field"), args: [value(), value()] };
    case "invokestatic":
    case "invokevirtual":
    case "invokeinterface":
    case "invokespecial":
      return parseInvoke(cursor, DISPATCH[kind]);
    case "invokedynamic":
      return { kind, site: parseBootstrapped(cursor, "site"), args: parseValues(cursor) };
    case "newarray": {
      const [type, start] = [parseType(cursor), cursor.peek()];
      const [length = cursor.fail("syntax", "an array needs a length", start), ...inner] = parseValues(cursor);
      return { kind, type, args: [length, ...inner] };
    }
    case "load":
      return { kind, element: cursor.accept("ref") ? "L" : parsePrimitive(cursor), args: [value(), value()] };
    case "store":
      return { kind, element: cursor.accept("ref") ? "L" : parsePrimitive(cursor), args: [value(), value(), value()] };
    case "copy":
    case "length":
    case "nullcheck":
    case "monitorenter":
    case "monitorexit":
      return { kind, args: [value()] };
  }
}

function parseInvoke(cursor: Cursor, dispatch: Dispatch): Operation {
  const onInterface = cursor.accept("interface") && { onInterface: true };
  const method = parseMemberOf(cursor, "method");
  const receiver = dispatch === "static" || cursor.at("(") ? [] : [parseValue(cursor)];
  return { kind: "invoke", dispatch, method, ...onInterface, args: [...receiver, ...parseValues(cursor)] };
}
