// Shares the frame's slots among values that are never live together, and sizes the frame. Any allocator can use it.

import { at, type BlockEffect, entry, liveness } from "@grail/core";
import { renameLocations } from "@grail/tal/kit/blocks";
import { kindOf } from "@grail/tal/machine/target";
import { annotatedIn, flowGraph, readsOf, writeOf } from "@grail/tal/operands";
import type { Block, Func, Location } from "@grail/tal/syntax";

function isSlot(location: Location | undefined): location is Location {
  return location !== undefined && kindOf(location) === "slot";
}

/** A linear scan with as many registers as it takes. Every block must be reachable. */
export function packSlots(func: Func): Func {
  const effects = func.blocks.map(effectOnSlots);
  if (effects.every(({ reads, writes }) => reads.length + writes.size === 0)) return { ...func, frame: 0 };
  const mentions = mentionsInOrder(func, effects);
  const last = new Map(mentions.map((slot, index) => [slot, index]));
  const packed = new Map<Location, Location>();
  const free: Location[] = [];
  let frame = 0;
  for (const [index, slot] of mentions.entries()) {
    const shared = entry(packed, slot, () => free.pop() ?? `s${frame++}`);
    if (last.get(slot) === index) free.push(shared);
  }
  return { ...func, frame, blocks: renameLocations(func.blocks, packed) };
}

function effectOnSlots(block: Block): BlockEffect<Location> & { readonly reads: readonly Location[] } {
  const { body, tail } = block;
  const reads = annotatedIn(block).filter(isSlot);
  const writes = new Set<Location>();
  const read = (location: Location): void => {
    if (isSlot(location) && !writes.has(location)) reads.push(location);
  };
  for (const instruction of body) {
    readsOf(instruction).forEach(read);
    const written = writeOf(instruction);
    if (isSlot(written)) writes.add(written);
  }
  readsOf(tail).forEach(read);
  return { reads, writes };
}

/** Names each slot wherever it is live, in reverse postorder. It is then in use from its first mention to its last. */
function mentionsInOrder(func: Func, effects: readonly BlockEffect<Location>[]): Location[] {
  const graph = flowGraph(func);
  const { liveIn, liveOut } = liveness(graph, effects);
  const mentions: Location[] = [];
  const mention = (locations: Iterable<Location | undefined>): void => {
    for (const location of locations) if (isSlot(location)) mentions.push(location);
  };
  for (const node of graph.order) {
    const { body, tail } = at(func.blocks, node);
    mention(at(liveIn, node));
    for (const instruction of body) mention([...readsOf(instruction), writeOf(instruction)]);
    mention(readsOf(tail));
    mention(at(liveOut, node));
  }
  return mentions;
}
