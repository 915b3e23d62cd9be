// Joins a block to the one before it, when a plain jump is the only way in.

import { at, required } from "@grail/core";
import { type Binding, type Block, flowGraph, mapValues, type Value } from "@grail/ljvm";

/** Unreachable blocks are dropped too. */
export function mergeBlocks(blocks: readonly Block[]): readonly Block[] {
  const graph = flowGraph(blocks);
  const renamed = new Map<Value, Value>();
  const use = (value: Value): Value => renamed.get(value) ?? value;
  const absorbed = new Set<number>();
  const merged = blocks.map((): Block | undefined => undefined);
  // In this order, a parameter is replaced before any use of it is met.
  for (const index of graph.order) {
    if (absorbed.has(index)) continue;
    const first = at(blocks, index);
    const body: Binding[] = [];
    for (let block = first; ; ) {
      for (const binding of block.body)
        body.push(binding.args.some((each) => renamed.has(each)) ? mapValues(binding, use) : binding);
      const tail = renamed.size > 0 ? mapValues(block.tail, use) : block.tail;
      const next = tail.kind === "jump" ? required(graph.indexOf.get(tail.jump.target), tail.jump.target) : undefined;
      if (tail.kind !== "jump" || next === undefined || at(graph.predecessors, next).length > 1) {
        merged[index] = { ...first, body, tail };
        break;
      }
      block = at(blocks, next);
      absorbed.add(next);
      for (const [position, { name }] of block.parameters.entries()) renamed.set(name, at(tail.jump.args, position));
    }
  }
  return merged.filter((block) => block !== undefined);
}
