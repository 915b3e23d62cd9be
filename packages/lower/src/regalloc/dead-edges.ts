// Keeps the allocator from moving a value that only dead code reads.
//
// The checker does not follow an edge whose facts are absurd, so the code beyond it may read a register that holds
// nothing. That register would seem live all the way back, and to spill or reload it is an error.

import { at, Names } from "@grail/core";
import { type Context, contextOf } from "@grail/tal/check/context";
import { checkFunction } from "@grail/tal/check/function";
import { inferAndRemember, recallOrInfer } from "@grail/tal/infer/remembered";
import { mapFunctions } from "@grail/tal/kit/blocks";
import { mapTargets } from "@grail/tal/operands";
import type { Block, Func, Program } from "@grail/tal/syntax";

/** Code that comes from LILC has no such register, since a variable's binding dominates its uses. */
export function withoutDeadReads(program: Program): Program {
  const context = contextOf(program);
  return mapFunctions(program, (func) => (hasEmptyRegister(context, func) ? withDeadEdgesCut(context, func) : func));
}

/** Whether one is live where it is unset, or where paths meet that give it no common type. */
function hasEmptyRegister(context: Context, func: Func): boolean {
  const { liveness, preconditions } = recallOrInfer(context, func);
  const parameters = new Set(func.parameters.map(({ location }) => location));
  return (
    [...at(liveness.atStart, 0)].some((location) => !parameters.has(location)) ||
    [...preconditions.values()].some(({ lost }) => lost.size > 0)
  );
}

/** Each goes to an empty loop. The test stays, since the facts on its other edge may be needed. */
function withDeadEdgesCut(context: Context, func: Func): Func {
  const checked = checkFunction(context, func, inferAndRemember(context, func));
  if (!checked.ok) return func;
  const name = new Names(func.blocks.map((block) => block.name)).fresh("dead");
  const blocks = checked.value.blocks.map(
    ({ block, followed }): Block => ({
      ...block,
      tail: mapTargets(block.tail, (target, edge) => (followed[edge] ? target : name)),
    }),
  );
  return { ...func, blocks: [...blocks, { name, cold: true, body: [], tail: { kind: "jump", target: name } }] };
}
