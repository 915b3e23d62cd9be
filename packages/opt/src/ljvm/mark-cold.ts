// Marks the library methods that only start-up and failure lead to, so that later passes spend no time on them.
//
// They are most of a small program: the messages of exceptions, stack traces, class initialisers.

import { at } from "@grail/core";
import { type Block, type Class, type Method, operationsOf, type Program, rewriteMethods } from "@grail/ljvm";
import { loopDepth, shapeOf } from "./analysis/shape.ts";
import { type Body, keyOf, World } from "./analysis/world.ts";

export function markCold(program: Program): Program {
  // A unit cannot tell what will lead to its methods.
  if (program.unit) return program;
  const warm = warmMethods(new World(program));
  const classes = program.classes.map((owner) => {
    const isCold = (method: Method): boolean => method.blocks !== undefined && !warm.has(keyOf(owner, method));
    if (!owner.methods.some(isCold)) return owner;
    return { ...owner, methods: owner.methods.map((method) => (isCold(method) ? { ...method, cold: true } : method)) };
  });
  return { ...program, classes };
}

/** `rewriteMethods`, for an optimisation. */
export function rewriteWarmMethods(
  program: Program,
  rewrite: (blocks: readonly Block[], method: Method, owner: Class) => readonly Block[],
): Program {
  return rewriteMethods(program, (blocks, method, owner) => (method.cold ? blocks : rewrite(blocks, method, owner)));
}

/** The program's own methods, and all that they may call in the normal course of things. */
function warmMethods(world: World): Set<string> {
  const warm = new Set([...world.bodies].filter(([, { owner }]) => !owner.library).map(([key]) => key));
  for (const key of warm) {
    const body = world.bodies.get(key);
    for (const operation of body ? warmBlocks(body).flatMap(operationsOf) : []) {
      if (operation.kind === "invoke") for (const callee of world.callees(operation)) warm.add(callee);
    }
  }
  return warm;
}

/** A loop may well catch an exception on every turn. */
function warmBlocks({ blocks }: Body): Block[] {
  const shape = shapeOf(blocks);
  return blocks.filter((_, index) => !at(shape.cold, index) || loopDepth(shape, index) > 0);
}
