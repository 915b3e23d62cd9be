// How far each value is from its next use, after Braun and Hack, "Register Spilling and Live-Range Splitting for
// SSA-Form Programs". The value that is furthest away is the one to take out of its register.

import { at } from "@grail/core";
import { leavesLoop, type Profile } from "@grail/tal/kit/profile";
import { liveLocations, readsOf, writeOf } from "@grail/tal/operands";
import type { Block, Func, Location, Operation, Tail } from "@grail/tal/syntax";

/** The length of a call, of a loop's exit and of an edge into cold code: a register kept that far gains nothing. */
export const FAR = 1e6;
export const NEVER = Infinity;
/** For a live value whose uses all lie beyond the back edges of more than one loop. */
const UNMEASURED = FAR * FAR;

/** Positions count from the start of the block. */
export interface Use {
  readonly location: Location;
  readonly next: number;
}

/** One instruction or tail, and the next use after it of each value that it touches. */
export interface Step {
  readonly position: number;
  readonly reads: readonly Use[];
  readonly write: Use | undefined;
}

export interface BlockUses {
  /** The first use of each value that is live on entry. */
  readonly first: ReadonlyMap<Location, number>;
  /** The body's, and last the tail's. What a `try` writes belongs to its edges, and is left out. */
  readonly steps: readonly Step[];
}

/** Whether the instruction or tail destroys every register. */
export function isCall(step: Operation | Tail): boolean {
  return step.kind === "call" || step.kind === "primitive" || (step.kind === "try" && isCall(step.operation));
}

export function nextUses(func: Func, { graph, loops, cold }: Profile): BlockUses[] {
  const { liveIn, liveOut } = liveLocations(func, graph);
  const uses = func.blocks.map((): BlockUses => ({ first: new Map(), steps: [] }));

  function measure(node: number): void {
    const edges = [...new Set(at(graph.successors, node))].map((next) => ({
      first: at(uses, next).first,
      length: (cold[next] && !cold[node]) || leavesLoop(loops, node, next) ? FAR : 0,
    }));
    uses[node] = blockUses(at(func.blocks, node), at(liveIn, node), (location) => {
      if (!at(liveOut, node).has(location)) return NEVER;
      let least = UNMEASURED;
      for (const { first, length } of edges) least = Math.min(least, length + (first.get(location) ?? UNMEASURED));
      return least;
    });
  }

  // A second round carries distances over the back edges. That is no fixed point, but only distant uses are misjudged.
  const postorder = graph.order.toReversed();
  for (const node of postorder) measure(node);
  for (const node of postorder) if (loops.innermost[node]) measure(node);
  return uses;
}

function blockUses(block: Block, liveIn: ReadonlySet<Location>, beyond: (location: Location) => number): BlockUses {
  const { body, tail } = block;
  const lengthOf = (step: Operation | Tail): number => (isCall(step) ? FAR : 1);
  const end = body.reduce((sum, instruction) => sum + lengthOf(instruction), lengthOf(tail));
  const upcoming = new Map<Location, number>();
  const useOf = (location: Location): Use => ({ location, next: upcoming.get(location) ?? end + beyond(location) });
  let position = end;

  function stepBack(step: Operation | Tail, written: Location | undefined): Step {
    position -= lengthOf(step);
    const write = written === undefined ? undefined : useOf(written);
    if (write) upcoming.set(write.location, NEVER);
    const reads = readsOf(step).map(useOf);
    for (const { location } of reads) upcoming.set(location, position);
    return { position, reads, write };
  }

  const steps = [stepBack(tail, undefined)];
  for (const instruction of body.toReversed()) steps.push(stepBack(instruction, writeOf(instruction)));
  const first = new Map<Location, number>();
  for (const location of liveIn) first.set(location, useOf(location).next);
  return { first, steps: steps.reverse() };
}
