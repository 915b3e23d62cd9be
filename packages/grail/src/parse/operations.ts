// Parses primitive operations.

import { nearest } from "@grail/core";
import { RESERVED } from "../notation.ts";
import { OPERATORS, type Operation, type Value, type Variable } from "../syntax.ts";
import type { Reader } from "./reader.ts";

type Rule = (read: Reader) => Operation;

const RULES: ReadonlyMap<string, Rule> = new Map<string, Rule>([
  ...OPERATORS.map((operator): [string, Rule] => [
    operator,
    (read) => ({ kind: "binary", operator, args: [read.value(), read.value()] }),
  ]),
  ["new", (read) => ({ kind: "new", method: read.initialiser(), args: values(read) })],
  ["invokestatic", (read) => ({ kind: "invokestatic", method: read.method(), args: values(read) })],
  ["invokevirtual", (read) => invocation(read, "invokevirtual")],
  ["invokeinterface", (read) => invocation(read, "invokeinterface")],
  ["invokespecial", (read) => invocation(read, "invokespecial")],
  ["getfield", (read) => ({ kind: "getfield", args: [subject(read)], field: read.field() })],
  ["putfield", putField],
  ["getstatic", (read) => ({ kind: "getstatic", field: read.field(), args: [] })],
  ["putstatic", (read) => ({ kind: "putstatic", field: read.field(), args: [read.value()] })],
  ["checkcast", (read) => ({ kind: "checkcast", type: read.type(), args: [subject(read)] })],
  ["instanceof", (read) => ({ kind: "instanceof", type: read.type(), args: [subject(read)] })],
  ["itof", (read) => ({ kind: "itof", args: [read.value()] })],
  ["ftoi", (read) => ({ kind: "ftoi", args: [read.value()] })],
  ["empty", (read) => ({ kind: "empty", args: [read.value()], element: read.type() })],
  ["length", (read) => ({ kind: "length", args: [subject(read)] })],
  ["get", (read) => ({ kind: "get", args: [subject(read), read.value()] })],
  ["set", (read) => ({ kind: "set", args: [subject(read), read.value(), read.value()] })],
]);

const INFIX: Readonly<Record<string, string>> = { "+": "add", "-": "sub", "*": "mul", "/": "div", "%": "mod" };

export function parseOperation(read: Reader): Operation {
  const { cursor } = read;
  const first = cursor.peek();
  const rule = first.kind === "word" && !endsOperation(read, 1) ? RULES.get(first.text) : undefined;
  if (rule) {
    cursor.next();
    return rule(read);
  }
  const value = read.value();
  const next = cursor.peek();
  if (endsOperation(read, 0) || !cursor.onSameLine()) return { kind: "value", args: [value] };
  const infix = next.kind === "symbol" ? INFIX[next.text] : undefined;
  if (infix) cursor.unexpected("the end of the operation", `the operator comes first, as in: ${infix} x y`);
  if (first.kind === "word" && cursor.at("(")) {
    const hint = "a fun is called only as a result, and a method only by one of the invoke operations";
    cursor.fail("syntax", `${first.text} cannot be called here`, first, { hint });
  }
  const meant = typeof value === "string" && value.length > 2 ? nearest(value, RULES.keys()) : undefined;
  if (meant) cursor.fail("syntax", `there is no operation ${first.text}`, first, { hint: `did you mean ${meant}?` });
  return { kind: "value", args: [value] };
}

/** An operation is always followed by a reserved word, which is how a variable called `length` is told from the operation. */
function endsOperation({ cursor }: Reader, distance: number): boolean {
  const { kind, text } = cursor.peek(distance);
  return kind === "word" && text !== "null" && RESERVED.has(text) && !cursor.atJoiningDot(distance + 1);
}

function subject(read: Reader): Variable {
  return read.variable("a variable", "only a variable can stand here: name the value with a val first");
}

function values(read: Reader): Value[] {
  return read.cursor.list("(", ")", () => read.value());
}

function invocation(read: Reader, kind: "invokevirtual" | "invokeinterface" | "invokespecial"): Operation {
  const receiver = subject(read);
  return { kind, method: read.method(), args: [receiver, ...values(read)] };
}

function putField(read: Reader): Operation {
  const object = subject(read);
  return { kind: "putfield", field: read.field(), args: [object, read.value()] };
}
