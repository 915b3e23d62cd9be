// A method's control flow, and a guess at how often each block runs.

import { at, type BlockGraph, type Dominators, dominators, entry, type Loops, loops } from "@grail/core";
import { type Block, flowGraph } from "@grail/ljvm";

export interface Shape {
  readonly graph: BlockGraph;
  readonly tree: Dominators;
  readonly loops: Loops;
  /** A block is cold if only an exception leads to it, or if it can only end in a `throw`. */
  readonly cold: readonly boolean[];
}

const shapes = new WeakMap<readonly Block[], Shape>();

/** Blocks are immutable, so passes that leave a method alone share the answer. */
export function shapeOf(blocks: readonly Block[]): Shape {
  return entry(shapes, blocks, () => {
    const graph = flowGraph(blocks);
    const tree = dominators(graph);
    return { graph, tree, loops: loops(graph, tree), cold: coldBlocks(blocks, graph) };
  });
}

function coldBlocks(blocks: readonly Block[], { successors, order }: BlockGraph): boolean[] {
  const normal = (index: number): readonly number[] =>
    at(successors, index).slice(0, at(blocks, index).tail.kind === "try" ? 1 : undefined);
  const doomed = blocks.map(() => false);
  for (const index of order.toReversed()) {
    const { kind } = at(blocks, index).tail;
    doomed[index] = kind !== "return" && normal(index).every((next) => doomed[next]);
  }
  const warm = new Set(doomed[0] ? [] : [0]);
  for (const index of warm) for (const next of normal(index)) if (!doomed[next]) warm.add(next);
  return blocks.map((_, index) => !warm.has(index));
}

export function loopDepth({ loops }: Shape, index: number): number {
  return loops.innermost[index]?.depth ?? 0;
}
