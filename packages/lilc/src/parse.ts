// Reads the text of a LILC program.

import { type Cursor, type Origin, type Outcome, type Parsed, parseWith, type Source, type Token } from "@grail/core";
import {
  acceptLiteral,
  BINARY_OPERATORS,
  isNumeric,
  isPrimitiveName,
  MACHINE_TESTS,
  type NumericType,
  parseClass,
} from "@grail/model";
import {
  acceptBinders,
  parseClassVariable,
  parseDeclarations,
  parseLabel,
  parseProvenance,
  parseTerm,
} from "@grail/tables/text/parse";
import { parsePrimitiveType, parseResult, parseType } from "./parse-types.ts";
import { ENTRY, KEYWORDS, TAIL_WORDS } from "./print.ts";
import type {
  Binding,
  Block,
  Case,
  Fact,
  Func,
  Jump,
  Operation,
  Parameter,
  Program,
  Quantity,
  Tail,
  Throwing,
  Transfer,
  Value,
  Variable,
} from "./syntax.ts";

export function parse(source: Source): Outcome<Parsed<Program>> {
  return parseWith(source, "assembly", (cursor): Program => {
    const start = cursor.peek();
    cursor.header("lilc", 1);
    const declarations = parseDeclarations(cursor, () => parseFunction(cursor));
    return cursor.mark({ language: "lilc", version: 1, ...declarations }, start);
  });
}

function parseFunction(cursor: Cursor): Func {
  const start = cursor.expect("fun");
  const name = parseLabel(cursor, "the function's name");
  const parameters = parseParameters(cursor);
  cursor.expect(":");
  const blocks: Block[] = [];
  const func = cursor.mark({ name, ...parseResult(cursor), ...parseProvenance(cursor), blocks }, start);
  blocks.push(parseBlock(cursor, start, { ...(acceptBlockName(cursor) ?? { name: ENTRY }), ...parameters }));
  for (;;) {
    const first = cursor.peek();
    const named = acceptBlockName(cursor);
    if (!named) return func;
    blocks.push(parseBlock(cursor, first, { ...named, ...parseParameters(cursor) }));
  }
}

function acceptBlockName(cursor: Cursor): Pick<Block, "name" | "cold"> | undefined {
  if (!cursor.at("block") && !cursor.at("cold")) return undefined;
  const cold = cursor.accept("cold");
  cursor.expect("block");
  return { name: cursor.name("the block's name"), ...(cold && { cold }) };
}

function parseParameters(cursor: Cursor): Pick<Block, "classParameters" | "parameters"> {
  const classParameters = acceptBinders(cursor);
  const parameters = cursor.list("(", ")", (): Parameter => {
    const name = parseVariable(cursor);
    cursor.expect(":");
    return { name, type: parseType(cursor) };
  });
  return { ...(classParameters && { classParameters }), parameters };
}

function parseBlock(cursor: Cursor, start: Token, header: Omit<Block, "body" | "tail">): Block {
  const requires = cursor.accept("requires") && { requires: cursor.separated(() => parseFact(cursor)) };
  cursor.expect("=");
  const span = cursor.spanFrom(start);
  const body: Binding[] = [];
  while (!TAIL_WORDS.some((word) => cursor.at(word))) body.push(parseBinding(cursor));
  const block = { ...header, ...requires, body, tail: parseTail(cursor) };
  cursor.spans.set(block, span);
  return block;
}

/** `a < b` is short for `a + 1 <= b`. */
function parseFact(cursor: Cursor): Fact {
  const left = parseQuantity(cursor);
  const start = cursor.peek();
  const offset = left.offset + (cursor.oneOf(["<=", "<"]) === "<" ? 1 : 0);
  if (offset !== (offset | 0)) cursor.fail("literal-out-of-range", "no int is greater than this", start);
  return { left: { ...left, offset }, right: parseQuantity(cursor) };
}

function parseQuantity(cursor: Cursor): Quantity {
  if (!cursor.atName()) return { offset: cursor.integer("an int variable, a length or an integer") };
  const isLength = cursor.at("(", 1) && cursor.accept("length") && cursor.accept("(");
  const base = { kind: isLength ? "length" : "value", of: parseVariable(cursor) } as const;
  if (isLength) cursor.expect(")");
  if (cursor.accept("-")) return { base, offset: -cursor.integer() | 0 };
  return { base, offset: cursor.accept("+") ? cursor.integer() : 0 };
}

function parseVariable(cursor: Cursor, what = "a variable"): Variable {
  const { kind, text } = cursor.peek();
  return kind === "word" && KEYWORDS.has(text) ? cursor.unexpected(what) : cursor.name(what);
}

function parseValue(cursor: Cursor, what = "a value"): Value {
  if (cursor.accept("null")) return { kind: "null" };
  if (cursor.accept("&")) return { kind: "function", name: parseLabel(cursor, "a function") };
  if (!cursor.at("tag") || !cursor.at("(", 1)) return acceptLiteral(cursor) ?? parseVariable(cursor, what);
  cursor.next();
  cursor.next();
  const name = parseClass(cursor);
  cursor.expect(")");
  return { kind: "tag", class: name };
}

/** The value that follows a word or a symbol. */
function after(cursor: Cursor, word: string): Value {
  cursor.expect(word);
  return parseValue(cursor);
}

function parseNumericType(cursor: Cursor): NumericType {
  const start = cursor.peek();
  const type = parsePrimitiveType(cursor);
  return isNumeric(type) ? type : cursor.fail("syntax", "expected int, long, float or double", start);
}

function parseOrigin(cursor: Cursor): { origin?: Origin } {
  const origin = cursor.origin();
  return origin ? { origin } : {};
}

function parseBinding(cursor: Cursor): Binding {
  const start = cursor.peek();
  const binding = cursor.accept("open") ? parseOpen(cursor) : parseLet(cursor);
  const span = cursor.spanFrom(start);
  const node = { ...binding, ...parseOrigin(cursor) };
  cursor.spans.set(node, span);
  return node;
}

function parseOpen(cursor: Cursor): Binding {
  cursor.expect("(");
  const variable = parseClassVariable(cursor);
  const named = cursor.accept(",") && { name: parseVariable(cursor) };
  cursor.expect(")");
  return { kind: "open", variable, args: [after(cursor, "=")], ...named };
}

function parseLet(cursor: Cursor): Binding {
  if (!cursor.accept("let")) return parseOperation(cursor, "an operation, or a tail to end the block");
  const name = parseVariable(cursor);
  cursor.expect("=");
  return { ...parseOperation(cursor, "an operation"), name };
}

function parseOperation(cursor: Cursor, what: string): Operation {
  const operator = cursor.acceptOneOf(BINARY_OPERATORS);
  if (operator) {
    return { kind: "binary", operator, type: parseNumericType(cursor), args: [parseValue(cursor), after(cursor, ",")] };
  }
  switch (cursor.acceptOneOf(["negate", "convert", "pack", "c2r", "static", "primitive"])) {
    case "negate":
      return { kind: "negate", type: parseNumericType(cursor), args: [parseValue(cursor)] };
    case "convert": {
      const [from, value] = [parseNumericType(cursor), parseValue(cursor)];
      cursor.expect("to");
      return { kind: "convert", from, to: parsePrimitiveType(cursor), args: [value] };
    }
    case "pack": {
      const witness = parseTerm(cursor);
      cursor.expect("as");
      return { kind: "pack", witness, type: parseType(cursor), args: [after(cursor, "in")] };
    }
    case "c2r":
      return { kind: "c2r", args: [parseValue(cursor)] };
    case "static": {
      const label = parseLabel(cursor);
      if (!cursor.at(":=")) return { kind: "getglobal", label, args: [] };
      return { kind: "setglobal", label, args: [after(cursor, ":=")] };
    }
    case "primitive": {
      const start = cursor.peek();
      const primitive = cursor.name("a primitive");
      if (!isPrimitiveName(primitive)) return cursor.fail("syntax", `there is no primitive ${primitive}`, start);
      return { kind: "primitive", primitive, args: cursor.list("(", ")", () => parseValue(cursor)) };
    }
    case undefined:
      return acceptThrowing(cursor) ?? parseAccess(cursor, parseValue(cursor, what));
  }
}

function acceptThrowing(cursor: Cursor): Throwing | undefined {
  if (cursor.accept("new")) return { kind: "new", class: parseClass(cursor), args: [] };
  if (cursor.accept("newarray")) return { kind: "newarray", class: parseClass(cursor), args: [after(cursor, ",")] };
  if (!cursor.accept("call")) return undefined;
  // Here `tag(...)` is a call of a variable, since a tag is never a function.
  const isVariable = cursor.at("tag") && cursor.at("(", 1);
  const callee = isVariable ? cursor.name() : parseValue(cursor, "a variable, or & and a function's name");
  const { args, ...rest } = parseArguments(cursor);
  return { kind: "call", args: [callee, ...args], ...rest };
}

/** What may follow a value: a field, an index or a type. */
function parseAccess(cursor: Cursor, value: Value): Operation {
  if (cursor.accept(".")) {
    const label = parseLabel(cursor);
    if (!cursor.at(":=")) return { kind: "get", label, args: [value] };
    return { kind: "set", label, args: [value, after(cursor, ":=")] };
  }
  if (cursor.at("[")) {
    const index = after(cursor, "[");
    cursor.expect("]");
    if (!cursor.at(":=")) return { kind: "load", args: [value, index] };
    return { kind: "store", args: [value, index, after(cursor, ":=")] };
  }
  return {
    kind: "copy",
    args: [value],
    ...(cursor.onSameLine() && cursor.accept("as") && { type: parseType(cursor) }),
  };
}

function parseArguments(cursor: Cursor): Omit<Jump, "target"> {
  const classArgs = cursor.at("[") && { classArgs: cursor.list("[", "]", () => parseTerm(cursor)) };
  return { ...classArgs, args: cursor.list("(", ")", () => parseValue(cursor)) };
}

function parseJump(cursor: Cursor, word?: string): Jump {
  if (word) cursor.expect(word);
  return { target: cursor.name("a block"), ...parseArguments(cursor) };
}

function parseTail(cursor: Cursor): Tail {
  const start = cursor.peek();
  if (cursor.accept("switch")) return parseSwitch(cursor, start);
  const transfer = parseTransfer(cursor);
  const span = cursor.spanFrom(start);
  const tail = { ...transfer, ...parseOrigin(cursor) };
  cursor.spans.set(tail, span);
  return tail;
}

function parseSwitch(cursor: Cursor, start: Token): Tail {
  const [value, origin] = [parseValue(cursor), parseOrigin(cursor)];
  const cases: Case[] = [];
  while (cursor.accept("case")) cases.push({ key: cursor.integer(), jump: parseJump(cursor, "->") });
  return cursor.mark<Tail>(
    { kind: "switch", args: [value], cases, otherwise: parseJump(cursor, "else"), ...origin },
    start,
  );
}

function parseTransfer(cursor: Cursor): Transfer {
  const arms = (): { ifTrue: Jump; ifFalse: Jump } => ({
    ifTrue: parseJump(cursor, "then"),
    ifFalse: parseJump(cursor, "else"),
  });
  switch (cursor.oneOf(["jump", "if", "ifnull", "ifeqtag", "ifparent", "return", "throw", "try"])) {
    case "jump":
      return { kind: "jump", jump: parseJump(cursor) };
    case "if": {
      const test = cursor.oneOf(MACHINE_TESTS);
      const type = cursor.accept("object") ? "L" : parseNumericType(cursor);
      return { kind: "if", test, type, args: [parseValue(cursor), after(cursor, ",")], ...arms() };
    }
    case "ifnull":
      return { kind: "ifNull", args: [parseValue(cursor)], ...arms() };
    case "ifeqtag":
      return { kind: "ifEqTag", args: [parseValue(cursor), after(cursor, ",")], ...arms() };
    case "ifparent":
      return { kind: "ifParent", args: [parseValue(cursor)], ...arms() };
    case "return":
      return { kind: "return", args: cursor.onSameLine() && !cursor.at("@") ? [parseValue(cursor)] : [] };
    case "throw":
      return { kind: "throw", args: [parseValue(cursor)] };
    case "try": {
      const operation = acceptThrowing(cursor) ?? cursor.unexpected("call, new or newarray");
      return { kind: "try", operation, next: parseJump(cursor, "then"), handler: parseJump(cursor, "catch") };
    }
  }
}
