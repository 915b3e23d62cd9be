// Moves what a loop computes or reads alike on every turn to just before the loop.

import { at, type Loop } from "@grail/core";
import type { Binding, Block, Program } from "@grail/ljvm";
import { Effects } from "./analysis/effects.ts";
import { shapeOf } from "./analysis/shape.ts";
import { Turns } from "./analysis/turns.ts";
import { hasSubroutines } from "./analysis/values.ts";
import { type Body, World } from "./analysis/world.ts";
import { rewriteWarmMethods } from "./mark-cold.ts";
import { withPreheaders } from "./preheaders.ts";
import { mergeBlocks } from "./simplify/merge-blocks.ts";

export function hoistInvariants(program: Program): Program {
  const world = new World(program);
  const effects = new Effects(world);
  return rewriteWarmMethods(program, (given, method, owner) => {
    if (hasSubroutines(given)) return given;
    const within = { owner, method, blocks: withPreheaders(given) };
    const blocks = [...within.blocks];
    for (const loop of shapeOf(within.blocks).loops.all)
      hoist(loop, blocks, within, new Turns(loop, blocks, within, world, effects));
    return blocks.every((block, index) => block === within.blocks[index]) ? given : mergeBlocks(blocks);
  });
}

/** The loop's body may never run, so nothing is moved that could fail. That is left to `peel-loops`. */
function hoist(loop: Loop, blocks: Block[], within: Body, turns: Turns): void {
  if (turns.calls) return;
  const { tree, cold, loops } = shapeOf(within.blocks);
  const hoisted: Binding[] = [];
  // What an inner loop could not shed, this one cannot either. What it did shed lies in this loop's own blocks.
  for (const index of loop.nodes.filter((each) => loops.innermost[each] === loop && !cold[each])) {
    const block = at(blocks, index);
    const body = block.body.filter((binding) => {
      if (binding.name === undefined || !turns.isInvariant(binding) || !turns.cannotFail(binding)) return true;
      hoisted.push(binding);
      turns.variant.delete(binding.name);
      return false;
    });
    if (body.length < block.body.length) blocks[index] = { ...block, body };
  }
  const above = at(tree.parent, loop.header);
  if (hoisted.length > 0) blocks[above] = { ...at(blocks, above), body: [...at(blocks, above).body, ...hoisted] };
}
