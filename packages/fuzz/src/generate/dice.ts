// The random choices that a generator makes, drawn from fast-check.

import { at } from "@grail/core";
import fc from "fast-check";

/** A way to make something, and how likely it is beside the others. One of weight 0 is never taken. */
export type Option<T> = readonly [weight: number, make: () => T];

export class Dice {
  private readonly draw: fc.GeneratorValue;

  constructor(draw: fc.GeneratorValue) {
    this.draw = draw;
  }

  /** Both ends are included. */
  between(least: number, most: number): number {
    return least + Math.floor(this.fraction() * (most - least + 1));
  }

  chance(probability: number): boolean {
    return this.fraction() < probability;
  }

  pick<T>(items: readonly T[]): T {
    return at(items, this.between(0, items.length - 1));
  }

  several<T>(least: number, most: number, make: (index: number) => T): T[] {
    return Array.from({ length: this.between(least, most) }, (_, index) => make(index));
  }

  oneOf<T>(...options: readonly Option<T>[]): T {
    let rest = this.fraction() * options.reduce((total, [weight]) => total + weight, 0);
    for (const [weight, make] of options) {
      rest -= weight;
      if (rest < 0) return make();
    }
    throw new Error("no option has any weight");
  }

  private fraction(): number {
    return this.draw(fc.nat) / 2 ** 31;
  }
}

/** The weight of an option that only sometimes applies. */
export function when(condition: unknown, weight: number): number {
  return condition ? weight : 0;
}
