// TAL's registers as the machine's. %rsp is the stack pointer, %r15 the heap pointer, and %rax, %xmm14 and %xmm15 scratch.

import { at } from "@grail/core";
import { fileOf, numberOf } from "@grail/tal/machine/target";
import type { Location } from "@grail/tal/syntax";

/** The width of an operand, in bytes. */
export type Size = 1 | 2 | 4 | 8;

type Views = Readonly<Record<Size, string>>;

const lettered = (name: string, low: string): Views => ({
  1: `%${low}`,
  2: `%${name}`,
  4: `%e${name}`,
  8: `%r${name}`,
});
const numbered = (n: number): Views => ({ 1: `%r${n}b`, 2: `%r${n}w`, 4: `%r${n}d`, 8: `%r${n}` });

export const SCRATCH: Views = lettered("ax", "al");

/** `r1` to `r6` are System V's argument registers, so a primitive finds its arguments where C expects them. */
export const GENERAL: readonly Views[] = [
  lettered("bx", "bl"),
  lettered("di", "dil"),
  lettered("si", "sil"),
  lettered("dx", "dl"),
  lettered("cx", "cl"),
  ...[8, 9, 10, 11].map(numbered),
  lettered("bp", "bpl"),
  ...[12, 13, 14].map(numbered),
];

/** The two that x86 has special uses for: the high half of a product or dividend, and a shift count. */
export const RDX: Location = "r3";
export const RCX: Location = "r4";

/** Nothing is delivered asynchronously, so a sequence may keep a word just below the stack pointer. */
export const SPARE_WORD = "-8(%rsp)";

/** The suffix that gives an integer instruction its size. */
export const SUFFIX: Views = { 1: "b", 2: "w", 4: "l", 8: "q" };

export function registerName(location: Location, size: Size): string {
  return fileOf(location) === "float" ? `%xmm${numberOf(location)}` : at(GENERAL, numberOf(location))[size];
}

export function isRegister(operand: string): boolean {
  return operand.startsWith("%");
}

export function isImmediate(operand: string): boolean {
  return operand.startsWith("$");
}

export function isMemory(operand: string): boolean {
  return !isRegister(operand) && !isImmediate(operand);
}
