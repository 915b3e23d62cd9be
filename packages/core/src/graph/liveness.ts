// Which variables may still be read at the edges of each block.

import { at } from "../base/invariant.ts";
import type { Graph } from "./graph.ts";

export interface BlockEffect<Variable> {
  /** What the block reads before it writes it. */
  readonly reads: Iterable<Variable>;
  readonly writes: ReadonlySet<Variable>;
}

export interface Liveness<Variable> {
  readonly liveIn: readonly ReadonlySet<Variable>[];
  readonly liveOut: readonly ReadonlySet<Variable>[];
}

/** Follows each read back to its writes, so the cost is that of the answer and no fixed point is needed. */
export function liveness<Variable>(graph: Graph, effects: readonly BlockEffect<Variable>[]): Liveness<Variable> {
  const liveIn = effects.map(() => new Set<Variable>());
  const liveOut = effects.map(() => new Set<Variable>());
  for (const reader of graph.order) {
    for (const variable of at(effects, reader).reads) {
      const pending = [reader];
      for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
        if (at(liveIn, node).has(variable)) continue;
        at(liveIn, node).add(variable);
        for (const before of at(graph.predecessors, node)) {
          at(liveOut, before).add(variable);
          if (!at(effects, before).writes.has(variable)) pending.push(before);
        }
      }
    }
  }
  return { liveIn, liveOut };
}
