// Gives every jump its size and every label its offset, then writes the code.

import { at } from "@grail/core";
import { opcodeOf } from "../opcodes.ts";
import type { Frame, Label, Range } from "./labels.ts";
import { exceeded, LIMIT, type Output } from "./output.ts";

export interface LabelledCase {
  readonly key: number;
  readonly target: Label;
}

/** `position` counts the bytes of other instructions before it. */
export type Jump = { readonly position: number; readonly target: Label } & (
  | { readonly kind: "goto" }
  | { readonly kind: "if"; readonly opcode: number; readonly opposite: number; readonly next?: () => Frame }
  /** The cases are in order of key, and `target` is the default. */
  | { readonly kind: "tableswitch" | "lookupswitch"; readonly cases: readonly LabelledCase[] }
);

const SHORT = 3;
const LONG = 5;

/** A table is faster than a search, so it is chosen unless it is much the larger, or to be frugal, any larger. */
export function suitsTable(cases: readonly LabelledCase[], isFrugal: boolean): boolean {
  return cases.length > 2 && rangeOf(cases) <= (isFrugal ? 2 * cases.length - 1 : 4 * cases.length);
}

function rangeOf(cases: readonly LabelledCase[]): number {
  return at(cases, cases.length - 1).key - at(cases, 0).key + 1;
}

export class Layout {
  /** The jumps that cannot reach their targets with a 16-bit offset. */
  readonly far = new Set<Jump>();
  private readonly straight: Uint8Array;
  private readonly jumps: readonly Jump[];
  /** The bytes that the first n jumps take. */
  private readonly taken: number[] = [0];

  /** Jumps start short, and any that falls short is lengthened, which may put others out of reach in turn. */
  constructor(straight: Uint8Array, jumps: readonly Jump[]) {
    this.straight = straight;
    this.jumps = jumps;
    do this.measure();
    while (this.length > 0x7fff && this.lengthen());
  }

  get length(): number {
    return this.straight.length + at(this.taken, this.jumps.length);
  }

  offsetOf({ position, jumps }: Pick<Label, "position" | "jumps">): number {
    if (position < 0) throw new Error("a label is used but never placed");
    return position + at(this.taken, jumps);
  }

  lengthOf({ start, end }: Range): number {
    return this.offsetOf(end) - this.offsetOf(start);
  }

  private measure(): void {
    let taken = 0;
    for (const [index, jump] of this.jumps.entries()) {
      taken += this.sizeOf(jump, jump.position + taken);
      this.taken[index + 1] = taken;
    }
    if (this.length > LIMIT) exceeded("bytes of code in one method", this.length, "split the method");
  }

  private sizeOf(jump: Jump, offset: number): number {
    switch (jump.kind) {
      case "goto":
        return this.far.has(jump) ? LONG : SHORT;
      case "if":
        return this.far.has(jump) ? SHORT + LONG : SHORT;
      case "tableswitch":
        return 1 + (~offset & 3) + 12 + 4 * rangeOf(jump.cases);
      case "lookupswitch":
        return 1 + (~offset & 3) + 8 + 8 * jump.cases.length;
    }
  }

  private lengthen(): boolean {
    const before = this.far.size;
    for (const [index, jump] of this.jumps.entries()) {
      const distance = this.offsetOf(jump.target) - jump.position - at(this.taken, index);
      if (!("cases" in jump) && distance !== (distance << 16) >> 16) this.far.add(jump);
    }
    return this.far.size > before;
  }

  write(output: Output): void {
    let written = 0;
    for (const [index, jump] of this.jumps.entries()) {
      output.append(this.straight.subarray(written, jump.position));
      written = jump.position;
      this.writeJump(output, jump, written + at(this.taken, index));
    }
    output.append(this.straight.subarray(written));
  }

  private writeJump(output: Output, jump: Jump, offset: number): void {
    const distance = this.offsetOf(jump.target) - offset;
    if ("cases" in jump) {
      output.u1(opcodeOf(jump.kind));
      for (let padding = ~offset & 3; padding > 0; padding--) output.u1(0);
      output.u4(distance);
      const cases = jump.cases.map(({ key, target }) => [key, this.offsetOf(target) - offset] as const);
      if (jump.kind === "tableswitch") writeTable(output, cases, distance);
      else for (const word of [cases.length, ...cases.flat()]) output.u4(word);
    } else if (!this.far.has(jump)) {
      output.u1(jump.kind === "if" ? jump.opcode : opcodeOf("goto"));
      output.u2(distance);
    } else {
      // No conditional jump is wide, so the opposite test skips over a `goto_w`.
      if (jump.kind === "if") {
        output.u1(jump.opposite);
        output.u2(SHORT + LONG);
      }
      output.u1(opcodeOf("goto_w"));
      output.u4(jump.kind === "if" ? distance - SHORT : distance);
    }
  }
}

function writeTable(output: Output, cases: readonly (readonly [number, number])[], otherwise: number): void {
  const distances = new Map(cases);
  const [[low], [high]] = [at(cases, 0), at(cases, cases.length - 1)];
  output.u4(low);
  output.u4(high);
  for (let key = low; key <= high; key++) output.u4(distances.get(key) ?? otherwise);
}
