// Removes the bindings and parameters that nothing with an effect depends on.

import { at, entry } from "@grail/core";
import {
  type Binding,
  type Block,
  isUninitialised,
  isVariable,
  jumpsOf,
  mapJumps,
  operandsOf,
  type Value,
} from "@grail/ljvm";

export function withoutDeadCode(blocks: readonly Block[], isHarmless: (binding: Binding) => boolean): readonly Block[] {
  const byName = new Map(blocks.map((block) => [block.name, block]));
  const parametersOf = (target: string): Block["parameters"] => byName.get(target)?.parameters ?? [];
  const live = new Set<Value>(at(blocks, 0).parameters.map(({ name }) => name));
  const needs = new Map<Value, Value[]>();
  for (const { parameters, body, tail } of blocks) {
    // The verifier follows an uninitialised object from block to block, whether or not it is used.
    for (const { name, type } of parameters) if (isUninitialised(type)) live.add(name);
    for (const binding of body) {
      if (!isHarmless(binding)) for (const value of binding.args) live.add(value);
      else if (binding.name !== undefined) needs.set(binding.name, [...binding.args]);
    }
    for (const value of operandsOf(tail)) live.add(value);
    for (const { target, args } of jumpsOf(tail)) {
      const supplied = parametersOf(target).length - args.length;
      parametersOf(target).forEach(({ name }, index) => {
        if (index < supplied) live.add(name);
        else entry(needs, name, () => []).push(at(args, index - supplied));
      });
    }
  }
  for (const value of live) if (isVariable(value)) for (const needed of needs.get(value) ?? []) live.add(needed);

  const isKept = (binding: Binding): boolean =>
    !isHarmless(binding) || (binding.name !== undefined && live.has(binding.name));
  return blocks.map((block) => ({
    name: block.name,
    parameters: block.parameters.filter(({ name }) => live.has(name)),
    body: block.body.filter(isKept),
    tail: mapJumps(block.tail, ({ target, args }) => {
      const parameters = parametersOf(target);
      return {
        target,
        args: args.filter((_, index) => live.has(at(parameters, parameters.length - args.length + index).name)),
      };
    }),
  }));
}
