// Drops the tests on ints that the facts decide: bounds checks above all, and tests of divisors and array sizes.

import { type Context, type Func, type Program, verifyFunction } from "@grail/lilc";
import { withLoopInvariants } from "./loop-invariants.ts";
import { mapFunctions, Rewrite } from "./rewrite.ts";

export function removeBoundsChecks(program: Program): Program {
  return mapFunctions(program, (func, context) => {
    const tests = func.blocks.flatMap(({ tail }) => (tail.kind === "if" && tail.type === "I" ? tail.test : []));
    if (tests.length === 0) return func;
    return decideTests(tests.includes("below") ? withLoopInvariants(func, context) : func, context) ?? func;
  });
}

/** Gives nothing if it gains nothing. */
function decideTests(func: Func, context: Context): Func | undefined {
  const rewrite = new Rewrite(context);
  const { scope } = rewrite;
  let decided = false;
  const result = rewrite.run(func, {
    tail(tail) {
      if (tail.kind !== "if" || tail.type !== "I") return undefined;
      const outcome = scope.integers.decides(tail.test, scope.sumOf(tail.args[0]), scope.sumOf(tail.args[1]));
      if (outcome === undefined) return undefined;
      decided = true;
      return outcome ? 0 : 1;
    },
  });
  // The search for a proof is bounded, so a fact that a test had made direct may now lie just out of its reach.
  return decided && verifyFunction(context, result).length === 0 ? result : undefined;
}
