// Finds what each int is compared with, which is where the guesses at its invariants come from.

import { at, type BlockGraph, entry } from "@grail/core";
import { OBJECT_LAYOUT } from "@grail/tables/memory/layout";
import type { Quantity } from "../check/certificate.ts";
import { constantSymbol, phiSymbol, resultSymbol } from "../check/values.ts";
import { writeOf } from "../operands.ts";
import type { Func, Location, Operand, Operation } from "../syntax.ts";
import type { Phis } from "./phis.ts";

export type Base = NonNullable<Quantity["base"]>;

/** What lies near an int in the flow of values. */
export interface Neighbourhood {
  /** The ints and lengths that it may be bounded by. */
  readonly bases: readonly Base[];
  /** The constants that it is compared with. */
  readonly limits: readonly number[];
  /** How far short of a limit it may have to stop: by nothing, by one, or by the stride of an unrolled loop. */
  readonly gaps: readonly number[];
}

type Pair = readonly [string, string];

/** Each search looks no further than this, which keeps a long chain of phis linear. */
const REACH = 24;

/** The widest gap that is guessed between two values, as between an unrolled loop's index and its limit. */
export const WIDEST_GAP = 16;

const INT_CONSTANT = /^=int (.*)/;

export class Comparisons {
  /** The ints that each int is computed from, and that are computed from it. */
  private readonly sources = new Map<string, string[]>();
  private readonly uses = new Map<string, string[]>();
  private readonly compared = new Map<string, Base[]>();
  /** The size of the constant in each sum or difference that has one. */
  private readonly strides = new Map<string, number>();
  private readonly neighbourhoods = new Map<string, Neighbourhood>();
  /** The array of each load that may be of a length. */
  private readonly arrays = new Map<string, string>();
  /** Each index with its array, and each pair that an unsigned comparison relates. */
  private readonly accesses: Pair[] = [];
  private readonly guards: Pair[] = [];
  private indexing: ReadonlySet<string> | undefined;

  constructor(func: Func, graph: BlockGraph, phis: Phis) {
    for (const index of graph.order) {
      const { body, tail } = at(func.blocks, index);
      at(phis.groups, index).forEach((locations, number) => {
        for (const way of at(phis.ways, index)) this.flows(phis.along(way, at(locations, 0)), phiSymbol(index, number));
      });
      const written = new Map<Location, string>();
      const symbolOf = (operand: Operand): string =>
        typeof operand === "string" ? (written.get(operand) ?? phis.atStart(index, operand)) : constantSymbol(operand);
      body.forEach((instruction, position) => {
        const result = instruction.kind === "move" ? symbolOf(instruction.args[0]) : resultSymbol(index, position);
        this.note(instruction, result, symbolOf);
        const to = writeOf(instruction);
        if (to !== undefined) written.set(to, result);
      });
      if (tail.kind === "branch" && tail.type === "I") this.compares(symbolOf(tail.args[0]), symbolOf(tail.args[1]));
      if (tail.kind === "branch" && tail.test === "below")
        this.guards.push([symbolOf(tail.args[0]), symbolOf(tail.args[1])]);
      if (tail.kind === "table") {
        this.compares(symbolOf(tail.args[0]), constantSymbol({ kind: "int", value: tail.targets.length }));
      }
    }
  }

  around(symbol: string): Neighbourhood {
    return entry(this.neighbourhoods, symbol, () => this.search(symbol));
  }

  /** Whether an int may bear on an access that has no bounds test of its own. */
  bearsOnAccess(symbol: string): boolean {
    this.indexing ??= this.findIndexing();
    return this.indexing.has(symbol);
  }

  private findIndexing(): Set<string> {
    const guarded = new Set(this.guards.map(([index, length]) => `${index} ${this.arrays.get(length)}`));
    const found = new Set(this.accesses.filter((pair) => !guarded.has(pair.join(" "))).map(([index]) => index));
    for (const symbol of found) {
      if (symbol.startsWith("=")) continue;
      for (const source of this.sources.get(symbol) ?? []) found.add(source);
      for (const other of this.compared.get(symbol) ?? []) found.add(other.symbol);
    }
    return found;
  }

  private search(symbol: string): Neighbourhood {
    const family = nearest([symbol], (each) => [...few(this.sources, each), ...few(this.uses, each)]);
    const compared = family.flatMap((each) => few(this.compared, each));
    const values = compared.flatMap(({ kind, symbol }) => (kind === "value" ? [symbol] : []));
    // A limit that is computed inside a loop is out of scope at its head, but what it is computed from may not be.
    const bounds = nearest([...values, ...few(this.sources, symbol)], (each) => few(this.sources, each));
    const arrays = new Set([
      ...compared.flatMap(({ kind, symbol }) => (kind === "length" ? [symbol] : [])),
      ...bounds.flatMap((each) => this.arrays.get(each) ?? []),
    ]);
    const strides = family.flatMap((each) => this.strides.get(each) ?? []);
    return {
      bases: [
        ...bounds.map((each): Base => ({ kind: "value", symbol: each })),
        ...[...arrays].slice(0, REACH).map((each): Base => ({ kind: "length", symbol: each })),
      ],
      limits: constantsIn(values),
      gaps: [0, 1, ...strides.flatMap((stride) => (stride > 1 && stride < WIDEST_GAP ? [stride, stride + 1] : []))],
    };
  }

  private note(operation: Operation, result: string, symbolOf: (operand: Operand) => string): void {
    if (operation.kind === "binary" && operation.type === "I") {
      for (const operand of operation.args) this.flows(symbolOf(operand), result);
      const isSum = operation.operator === "add" || operation.operator === "sub";
      for (const step of isSum ? constantsIn(operation.args.map(symbolOf)) : [])
        this.strides.set(result, Math.abs(step));
    } else if (operation.kind === "select") {
      this.compares(symbolOf(operation.args[0]), symbolOf(operation.args[1]));
      for (const arm of operation.args.slice(2)) this.flows(symbolOf(arm), result);
    } else if ("address" in operation) {
      const { base, offset, index } = operation.address;
      if (index) this.accesses.push([symbolOf(index.location), symbolOf(base)]);
      if (index) append(this.compared, symbolOf(index.location), { kind: "length", symbol: symbolOf(base) });
      else if (offset === OBJECT_LAYOUT.length) this.arrays.set(result, symbolOf(base));
    }
  }

  private flows(source: string, result: string): void {
    append(this.sources, result, source);
    append(this.uses, source, result);
  }

  private compares(a: string, b: string): void {
    append(this.compared, a, { kind: "value", symbol: b });
    append(this.compared, b, { kind: "value", symbol: a });
  }
}

function append<T>(lists: Map<string, T[]>, key: string, item: T): void {
  entry(lists, key, () => []).push(item);
}

function few<T>(lists: ReadonlyMap<string, readonly T[]>, key: string): readonly T[] {
  return lists.get(key)?.slice(0, REACH) ?? [];
}

/** The first symbols that a breadth-first search meets. Constants are shared by everything, and are left out. */
function nearest(starts: readonly string[], next: (symbol: string) => readonly string[]): string[] {
  const found = new Set<string>();
  const add = (symbols: readonly string[]): void => {
    for (const symbol of symbols) if (found.size < REACH && !symbol.startsWith("=")) found.add(symbol);
  };
  add(starts);
  for (const symbol of found) add(next(symbol));
  return [...found];
}

function constantsIn(symbols: readonly string[]): number[] {
  return [...new Set(symbols)].map((symbol) => Number(INT_CONSTANT.exec(symbol)?.[1])).filter(Number.isInteger);
}
