// What inference can tell about a function without any types: its dominators, its loops and its phis.

import { at, type BlockGraph, type Dominators, dominators, entry, type Loop, loops } from "@grail/core";
import type { LiveLocations } from "../check/certificate.ts";
import type { Func } from "../syntax.ts";
import { Comparisons } from "./comparisons.ts";
import { Phis } from "./phis.ts";

export class Survey {
  readonly func: Func;
  readonly graph: BlockGraph;
  readonly liveness: LiveLocations;
  readonly tree: Dominators;
  readonly phis: Phis;
  private readonly innermost: readonly (Loop | undefined)[];
  /** The blocks that dominate a loop. */
  private readonly aboveLoops = new Set<number>();
  /** The blocks that bind each class variable. The function's own are the entry's. */
  private readonly binders = new Map<string, number[]>();
  private found: Comparisons | undefined;

  constructor(func: Func, graph: BlockGraph, liveness: LiveLocations) {
    this.func = func;
    this.graph = graph;
    this.liveness = liveness;
    this.tree = dominators(graph);
    this.phis = new Phis(func, graph, liveness.atStart);
    for (const block of graph.order) {
      const forall = block === 0 ? func.forall : at(func.blocks, block).requires?.forall;
      for (const { name } of forall ?? []) entry(this.binders, name, () => []).push(block);
    }
    const hasLoops = this.phis.ways.some((ways) => ways.some(({ late }) => late));
    this.innermost = hasLoops ? loops(graph, this.tree).innermost : [];
    for (const loop of this.innermost) {
      let block = loop?.header ?? -1;
      for (; block >= 0 && !this.aboveLoops.has(block); block = at(this.tree.parent, block)) this.aboveLoops.add(block);
    }
  }

  get comparisons(): Comparisons {
    this.found ??= new Comparisons(this.func, this.graph, this.phis);
    return this.found;
  }

  hasPrecondition(block: number): boolean {
    return at(this.phis.ways, block).length > 1 || at(this.func.blocks, block).requires !== undefined;
  }

  /** Whether the function, or another block that dominates this one, has a class variable of this name. */
  isBoundAbove(name: string, block: number): boolean {
    return this.binders.get(name)?.some((above) => above !== block && this.tree.dominates(above, block)) ?? false;
  }

  /** The block that a join inherits from. A block with a single way in from outside inherits from that edge. */
  parentOf(block: number): number | undefined {
    const entries = at(this.phis.ways, block).filter(({ from }) => !this.tree.dominates(block, from));
    return entries.length > 1 ? at(this.tree.parent, block) : undefined;
  }

  /** The loops that a block is in and its child is not, if yet more loops lie under that child. */
  loopsLeftForOthers(block: number, child: number): Loop[] {
    const left: Loop[] = [];
    if (!this.aboveLoops.has(child)) return left;
    const depth = this.sharedDepth(block, child);
    for (let loop = this.innermost[block]; loop && loop.depth > depth; loop = loop.parent) left.push(loop);
    return left;
  }

  /** How many loops a block shares with a child of its in the dominator tree. */
  sharedDepth(block: number, child: number): number {
    const loop = this.innermost[child];
    const around = loop?.header === child ? loop.parent : loop;
    return Math.min(this.innermost[block]?.depth ?? 0, around?.depth ?? 0);
  }
}
