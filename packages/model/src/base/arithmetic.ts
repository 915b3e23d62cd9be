// The JVM's arithmetic, bit for bit, as tables that verifiers, interpreters and constant folding all read.

import type { Numeric } from "../constants.ts";
import type { NumericType, PrimitiveType } from "./descriptors.ts";

/** `cmp` orders longs as -1, 0 or 1. `cmpl` and `cmpg` order floats, and give -1 and 1 for a NaN. */
export const BINARY_OPERATORS = [
  ...["add", "sub", "mul", "div", "rem"],
  ...["shl", "shr", "ushr", "and", "or", "xor"],
  ...["cmp", "cmpl", "cmpg"],
] as const;
export type BinaryOperator = (typeof BINARY_OPERATORS)[number];

/** With a NaN, every test but `ne` is false. So on floats, `not (a < b)` is not `a >= b`: swap the arms instead. */
export const TESTS = ["eq", "ne", "lt", "le", "gt", "ge"] as const;
export type Test = (typeof TESTS)[number];

/** The lower languages add `below`, an unsigned `lt` on ints, which checks both bounds of an index at once. */
export const MACHINE_TESTS = [...TESTS, "below"] as const;
export type MachineTest = (typeof MACHINE_TESTS)[number];

/** The opposite test, on anything but floats. */
export const NEGATED: Readonly<Record<Test, Test>> = { eq: "ne", ne: "eq", lt: "ge", le: "gt", gt: "le", ge: "lt" };

/** The same test with its operands exchanged. */
export const MIRRORED: Readonly<Record<Test, Test>> = { eq: "eq", ne: "ne", lt: "gt", le: "ge", gt: "lt", ge: "le" };

type Table<T> = Readonly<Partial<Record<BinaryOperator, (left: T, right: T) => Numeric>>>;

const wrap = (value: bigint): bigint => BigInt.asIntN(64, value);
const order = (unordered: number) => (a: Numeric, b: Numeric) => (a < b ? -1 : a > b ? 1 : a === b ? 0 : unordered);

const INT: Table<number> = {
  add: (a, b) => (a + b) | 0,
  sub: (a, b) => (a - b) | 0,
  mul: Math.imul,
  div: (a, b) => (a / b) | 0,
  rem: (a, b) => (a % b) | 0,
  shl: (a, b) => a << b,
  shr: (a, b) => a >> b,
  ushr: (a, b) => (a >>> b) | 0,
  and: (a, b) => a & b,
  or: (a, b) => a | b,
  xor: (a, b) => a ^ b,
};

const LONG: Table<bigint> = {
  add: (a, b) => wrap(a + b),
  sub: (a, b) => wrap(a - b),
  mul: (a, b) => wrap(a * b),
  div: (a, b) => wrap(a / b),
  rem: (a, b) => a % b,
  shl: (a, b) => wrap(a << (b & 63n)),
  shr: (a, b) => a >> (b & 63n),
  ushr: (a, b) => wrap(BigInt.asUintN(64, a) >> (b & 63n)),
  and: (a, b) => a & b,
  or: (a, b) => a | b,
  xor: (a, b) => a ^ b,
  cmp: order(0),
};

/** A double holds the exact sum, product or quotient of two floats closely enough that rounding twice is harmless. */
function floating(round: (value: number) => number): Table<number> {
  return {
    add: (a, b) => round(a + b),
    sub: (a, b) => round(a - b),
    mul: (a, b) => round(a * b),
    div: (a, b) => round(a / b),
    rem: (a, b) => a % b,
    cmpl: order(-1),
    cmpg: order(1),
  };
}

const NARROW = { I: INT, F: floating(Math.fround), D: floating((value) => value) };

export interface BinarySignature {
  readonly left: NumericType;
  readonly right: NumericType;
  readonly result: NumericType;
}

/** The types of an operator's operands and result, if the type has that operator. */
export function binarySignature(operator: BinaryOperator, type: NumericType): BinarySignature | undefined {
  if (!(type === "J" ? LONG : NARROW[type])[operator]) return undefined;
  const shifts = operator === "shl" || operator === "shr" || operator === "ushr";
  const orders = operator === "cmp" || operator === "cmpl" || operator === "cmpg";
  return { left: type, right: shifts ? "I" : type, result: orders ? "I" : type };
}

/** Whether a zero on the right is an error, which the caller must rule out before it evaluates. */
export function needsDivisor(operator: BinaryOperator, type: NumericType): boolean {
  return (operator === "div" || operator === "rem") && (type === "I" || type === "J");
}

export function binaryFunction(operator: BinaryOperator, type: NumericType): (a: Numeric, b: Numeric) => Numeric {
  const onLongs = type === "J" && LONG[operator];
  if (onLongs) return (a, b) => onLongs(BigInt(a), BigInt(b));
  const onNumbers = type !== "J" && NARROW[type][operator];
  if (onNumbers) return (a, b) => onNumbers(Number(a), Number(b));
  throw new Error(`there is no ${operator} on ${type}`);
}

export function negate(type: NumericType, value: Numeric): Numeric {
  return typeof value === "bigint" ? wrap(-value) : type === "I" ? -value | 0 : -value;
}

export function holds(test: MachineTest, a: Numeric, b: Numeric): boolean {
  switch (test) {
    case "eq":
      return a === b;
    case "ne":
      return a !== b;
    case "lt":
      return a < b;
    case "le":
      return a <= b;
    case "gt":
      return a > b;
    case "ge":
      return a >= b;
    case "below":
      return Number(a) >>> 0 < Number(b) >>> 0;
  }
}

/** Any numeric type converts to any other, and an int also narrows to what a field of a small type would keep. */
export function canConvert(from: NumericType, to: PrimitiveType): boolean {
  return from !== to && (from === "I" || "IJFD".includes(to));
}

export function convert(to: PrimitiveType, value: Numeric): Numeric {
  switch (to) {
    case "Z":
      return Number(value) & 1;
    case "B":
      return (Number(value) << 24) >> 24;
    case "C":
      return Number(value) & 0xffff;
    case "S":
      return (Number(value) << 16) >> 16;
    case "I":
      return Number(BigInt.asIntN(32, typeof value === "bigint" ? value : saturate(value, 31n)));
    case "J":
      return typeof value === "bigint" ? value : saturate(value, 63n);
    case "F":
      return Math.fround(typeof value === "bigint" ? roundToOdd(value) : value);
    case "D":
      return Number(value);
  }
}

function saturate(value: number, bits: bigint): bigint {
  const limit = 1n << bits;
  if (Number.isNaN(value)) return 0n;
  return value >= limit ? limit - 1n : value <= -limit ? -limit : BigInt(Math.trunc(value));
}

/** A double that rounds to the same float as the long does: bits that do not fit leave a sticky one behind. */
function roundToOdd(value: bigint): number {
  const fits = value === BigInt.asIntN(54, value) || (value & 0x7ffn) === 0n;
  return Number(fits ? value : (value & ~0x7ffn) | 0x800n);
}
