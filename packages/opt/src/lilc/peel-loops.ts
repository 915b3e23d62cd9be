// Gives a small loop's first turn a copy of its own, when the loop tests for null a value that it does not change.
//
// Such a test cannot just move before the loop, which may end or have effects before it gets there. But the copy
// dominates the remaining turns, so `remove-redundancy` then finds their tests, opens and lengths all known.

import { at, type BlockGraph, type Dominators, dominators, type Loop, loops, Names } from "@grail/core";
import {
  type Context,
  type Func,
  flowGraph,
  isNullable,
  namesIn,
  type Program,
  type Type,
  type Variable,
  verifyFunction,
  walk,
} from "@grail/lilc";
import { closeRegions, copyRegions, type Region, variablesOf } from "./regions.ts";
import { mapFunctions } from "./rewrite.ts";

/** In instructions, coercions included. */
const LARGEST_LOOP = 160;

export function peelLoops(program: Program): Program {
  return mapFunctions(program, (func, context) => {
    if (!func.blocks.some(({ tail }) => tail.kind === "ifNull")) return func;
    const graph = flowGraph(func);
    const tree = dominators(graph);
    const candidates = smallLoops(func, graph, tree);
    if (candidates.length === 0) return func;
    const { types, unsure } = survey(func, context, graph);
    const regions = candidates
      .filter((loop) => gains(func, loop, tree, unsure))
      .map((loop) => regionOf(func, loop, graph));
    if (regions.length === 0) return func;
    const names = new Names(namesIn(func));
    const peeled = { ...func, blocks: copyRegions(closeRegions(func, regions, tree, types, names), regions, names) };
    // An exit now has two ways in, and knows neither's facts nor their class variables. Code after it seldom needs them.
    return verifyFunction(context, peeled).length === 0 ? peeled : func;
  });
}

function smallLoops({ blocks }: Func, graph: BlockGraph, tree: Dominators): Loop[] {
  const { all } = loops(graph, tree);
  const outer = new Set(all.map(({ parent }) => parent));
  const sizeOf = ({ nodes }: Loop): number => nodes.reduce((sum, node) => sum + at(blocks, node).body.length + 1, 0);
  const isPlain = ({ nodes }: Loop): boolean =>
    nodes.every((node) => !at(blocks, node).classParameters && !at(blocks, node).requires);
  return all.filter((loop) => !outer.has(loop) && sizeOf(loop) <= LARGEST_LOOP && isPlain(loop));
}

/** The type of each variable, and for each block that ends in a test for null that is not decided, what it tests. */
function survey(
  func: Func,
  context: Context,
  graph: BlockGraph,
): { types: Map<Variable, Type>; unsure: Map<object, Variable> } {
  const types = new Map<Variable, Type>();
  const unsure = new Map<object, Variable>();
  walk(
    context,
    func,
    {
      block({ parameters }) {
        for (const { name, type } of parameters) types.set(name, type);
      },
      binding({ name }, scope) {
        if (name !== undefined) types.set(name, scope.typeOf(name));
      },
      tail(tail, scope) {
        const tested = tail.kind === "ifNull" ? tail.args[0] : undefined;
        if (typeof tested === "string" && isNullable(scope.typeOf(tested))) unsure.set(tail, scope.rootOf(tested));
      },
    },
    graph,
  );
  return { types, unsure };
}

/** Whether every turn tests a value from outside the loop, and leaves if it is null. */
function gains(
  { blocks }: Func,
  { nodes, latches }: Loop,
  tree: Dominators,
  unsure: ReadonlyMap<object, Variable>,
): boolean {
  const inside = nodes.map((node) => at(blocks, node));
  const [bound, names] = [new Set(inside.flatMap(variablesOf)), new Set(inside.map(({ name }) => name))];
  return nodes.some((node) => {
    const { tail } = at(blocks, node);
    const tested = unsure.get(tail);
    if (tail.kind !== "ifNull" || tested === undefined || bound.has(tested) || names.has(tail.ifTrue.target))
      return false;
    return latches.every((latch) => tree.dominates(node, latch));
  });
}

function regionOf(func: Func, { header, nodes }: Loop, { successors, predecessors }: BlockGraph): Region {
  const inLoop = new Set(nodes);
  const isPrivate = (node: number): boolean => at(predecessors, node).every((source) => inLoop.has(source));
  const exits = nodes.flatMap((node) => at(successors, node));
  const failures = exits.filter((node) => at(func.blocks, node).tail.kind === "throw" && isPrivate(node));
  return { header, blocks: new Set([...nodes, ...failures]) };
}
