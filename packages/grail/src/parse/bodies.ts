// Parses a method's body: its vals, its funs and their results.

import { TESTS } from "@grail/model";
import { TEST_SYMBOLS } from "../notation.ts";
import type { Binding, Block, Body, Fun, PrimitiveResult, Result } from "../syntax.ts";
import { parseOperation } from "./operations.ts";
import type { Reader } from "./reader.ts";

export function parseBody(read: Reader): Body {
  const { cursor } = read;
  cursor.expect("let", "a method's body is always let ... in ... end");
  const bindings = parseBindings(read);
  const funs: Fun[] = [];
  while (cursor.at("fun")) funs.push(parseFun(read));
  if (cursor.at("val")) cursor.unexpected("'fun' or 'in'", "a method's vals all come before its funs");
  if (!cursor.at("in")) cursor.unexpected(funs.length > 0 ? "'fun' or 'in'" : "'val', 'fun' or 'in'");
  return { bindings, funs, result: parseIn(read) };
}

function parseFun(read: Reader): Fun {
  const { cursor } = read;
  const start = cursor.expect("fun");
  const name = read.variable("the fun's name");
  const parameters = read.parameters();
  const span = cursor.spanFrom(start);
  cursor.expect("=");
  const fun = { name, parameters, ...parseFunBody(read) };
  cursor.spans.set(fun, span);
  return fun;
}

function parseFunBody(read: Reader): Block {
  const { cursor } = read;
  if (!cursor.accept("let")) return { bindings: [], result: parseResult(read) };
  const bindings = parseBindings(read);
  if (!cursor.at("in")) cursor.unexpected("'val' or 'in'", cursor.at("fun") ? "funs do not nest" : undefined);
  return { bindings, result: parseIn(read) };
}

function parseBindings(read: Reader): Binding[] {
  const bindings: Binding[] = [];
  while (read.cursor.at("val")) bindings.push(parseBinding(read));
  return bindings;
}

function parseBinding(read: Reader): Binding {
  const { cursor } = read;
  const start = cursor.expect("val");
  const target = acceptUnit(read) ? {} : { name: read.variable("a variable or ()") };
  cursor.expect("=", cursor.atName() ? "a val has no type of its own: it takes that of its operation" : undefined);
  if (cursor.at("if")) cursor.unexpected("an operation", "an if can only be a result: go on in a fun of its own");
  return read.located({ ...target, ...parseOperation(read) }, start);
}

function parseIn(read: Reader): Result {
  read.cursor.expect("in");
  const result = parseResult(read);
  read.cursor.expect("end");
  return result;
}

function parseResult(read: Reader): Result {
  const { cursor } = read;
  const start = cursor.peek();
  if (!cursor.accept("if")) return parsePrimitiveResult(read);
  const left = read.value();
  const test =
    TESTS.find((each) => cursor.accept(TEST_SYMBOLS[each])) ??
    cursor.unexpected("one of = <> < <= > >=", "an if compares two variables or literals");
  if (cursor.at("=")) cursor.unexpected("a variable or a literal", "the test for equality is a single =");
  const args = [left, read.value()] as const;
  const span = cursor.spanFrom(start);
  cursor.expect("then");
  const ifTrue = parsePrimitiveResult(read);
  cursor.expect("else", "an if always has two arms");
  const result = read.located({ kind: "if" as const, test, args, ifTrue, ifFalse: parsePrimitiveResult(read) }, start);
  cursor.spans.set(result, span);
  return result;
}

function parsePrimitiveResult(read: Reader): PrimitiveResult {
  const { cursor } = read;
  const start = cursor.peek();
  if (cursor.at("if") || cursor.at("let")) {
    cursor.unexpected("an operation, a call or ()", `move this ${start.text} into a fun of its own, and call that`);
  }
  if (acceptUnit(read)) return read.located({ kind: "unit", args: [] } as const, start);
  if (!read.atVariable() || !cursor.at("(", 1)) return read.located(parseOperation(read), start);
  const fun = read.variable("a fun");
  const hint = "a fun is called with exactly the names of its parameters";
  const args = cursor.list("(", ")", () => read.variable("a variable", hint));
  return read.located({ kind: "call" as const, fun, args }, start);
}

function acceptUnit({ cursor }: Reader): boolean {
  if (!cursor.accept("(")) return false;
  cursor.expect(")", "brackets do not group: they stand only in () and around lists");
  return true;
}
