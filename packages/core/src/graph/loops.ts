// The forest of natural loops. A cycle that can be entered at two places is no natural loop, and is left out.

import { at } from "../base/invariant.ts";
import type { Dominators } from "./dominators.ts";
import type { Graph } from "./graph.ts";

export interface Loop {
  readonly header: number;
  /** The sources of the edges back to the header. */
  readonly latches: readonly number[];
  /** Every node of the loop and of the loops inside it, in reverse postorder. */
  readonly nodes: readonly number[];
  readonly parent: Loop | undefined;
  /** 1 for an outermost loop. */
  readonly depth: number;
}

export interface Loops {
  /** Inner loops come before the loops around them. */
  readonly all: readonly Loop[];
  readonly innermost: readonly (Loop | undefined)[];
}

interface GrowingLoop extends Loop {
  nodes: number[];
  parent: GrowingLoop | undefined;
  depth: number;
}

export function loops({ predecessors, order }: Graph, tree: Dominators): Loops {
  const all: GrowingLoop[] = [];
  const innermost = predecessors.map((): GrowingLoop | undefined => undefined);
  for (const header of order.toReversed()) {
    const latches = at(predecessors, header).filter((node) => tree.dominates(header, node));
    if (latches.length === 0) continue;
    const loop: GrowingLoop = { header, latches, nodes: [], parent: undefined, depth: 1 };
    all.push(loop);
    innermost[header] = loop;
    const pending = [...latches];
    for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
      let inner = innermost[node];
      while (inner?.parent) inner = inner.parent;
      if (inner === loop) continue;
      if (inner) inner.parent = loop;
      else innermost[node] = loop;
      for (const before of at(predecessors, inner?.header ?? node)) pending.push(before);
    }
  }
  for (const loop of all.toReversed()) loop.depth = (loop.parent?.depth ?? 0) + 1;
  for (const node of order) for (let loop = innermost[node]; loop; loop = loop.parent) loop.nodes.push(node);
  return { all, innermost };
}
