// If-conversion. A branch that only chooses between ints or longs becomes a `select`, which cannot be mispredicted.
//
// A proof about an index or a divisor may rest on the branch. Rather than guess which do, the pass asks the checker.

import { at } from "@grail/core";
import { type Context, contextOf } from "@grail/tal/check/context";
import { withChainsJoined, withoutAnnotations, withoutUnreachable } from "@grail/tal/kit/blocks";
import type { Block, Func, Program } from "@grail/tal/syntax";
import { flattenedDiamonds } from "./diamonds.ts";
import { improveFunctions, stillChecks } from "./improve.ts";

/** How often the checker is asked about one function, which keeps the pass linear. */
const MOST_TRIALS = 5;

export function convertIfs(program: Program): Program {
  if (program.registers !== "virtual") return program;
  const context = contextOf(program);
  return improveFunctions(program, (func) => convertIn(context, withoutAnnotations(func)));
}

/** Tries every conversion at once, and then each half of a group that fails. */
function convertIn(context: Context, func: Func): Func {
  const flattened = flattenedDiamonds(func);
  const groups = flattened.length > 0 ? [flattened] : [];
  let [best, bestJoined] = [func, func];
  for (let trial = 0; trial < Math.min(groups.length, MOST_TRIALS); trial++) {
    const group = at(groups, trial);
    const converted = replacing(best, group);
    const joined = withChainsJoined(converted);
    if (stillChecks(context, joined)) [best, bestJoined] = [converted, joined];
    else if (group.length > 1) groups.push(group.slice(0, group.length >> 1), group.slice(group.length >> 1));
  }
  return bestJoined;
}

function replacing(func: Func, blocks: readonly Block[]): Func {
  const replacements = new Map(blocks.map((block) => [block.name, block]));
  return withoutUnreachable({ ...func, blocks: func.blocks.map((block) => replacements.get(block.name) ?? block) });
}
