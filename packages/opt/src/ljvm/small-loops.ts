// Chooses the loops that are worth a copy.

import { at, type Loop } from "@grail/core";
import type { Block, Program } from "@grail/ljvm";
import { shapeOf } from "./analysis/shape.ts";
import { hasSubroutines, hasUninitialised } from "./analysis/values.ts";
import { type Body, keyOf, type World } from "./analysis/world.ts";
import { callGraph } from "./inline/call-graph.ts";
import { rewriteWarmMethods } from "./mark-cold.ts";

/** In operations and blocks. */
const LARGEST_LOOP = 64;

/** Rewrites each method that has small innermost loops. The library's count only if the program's own loops lead there. */
export function rewriteSmallLoops(
  program: Program,
  world: World,
  rewrite: (loops: readonly Loop[], within: Body) => readonly Block[],
): Program {
  const { heat } = callGraph(world);
  return rewriteWarmMethods(program, (blocks, method, owner) => {
    if (owner.library && !heat.get(keyOf(owner, method))) return blocks;
    const loops = smallInnerLoops(blocks);
    if (loops.length === 0 || hasSubroutines(blocks) || hasUninitialised(blocks)) return blocks;
    return rewrite(loops, { owner, method, blocks });
  });
}

function smallInnerLoops(blocks: readonly Block[]): Loop[] {
  const { loops, cold } = shapeOf(blocks);
  const outer = new Set(loops.all.map(({ parent }) => parent));
  const sizeOf = ({ nodes }: Loop): number => nodes.reduce((sum, index) => sum + at(blocks, index).body.length + 1, 0);
  return loops.all.filter((loop) => !outer.has(loop) && !cold[loop.header] && sizeOf(loop) <= LARGEST_LOOP);
}
