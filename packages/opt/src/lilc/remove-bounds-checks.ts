// Drops the tests on ints that the facts decide: bounds checks above all, and tests of divisors and array sizes.

import { at, dominators, loops, Names } from "@grail/core";
import {
  type Block,
  type Context,
  type Func,
  flowGraph,
  type Jump,
  mapJumps,
  type Program,
  verifyFunction,
} from "@grail/lilc";
import { withLoopInvariants } from "./loop-invariants.ts";
import { mapFunctions, Rewrite } from "./rewrite.ts";

export function removeBoundsChecks(program: Program): Program {
  return mapFunctions(program, (func, context) => {
    const tests = func.blocks.flatMap(({ tail }) => (tail.kind === "if" && tail.type === "I" ? tail.test : []));
    if (tests.length === 0) return func;
    return (
      decideTests(tests.includes("below") ? withLoopInvariants(withLandings(func), context) : func, context) ?? func
    );
  });
}

/** A loop's header has several ways in, so it knows nothing of a test that leads straight to it. A block between does. */
function withLandings(func: Func): Func {
  const graph = flowGraph(func);
  const tree = dominators(graph);
  const headers = new Set(loops(graph, tree).all.map(({ header }) => header));
  const labels = new Names(graph.indexOf.keys());
  const landings: Block[] = [];
  const blocks = func.blocks.map((block, index) => {
    const { tail } = block;
    if (tail.kind !== "if" || tail.type !== "I" || block.cold) return block;
    const landing = (jump: Jump, position: number): Jump => {
      const next = at(at(graph.successors, index), position);
      if (tree.parent[next] !== index || !headers.has(next)) return jump;
      const name = labels.fresh(`before_${jump.target}`);
      landings.push({ name, parameters: [], body: [], tail: { kind: "jump", jump, origin: tail.origin } });
      return { target: name, args: [] };
    };
    return { ...block, tail: mapJumps(tail, landing) };
  });
  return landings.length > 0 ? { ...func, blocks: [...blocks, ...landings] } : func;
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
