// Applies an optimisation of blocks to the functions that are worth it.

import type { Context } from "@grail/tal/check/context";
import { checkFunction } from "@grail/tal/check/function";
import { inferAndRemember } from "@grail/tal/infer/remembered";
import { mapFunctions } from "@grail/tal/kit/blocks";
import type { Func, Program } from "@grail/tal/syntax";

/** A function that is cold, or whose blocks come back the same, stays the same object and so is not verified again. */
export function improveFunctions(program: Program, improve: (func: Func) => Func): Program {
  return mapFunctions(program, (func) => {
    const improved = func.cold ? func : improve(func);
    const { blocks } = improved;
    const isSame = blocks.length === func.blocks.length && blocks.every((block, node) => block === func.blocks[node]);
    return isSame ? func : improved;
  });
}

/** The certificate is remembered, so the check after the pass need not infer it again. */
export function stillChecks(context: Context, func: Func): boolean {
  return checkFunction(context, func, inferAndRemember(context, func)).ok;
}
