// What is known about ints at a point in a function: ranges, and differences `x <= y + c` between them.
//
// Every fact is about true integers. A sum is related to its operands only where it is proved not to wrap around,
// which is the trap that Chen and others describe in "Type-Preserving Compilation for Large-Scale Optimizing
// Object-Oriented Compilers".

import { ScopedMap, Scopes } from "@grail/core";
import { type BinaryOperator, type Descriptor, type MachineTest, NEGATED } from "@grail/model";
import { MAX_ARRAY_LENGTH } from "../memory/layout.ts";

/** An int plus a constant, without wrap-around. The client names the symbols; the empty one stands for zero. */
export interface Sum {
  readonly symbol: string;
  readonly offset: number;
}

export interface Range {
  readonly least: number;
  readonly most: number;
}

export function constant(offset: number): Sum {
  return { symbol: "", offset };
}

export function plus({ symbol, offset }: Sum, more: number): Sum {
  return { symbol, offset: offset + more };
}

const ZERO = constant(0);
const INT: Range = { least: -(2 ** 31), most: 2 ** 31 - 1 };
const STORED: Readonly<Record<Descriptor, Range>> = {
  Z: { least: 0, most: 1 },
  B: { least: -128, most: 127 },
  C: { least: 0, most: 65535 },
  S: { least: -32768, most: 32767 },
};

/** A search gives up after this many steps, which keeps checking linear. Direct facts are always found. */
const SEARCH_LIMIT = 96;

/** One neighbour of a symbol, and the rest of them, newest first. */
interface Edge {
  readonly symbol: string;
  readonly slack: number;
  readonly older: Edge | undefined;
}

export class IntegerFacts {
  private readonly scopes = new Scopes();
  private readonly definitions = new ScopedMap<string, Sum>(this.scopes);
  private readonly ranges = new ScopedMap<string, Range>(this.scopes);
  /** `x <= y + slack` is an edge above `x`, an edge below `y`, and an entry in `slacks`. */
  private readonly above = new ScopedMap<string, Edge>(this.scopes);
  private readonly below = new ScopedMap<string, Edge>(this.scopes);
  private readonly slacks = new ScopedMap<string, number>(this.scopes);
  private readonly nonZero = new ScopedMap<string, true>(this.scopes);
  private depth = 0;
  /** The depth of the outermost scope that holds a contradiction. */
  private absurdFrom = Infinity;

  enter(): void {
    this.depth++;
    this.scopes.enter();
  }

  leave(): void {
    this.scopes.leave();
    if (--this.depth < this.absurdFrom) this.absurdFrom = Infinity;
  }

  /** Whether the assumptions plainly contradict each other. The code under them never runs, so they prove anything. */
  isAbsurd(): boolean {
    return this.absurdFrom <= this.depth;
  }

  /** The symbol, in terms of the oldest one that it is known to differ from by a constant. */
  sum(symbol: string): Sum {
    return this.definitions.get(symbol) ?? { symbol, offset: 0 };
  }

  /** Makes a new symbol stand for a sum. */
  define(symbol: string, sum: Sum): void {
    this.definitions.set(symbol, sum);
  }

  /** Says that a sum is the length of some array. */
  assumeLength(length: Sum): void {
    this.assumeRange(length, { least: 0, most: MAX_ARRAY_LENGTH });
  }

  /** Says that a sum was loaded from, or narrowed to, this type. */
  assumeStored(value: Sum, type: Descriptor): void {
    const range = STORED[type];
    if (range) this.assumeRange(value, range);
  }

  /** `left <= right` */
  assume(left: Sum, right: Sum): void {
    const slack = right.offset - left.offset;
    if (left.symbol === right.symbol) this.absurdIf(slack < 0);
    else if (left.symbol === "") this.narrow(right.symbol, -slack, INT.most);
    else if (right.symbol === "") this.narrow(left.symbol, INT.least, slack);
    else if (slack < (this.slacks.get(pair(left, right)) ?? Infinity)) {
      this.absurdIf(slack + (this.slacks.get(pair(right, left)) ?? Infinity) < 0);
      this.slacks.set(pair(left, right), slack);
      this.above.set(left.symbol, { symbol: right.symbol, slack, older: this.above.get(left.symbol) });
      this.below.set(right.symbol, { symbol: left.symbol, slack, older: this.below.get(right.symbol) });
    }
  }

  /** What one edge of a test on ints shows. */
  assumeTest(test: MachineTest, outcome: boolean, a: Sum, b: Sum): void {
    if (test === "below") {
      // An unsigned comparison is the signed one only when its larger side is not negative.
      const [low, high] = outcome ? [a, b] : [b, a];
      if (!this.proves(ZERO, high)) return;
      this.assume(ZERO, low);
      this.assume(plus(low, outcome ? 1 : 0), high);
      return;
    }
    const held = outcome ? test : NEGATED[test];
    if (held === "eq" || held === "le") this.assume(a, b);
    if (held === "eq" || held === "ge") this.assume(b, a);
    if (held === "lt" || (held === "ne" && this.proves(a, b))) this.assume(plus(a, 1), b);
    else if (held === "gt" || (held === "ne" && this.proves(b, a))) this.assume(plus(b, 1), a);
    if (held === "ne" && isZero(b)) this.assumeNonZero(a);
    if (held === "ne" && isZero(a)) this.assumeNonZero(b);
  }

  /** The one fact that is kept of longs too. */
  assumeNonZero({ symbol, offset }: Sum): void {
    this.absurdIf(isZero({ symbol, offset }));
    this.nonZero.set(`${offset} ${symbol}`, true);
  }

  /** What an operation on ints shows of its result, which is a new symbol. */
  assumeResult(symbol: string, operator: BinaryOperator, a: Sum, b: Sum): void {
    const result = { symbol, offset: 0 };
    if (operator === "add" || operator === "sub") this.additive(result, a, operator === "add" ? 1 : -1, b);
    else if (operator === "and") for (const mask of [a, b]) this.between(result, mask, 0);
    else if (operator === "shr" || operator === "ushr") this.shifted(result, operator, a, b);
    else if (operator === "div" && this.proves(ZERO, b)) this.between(result, a, 0);
    else if (operator === "rem" && this.proves(ZERO, a)) this.between(result, b, 1);
  }

  /** `left <= right` */
  proves(left: Sum, right: Sum): boolean {
    const slack = right.offset - left.offset;
    if (this.isAbsurd()) return true;
    if (left.symbol === right.symbol) return slack >= 0;
    if ((this.slacks.get(pair(left, right)) ?? Infinity) <= slack) return true;
    if (this.known(left.symbol).most <= this.known(right.symbol).least + slack) return true;
    if ((this.search(this.above, left.symbol).get(right.symbol) ?? Infinity) <= slack) return true;
    return this.most(left) <= this.least(right);
  }

  /** `0 <= index < length` */
  provesIndex(index: Sum, length: Sum): boolean {
    return this.proves(ZERO, index) && this.proves(plus(index, 1), length);
  }

  provesNonZero(value: Sum): boolean {
    if (this.isAbsurd() || this.nonZero.has(`${value.offset} ${value.symbol}`)) return true;
    return this.least(value) > 0 || this.most(value) < 0;
  }

  /** The outcome of a test on ints, if the facts settle it. */
  decides(test: MachineTest, a: Sum, b: Sum): boolean | undefined {
    if (test === "below") {
      if (this.provesIndex(a, b)) return true;
      return this.proves(ZERO, b) && (this.proves(b, a) || this.proves(plus(a, 1), ZERO)) ? false : undefined;
    }
    if (this.shows(test, a, b)) return true;
    return this.shows(NEGATED[test], a, b) ? false : undefined;
  }

  least({ symbol, offset }: Sum): number {
    if (!this.below.has(symbol)) return this.known(symbol).least + offset;
    let least = -Infinity;
    for (const [other, slack] of this.search(this.below, symbol))
      least = Math.max(least, this.known(other).least - slack);
    return least + offset;
  }

  most({ symbol, offset }: Sum): number {
    if (!this.above.has(symbol)) return this.known(symbol).most + offset;
    let most = Infinity;
    for (const [other, slack] of this.search(this.above, symbol)) most = Math.min(most, this.known(other).most + slack);
    return most + offset;
  }

  private shows(test: Exclude<MachineTest, "below">, a: Sum, b: Sum): boolean {
    switch (test) {
      case "eq":
        return this.proves(a, b) && this.proves(b, a);
      case "ne":
        return isZero(b) ? this.provesNonZero(a) : this.shows("lt", a, b) || this.shows("lt", b, a);
      case "lt":
        return this.proves(plus(a, 1), b);
      case "le":
        return this.proves(a, b);
      case "gt":
        return this.proves(plus(b, 1), a);
      case "ge":
        return this.proves(b, a);
    }
  }

  /** `result = a + sign * b`, provided that the true sum fits in 32 bits. */
  private additive(result: Sum, a: Sum, sign: 1 | -1, b: Sum): void {
    const [aLeast, aMost] = [this.least(a), this.most(a)];
    const [low, high] = sign === 1 ? [this.least(b), this.most(b)] : [-this.most(b), -this.least(b)];
    if (aLeast + low < INT.least || aMost + high > INT.most) return;
    if (low === high) this.define(result.symbol, plus(a, low));
    else if (aLeast === aMost && sign === 1) this.define(result.symbol, plus(b, aLeast));
    else {
      this.assumeRange(result, { least: aLeast + low, most: aMost + high });
      this.assume(plus(a, low), result);
      this.assume(result, plus(a, high));
      if (sign === -1 && this.proves(b, a)) this.assume(constant(this.proves(plus(b, 1), a) ? 1 : 0), result);
    }
  }

  private shifted(result: Sum, operator: "shr" | "ushr", a: Sum, b: Sum): void {
    this.between(result, a, 0);
    const count = b.symbol === "" ? b.offset & 31 : 0;
    if (operator === "ushr" && count > 0) this.assumeRange(result, { least: 0, most: -1 >>> count });
  }

  /** `0 <= result <= limit - gap`, provided that the limit is not negative. */
  private between(result: Sum, limit: Sum, gap: number): void {
    if (!this.proves(ZERO, limit)) return;
    this.assume(ZERO, result);
    this.assume(plus(result, gap), limit);
  }

  private assumeRange(value: Sum, { least, most }: Range): void {
    this.assume(constant(least), value);
    this.assume(value, constant(most));
  }

  private absurdIf(contradiction: boolean): void {
    if (contradiction) this.absurdFrom = Math.min(this.absurdFrom, this.depth);
  }

  private known(symbol: string): Range {
    return symbol === "" ? { least: 0, most: 0 } : (this.ranges.get(symbol) ?? INT);
  }

  private narrow(symbol: string, least: number, most: number): void {
    const range = this.known(symbol);
    if (least <= range.least && most >= range.most) return;
    this.absurdIf(least > range.most || most < range.least);
    this.ranges.set(symbol, { least: Math.max(least, range.least), most: Math.min(most, range.most) });
  }

  /** The least total slack found from a symbol to those that it reaches, itself included. */
  private search(edges: ScopedMap<string, Edge>, start: string): Map<string, number> {
    const best = new Map([[start, 0]]);
    const queue: [string, number][] = [[start, 0]];
    let steps = 0;
    for (const [symbol, distance] of queue) {
      for (let edge = edges.get(symbol); edge && steps++ < SEARCH_LIMIT; edge = edge.older) {
        if (distance + edge.slack >= (best.get(edge.symbol) ?? Infinity)) continue;
        best.set(edge.symbol, distance + edge.slack);
        queue.push([edge.symbol, distance + edge.slack]);
      }
    }
    return best;
  }
}

function isZero({ symbol, offset }: Sum): boolean {
  return symbol === "" && offset === 0;
}

function pair(left: Sum, right: Sum): string {
  return `${left.symbol.length} ${left.symbol}${right.symbol}`;
}
