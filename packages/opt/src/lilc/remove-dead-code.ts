// Drops the bindings and block parameters that nothing needs, and joins each block to the only one that jumps to it.

import { at, entry } from "@grail/core";
import {
  type Binding,
  type Block,
  classVariablesOf,
  type Func,
  flowGraph,
  freeVariables,
  jumpsOf,
  mapJumps,
  operandsOf,
  type Program,
  requiredVariables,
  type Value,
  variablesIn,
} from "@grail/lilc";
import { mayUseClassProofs } from "./class-proofs.ts";
import { mapFunctions } from "./rewrite.ts";

export function removeDeadCode(program: Program): Program {
  return mapFunctions(program, (func, context) => {
    const swept = sweep(func, mayUseClassProofs(func, context));
    return mergeBlocks(sizeOf(swept) < sizeOf(func) ? swept : func);
  });
}

function sizeOf({ blocks }: Func): number {
  return blocks.reduce((sum, { parameters, body }) => sum + parameters.length + body.length, 0);
}

/** With its checks written out apart, no read, coercion or arithmetic has an effect of its own. */
const PURE: ReadonlySet<Binding["kind"]> = new Set([
  "copy",
  "binary",
  "negate",
  "convert",
  "open",
  "pack",
  "c2r",
  "get",
  "load",
  "getglobal",
] as const);

/** Variables and class variables in one name space. */
type Key = string;

const valueKey = (name: string): Key => `v${name}`;
const classKey = (name: string): Key => `c${name}`;

function keysOf(values: readonly Value[], classes: readonly string[]): Key[] {
  return [...values.filter((value) => typeof value === "string").map(valueKey), ...classes.map(classKey)];
}

function boundBy(binding: Binding): Key[] {
  return keysOf(binding.name === undefined ? [] : [binding.name], binding.kind === "open" ? [binding.variable] : []);
}

/** Works back from effects, so a counter that only feeds itself is dead too. */
function needed({ blocks }: Func, keepsOpens: boolean): Set<Key> {
  const byName = new Map(blocks.map((block) => [block.name, block]));
  const live = new Set<Key>();
  const needs = new Map<Key, (readonly Key[])[]>();
  const always = (keys: readonly Key[]): void => {
    for (const key of keys) live.add(key);
  };
  const given = (key: Key, keys: readonly Key[]): void => void entry(needs, key, () => []).push(keys);
  always(keysOf(blocks[0]?.parameters.map(({ name }) => name) ?? [], []));
  for (const block of blocks) {
    const { classParameters = [], parameters, body, tail } = block;
    const bounds = classParameters.flatMap(({ upper, lower = [] }) => variablesIn([...upper, ...lower]));
    always(keysOf([...requiredVariables(block), ...operandsOf(tail)], [...bounds, ...classVariablesOf(tail)]));
    for (const { name, type } of parameters) given(valueKey(name), keysOf([], freeVariables(type)));
    for (const binding of body) {
      const read = keysOf(binding.args, classVariablesOf(binding));
      if (keepsOpens && binding.kind === "open") live.add(classKey(binding.variable));
      if (!PURE.has(binding.kind)) always(read);
      else for (const key of boundBy(binding)) given(key, read);
    }
    for (const { target, args } of jumpsOf(tail)) {
      const receivers = byName.get(target)?.parameters ?? [];
      for (const [index, { name }] of receivers.entries()) {
        const value = args[index - receivers.length + args.length];
        // What the tail itself passes must be received.
        if (value === undefined) live.add(valueKey(name));
        else given(valueKey(name), keysOf([value], []));
      }
    }
  }
  for (const key of live) for (const keys of needs.get(key) ?? []) always(keys);
  return live;
}

function sweep(func: Func, keepsOpens: boolean): Func {
  const live = needed(func, keepsOpens);
  const kept = new Map(
    func.blocks.map(({ name, parameters }) => [name, parameters.map((each) => live.has(valueKey(each.name)))]),
  );
  const blocks = func.blocks.map((block) => ({
    ...block,
    parameters: block.parameters.filter(({ name }) => live.has(valueKey(name))),
    body: block.body.filter((binding) => !PURE.has(binding.kind) || boundBy(binding).some((key) => live.has(key))),
    tail: mapJumps(block.tail, (jump) => {
      const keeps = kept.get(jump.target) ?? [];
      return { ...jump, args: jump.args.filter((_, index) => keeps[index + keeps.length - jump.args.length]) };
    }),
  }));
  return { ...func, blocks };
}

function mergeBlocks(func: Func): Func {
  const { successors, predecessors } = flowGraph(func);
  const isAbsorbed = (index: number): boolean => {
    const sources = at(predecessors, index);
    const { classParameters, requires } = at(func.blocks, index);
    return (
      sources.length === 1 && at(func.blocks, at(sources, 0)).tail.kind === "jump" && !classParameters && !requires
    );
  };
  const blocks = func.blocks.flatMap((first, index): Block[] => {
    if (isAbsorbed(index)) return [];
    const body = [...first.body];
    let { tail } = first;
    for (
      let next = at(successors, index)[0];
      tail.kind === "jump" && next !== undefined && isAbsorbed(next);
      next = at(successors, next)[0]
    ) {
      const block = at(func.blocks, next);
      for (const [place, value] of tail.jump.args.entries()) {
        const { name, type } = at(block.parameters, place);
        // A narrower class could contradict a later test of its tag, and leave the code behind that test ill typed.
        body.push({ kind: "copy", name, args: [value], ...(typeof type !== "string" && { type }) });
      }
      for (const binding of block.body) body.push(binding);
      tail = block.tail;
    }
    return [{ ...first, body, tail }];
  });
  return blocks.length < func.blocks.length ? { ...func, blocks } : func;
}
