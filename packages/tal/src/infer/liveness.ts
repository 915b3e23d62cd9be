// Finds which locations the checker must remember, which also decides what the collector keeps alive.

import { at, type BlockGraph } from "@grail/core";
import type { LiveLocations } from "../check/certificate.ts";
import { isThrowing, liveLocations, readsOf, writeOf } from "../operands.ts";
import type { Block, Func, Location, Operation } from "../syntax.ts";

export function findLiveness(func: Func, graph: BlockGraph, allocated: boolean): LiveLocations {
  const { liveIn, liveOut } = liveLocations(func, graph);
  const across = allocated ? func.blocks.map((block, index) => acrossCalls(block, at(liveOut, index))) : [];
  return { atStart: liveIn, across };
}

function leavesFunction(operation: Operation): boolean {
  return isThrowing(operation) || operation.kind === "primitive";
}

const NO_CALLS: ReadonlyMap<number, readonly Location[]> = new Map();

function acrossCalls({ body, tail }: Block, liveOut: ReadonlySet<Location>): ReadonlyMap<number, readonly Location[]> {
  const first = body.findIndex(leavesFunction);
  if (first < 0 && tail.kind !== "try") return NO_CALLS;
  const across = new Map<number, readonly Location[]>();
  const live = new Set(liveOut);
  if (tail.kind === "try") across.set(body.length, [...live]);
  for (const location of readsOf(tail)) live.add(location);
  for (let position = body.length - 1; first >= 0 && position >= first; position--) {
    const instruction = at(body, position);
    const written = writeOf(instruction);
    if (written !== undefined) live.delete(written);
    if (leavesFunction(instruction)) across.set(position, [...live]);
    for (const location of readsOf(instruction)) live.add(location);
  }
  return across;
}
