// Turns moves that happen all at once into moves that happen one after another.

import { type Origin, required } from "@grail/core";
import type { Instruction, Location, Operand } from "../syntax.ts";

export interface Move {
  readonly to: Location;
  readonly from: Operand;
}

export function move(to: Location, from: Operand, origin?: Origin): Instruction {
  return origin ? { kind: "move", to, args: [from], origin } : { kind: "move", to, args: [from] };
}

/**
 * No two moves may have one destination. A cycle, such as a swap, is broken by setting one location's value aside in
 * `spare(location)`, which is free again by the time that the next cycle asks.
 */
export function sequenceMoves(
  moves: readonly Move[],
  spare: (location: Location) => Location,
  origin?: Origin,
): Instruction[] {
  const sequence: Instruction[] = [];
  const sources = new Map<Location, Operand>();
  const readers = new Map<Operand, number>();
  for (const { to, from } of moves) {
    if (to === from) continue;
    sources.set(to, from);
    readers.set(from, (readers.get(from) ?? 0) + 1);
  }

  /** Makes a move whose destination nobody needs any more, which may in turn free its source. */
  function unwind(first: Location, rename: (from: Operand) => Operand): void {
    for (let to: Operand = first; typeof to === "string" && sources.has(to) && !readers.get(to); ) {
      const from: Operand = required(sources.get(to), "a move's source");
      sequence.push(move(to, rename(from), origin));
      sources.delete(to);
      readers.set(from, (readers.get(from) ?? 0) - 1);
      to = from;
    }
  }

  for (const to of sources.keys()) unwind(to, (from) => from);
  // Only cycles are left.
  for (const start of sources.keys()) {
    const aside = spare(start);
    sequence.push(move(aside, start, origin));
    readers.set(start, 0);
    unwind(start, (from) => (from === start ? aside : from));
  }
  return sequence;
}
