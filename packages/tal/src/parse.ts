// Parses TAL's text form, and cuts each function's lines into blocks.

import {
  type Cursor,
  Names,
  nearest,
  type Origin,
  type Outcome,
  type Parsed,
  parseWith,
  type Source,
  type Span,
  type Token,
} from "@grail/core";
import { acceptBinders, parseDeclarations, parseLabel, parseProvenance } from "@grail/tables/text/parse";
import type { Block, Func, Instruction, Program, Tail } from "./syntax.ts";
import { OPERATIONS, type OpenTransfer, parseHandler, TRANSFERS } from "./text/instructions.ts";
import { ENTRY } from "./text/mnemonics.ts";
import { parseTarget } from "./text/operands.ts";
import { parseRequirement, parseState, parseType } from "./text/types.ts";
import { NEWEST_VERSION, versionOf } from "./version.ts";

export function parse(source: Source): Outcome<Parsed<Program>> {
  return parseWith(source, "assembly", (cursor) => {
    const stated = cursor.header("tal", NEWEST_VERSION);
    const registers = parseRegisters(cursor);
    const declarations = parseDeclarations(cursor, () => parseFunction(cursor));
    const version = stated === NEWEST_VERSION ? stated : versionOf(declarations.functions);
    return { language: "tal", version, registers, ...declarations };
  });
}

/** `registers virtual` or `registers x86-64`, which is the default. */
function parseRegisters(cursor: Cursor): Program["registers"] {
  if (!cursor.accept("registers")) return "x86-64";
  if (cursor.oneOf(["virtual", "x86"], "'virtual' or 'x86-64'") === "virtual") return "virtual";
  if (cursor.peek().text !== "-64") cursor.unexpected("'x86-64'");
  cursor.next();
  return "x86-64";
}

function parseFunction(cursor: Cursor): Func {
  const start = cursor.expect("fun");
  const name = parseLabel(cursor, "the function's name");
  const forall = acceptBinders(cursor);
  const parameters = parseState(cursor);
  const result = cursor.accept("->") && { result: parseType(cursor) };
  const frame = cursor.accept("frame") ? cursor.integer("a number of slots") : 0;
  const header = { name, ...(forall && { forall }), parameters, ...result, frame, ...parseProvenance(cursor) };
  const span = cursor.spanFrom(start);
  const func = { ...header, blocks: linkBlocks(cursor, parseDrafts(cursor)) };
  cursor.spans.set(func, span);
  return func;
}

/** A block as it was written: perhaps without a label, and perhaps falling through to the next. */
interface Draft {
  readonly label: Partial<Pick<Block, "name" | "cold" | "expects" | "requires">>;
  readonly span: Span;
  readonly body: Instruction[];
  ending?: { readonly transfer: OpenTransfer; readonly origin?: Origin; readonly span: Span };
}

const DECLARATIONS = ["fun", "class", "final", "abstract", "interface", "static", "vtable", "display", "entries"];

function parseDrafts(cursor: Cursor): Draft[] {
  const drafts: Draft[] = [];
  do {
    const start = cursor.peek();
    const open = drafts.at(-1);
    if (cursor.at(".")) drafts.push({ label: parseBlockLabel(cursor), span: cursor.spanFrom(start), body: [] });
    else if (open && !open.ending) parseLine(cursor, open);
    else drafts.push(parseLine(cursor, { label: {}, span: cursor.spanFrom(start), body: [] }));
  } while (!cursor.atEnd() && !DECLARATIONS.some((word) => cursor.at(word)));
  return drafts;
}

/** `.name:`, `.name: cold`, `.name: {r1: i32}`, `.name: requires {0 <= r1}`. */
function parseBlockLabel(cursor: Cursor): Draft["label"] {
  const name = parseTarget(cursor);
  cursor.expect(":");
  return {
    name,
    ...(cursor.accept("cold") && { cold: true }),
    ...(cursor.at("{") && { expects: parseState(cursor) }),
    ...(cursor.accept("requires") && { requires: parseRequirement(cursor) }),
  };
}

function parseLine(cursor: Cursor, draft: Draft): Draft {
  const start = cursor.peek();
  const line = parseInstruction(cursor, start);
  const span = cursor.spanFrom(start);
  const origin = cursor.origin();
  if (typeof line === "function") draft.ending = { transfer: line, origin, span };
  else draft.body.push(spanned(cursor, origin ? { ...line, origin } : line, span));
  return draft;
}

function parseInstruction(cursor: Cursor, mnemonic: Token): Instruction | OpenTransfer {
  const rule = mnemonic.kind === "word" ? (OPERATIONS.get(mnemonic.text) ?? TRANSFERS.get(mnemonic.text)) : undefined;
  if (!rule) {
    const meant = nearest(mnemonic.text, [...OPERATIONS.keys(), ...TRANSFERS.keys()]);
    return cursor.unexpected("an instruction", meant && `did you mean ${meant}?`);
  }
  cursor.next();
  const line = rule(cursor);
  return typeof line !== "function" && cursor.at("handle") ? parseHandler(cursor, line) : line;
}

/** Names the blocks that have no label after the label before them, and tells each where it falls through to. */
function linkBlocks(cursor: Cursor, drafts: readonly Draft[]): Block[] {
  const taken = new Names(drafts.flatMap(({ label }) => label.name ?? []));
  let latest = ENTRY;
  const named = drafts.map((draft) => {
    latest = draft.label.name ?? taken.fresh(latest);
    return { ...draft, name: latest };
  });
  return named.map(({ name, label, span, body, ending }, index) => {
    const following = named[index + 1];
    const last = body.at(-1);
    const end = ending?.span ?? (last && cursor.spans.get(last)) ?? span;
    const next = (): string => following?.name ?? fallsOff(cursor, end);
    const transfer: Tail = ending ? ending.transfer(next) : { kind: "jump", target: next() };
    const tail = ending?.origin ? { ...transfer, origin: ending.origin } : transfer;
    spanned(cursor, tail, ending?.span ?? following?.span ?? span);
    if (tail.kind === "try") spanned(cursor, tail.operation, end);
    return spanned(cursor, { name, ...label, body, tail }, span);
  });
}

function fallsOff(cursor: Cursor, span: Span): never {
  const hint = "end it with ret, throw or jmp";
  return cursor.fail("falls-off-end", "control runs past the end of the function", cursor.peek(), { span, hint });
}

function spanned<Node extends object>(cursor: Cursor, node: Node, span: Span): Node {
  cursor.spans.set(node, span);
  return node;
}
