// An optimiser for λJVM methods: small passes, repeated until none of them finds anything to do.

import { at, dominators, entry, loops, required } from "grail-toolkit/core";
import type { LjvmOptimiser } from "grail-toolkit/labs";
import {
  type Binding,
  type Block,
  boundBy,
  canThrow,
  flowGraph,
  isVariable,
  type Jump,
  jumpsOf,
  mapJumps,
  mapValues,
  operandsOf,
  reachableBlocks,
  type Tail,
  type Value,
} from "grail-toolkit/ljvm";
import {
  binaryFunction,
  convert,
  holds,
  isNumeric,
  isNumericConstant,
  type Numeric,
  numericConstant,
  numericValue,
} from "grail-toolkit/model";

type Blocks = readonly Block[];

const PASSES = [propagate, bypassParameters, mergeBlocks, removeDeadCode, hoistInvariants];

const optimise: LjvmOptimiser = (input) => {
  for (let blocks = input; ; ) {
    const next = PASSES.reduce((sofar, pass) => pass(sofar), blocks);
    if (JSON.stringify(next) === JSON.stringify(blocks)) return next;
    blocks = next;
  }
};

export default optimise;

/** Its result depends on its operands alone, and nothing else shows that it ran. */
function isPure(binding: Binding): boolean {
  return !canThrow(binding);
}

function numberIn(value: Value): Numeric | undefined {
  return !isVariable(value) && isNumericConstant(value) ? numericValue(value) : undefined;
}

/** The value of a binding, if that can be had without running it. */
function folded(binding: Binding): Value | undefined {
  if (binding.kind === "copy") return binding.args[0];
  const [a, b] = binding.args.map(numberIn);
  if (a === undefined || !isPure(binding)) return undefined;
  if (binding.kind === "convert" && isNumeric(binding.to)) return numericConstant(binding.to, convert(binding.to, a));
  if (binding.kind !== "binary" || b === undefined) return undefined;
  return numericConstant(binding.type, binaryFunction(binding.operator, binding.type)(a, b));
}

function foldedTail(tail: Tail): Tail {
  if (tail.kind !== "if") return tail;
  const [a, b] = tail.args.map(numberIn);
  if (a === undefined || b === undefined) return tail;
  return { kind: "jump", jump: holds(tail.test, a, b) ? tail.ifTrue : tail.ifFalse };
}

/** Copies, constants and repeated expressions. Reverse postorder meets each binding before its uses. */
function propagate(blocks: Blocks): Blocks {
  const graph = flowGraph(blocks);
  const tree = dominators(graph);
  const known = new Map<Value, Value>();
  const computed = new Map<string, { node: number; name: string }[]>();
  const resolve = (value: Value): Value => known.get(value) ?? value;

  function simplify(node: number, original: Binding): Binding[] {
    const binding = mapValues(original, resolve);
    const { name, origin: _, ...operation } = binding;
    if (name === undefined || !isPure(binding)) return [binding];
    const earlier = entry(computed, JSON.stringify(operation), () => []);
    const value = folded(binding) ?? earlier.find((each) => tree.dominates(each.node, node))?.name;
    if (value === undefined) earlier.push({ node, name });
    else known.set(name, value);
    return value === undefined ? [binding] : [];
  }

  return reachableBlocks(
    graph.order.map((node) => {
      const block = at(blocks, node);
      const body = block.body.flatMap((binding) => simplify(node, binding));
      return { ...block, body, tail: foldedTail(mapValues(block.tail, resolve)) };
    }),
  );
}

function jumpsInto(blocks: Blocks): Map<string, Jump[]> {
  const into = new Map<string, Jump[]>();
  for (const jump of blocks.flatMap(({ tail }) => jumpsOf(tail))) entry(into, jump.target, () => []).push(jump);
  return into;
}

/** Each parameter but the method's own, with all that is ever passed to it. */
function incomingValues(blocks: Blocks): Map<Value, Value[]> {
  const into = jumpsInto(blocks);
  const passed = (block: Block, index: number): Value[] =>
    (into.get(block.name) ?? []).map(({ args }) => at(args, index));
  return new Map(
    blocks.slice(1).flatMap((block) => block.parameters.map(({ name }, index) => [name, passed(block, index)])),
  );
}

/** A parameter that only ever receives one value, or itself, is that value. It is left for dead. */
function bypassParameters(blocks: Blocks): Blocks {
  const known = new Map<Value, Value>();
  for (const [parameter, values] of incomingValues(blocks)) {
    const [only, ...rest] = values.filter((value) => value !== parameter);
    if (only !== undefined && rest.every((value) => JSON.stringify(value) === JSON.stringify(only)))
      known.set(parameter, only);
  }
  const resolve = (value: Value): Value => known.get(value) ?? value;
  return blocks.map((block) => ({
    ...block,
    body: block.body.map((binding) => mapValues(binding, resolve)),
    tail: mapValues(block.tail, resolve),
  }));
}

/** Joins one block to the only block that leads to it, if that ends in a plain jump. */
function mergeBlocks(blocks: Blocks): Blocks {
  const into = jumpsInto(blocks);
  for (const block of blocks) {
    if (block.tail.kind !== "jump") continue;
    const { target, args } = block.tail.jump;
    const next = blocks.find(({ name }) => name === target);
    if (!next || into.get(target)?.length !== 1 || args.length > 0) continue;
    const merged = { ...block, body: [...block.body, ...next.body], tail: next.tail };
    return blocks.filter((each) => each !== next).map((each) => (each === block ? merged : each));
  }
  return blocks;
}

/** Starts from what has an effect and marks what that needs, so that a dead cycle is never marked. */
function removeDeadCode(blocks: Blocks): Blocks {
  const needs = new Map<Value, readonly Value[]>(incomingValues(blocks));
  const live = new Set<Value>(at(blocks, 0).parameters.map(({ name }) => name));
  for (const { body, tail } of blocks) {
    for (const binding of body) if (binding.name !== undefined) needs.set(binding.name, binding.args);
    for (const value of [...body.flatMap((each) => (isPure(each) ? [] : each.args)), ...operandsOf(tail)])
      live.add(value);
  }
  for (const value of live) for (const needed of needs.get(value) ?? []) live.add(needed);

  const byName = new Map(blocks.map((block) => [block.name, block]));
  function withLiveArguments({ target, args }: Jump): Jump {
    const { parameters } = required(byName.get(target), target);
    return { target, args: args.filter((_, index) => live.has(at(parameters, index).name)) };
  }
  return blocks.map((block) => ({
    ...block,
    parameters: block.parameters.filter(({ name }) => live.has(name)),
    body: block.body.filter((binding) => !isPure(binding) || live.has(binding.name ?? "")),
    tail: mapJumps(block.tail, withLiveArguments),
  }));
}

/** A pure binding whose operands come from outside its loop moves to the block that dominates the loop. */
function hoistInvariants(input: Blocks): Blocks {
  const graph = flowGraph(input);
  const tree = dominators(graph);
  const blocks = input.map((block) => ({ ...block, body: [...block.body] }));
  for (const { header, nodes } of loops(graph, tree).all) {
    const inside = new Set<Value>(nodes.flatMap((node) => boundBy(at(blocks, node))));
    const before = at(blocks, at(tree.parent, header));
    for (const block of nodes.map((node) => at(blocks, node))) {
      const staying: Binding[] = [];
      for (const binding of block.body) {
        const isInvariant = isPure(binding) && !binding.args.some((value) => inside.has(value));
        (isInvariant ? before.body : staying).push(binding);
        if (isInvariant && binding.name !== undefined) inside.delete(binding.name);
      }
      block.body = staying;
    }
  }
  return blocks;
}
