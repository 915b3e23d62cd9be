// Small changes to a function's blocks that most passes end with.

import { at } from "@grail/core";
import { NEGATED } from "@grail/model";
import { targetsOf } from "../machine/edges.ts";
import {
  flowGraph,
  mapLocations,
  mapRequirement,
  mapTailLocations,
  mapTargets,
  readsOf,
  writeOf,
} from "../operands.ts";
import type { Block, Func, Location, Program, Tail } from "../syntax.ts";

export function mapFunctions(program: Program, change: (func: Func) => Func): Program {
  return { ...program, functions: program.functions.map((func) => change(func)) };
}

/** Renames locations throughout the blocks, and drops the moves that then go nowhere. */
export function renameLocations(blocks: readonly Block[], names: ReadonlyMap<Location, Location>): Block[] {
  const rename = (location: Location): Location => names.get(location) ?? location;
  const isRenamed = (location: Location | undefined): boolean => location !== undefined && names.has(location);
  return blocks.map((block) => {
    const body = block.body
      .map((each) => (isRenamed(writeOf(each)) || readsOf(each).some(isRenamed) ? mapLocations(each, rename) : each))
      .filter((each) => each.kind !== "move" || each.to !== each.args[0]);
    const { tail, requires } = block;
    const changes = tail.kind === "try" || readsOf(tail).some(isRenamed);
    const precondition = requires && { requires: mapRequirement(requires, rename) };
    return { ...block, ...precondition, body, tail: changes ? mapTailLocations(tail, rename) : tail };
  });
}

/** Drops each `expects`, for a pass that would make them untrue. A `requires` stays: an untrue one does no harm. */
export function withoutAnnotations(func: Func): Func {
  if (!func.blocks.some(({ expects }) => expects)) return func;
  return { ...func, blocks: func.blocks.map(({ expects: _, ...block }) => block) };
}

export function withoutUnreachable(func: Func): Func {
  const { order } = flowGraph(func);
  if (order.length === func.blocks.length) return func;
  const reached = new Set(order);
  return { ...func, blocks: func.blocks.filter((_, node) => reached.has(node)) };
}

/**
 * Sends every edge past the blocks that only jump, and drops those. One stays if it has a precondition, or if it alone
 * says that a path is cold.
 */
export function withoutEmptyBlocks(func: Func): Func {
  const forwards = new Map<string, string>();
  const marked = new Set(func.blocks.flatMap(({ name, cold }) => (cold ? [name] : [])));
  for (const { name, cold, requires, body, tail } of func.blocks.slice(1)) {
    if (body.length === 0 && tail.kind === "jump" && !requires && (!cold || marked.has(tail.target)))
      forwards.set(name, tail.target);
  }
  if (forwards.size === 0) return func;
  const destinations = new Map<string, string>();

  /** Stops where an empty loop closes. */
  function destinationOf(start: string): string {
    const path = new Set<string>();
    let end = start;
    for (let next = forwards.get(end); next !== undefined && !path.has(end); next = forwards.get(end)) {
      if (destinations.has(end)) break;
      path.add(end);
      end = next;
    }
    end = destinations.get(end) ?? end;
    for (const name of path) destinations.set(name, end);
    return end;
  }

  const kept = func.blocks.filter(({ name }) => !forwards.has(name) || destinationOf(name) === name);
  const blocks = kept.map((block) =>
    targetsOf(block.tail).some((target) => forwards.has(target))
      ? { ...block, tail: mapTargets(block.tail, destinationOf) }
      : block,
  );
  return { ...func, blocks };
}

/** Makes one block of each run of blocks that control can only go straight through. */
export function withChainsJoined(func: Func): Func {
  const { order, successors, predecessors } = flowGraph(func);
  const joined: (Block | undefined)[] = [...func.blocks];
  for (const node of order) {
    const first = joined[node];
    if (!first) continue;
    const chain = [first];
    for (let last = node; at(func.blocks, last).tail.kind === "jump"; ) {
      last = at(at(successors, last), 0);
      const next = at(func.blocks, last);
      if (at(predecessors, last).length > 1 || next.cold !== first.cold || next.requires) break;
      chain.push(next);
      joined[last] = undefined;
    }
    if (chain.length === 1) continue;
    joined[node] = { ...first, body: chain.flatMap(({ body }) => body), tail: at(chain, chain.length - 1).tail };
  }
  return { ...func, blocks: joined.filter((block) => block !== undefined) };
}

/** Suits each tail to the block that follows it, so that a listing reads as the machine code will. */
export function fallingThrough(blocks: readonly Block[]): Block[] {
  const passed = new Map<string, number>();
  return blocks.map((block, index) => {
    const tail = fallingInto(block.tail, blocks[index + 1]?.name, passed.set(block.name, index));
    return tail === block.tail ? block : { ...block, tail };
  });
}

function fallingInto(tail: Tail, next: string | undefined, passed: ReadonlyMap<string, number>): Tail {
  // A jump that becomes no code needs no origin.
  if (tail.kind === "jump" && tail.target === next && tail.origin) return { kind: "jump", target: next };
  if (tail.kind !== "branch" || tail.test === "below") return tail;
  // If neither arm follows, the first is still the cheaper, and the shortest way back is the likelier.
  if (tail.ifTrue !== next && (passed.get(tail.ifTrue) ?? -1) >= (passed.get(tail.ifFalse) ?? -1)) return tail;
  const hasOpposite = (tail.type !== "F" && tail.type !== "D") || tail.test === "eq" || tail.test === "ne";
  return hasOpposite ? { ...tail, test: NEGATED[tail.test], ifTrue: tail.ifFalse, ifFalse: tail.ifTrue } : tail;
}
