// Expands arithmetic and comparisons on ints and longs. Division has a file of its own.

import type { BinaryOperator, MachineTest } from "@grail/model";
import type { Operand, Operation } from "@grail/tal/syntax";
import { divide } from "./division.ts";
import { type Binary, type Emitter, fitsImmediate, integerOf } from "./emitter.ts";
import { isImmediate, isMemory, isRegister, RCX, SCRATCH, type Size, SUFFIX } from "./registers.ts";

const EXPANSIONS: Readonly<Record<BinaryOperator, (out: Emitter, binary: Binary) => void>> = {
  add: (out, binary) => add(out, commuted(binary)),
  sub: subtract,
  mul: (out, binary) => multiply(out, commuted(binary)),
  div: (out, binary) => divide(out, "div", binary),
  rem: (out, binary) => divide(out, "rem", binary),
  and: (out, binary) => inPlace(out, "and", commuted(binary)),
  or: (out, binary) => inPlace(out, "or", commuted(binary)),
  xor: (out, binary) => inPlace(out, "xor", commuted(binary)),
  shl: (out, binary) => shift(out, "shl", binary),
  shr: (out, binary) => shift(out, "sar", binary),
  ushr: (out, binary) => shift(out, "shr", binary),
  cmp: order,
  cmpl: order,
  cmpg: order,
};

export function integerBinary(out: Emitter, operator: BinaryOperator, binary: Binary): void {
  EXPANSIONS[operator](out, binary);
}

/** Puts a constant on the right, and `to` on the left. */
export function commuted(binary: Binary): Binary {
  const { to, left, right } = binary;
  return right === to || typeof left !== "string" ? { ...binary, left: right, right: left } : binary;
}

/** x86's two-address form. `right` must not be `to` unless `left` is too. */
function inPlace(out: Emitter, mnemonic: string, { to, left, right, size }: Binary): void {
  out.move(out.operand(left, size), out.operand(to, size), size);
  out.emit(`${mnemonic}${SUFFIX[size]} ${out.operand(right, size)}, ${out.operand(to, size)}`);
}

function add(out: Emitter, binary: Binary): void {
  const { to, left, right, size } = binary;
  const [base, addend] = [out.operand(left, 8), out.operand(right, 8)];
  if (left !== to && isRegister(base) && !isMemory(addend)) {
    const sum = isRegister(addend) ? `(${base},${addend})` : `${addend.slice(1)}(${base})`;
    out.emit(`lea${SUFFIX[size]} ${sum}, ${out.operand(to, size)}`);
  } else inPlace(out, "add", binary);
}

function subtract(out: Emitter, binary: Binary): void {
  const { to, left, right, size } = binary;
  const constant = integerOf(right);
  if (constant !== undefined && fitsImmediate(-constant) && left !== to) {
    add(out, { ...binary, right: { kind: "int", value: Number(-constant) } });
  } else if (right === to && left !== to) {
    out.emit(`neg${SUFFIX[size]} ${out.operand(to, size)}`);
    add(out, commuted(binary));
  } else inPlace(out, "sub", binary);
}

function multiply(out: Emitter, binary: Binary): void {
  const { to, left, right, size } = binary;
  const factor = integerOf(right) ?? 0n;
  const [source, target] = [out.operand(left, 8), out.operand(to, size)];
  if (isRegister(source) && [2n, 3n, 5n, 9n].includes(factor)) {
    out.emit(`lea${SUFFIX[size]} (${source},${source},${factor - 1n}), ${target}`);
  } else if (factor > 0n && (factor & (factor - 1n)) === 0n) {
    shift(out, "shl", { ...binary, right: { kind: "int", value: factor.toString(2).length - 1 } });
  } else if (isImmediate(out.operand(right, size)) && !isImmediate(source)) {
    out.emit(`imul${SUFFIX[size]} ${out.operand(right, size)}, ${out.operand(left, size)}, ${target}`);
  } else inPlace(out, "imul", binary);
}

/** The machine masks the count just as the JVM does, but wants it in %cl. */
function shift(out: Emitter, stem: string, { to, left, right, size }: Binary): void {
  const mnemonic = stem + SUFFIX[size];
  const [value, target] = [out.operand(left, size), out.operand(to, size)];
  const constant = integerOf(right);
  if (constant !== undefined || (right === RCX && to !== RCX)) {
    out.move(value, target, size);
    out.emit(`${mnemonic} ${constant === undefined ? "%cl" : `$${constant & BigInt(8 * size - 1)}`}, ${target}`);
  } else if (to === RCX) {
    out.move(value, SCRATCH[size], size);
    out.move(out.operand(right, 4), "%ecx", 4);
    out.emit(`${mnemonic} %cl, ${SCRATCH[size]}`);
    out.move(SCRATCH[size], target, size);
  } else {
    out.move("%rcx", "%rax", 8);
    out.move(out.operand(right, 4), "%ecx", 4);
    out.move(left === RCX ? SCRATCH[size] : value, target, size);
    out.emit(`${mnemonic} %cl, ${target}`);
    out.move("%rax", "%rcx", 8);
  }
}

/** -1, 0 or 1 is "greater" minus "less". */
function order(out: Emitter, { to, left, right, size }: Binary): void {
  const greater = compare(out, "gt", left, right, size);
  out.emit(`set${greater} %al`);
  out.emit(`set${greater === "g" ? "l" : "g"} ${out.operand(to, 1)}`);
  out.emit(`subb ${out.operand(to, 1)}, %al`);
  out.emit(`movsbl %al, ${out.operand(to, 4)}`);
}

export type Condition = "e" | "ne" | "l" | "le" | "g" | "ge" | "b" | "be" | "a" | "ae";

export const OPPOSITE: Readonly<Record<Condition, Condition>> = {
  ...{ e: "ne", l: "ge", le: "g", b: "ae", be: "a" },
  ...{ ne: "e", ge: "l", g: "le", ae: "b", a: "be" },
};

const CONDITIONS: Readonly<Record<MachineTest, readonly [straight: Condition, exchanged: Condition]>> = {
  eq: ["e", "e"],
  ne: ["ne", "ne"],
  lt: ["l", "g"],
  le: ["le", "ge"],
  gt: ["g", "l"],
  ge: ["ge", "le"],
  below: ["b", "a"],
};

/** Sets the flags, and gives the condition under which the test holds. */
export function compare(out: Emitter, test: MachineTest, left: Operand, right: Operand, size: Size): Condition {
  const exchanged = isImmediate(out.operand(left, size));
  const [first, second] = exchanged ? [right, left] : [left, right];
  const [a, b] = [out.operand(first, size), out.operand(second, size)];
  const subject = isMemory(a) && !isMemory(b) ? a : out.inRegister(first, size);
  if (b === "$0" && isRegister(subject)) out.emit(`test${SUFFIX[size]} ${subject}, ${subject}`);
  else out.emit(`cmp${SUFFIX[size]} ${b}, ${subject}`);
  return CONDITIONS[test][exchanged ? 1 : 0];
}

export function select(out: Emitter, { args, to, test, compared, type }: Operation & { kind: "select" }): void {
  const [left, right, ifTrue, ifFalse] = args;
  const size = type === "J" ? 8 : 4;
  const holds = compare(out, test, left, right, compared === "J" ? 8 : 4);
  const [condition, chosen, otherwise] = ifTrue === to ? [OPPOSITE[holds], ifFalse, ifTrue] : [holds, ifTrue, ifFalse];
  out.move(out.operand(otherwise, size), out.operand(to, size), size);
  const source = isImmediate(out.operand(chosen, size)) ? out.inRegister(chosen, size) : out.operand(chosen, size);
  out.emit(`cmov${condition} ${source}, ${out.operand(to, size)}`);
}
