// Expands moves, conversions and intrinsics.

import { bitsOf, isNumericConstant, type PrimitiveType } from "@grail/model";
import { sizeOf } from "@grail/tables/memory/layout";
import { fileFor, fileOf } from "@grail/tal/machine/target";
import type { Intrinsic, Location, Operand, Operation } from "@grail/tal/syntax";
import { type Emitter, fitsImmediate } from "./emitter.ts";
import { FLOAT_SCRATCH, moveFloat, precision } from "./floats.ts";
import { isImmediate, isMemory, isRegister, type Size, SUFFIX } from "./registers.ts";

/** The instruction that reads a small type as an int. */
export const WIDENING: Readonly<Partial<Record<PrimitiveType | "L", string>>> = {
  Z: "movzbl",
  B: "movsbl",
  C: "movzwl",
  S: "movswl",
};

/** A move does not know its type, so it copies the whole word. */
export function move(out: Emitter, to: Location, value: Operand): void {
  if (typeof value !== "string" && isNumericConstant(value)) {
    const narrow = value.kind === "int" || value.kind === "float";
    if (fileOf(to) === "float" && bitsOf(value) !== 0n) moveFloat(out, out.operand(value, 8), out.operand(to, 8), 8);
    else moveBits(out, to, narrow ? BigInt.asUintN(32, bitsOf(value)) : bitsOf(value));
    return;
  }
  const [source, target] = [out.operand(value, 8), out.operand(to, 8)];
  if (source === target) return;
  if (fileOf(to) === "float") moveFloat(out, source, target, 8);
  else if (source === "$0") moveBits(out, to, 0n);
  else if (isImmediate(source) && isRegister(target)) out.move(source, out.operand(to, 4), 4);
  else out.move(isMemory(source) && isMemory(target) ? out.inRegister(value, 8) : source, target, 8);
}

function moveBits(out: Emitter, to: Location, bits: bigint): void {
  const [low, whole] = [out.operand(to, 4), out.operand(to, 8)];
  if (isRegister(whole) && bits === 0n) out.emit(`${fileOf(to) === "float" ? "xorps" : "xorl"} ${low}, ${low}`);
  else if (isRegister(whole) && bits === BigInt.asUintN(32, bits)) out.move(`$${bits}`, low, 4);
  else if (isRegister(whole) || fitsImmediate(bits)) out.move(`$${bits}`, whole, 8);
  else {
    out.move(`$${bits}`, "%rax", 8);
    out.move("%rax", whole, 8);
  }
}

/** The operand as a register or in memory, for the instructions that take no immediate. */
function stored(out: Emitter, value: Operand, size: Size): string {
  return isImmediate(out.operand(value, size)) ? out.inRegister(value, size) : out.operand(value, size);
}

export function convert(out: Emitter, { to, args: [value], from, type }: Operation & { kind: "convert" }): void {
  const [fromSize, size] = [sizeOf(from), sizeOf(type)];
  if (fileFor(type) === "float") {
    const [source, target] = [stored(out, value, fromSize), out.operand(to, size)];
    // These write only part of their register, and would wait for whatever last wrote the rest.
    if (source !== target) out.emit(`xorps ${target}, ${target}`);
    if (fileFor(from) === "float") out.emit(`cvt${precision(fromSize)}2${precision(size)} ${source}, ${target}`);
    else out.emit(`cvtsi2${precision(size)}${SUFFIX[fromSize]} ${source}, ${target}`);
  } else if (fileFor(from) === "float") truncate(out, to, size, value, fromSize);
  else if (type === "J") out.emit(`movslq ${stored(out, value, 4)}, ${out.operand(to, 8)}`);
  else narrow(out, to, type, typeof value === "string" ? value : moved(out, to, value));
}

function moved(out: Emitter, to: Location, value: Operand): Location {
  move(out, to, value);
  return to;
}

function narrow(out: Emitter, to: Location, type: PrimitiveType, value: Location): void {
  out.emit(`${WIDENING[type] ?? "movl"} ${out.operand(value, sizeOf(type))}, ${out.operand(to, 4)}`);
  if (type === "Z") out.emit(`andl $1, ${out.operand(to, 4)}`);
}

/** Out of range or for a NaN the machine gives the least number, which alone overflows when one is taken from it. */
function truncate(out: Emitter, to: Location, size: Size, value: Operand, fromSize: Size): void {
  const [source, target] = [out.operand(value, fromSize), out.operand(to, size)];
  out.emit(`cvtt${precision(fromSize)}2si ${source}, ${target}`);
  out.emit(`cmp${SUFFIX[size]} $1, ${target}`);
  out.unless("o", (resume) => {
    out.emit(`xorps ${FLOAT_SCRATCH}, ${FLOAT_SCRATCH}`);
    out.emit(`ucomi${precision(fromSize)} ${source}, ${FLOAT_SCRATCH}`);
    out.emit(`ja ${resume}`);
    out.emit(`not${SUFFIX[size]} ${target}`);
    out.emit(`jnp ${resume}`);
    moveBits(out, to, 0n);
  });
}

export function intrinsic(out: Emitter, primitive: Intrinsic, to: Location, value: Operand): void {
  const size = primitive === "floatToBits" || primitive === "bitsToFloat" ? 4 : 8;
  const [source, target] = [stored(out, value, size), out.operand(to, size)];
  if (primitive === "sqrt") {
    moveFloat(out, source, target, size);
    out.emit(`sqrtsd ${target}, ${target}`);
  } else if (isMemory(source) && fileOf(to) === "general") out.move(source, target, size);
  else out.emit(`${size === 4 ? "movd" : "movq"} ${source}, ${target}`);
}
