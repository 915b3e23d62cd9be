// The order in which to inline, and a guess at which methods are hot. There is no profile to go by.

import { at, depthFirst } from "@grail/core";
import { operationsOf } from "@grail/ljvm";
import { loopDepth, shapeOf } from "../analysis/shape.ts";
import type { World } from "../analysis/world.ts";

export interface CallGraph {
  /** The keys of all methods with code. Outside recursion, each comes after those that it calls. */
  readonly bottomUp: readonly string[];
  /** How many loops, and recursions, may be around a call of each method. */
  readonly heat: ReadonlyMap<string, number>;
  /** At how many places each method may be called. */
  readonly sites: ReadonlyMap<string, number>;
}

const HOTTEST = 3;
/** A call with more targets than this, such as that of `toString`, heats none of the library's. */
const MOST_TARGETS = 6;

interface Call {
  readonly callee: number;
  readonly cold: boolean;
  readonly depth: number;
  readonly isShared: boolean;
}

export function callGraph(world: World): CallGraph {
  // Node 0 stands for the outside world, which may call anything.
  const keys = ["", ...world.bodies.keys()];
  const numbers = new Map(keys.map((key, number) => [key, number]));
  const calls: Call[][] = [[]];
  const sites = new Map<string, number>();
  for (const { method, blocks } of world.bodies.values()) {
    const shape = method.cold ? undefined : shapeOf(blocks);
    const made = blocks.flatMap((block, index) =>
      operationsOf(block).flatMap((operation) => {
        const targets = operation.kind === "invoke" ? world.callees(operation) : [];
        const [cold, depth] = [shape?.cold[index] ?? true, shape ? loopDepth(shape, index) : 0];
        const isShared = targets.length > MOST_TARGETS;
        return targets.flatMap((key) => numbers.get(key) ?? []).map((callee) => ({ callee, cold, depth, isShared }));
      }),
    );
    for (const { callee } of made) sites.set(at(keys, callee), (sites.get(at(keys, callee)) ?? 0) + 1);
    calls.push(made);
  }
  const edges = calls.map((made, caller) => (caller === 0 ? [...numbers.values()] : made.map(({ callee }) => callee)));
  const order: number[] = [];
  depthFirst(edges, undefined, (node) => order.push(node));
  const heat = heatOf(calls, order, (node) => node === 0 || world.bodies.get(at(keys, node))?.owner.library === true);
  return {
    bottomUp: order.slice(0, -1).map((node) => at(keys, node)),
    heat: new Map(keys.map((key, node) => [key, at(heat, node)])),
    sites,
  };
}

/** Heat starts in the program's own loops and recursions. The library's only add to what reaches them. */
function heatOf(
  calls: readonly (readonly Call[])[],
  postorder: readonly number[],
  isLibrary: (node: number) => boolean,
): number[] {
  const heat = calls.map(() => 0);
  const position = new Map(postorder.map((node, index) => [node, index]));
  const pending = new Set(postorder.toReversed());
  for (const caller of pending) {
    pending.delete(caller);
    if (at(heat, caller) === 0 && isLibrary(caller)) continue;
    for (const { callee, cold, depth, isShared } of at(calls, caller)) {
      const recurs = (position.get(callee) ?? 0) >= (position.get(caller) ?? 0) && !isLibrary(caller);
      const reached = Math.min(HOTTEST, at(heat, caller) + depth + Number(recurs));
      if (cold || (isShared && isLibrary(callee)) || reached <= at(heat, callee)) continue;
      heat[callee] = reached;
      pending.add(callee);
    }
  }
  return heat;
}
