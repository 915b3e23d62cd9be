// Moves what a loop computes or reads alike on every turn to just before the loop.

import { at, type Loop } from "@grail/core";
import {
  type Binding,
  type Block,
  boundBy,
  isVariable,
  operationsOf,
  type Program,
  rewriteMethods,
  type Value,
} from "@grail/ljvm";
import { HOST, is } from "@grail/model";
import { ANYWHERE, Effects, NOWHERE } from "./analysis/effects.ts";
import { shapeOf } from "./analysis/shape.ts";
import { dereferencedBy, hasSubroutines, isPure } from "./analysis/values.ts";
import { type Body, World } from "./analysis/world.ts";
import { withPreheaders } from "./preheaders.ts";
import { mergeBlocks } from "./simplify/merge-blocks.ts";

/** How far up the dominator tree to look for a use that shows a reference not to be null. */
const MOST_DOMINATORS = 64;

export function hoistInvariants(program: Program): Program {
  const world = new World(program);
  const effects = new Effects(world);
  return rewriteMethods(program, (given, method, owner) => {
    if (hasSubroutines(given)) return given;
    const prepared = withPreheaders(given);
    const blocks = [...prepared];
    for (const loop of shapeOf(prepared).loops.all)
      hoist(loop, blocks, { owner, method, blocks: prepared }, world, effects);
    return blocks.every((block, index) => block === prepared[index]) ? given : mergeBlocks(blocks);
  });
}

/** The loop's body may never run, so nothing is moved that could fail. */
function hoist(loop: Loop, blocks: Block[], within: Body, world: World, effects: Effects): void {
  const { tree, cold, loops } = shapeOf(within.blocks);
  const inside = loop.nodes.map((index) => at(blocks, index));
  const warm = loop.nodes.filter((index) => !cold[index]);
  // A call would only make each hoisted value a spill and a reload.
  const calls = (index: number): boolean =>
    loop.latches.every((latch) => tree.dominates(index, latch)) &&
    operationsOf(at(blocks, index)).some((each) => each.kind === "invoke" && each.method.owner !== HOST);
  const above = at(tree.parent, loop.header);
  if (warm.some(calls)) return;

  const recovers = inside.some(
    ({ tail }) => tail.kind === "try" && inside.some(({ name }) => name === tail.handler.target),
  );
  const written = recovers ? ANYWHERE : effects.writesOfAll(inside, within);
  const variant = new Set<Value>(inside.flatMap(boundBy));
  const notNull = notNullAfter(above, blocks, within);
  const hoisted: Binding[] = [];

  function cannotFail(binding: Binding): boolean {
    if (binding.kind === "getstatic") return world.triggeredBy(binding, within) === undefined;
    return binding.kind === "getfield" || binding.kind === "length"
      ? notNull.has(binding.args[0])
      : isPure(binding, true);
  }

  // What an inner loop could not shed, this one cannot either. What it did shed lies in this loop's own blocks.
  for (const index of warm.filter((each) => loops.innermost[each] === loop)) {
    const block = at(blocks, index);
    const body = block.body.filter((binding) => {
      const isInvariant =
        !binding.args.some((each) => variant.has(each)) && (effects.locationOf(binding) & written) === NOWHERE;
      if (binding.name === undefined || !isInvariant || !cannotFail(binding)) return true;
      hoisted.push(binding);
      variant.delete(binding.name);
      return false;
    });
    if (body.length < block.body.length) blocks[index] = { ...block, body };
  }
  if (hoisted.length > 0) blocks[above] = { ...at(blocks, above), body: [...at(blocks, above).body, ...hoisted] };
}

function notNullAfter(start: number, blocks: readonly Block[], { method, blocks: given }: Body): Set<Value> {
  const { tree } = shapeOf(given);
  const found = new Set<Value>(is("static", method) ? [] : [at(at(blocks, 0).parameters, 0).name]);
  for (
    let [index, steps] = [start, 0];
    index >= 0 && steps < MOST_DOMINATORS;
    index = at(tree.parent, index), steps++
  ) {
    for (const binding of at(blocks, index).body) {
      const value = binding.kind === "allocate" || binding.kind === "newarray" ? binding.name : dereferencedBy(binding);
      if (value !== undefined && isVariable(value)) found.add(value);
    }
  }
  return found;
}
