// From LILC to TAL over virtual registers: types are erased but for signatures, and labels become offsets.

import { at } from "@grail/core";
import type * as Lilc from "@grail/lilc/syntax";
import { fallingThrough, withoutEmptyBlocks } from "@grail/tal/kit/blocks";
import { readsOf } from "@grail/tal/operands";
import type { Block, Func, Program } from "@grail/tal/syntax";
import { type Context, contextOf } from "./context.ts";
import { lowerBinding } from "./operations.ts";
import { Scope } from "./scope.ts";
import { lowerSignature } from "./signatures.ts";
import { lowerTail } from "./transfers.ts";

export { type Context, contextOf };

export type FunctionLowering = (context: Context, func: Lilc.Func) => Func;

export function lilcToTal(program: Lilc.Program, lower: FunctionLowering = lowerFunction): Program {
  const context = contextOf(program);
  const { classes, globals, displayWidth, vtables, entries } = program;
  const functions = program.functions.map((func) => lower(context, func));
  return {
    language: "tal",
    version: 1,
    registers: "virtual",
    classes,
    globals,
    displayWidth,
    vtables,
    functions,
    entries,
  };
}

export function lowerFunction(context: Context, func: Lilc.Func): Func {
  const scope = new Scope(context, func);
  const signature = lowerSignature(func, (name) => scope.registerOf(name));
  const lowered = func.blocks.map((): Block[] => []);
  // In this order a variable's binding comes before its uses.
  for (const node of scope.graph.order) {
    const { name, cold, body, tail } = at(func.blocks, node);
    const instructions = body.flatMap((binding) => lowerBinding(scope, binding));
    const blocks = lowerTail(scope, name, instructions, tail);
    lowered[node] = cold ? blocks.map((block) => ({ ...block, cold })) : blocks;
  }
  const header = { name: func.name, ...signature, frame: 0, ...provenanceOf(func) };
  const { blocks } = withoutEmptyBlocks({ ...header, blocks: withoutUnusedTags(scope, lowered.flat()) });
  return { ...header, blocks: fallingThrough(blocks) };
}

function provenanceOf({ method, source, library, cold }: Lilc.Provenance): Lilc.Provenance {
  return {
    ...(method !== undefined && { method }),
    ...(source !== undefined && { source }),
    ...(library && { library }),
    ...(cold && { cold }),
  };
}

/** A tag whose vtable was compared in its place need not be loaded. */
function withoutUnusedTags({ vtablesOfTags }: Scope, blocks: readonly Block[]): readonly Block[] {
  if (vtablesOfTags.size === 0) return blocks;
  const read = new Set(blocks.flatMap(({ body, tail }) => [...body.flatMap(readsOf), ...readsOf(tail)]));
  return blocks.map((block) => ({
    ...block,
    body: block.body.filter((each) => each.kind !== "load" || !vtablesOfTags.has(each.to) || read.has(each.to)),
  }));
}
