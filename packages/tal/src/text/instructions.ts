// Parses one line of a function: an instruction, or a transfer of control.

import type { Cursor } from "@grail/core";
import { BINARY_OPERATORS, isPrimitiveName, MACHINE_TESTS, type MachineTest, parseClass } from "@grail/model";
import { parseLabel, parseTerm } from "@grail/tables/text/parse";
import { INTRINSICS, X86_64 } from "../machine/target.ts";
import type { Operand, Operation, Transfer } from "../syntax.ts";
import { JUMPS, NUMERIC_TYPES, PRIMITIVE_TYPES } from "./mnemonics.ts";
import {
  acceptDestination,
  beforeComma,
  inParentheses,
  parseAddress,
  parseArguments,
  parseDestination,
  parseLocation,
  parseOperand,
  parsePair,
  parseSuffix,
  parseTarget,
} from "./operands.ts";

/** A transfer that may fall through, and so waits for the name of the next block. */
export type OpenTransfer = (next: () => string) => Transfer;

type Rule<Result> = (cursor: Cursor) => Result;

export const OPERATIONS: ReadonlyMap<string, Rule<Operation>> = new Map<string, Rule<Operation>>([
  ["mov", (cursor) => ({ kind: "move", ...unary(cursor) })],
  ...BINARY_OPERATORS.map((operator): [string, Rule<Operation>] => [
    operator,
    (cursor) => {
      const type = parseSuffix(cursor, NUMERIC_TYPES);
      return { kind: "binary", operator, type, to: parseDestination(cursor), args: parsePair(cursor) };
    },
  ]),
  ["neg", (cursor) => ({ kind: "negate", type: parseSuffix(cursor, NUMERIC_TYPES), ...unary(cursor) })],
  ["cvt", parseConvert],
  ["select", parseSelect],
  ...INTRINSICS.map((primitive): [string, Rule<Operation>] => [
    primitive,
    (cursor) => ({ kind: "intrinsic", primitive, ...unary(cursor) }),
  ]),
  ["load", parseLoad],
  ["store", (cursor) => ({ kind: "store", width: parseSuffix(cursor, PRIMITIVE_TYPES), ...stored(cursor) })],
  ["storeref", (cursor) => ({ kind: "storeref", ...stored(cursor) })],
  ["getglobal", (cursor) => ({ kind: "getglobal", to: parseDestination(cursor), label: parseLabel(cursor), args: [] })],
  [
    "setglobal",
    (cursor) => ({ kind: "setglobal", label: beforeComma(cursor, parseLabel), args: [parseOperand(cursor)] }),
  ],
  ["primitive", parsePrimitive],
  ["call", parseCall],
  ["alloc", (cursor) => ({ kind: "alloc", to: parseDestination(cursor), class: parseClass(cursor), args: [] })],
  ["allocarray", parseAllocArray],
]);

export const TRANSFERS: ReadonlyMap<string, Rule<OpenTransfer>> = new Map<string, Rule<OpenTransfer>>([
  ["jmp", (cursor) => closed({ kind: "jump", target: parseTarget(cursor) })],
  ["jz", (cursor) => parseNullTest(cursor, "eq")],
  ["jnz", (cursor) => parseNullTest(cursor, "ne")],
  ...MACHINE_TESTS.flatMap((test) =>
    JUMPS[test].map((mnemonic = "", index): [string, Rule<OpenTransfer>] => [
      mnemonic,
      (cursor) => parseBranch(cursor, test, index === 0),
    ]),
  ),
  ["table", parseTable],
  [
    "ret",
    (cursor) => closed({ kind: "return", args: cursor.onSameLine() && !cursor.at("@") ? [parseOperand(cursor)] : [] }),
  ],
  ["throw", (cursor) => closed({ kind: "throw", args: [parseOperand(cursor)] })],
]);

function unary(cursor: Cursor): { to: string; args: [Operand] } {
  return { to: parseDestination(cursor), args: [parseOperand(cursor)] };
}

function stored(cursor: Cursor): Omit<Operation & { kind: "storeref" }, "kind"> {
  return { address: beforeComma(cursor, parseAddress), args: [parseOperand(cursor)] };
}

function parseConvert(cursor: Cursor): Operation {
  const from = parseSuffix(cursor, NUMERIC_TYPES);
  return { kind: "convert", from, type: parseSuffix(cursor, PRIMITIVE_TYPES), ...unary(cursor) };
}

/** `select.i32 r0, r1, r2 if lt.i64 r3, r4` */
function parseSelect(cursor: Cursor): Operation {
  const type = parseSuffix(cursor, ["I", "J"]);
  const to = parseDestination(cursor);
  const choices = parsePair(cursor);
  cursor.expect("if");
  const test = cursor.oneOf(MACHINE_TESTS);
  const compared = parseSuffix(cursor, ["I", "J"]);
  return { kind: "select", type, to, test, compared, args: [...parsePair(cursor), ...choices] };
}

function parseLoad(cursor: Cursor): Operation {
  const width = cursor.at(".") ? parseSuffix(cursor, [...PRIMITIVE_TYPES, "L"]) : "L";
  return { kind: "load", width, to: parseDestination(cursor), address: parseAddress(cursor), args: [] };
}

function parseCall(cursor: Cursor): Operation {
  const destination = acceptDestination(cursor);
  const callee = parseOperand(cursor);
  const classArgs = cursor.at("[") && { classArgs: cursor.list("[", "]", () => parseTerm(cursor)) };
  return { kind: "call", ...destination, args: [callee, ...parseArguments(cursor)], ...classArgs };
}

function parsePrimitive(cursor: Cursor): Operation {
  const to = acceptDestination(cursor);
  const primitive = cursor.peek().text;
  if (!cursor.atName() || !isPrimitiveName(primitive)) return cursor.unexpected("the name of a primitive");
  cursor.next();
  return { kind: "primitive", ...to, primitive, args: parseArguments(cursor) };
}

function parseAllocArray(cursor: Cursor): Operation {
  const to = parseDestination(cursor);
  return { kind: "allocarray", to, class: beforeComma(cursor, parseClass), args: [parseOperand(cursor)] };
}

function closed(transfer: Transfer): OpenTransfer {
  return () => transfer;
}

function acceptElse(cursor: Cursor): string | undefined {
  return cursor.accept("else") ? parseTarget(cursor) : undefined;
}

function parseBranch(cursor: Cursor, test: MachineTest, jumpsIfHolds: boolean): OpenTransfer {
  const type = parseSuffix(cursor, [...NUMERIC_TYPES, "L"]);
  const args = beforeComma(cursor, parsePair);
  const taken = parseTarget(cursor);
  const other = acceptElse(cursor);
  return (next) => {
    const [ifTrue, ifFalse] = jumpsIfHolds ? [taken, other ?? next()] : [other ?? next(), taken];
    return { kind: "branch", test, type, args, ifTrue, ifFalse };
  };
}

function parseNullTest(cursor: Cursor, test: MachineTest): OpenTransfer {
  const args = [beforeComma(cursor, parseOperand), { kind: "null" }] as const;
  const ifTrue = parseTarget(cursor);
  const ifFalse = acceptElse(cursor);
  return (next) => ({ kind: "branch", test, type: "L", args, ifTrue, ifFalse: ifFalse ?? next() });
}

function parseTable(cursor: Cursor): OpenTransfer {
  const index = beforeComma(cursor, parseOperand);
  return closed({ kind: "table", args: [index], targets: cursor.list("[", "]", () => parseTarget(cursor)) });
}

/** `handle .label`, after an instruction that can throw. The exception arrives in `r0`, or in `.label(v7)`. */
export function parseHandler(cursor: Cursor, operation: Operation): OpenTransfer {
  if (operation.kind !== "call" && operation.kind !== "alloc" && operation.kind !== "allocarray") {
    return cursor.fail("syntax", "only call, alloc and allocarray can throw, so only they take a handler");
  }
  cursor.expect("handle");
  const handler = parseTarget(cursor);
  const exception = cursor.at("(") ? inParentheses(cursor, parseLocation) : X86_64.result.general;
  const onward = acceptElse(cursor);
  return (next) => ({ kind: "try", operation, next: onward ?? next(), handler, exception });
}
