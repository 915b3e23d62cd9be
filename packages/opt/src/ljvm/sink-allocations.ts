// Moves each allocation down to its first use.
//
// Java allocates an object before it evaluates the constructor's arguments. Doing so after them keeps the object out of
// the frame across their calls, lets its first stores go without a write barrier, and skips it on paths that never use it.

import { at, entry } from "@grail/core";
import { type Binding, type Block, type Program, type Value, valuesOf } from "@grail/ljvm";
import { type Shape, shapeOf } from "./analysis/shape.ts";
import { hasSubroutines } from "./analysis/values.ts";
import { World } from "./analysis/world.ts";
import { rewriteWarmMethods } from "./mark-cold.ts";

export function sinkAllocations(program: Program): Program {
  const world = new World(program);
  return rewriteWarmMethods(program, (blocks, method, owner) => {
    const canMove = (binding: Binding): boolean =>
      binding.kind === "allocate" && !world.triggeredBy(binding, { owner, method });
    return blocks.some(({ body }) => body.some(canMove)) && !hasSubroutines(blocks) ? sink(blocks, canMove) : blocks;
  });
}

function sink(blocks: readonly Block[], canMove: (binding: Binding) => boolean): readonly Block[] {
  const shape = shapeOf(blocks);
  const users = new Map<Value | undefined, number[]>();
  blocks.forEach(({ body, tail }, index) => {
    for (const value of [...body, tail].flatMap(valuesOf)) entry(users, value, () => []).push(index);
  });
  const isReducible = hasOnlyNaturalLoops(shape);
  const arriving = blocks.map(() => new Map<Value | undefined, Binding>());
  const moved = new Set<Binding>();
  blocks.forEach(({ body }, index) => {
    for (const binding of body.filter((each) => canMove(each) && each.name !== undefined)) {
      at(arriving, isReducible ? latest(index, users.get(binding.name) ?? [], shape) : index).set(
        binding.name,
        binding,
      );
      moved.add(binding);
    }
  });
  const result = blocks.map((block, index) => ({
    ...block,
    body: placed(
      block.body.filter((each) => !moved.has(each)),
      at(arriving, index),
    ),
  }));
  const isSame = result.every(
    ({ body }, index) =>
      body.length === at(blocks, index).body.length && body.every((each, i) => each === at(blocks, index).body[i]),
  );
  return isSame ? blocks : result;
}

/** The lowest block that dominates every use and is in no deeper loop, where one object would become many. */
function latest(origin: number, users: readonly number[], { tree, loops }: Shape): number {
  let block = users[0] ?? origin;
  for (const user of users) while (!tree.dominates(block, user)) block = at(tree.parent, block);
  while (loops.innermost[block] !== loops.innermost[origin]) block = at(tree.parent, block);
  return block;
}

function hasOnlyNaturalLoops({ graph, tree }: Shape): boolean {
  const position = new Map(graph.order.map((node, index) => [node, index]));
  const goesBack = (from: number, to: number): boolean => (position.get(to) ?? 0) <= (position.get(from) ?? 0);
  return graph.order.every((from) =>
    at(graph.successors, from).every((to) => !goesBack(from, to) || tree.dominates(to, from)),
  );
}

function placed(body: readonly Binding[], waiting: Map<Value | undefined, Binding>): Binding[] {
  const result: Binding[] = [];
  for (const binding of body) {
    // The object that is stored into comes last, since only the newest allocation is sure to be young.
    for (const value of binding.args.toReversed()) {
      const allocation = waiting.get(value);
      if (allocation && waiting.delete(value)) result.push(allocation);
    }
    result.push(binding);
  }
  return [...result, ...waiting.values()];
}
