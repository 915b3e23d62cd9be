// Keeps count of the ways into each block while a rewrite decides tests.

import { at, type BlockGraph, type Dominators, dominators } from "@grail/core";
import { type Func, flowGraph, type Jump, jumpsOf, type Tail } from "@grail/lilc";

/** An edge back to a loop's header is not a way in. */
export class Edges {
  private readonly graph: BlockGraph;
  private readonly tree: Dominators;
  private readonly ways: number[];
  private readonly arrivals: Jump[][];
  /** The edges back to each loop's header. */
  private readonly returns: Jump[][];

  constructor(func: Func) {
    this.graph = flowGraph(func);
    this.tree = dominators(this.graph);
    this.ways = func.blocks.map(() => 0);
    this.arrivals = func.blocks.map(() => []);
    this.returns = func.blocks.map(() => []);
    for (const [source, { tail }] of func.blocks.entries()) {
      for (const [index, jump] of jumpsOf(tail).entries()) {
        const target = at(at(this.graph.successors, source), index);
        if (this.tree.dominates(target, source)) at(this.returns, target).push(jump);
        else this.ways[target] = at(this.ways, target) + 1;
      }
    }
  }

  childrenOf(block: number): readonly number[] {
    return at(this.tree.children, block);
  }

  mayReach(block: number): boolean {
    return block === 0 || at(this.ways, block) > 0;
  }

  hasOneWayIn(block: number): boolean {
    return at(this.ways, block) === 1 && at(this.returns, block).length === 0;
  }

  arrivalsAt(block: number): readonly Jump[] | undefined {
    const arrivals = at(this.arrivals, block);
    return arrivals.length === at(this.ways, block) ? [...arrivals, ...at(this.returns, block)] : undefined;
  }

  /** Notes which of a block's edges its new tail keeps, and gives their targets. */
  settle(block: number, tail: Tail): number[] {
    const jumps = jumpsOf(tail);
    const targets = jumps.map(({ target }) => this.graph.indexOf.get(target) ?? 0);
    for (const [index, target] of targets.entries()) {
      if (!this.tree.dominates(target, block)) at(this.arrivals, target).push(at(jumps, index));
    }
    const before = at(this.graph.successors, block);
    if (targets.length < before.length) this.remove(block, before.toSpliced(before.indexOf(at(targets, 0)), 1));
    return targets;
  }

  private remove(block: number, targets: readonly number[]): void {
    const lost = targets.map((target) => [block, target] as const);
    for (const [source, target] of lost) {
      if (this.tree.dominates(target, source)) continue;
      this.ways[target] = at(this.ways, target) - 1;
      if (this.ways[target] === 0) for (const next of at(this.graph.successors, target)) lost.push([target, next]);
    }
  }
}
