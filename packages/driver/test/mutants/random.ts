// Seeded choices, so that a mutant can be made again from its number.

import { at } from "@grail/core";

export class Random {
  private state: number;

  constructor(seed: number) {
    this.state = Math.imul(seed, 0x85ebca6b);
  }

  /** From 0 up to but not including `bound`. A counter, scrambled. */
  below(bound: number): number {
    this.state = (this.state + 0x9e3779b9) | 0;
    let bits = Math.imul(this.state ^ (this.state >>> 16), 0x21f0aaad);
    bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
    return ((bits ^ (bits >>> 15)) >>> 0) % bound;
  }

  pick<T>(items: readonly T[]): T {
    return at(items, this.below(items.length));
  }

  /** Runs one of these, one to three times, and mostly once. */
  damage(...edits: (() => unknown)[]): void {
    for (let count = this.pick([1, 1, 1, 2, 3]); count > 0; count--) this.pick(edits)();
  }
}
