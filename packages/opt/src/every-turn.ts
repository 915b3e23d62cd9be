// The part of a loop that no turn can go round.

import type { Dominators, Loop } from "@grail/core";

/** The blocks that run on every turn that is completed, in order, so the header comes first. */
export function onEveryTurn({ nodes, latches }: Loop, tree: Dominators): number[] {
  return nodes.filter((node) => latches.every((latch) => tree.dominates(node, latch)));
}
