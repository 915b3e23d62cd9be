// Finds the exceptions that a method's handlers receive, and gives a handler to operations that have none.

import { at, entry } from "@grail/core";
import { BlockBuilder, jumpTo } from "@grail/ljvm/builder";
import { jumpsOf } from "@grail/ljvm/flow";
import { constructedBy, resultType, valueTypes, variableTypes } from "@grail/ljvm/operations";
import { repairScopes } from "@grail/ljvm/repair";
import type { Binding, Block, Jump, Parameter, Value } from "@grail/ljvm/syntax";
import { initialised, isUninitialised } from "@grail/ljvm/types";
import { descriptorOf, THROWABLE } from "@grail/model";

/** The variables that hold an exception while a chain of handlers tests its class. */
export function caughtValues(blocks: readonly Block[]): Set<Value> {
  const parametersOf = new Map(blocks.map(({ name, parameters }) => [name, parameters]));
  const caught = new Set<Value>();
  const passedTo = new Map<Value, Value[]>();
  for (const { tail } of blocks) {
    if (tail.kind === "try") caught.add(at(parametersOf.get(tail.handler.target) ?? [], 0).name);
    for (const { target, args } of jumpsOf(tail)) {
      for (const [index, value] of args.entries()) {
        const parameter = parametersOf.get(target)?.at(index - args.length);
        if (parameter?.type === descriptorOf(THROWABLE)) entry(passedTo, value, () => []).push(parameter.name);
      }
    }
  }
  for (const value of caught) for (const parameter of passedTo.get(value) ?? []) caught.add(parameter);
  return caught;
}

/** Turns each binding that `handlerOf` gives a handler into a `try`, whose `next` is the rest of its block. */
export function underHandlers(
  blocks: readonly Block[],
  handlerOf: (binding: Binding, block: Block) => Jump | undefined,
): readonly Block[] {
  const code = new BlockBuilder(blocks);
  const typeOf = valueTypes(variableTypes(blocks));
  for (const block of blocks) {
    code.begin(block.name, block.parameters);
    // Only its own block sees an uninitialised object, so the rest of the block takes each as a parameter.
    let pending = block.parameters.filter(({ type }) => isUninitialised(type));
    for (const binding of block.body) {
      const { name = code.variable("unused"), origin, ...operation } = binding;
      const type = resultType(operation, (value) => initialised(typeOf(value)));
      const result: Parameter[] = type === undefined ? [] : [{ name, type }];
      pending = pending.filter((each) => each.name !== constructedBy(operation));
      const handler = handlerOf(binding, block);
      if (handler) {
        const next = jumpTo(
          code.label("next"),
          pending.map((each) => each.name),
        );
        code.end({ kind: "try", operation, next, handler, ...(origin && { origin }) });
        code.begin(next.target, [...result, ...pending]);
      } else code.add(binding);
      if (operation.kind === "new" && binding.name !== undefined) pending = [...pending, ...result];
    }
    code.end(block.tail);
  }
  return repairScopes(code.blocks);
}
