// Guesses, from a function's shape alone, which of its blocks are cold and how often the others run.

import { at, type BlockGraph, dominators, type Loop, type Loops, loops } from "@grail/core";
import { flowGraph } from "../operands.ts";
import type { Func } from "../syntax.ts";

export interface Profile {
  readonly graph: BlockGraph;
  readonly loops: Loops;
  /** Marked so, or sure to throw, or reached only by an exception or through another cold block. */
  readonly cold: readonly boolean[];
  /** How many times each block runs for one call. */
  readonly frequency: readonly number[];
}

const TURNS_OF_A_LOOP = 8;
const ODDS_OF_COLD = 1e-4;
const HIGHEST_FREQUENCY = 1e30;

export function profileOf(func: Func): Profile {
  const graph = flowGraph(func);
  const forest = hasCycle(graph) ? loops(graph, dominators(graph)) : { all: [], innermost: [] };
  const cold = coldBlocks(func, graph);
  return { graph, loops: forest, cold, frequency: frequencies(graph, forest, cold) };
}

function hasCycle({ order, successors }: BlockGraph): boolean {
  const passed = new Uint8Array(successors.length);
  return order.some((node) => {
    passed[node] = 1;
    return at(successors, node).some((next) => passed[next]);
  });
}

/** Whether a loop is, or lies inside, another. */
export function isWithin(inner: Loop | undefined, outer: Loop): boolean {
  let loop = inner;
  while (loop && loop.depth > outer.depth) loop = loop.parent;
  return loop === outer;
}

export function leavesLoop({ innermost }: Loops, from: number, to: number): boolean {
  const loop = innermost[from];
  return loop !== undefined && !isWithin(innermost[to], loop);
}

function coldBlocks({ blocks }: Func, { order, successors }: BlockGraph): boolean[] {
  /** A handler does not count. */
  const onward = (node: number): readonly number[] =>
    at(blocks, node).tail.kind === "try" ? at(successors, node).slice(0, 1) : at(successors, node);
  const doomed = blocks.map(() => false);
  for (const node of order.toReversed()) {
    doomed[node] = at(blocks, node).tail.kind !== "return" && onward(node).every((next) => doomed[next]);
  }
  const cold = blocks.map((_, node) => node > 0);
  const reachedWarm = new Set([0]);
  for (const node of order) {
    if (node > 0 && (!reachedWarm.has(node) || doomed[node] || at(blocks, node).cold)) continue;
    cold[node] = false;
    for (const next of onward(node)) reachedWarm.add(next);
  }
  return cold;
}

function frequencies({ order, successors }: BlockGraph, forest: Loops, cold: readonly boolean[]): number[] {
  const inflow = successors.map((_, node): number => (node === 0 ? 1 : 0));
  const frequency = successors.map(() => 0);
  for (const node of order) {
    const turns = forest.innermost[node]?.header === node ? TURNS_OF_A_LOOP : 1;
    frequency[node] = Math.min(at(inflow, node) * turns, HIGHEST_FREQUENCY);
    const odds = (next: number): number =>
      cold[next] && !cold[node] ? ODDS_OF_COLD : leavesLoop(forest, node, next) ? 1 / (TURNS_OF_A_LOOP - 1) : 1;
    const total = at(successors, node).reduce((sum, next) => sum + odds(next), 0);
    for (const next of at(successors, node))
      inflow[next] = at(inflow, next) + (at(frequency, node) * odds(next)) / total;
  }
  return frequency;
}
