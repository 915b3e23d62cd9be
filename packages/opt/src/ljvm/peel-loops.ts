// Gives a small loop's first turn a copy of its own, when every turn repeats a check or a read that could fail.
//
// Such an operation cannot just move before the loop, which may end or have effects before it gets there. But the
// copy dominates the remaining turns, so `number-values` and LILC's `remove-redundancy` find their work done.

import { at, type Loop, Names } from "@grail/core";
import { type Binding, type Block, isVariable, mapJumps, type Program, repairScopes } from "@grail/ljvm";
import { Effects } from "./analysis/effects.ts";
import { addressOf, contentOf, isWrite } from "./analysis/places.ts";
import { shapeOf } from "./analysis/shape.ts";
import { Turns } from "./analysis/turns.ts";
import { dereferencedBy } from "./analysis/values.ts";
import { World } from "./analysis/world.ts";
import { simplifyBlocks } from "./simplify/index.ts";
import { rewriteSmallLoops } from "./small-loops.ts";

export function peelLoops(program: Program): Program {
  const world = new World(program);
  const effects = new Effects(world);
  return rewriteSmallLoops(program, world, (loops, within) => {
    const { blocks } = within;
    const chosen = loops.filter((loop) => gains(blocks, new Turns(loop, blocks, within, world, effects)));
    return chosen.length === 0 ? blocks : simplifyBlocks(repairScopes(peeled(blocks, chosen)), { world, within });
  });
}

function gains(blocks: readonly Block[], turns: Turns): boolean {
  if (turns.calls) return false;
  for (const binding of turns.always.flatMap((index) => at(blocks, index).body)) {
    if (accumulates(binding, turns)) return true;
    const used = dereferencedBy(binding);
    if (used !== undefined && isVariable(used) && !turns.variant.has(used) && !turns.notNull.has(used)) return true;
    if (binding.name === undefined || !turns.isInvariant(binding)) continue;
    if (!turns.cannotFail(binding)) return true;
    turns.variant.delete(binding.name);
  }
  return false;
}

/** A float that goes through memory on every turn holds the next turn up. `carry-loads` needs a first value for it. */
function accumulates(binding: Binding, { variant }: Turns): boolean {
  const isFloat = contentOf(binding) === "F" || contentOf(binding) === "D";
  return isFloat && isWrite(binding) && !addressOf(binding).some((each) => variant.has(each));
}

/** Whatever entered a loop enters its copy, and the copy's way back to the top leads into the loop itself. */
function peeled(blocks: readonly Block[], chosen: readonly Loop[]): Block[] {
  const { loops, graph } = shapeOf(blocks);
  const labels = new Names(blocks.map(({ name }) => name));
  const copies = new Map(
    chosen.flatMap(({ nodes }) => nodes.map((index) => [index, labels.fresh(at(blocks, index).name)])),
  );

  function retargeted(index: number, isCopy: boolean): Block {
    const block = at(blocks, index);
    const tail = mapJumps(block.tail, (jump, position) => {
      const target = at(at(graph.successors, index), position);
      const isInside = loops.innermost[target] === loops.innermost[index];
      const toCopy = !isInside || (isCopy && target !== loops.innermost[index]?.header);
      return toCopy ? { ...jump, target: copies.get(target) ?? jump.target } : jump;
    });
    return { ...block, name: isCopy ? (copies.get(index) ?? block.name) : block.name, tail };
  }

  return [
    ...blocks.map((_, index) => retargeted(index, false)),
    ...[...copies.keys()].map((index) => retargeted(index, true)),
  ];
}
