// Recovers single assignment from code that has lost it, by following values through moves and spills.
//
// The search is optimistic. It first supposes that no loop changes anything and that locations which enter a loop
// equal stay so, and gives that up only where a back edge disagrees. So the phis are as few as can be, and a register
// and a slot that always hold the same value share one, and with it every fact.

import { at, type BlockGraph, entry } from "@grail/core";
import { constantSymbol, phiSymbol, resultSymbol } from "../check/values.ts";
import { writeOf, writeOnEdge } from "../operands.ts";
import type { Block, Func, Location } from "../syntax.ts";

export interface Way {
  readonly from: number;
  readonly edge: number;
  /** Whether it leads back, to a block that is no later in reverse postorder. */
  readonly late: boolean;
}

/** What a block leaves in a location: a symbol, or what another location held on entry. */
type Source = string | { readonly entry: Location };

const UNSET = "=unset";

export class Phis {
  /** The edges into each block. */
  readonly ways: readonly (readonly Way[])[];
  /** For each block, the locations of each of its phis. */
  readonly groups: (readonly (readonly Location[])[])[];
  private readonly func: Func;
  private readonly live: readonly Iterable<Location>[];
  private readonly effects: readonly ReadonlyMap<Location, Source>[];
  private readonly onEntry: ReadonlyMap<Location, string>[];
  /** For each loop header, the locations that its back edges change. Those with one number change alike. */
  private readonly changing = new Map<number, Map<Location, number>>();

  constructor(func: Func, graph: BlockGraph, live: readonly Iterable<Location>[]) {
    this.func = func;
    this.live = live;
    this.ways = waysOf(graph);
    this.effects = func.blocks.map(effectOf);
    this.groups = func.blocks.map(() => []);
    this.onEntry = [];
    this.onEntry.length = func.blocks.length;
    this.onEntry[0] = new Map(func.parameters.map(({ location }, index) => [location, phiSymbol(0, index)]));
    const headers = graph.order.filter((block) => at(this.ways, block).some(({ late }) => late));
    do {
      for (const block of graph.order) if (block !== 0) this.enter(block);
    } while (headers.filter((header) => this.split(header)).length > 0);
  }

  /** The symbol in a live location at the start of a block. */
  atStart(block: number, location: Location): string {
    return at(this.onEntry, block).get(location) ?? UNSET;
  }

  along({ from, edge }: Way, location: Location): string {
    const { body, tail } = at(this.func.blocks, from);
    if (writeOnEdge(tail, edge) === location) return resultSymbol(from, body.length + edge);
    const source = at(this.effects, from).get(location);
    return typeof source === "string" ? source : this.atStart(from, source?.entry ?? location);
  }

  private enter(block: number): void {
    const ways = at(this.ways, block).filter(({ late }) => !late);
    const first = at(ways, 0);
    const changing = this.changing.get(block);
    const symbols = new Map<Location, string>();
    const numbers = new Map<string, number>();
    const groups: Location[][] = [];
    for (const location of at(this.live, block)) {
      const [symbol, change] = [this.along(first, location), changing?.get(location)];
      if (change === undefined && ways.every((way) => way === first || this.along(way, location) === symbol)) {
        symbols.set(location, symbol);
        continue;
      }
      const key = JSON.stringify([change, ...ways.map((way) => this.along(way, location))]);
      const number = entry(numbers, key, () => groups.push([]) - 1);
      at(groups, number).push(location);
      symbols.set(location, phiSymbol(block, number));
    }
    this.onEntry[block] = symbols;
    this.groups[block] = groups;
  }

  /** Separates the locations that the back edges tell apart. True if the header had supposed otherwise. */
  private split(header: number): boolean {
    const ways = at(this.ways, header).filter(({ late }) => late);
    const changing = entry(this.changing, header, () => new Map<Location, number>());
    const numbers = new Map<string, number>();
    const numberOfSymbol = new Map<string, number>();
    let refuted = false;
    for (const [location, symbol] of at(this.onEntry, header)) {
      const before = changing.get(location);
      if (before === undefined && ways.every((way) => this.along(way, location) === symbol)) continue;
      const key = JSON.stringify([symbol, ...ways.map((way) => this.along(way, location))]);
      const number = entry(numbers, key, () => numbers.size);
      refuted ||= before === undefined || entry(numberOfSymbol, symbol, () => number) !== number;
      changing.set(location, number);
    }
    return refuted;
  }
}

function waysOf({ order, successors }: BlockGraph): Way[][] {
  const ways = successors.map((): Way[] => []);
  const passed = new Uint8Array(successors.length);
  for (const from of order) {
    passed[from] = 1;
    at(successors, from).forEach((target, edge) => {
      at(ways, target).push({ from, edge, late: passed[target] === 1 });
    });
  }
  return ways;
}

/** What a call clobbers is left out: the typed walk finds such a location empty, and drops it. */
function effectOf({ body }: Block, block: number): Map<Location, Source> {
  const sources = new Map<Location, Source>();
  body.forEach((instruction, position) => {
    const to = writeOf(instruction);
    if (to === undefined) return;
    const moved = instruction.kind === "move" ? instruction.args[0] : undefined;
    if (moved === undefined) sources.set(to, resultSymbol(block, position));
    else if (typeof moved === "string") sources.set(to, sources.get(moved) ?? { entry: moved });
    else sources.set(to, constantSymbol(moved));
  });
  return sources;
}
