// What the allocator knows about one function, and what it has decided so far.

import { at, type Loop } from "@grail/core";
import type { Profile } from "@grail/tal/kit/profile";
import type { Target } from "@grail/tal/machine/target";
import type { Func, Location } from "@grail/tal/syntax";
import { wishesIn } from "./hints.ts";
import { type LoopNeeds, loopNeeds } from "./loop-needs.ts";
import { type BlockUses, nextUses } from "./next-use.ts";
import type { Registers } from "./registers.ts";
import { Storage } from "./storage.ts";

export interface Context extends Profile {
  readonly target: Target;
  readonly func: Func;
  readonly uses: readonly BlockUses[];
  readonly needs: ReadonlyMap<Loop, LoopNeeds>;
  readonly wishes: ReadonlyMap<Location, Location>;
  readonly storage: Storage;
  /** The register that each value had last. Taking it again spares a move where paths meet. */
  readonly latest: Map<Location, Location>;
  /** The registers on entry to each block that has been visited. */
  readonly entries: (Registers | undefined)[];
}

/** The registers as control leaves a block along one edge. */
export interface Edge {
  readonly from: number;
  readonly to: number;
  readonly registers: Registers;
}

export function contextOf(target: Target, func: Func, profile: Profile): Context {
  const uses = nextUses(func, profile);
  const needs = loopNeeds(func, profile, uses);
  const wishes = wishesIn(target, func, profile);
  const storage = new Storage(func, needs);
  const entries = func.blocks.map(() => undefined);
  return { ...profile, target, func, uses, needs, wishes, storage, latest: new Map(), entries };
}

/** Whether the header of a loop without calls had no room for a value, so that it would displace a busier one. */
export function isLeftOut({ entries, needs, uses }: Context, loop: Loop | undefined, virtual: Location): boolean {
  if (!loop || entries[loop.header]?.places.has(virtual) || needs.get(loop)?.calls) return false;
  return at(uses, loop.header).first.has(virtual);
}

/** The innermost loop around a block, unless the block is a cold path through it. */
export function loopRunning({ loops, cold }: Context, node: number): Loop | undefined {
  const loop = loops.innermost[node];
  return loop && cold[node] === cold[loop.header] ? loop : undefined;
}
