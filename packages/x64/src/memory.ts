// Expands loads, stores, the write barrier and allocation.

import { at } from "@grail/core";
import { bitsOf, elementOf, isNumericConstant, type PrimitiveType } from "@grail/model";
import { OBJECT_LAYOUT, sizeOf, WORD } from "@grail/tables/memory/layout";
import { fileOf } from "@grail/tal/machine/target";
import type { Address, Location, Operand, Throwing, Width } from "@grail/tal/syntax";
import { WIDENING } from "./conversions.ts";
import { type Emitter, fitsImmediate } from "./emitter.ts";
import { precision } from "./floats.ts";
import { isMemory, SCRATCH, SUFFIX } from "./registers.ts";
import type { Site } from "./sites.ts";

/** The runtime puts no object this small anywhere but in the nursery. */
export const SMALL_OBJECT = 16 * 1024;

/** How much the runtime zeroes at a time. Fetching this far ahead spreads the wait for it over the program's work. */
const CHUNK = 16 * 1024;

/** The base-2 logarithm of the runtime's card size. */
const CARD_SHIFT = 9;

function operandAt(out: Emitter, { base, offset, index }: Address): string {
  if (!index) return `${out.references.offset(offset)}(${out.operand(base, 8)})`;
  return `${offset === 0 ? "" : offset}(${out.operand(base, 8)},${out.operand(index.location, 8)},${index.scale})`;
}

/** What lies at offset 0 is a static address, which fits in 32 bits. In an object the other 32 are the runtime's. */
export function load(out: Emitter, to: Location, width: Width, address: Address): void {
  const isHeader = width === "L" && address.offset === 0 && !address.index;
  loadFrom(out, to, isHeader ? "I" : width, operandAt(out, address));
}

export function loadFrom(out: Emitter, to: Location, width: Width, source: string): void {
  const size = sizeOf(width) === 8 ? 8 : 4;
  const mnemonic = WIDENING[width] ?? `mov${fileOf(to) === "float" ? precision(size) : SUFFIX[size]}`;
  out.emit(`${mnemonic} ${source}, ${out.operand(to, size)}`);
}

export function store(out: Emitter, value: Operand, width: PrimitiveType, address: Address): void {
  storeTo(out, value, width, operandAt(out, address));
}

export function storeTo(out: Emitter, value: Operand, width: Width, target: string): void {
  const size = sizeOf(width);
  if (typeof value === "string" && fileOf(value) === "float") {
    out.emit(`mov${precision(size)} ${out.operand(value, size)}, ${target}`);
  } else out.move(storable(out, value, width), target, size);
}

/** The value as an immediate or in a register. */
function storable(out: Emitter, value: Operand, width: Width): string {
  const size = sizeOf(width);
  if (typeof value !== "string" && isNumericConstant(value)) {
    const bits = width === "Z" ? bitsOf(value) & 1n : BigInt.asIntN(8 * size, bitsOf(value));
    if (fitsImmediate(bits)) return `$${bits}`;
  }
  if (width !== "Z" && !isMemory(out.operand(value, size))) return out.operand(value, size);
  const whole = size === 8 ? 8 : 4;
  out.move(out.operand(value, whole), SCRATCH[whole], whole);
  if (width === "Z") out.emit("andl $1, %eax");
  return SCRATCH[size];
}

/**
 * The barrier dirties the word's card, so that a minor collection finds the old objects that point to young ones.
 * No constant is young, and an object that is known to be young needs no card.
 */
export function storeReference(out: Emitter, value: Operand, address: Address, isYoung: boolean): void {
  const target = operandAt(out, address);
  storeTo(out, value, "L", target);
  if (isYoung || typeof value !== "string") return;
  out.emit(`leal ${target}, %eax`);
  out.emit(`shrl $${CARD_SHIFT}, %eax`);
  out.emit("movb $1, grail_cards(%rax)");
}

/**
 * Bumps the heap pointer through memory that is zero already. Past the limit, the slow path tells the runtime the
 * size in the heap pointer's register, gets a new heap pointer back, and tries again.
 */
export function allocate(out: Emitter, operation: Exclude<Throwing, { kind: "call" }>, site: Site): void {
  const object = out.operand(operation.to, 8);
  const retry = out.freshLabel();
  const isArray = operation.kind === "allocarray";
  if (isArray) out.move(out.operand(at(operation.args, 0), 4), "%eax", 4);
  out.line(`${retry}:`);
  out.move("%r15", object, 8);
  if (isArray) {
    const scale = sizeOf(elementOf(operation.class));
    const padding = scale === WORD ? 0 : WORD - 1;
    out.emit(`leaq ${OBJECT_LAYOUT.elements + padding}(%r15,%rax,${scale}), %r15`);
    if (padding > 0) out.emit(`andq $${-WORD}, %r15`);
  } else out.emit(`addq $${out.layout.size(operation.class)}, %r15`);
  out.emit(`prefetcht1 ${CHUNK}(%r15)`);
  out.emit("cmpq grail_allocation_limit(%rip), %r15");
  out.jumpOutOfLine("a", () => {
    out.emit(`subq ${object}, %r15`);
    out.emit(isArray ? "call grail_refill_array" : "call grail_refill");
    out.line(`${out.references.sites.add({ ...site, roots: site.roots?.filter((root) => root !== operation.to) })}:`);
    out.emit(`jmp ${retry}`);
  });
  out.emit(`movq $${out.references.symbols.vtable(operation.class)}, (${object})`);
  if (isArray) out.move("%rax", `${OBJECT_LAYOUT.length}(${object})`, 8);
}
