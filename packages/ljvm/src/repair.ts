// Restores single assignment and scope after a pass has copied code or redirected jumps (SSA reconstruction).

import { at, type BlockGraph, depthFirst, dominators, entry, required, ScopedMap } from "@grail/core";
import { BlockBuilder } from "./builder.ts";
import { boundBy, flowGraph, isVariable, liveVariables, mapJumps, mapValues, reachableBlocks } from "./flow.ts";
import { resultType, valueTypes } from "./operations.ts";
import type { Block, Type, Value, Variable } from "./syntax.ts";
import { initialised, joinTypes, NULL_TYPE, sameType } from "./types.ts";

/**
 * Takes blocks in which a variable may be bound in several places, and a use means the binding that ran last. Gives
 * each binding a name of its own, and adds a parameter wherever two of them meet, as Cytron and others do. Every path
 * to a use must pass a binding. An uninitialised object is still the caller's to pass along.
 */
export function repairScopes(given: readonly Block[]): readonly Block[] {
  const blocks = reachableBlocks(given);
  const graph = flowGraph(blocks);
  const binders = new Map<Variable, number[]>();
  blocks.forEach((block, index) => {
    for (const name of boundBy(block)) entry(binders, name, () => []).push(index);
  });
  const rebound = new Map([...binders].filter(([, places]) => places.length > 1));
  if (rebound.size === 0) return blocks;
  const tree = dominators(graph);
  const added = meetings(blocks, graph, tree.parent, rebound);
  const types = joinedTypes(blocks, graph);
  const builder = new BlockBuilder(blocks);
  const current = new ScopedMap<Variable, Variable>();
  const named = new Set<Variable>();
  const use = (value: Value): Value => (isVariable(value) ? (current.get(value) ?? value) : value);
  const bind = (name: Variable): Variable => {
    const fresh = named.has(name) ? builder.variable(name) : name;
    named.add(name);
    current.set(name, fresh);
    return fresh;
  };
  const repaired = [...blocks];
  const enter = (index: number): void => {
    const block = at(blocks, index);
    current.enter();
    const extra = at(added, index).map((name) => ({ name, type: required(types.get(name), `the type of ${name}`) }));
    const parameters = [...block.parameters, ...extra].map(({ name, type }) => ({ name: bind(name), type }));
    const body = block.body.map((binding) => {
      const renamed = mapValues(binding, use);
      return binding.name === undefined ? renamed : { ...renamed, name: bind(binding.name) };
    });
    const tail = mapJumps(block.tail, ({ target, args }) => ({
      target,
      args: [...args, ...at(added, required(graph.indexOf.get(target), `function ${target}`))],
    }));
    repaired[index] = { name: block.name, parameters, body, tail: mapValues(tail, use) };
  };
  depthFirst(tree.children, enter, () => current.leave());
  return repaired;
}

/** For each block, the variables that are live into it and in the iterated dominance frontier of their bindings. */
function meetings(
  blocks: readonly Block[],
  graph: BlockGraph,
  dominator: readonly number[],
  binders: ReadonlyMap<Variable, readonly number[]>,
): Variable[][] {
  const frontiers = blocks.map(() => new Set<number>());
  graph.predecessors.forEach((predecessors, join) => {
    for (let node of predecessors) {
      for (; node !== dominator[join] && !at(frontiers, node).has(join); node = at(dominator, node)) {
        at(frontiers, node).add(join);
      }
    }
  });
  const { liveIn } = liveVariables(blocks, graph);
  const added = blocks.map((): Variable[] => []);
  for (const [name, places] of binders) {
    const met = new Set<number>();
    const pending = [...places];
    for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
      for (const join of at(frontiers, node)) {
        if (met.has(join) || !at(liveIn, join).has(name)) continue;
        met.add(join);
        pending.push(join);
        at(added, join).push(name);
      }
    }
  }
  return added;
}

/** The join of the types of each variable's bindings. A `copy` or a `load` may widen as its operand does. */
function joinedTypes(blocks: readonly Block[], { order }: BlockGraph): Map<Variable, Type> {
  const types = new Map<Variable, Type>();
  const typeOf = valueTypes(types);
  let widening = true;
  const widen = (name: Variable, type: Type): void => {
    const known = types.get(name);
    const joined = known === undefined ? initialised(type) : (joinTypes(known, initialised(type)) ?? known);
    widening ||= known !== undefined && !sameType(known, joined);
    types.set(name, joined);
  };
  while (widening) {
    widening = false;
    for (const { parameters, body } of order.map((index) => at(blocks, index))) {
      for (const { name, type } of parameters) widen(name, type);
      for (const binding of body)
        if (binding.name !== undefined) widen(binding.name, resultType(binding, typeOf) ?? NULL_TYPE);
    }
  }
  return types;
}
