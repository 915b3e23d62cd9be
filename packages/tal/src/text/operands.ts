// Parses the parts of an instruction: suffixes, locations, constants, addresses and jump targets.

import type { Cursor } from "@grail/core";
import { acceptLiteral, parseClass } from "@grail/model";
import { parseLabel } from "@grail/tables/text/parse";
import { isLocation } from "../machine/target.ts";
import type { Address, Location, Operand, Width } from "../syntax.ts";
import { SUFFIXES } from "./mnemonics.ts";

/** The `.i32` of a mnemonic. */
export function parseSuffix<W extends Width>(cursor: Cursor, allowed: readonly W[]): W {
  const choices = (): string => allowed.map((width) => `.${SUFFIXES[width]}`).join(", ");
  const found = cursor.accept(".") ? allowed.find((width) => cursor.accept(SUFFIXES[width])) : undefined;
  return found ?? cursor.unexpected("a type suffix", `this instruction takes ${choices()}`);
}

function atLocation(cursor: Cursor): boolean {
  const { kind, text } = cursor.peek();
  return kind === "word" && isLocation(text);
}

export function parseLocation(cursor: Cursor): Location {
  if (atLocation(cursor)) return cursor.next().text;
  return cursor.unexpected("a location", "r0 and f0 are registers, s0 is a slot, and v0 and x0 are virtual registers");
}

/** Whatever `parse` reads, and the comma after it. */
export function beforeComma<T>(cursor: Cursor, parse: (cursor: Cursor) => T): T {
  const parsed = parse(cursor);
  cursor.expect(",");
  return parsed;
}

export function parseDestination(cursor: Cursor): Location {
  return beforeComma(cursor, parseLocation);
}

/** The destination of a call, which may have none. */
export function acceptDestination(cursor: Cursor): { to?: Location } {
  return atLocation(cursor) && cursor.at(",", 1) ? { to: parseDestination(cursor) } : {};
}

export function parseOperand(cursor: Cursor): Operand {
  if (atLocation(cursor)) return parseLocation(cursor);
  if (cursor.accept("null")) return { kind: "null" };
  if (cursor.accept("&")) return { kind: "function", name: parseLabel(cursor, "a function") };
  const kind = cursor.acceptOneOf(["tag", "vtable"]);
  if (kind) return { kind, class: inParentheses(cursor, parseClass) };
  const hint = 'an operand is a location, a number, a "string", null, tag(C), vtable(C) or &function';
  return acceptLiteral(cursor) ?? cursor.unexpected("an operand", hint);
}

export function parsePair(cursor: Cursor): [Operand, Operand] {
  return [beforeComma(cursor, parseOperand), parseOperand(cursor)];
}

export function parseArguments(cursor: Cursor): Operand[] {
  return cursor.at("(") ? cursor.list("(", ")", () => parseOperand(cursor)) : [];
}

export function inParentheses<T>(cursor: Cursor, parse: (cursor: Cursor) => T): T {
  cursor.expect("(");
  const parsed = parse(cursor);
  cursor.expect(")");
  return parsed;
}

/** `[r1]`, `[r1 + 8]`, `[r1 - 8]` or `[r1 + 16 + r2*4]`. */
export function parseAddress(cursor: Cursor): Address {
  cursor.expect("[");
  const address = { base: parseLocation(cursor), offset: acceptOffset(cursor) ?? 0 };
  const index = cursor.accept("+") && { index: parseIndex(cursor) };
  cursor.expect("]");
  return { ...address, ...index };
}

/** `+ 8` or `- 8`. */
export function acceptOffset(cursor: Cursor): number | undefined {
  if (cursor.peek().kind === "number" && cursor.peek().text.startsWith("-")) return cursor.integer("an offset");
  if (cursor.accept("-")) return -cursor.integer("an offset") | 0;
  if (!cursor.at("+") || cursor.peek(1).kind !== "number") return undefined;
  cursor.next();
  return cursor.integer("an offset");
}

function parseIndex(cursor: Cursor): Address["index"] {
  return { location: parseLocation(cursor), scale: cursor.accept("*") ? cursor.integer("a scale") : 1 };
}

export function parseTarget(cursor: Cursor): string {
  return cursor.accept(".") ? cursor.name("a label") : cursor.unexpected("a label", "a label starts with a dot");
}
