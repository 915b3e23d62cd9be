// Expands arithmetic and comparisons on floats and doubles.

import type { BinaryOperator, MachineTest } from "@grail/model";
import type { Location, Operand } from "@grail/tal/syntax";
import type { Binary, Emitter } from "./emitter.ts";
import { type Condition, commuted } from "./integers.ts";
import { isRegister, type Size } from "./registers.ts";

export const FLOAT_SCRATCH = "%xmm15";

/** The suffix of a scalar SSE instruction. */
export function precision(size: Size): string {
  return size === 4 ? "ss" : "sd";
}

/** Both forms write the whole register, so neither waits for what it held before. */
export function moveFloat(out: Emitter, from: string, to: string, size: Size): void {
  if (from !== to) out.emit(`${isRegister(from) ? "movaps" : `mov${precision(size)}`} ${from}, ${to}`);
}

export function floatBinary(out: Emitter, operator: BinaryOperator, binary: Binary): void {
  if (operator === "rem") remainder(out, binary);
  else if (operator === "cmpl" || operator === "cmpg") order(out, operator, binary);
  else arithmetic(out, operator, operator === "add" || operator === "mul" ? commuted(binary) : binary);
}

function arithmetic(out: Emitter, mnemonic: string, { to, left, right, size }: Binary): void {
  const target = out.operand(to, size);
  const working = right === to && left !== to ? FLOAT_SCRATCH : target;
  moveFloat(out, out.operand(left, size), working, size);
  out.emit(`${mnemonic}${precision(size)} ${out.operand(right, size)}, ${working}`);
  moveFloat(out, working, target, size);
}

/** A remainder is exact, so that of two floats can be taken on doubles. */
function remainder(out: Emitter, { to, left, right, size }: Binary): void {
  const load = size === 4 ? "cvtss2sd" : "movsd";
  out.emit(`${load} ${out.operand(left, size)}, %xmm14`);
  out.emit(`${load} ${out.operand(right, size)}, %xmm15`);
  out.emit("call grail_remainder");
  out.emit(`${size === 4 ? "cvtsd2ss" : "movaps"} %xmm14, ${out.operand(to, size)}`);
}

/** A NaN sets the carry flag, as "less" does. So `cmpl` is "above" minus carry, and `cmpg` is its mirror image. */
function order(out: Emitter, operator: "cmpl" | "cmpg", { to, left, right, size }: Binary): void {
  compareFloats(out, operator === "cmpl" ? "gt" : "lt", left, right, size);
  out.emit("seta %al");
  out.emit("sbbb $0, %al");
  if (operator === "cmpg") out.emit("negb %al");
  out.emit(`movsbl %al, ${out.operand(to, 4)}`);
}

/**
 * Sets the flags, and gives the condition under which the test holds. A NaN is never "above", so `lt` and `le` exchange
 * their operands. It does look equal, so for `eq` and `ne` the caller must also test the parity flag.
 */
export function compareFloats(out: Emitter, test: MachineTest, left: Operand, right: Operand, size: Size): Condition {
  const [first, second] = test === "lt" || test === "le" ? [right, left] : [left, right];
  const source = out.operand(first, size);
  const subject = isRegister(source) ? source : FLOAT_SCRATCH;
  moveFloat(out, source, subject, size);
  out.emit(`ucomi${precision(size)} ${out.operand(second, size)}, ${subject}`);
  return test === "eq" ? "e" : test === "ne" ? "ne" : test === "le" || test === "ge" ? "ae" : "a";
}

export function negateFloat(out: Emitter, to: Location, value: Operand, size: Size): void {
  moveFloat(out, out.operand(value, size), out.operand(to, size), size);
  out.emit(`xorps ${size === 4 ? "grail_float_sign" : "grail_double_sign"}(%rip), ${out.operand(to, size)}`);
}
