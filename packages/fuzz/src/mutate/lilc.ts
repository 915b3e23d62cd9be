// Mutants of LILC.

import { at, type Diagnostic } from "@grail/core";
import {
  type Block,
  type Constant,
  contextOf,
  type Func,
  jumpsOf,
  mapJumps,
  mapValues,
  type Program,
  reachableBlocks,
  type Type,
  verifyFunction,
} from "@grail/lilc";
import type { Dice } from "../generate/dice.ts";
import { blockMutators, commonEdits, type Dialect, type Routine, type Site } from "./blocks.ts";
import { anyOf, changeOne, dropOne, type Executed, type Mutant, type Mutator, replaced } from "./mutant.ts";
import { tableMutators } from "./tables.ts";

export function lilcMutators(program: Program, executed: Executed): Mutator[] {
  const context = contextOf(program);
  const running = program.functions.filter(({ blocks }) => executed.has(at(blocks, 0)));
  const types = running.flatMap(({ blocks }) => blocks.flatMap(({ parameters }) => parameters.map(({ type }) => type)));
  const withFunction = (before: Func, after: Func): Program => ({
    ...program,
    functions: replaced(program.functions, before, after),
  });
  const routineOf = (func: Func): Routine<Block> => ({
    ...func,
    withBlocks(blocks) {
      // Left in, a block that the change cuts off would be the only thing that the verifier had to notice.
      const changed = { ...func, blocks: reachableBlocks(blocks) };
      return { program: withFunction(func, changed), screen: () => verifyFunction(context, changed) };
    },
  });
  const ofSignature = (dice: Dice): Mutant => {
    const before = dice.pick(running);
    const after = dice.chance(0.3)
      ? { ...before, result: before.result && retyped(dice, before.result, types) }
      : { ...before, blocks: before.blocks.with(0, editHeader(dice, at(before.blocks, 0), types)) };
    const changed = withFunction(before, after);
    const screen = (): Diagnostic[] => verifyFunction(contextOf(changed), after);
    return { program: changed, within: before.name, change: [before, after], screen };
  };
  const editAnnotation = ({ block, siblings, dice }: Site<Block>): Block | undefined =>
    block === siblings[0] ? undefined : editHeader(dice, block, types);
  return [
    ...blockMutators(running.map(routineOf), executed, [...commonEdits(LILC), ["edit-annotation", 10, editAnnotation]]),
    ["edit-signature", 4, ofSignature],
    ...tableMutators(program),
  ];
}

const LILC: Dialect<Block, Constant> = {
  mapValues: (block, change) => ({
    ...block,
    body: block.body.map((binding) => mapValues(binding, change)),
    tail: mapValues(block.tail, change),
  }),
  targetsOf: (tail) => jumpsOf(tail).map(({ target }) => target),
  retarget: (tail, edge, target) => mapJumps(tail, (jump, index) => (index === edge ? { ...jump, target } : jump)),
  follow: (tail, edge) => ({ kind: "jump", jump: at(jumpsOf(tail), edge) }),
};

/** Changes a parameter's type, a class parameter's bounds, or a fact that the block requires. */
function editHeader(dice: Dice, block: Block, types: readonly Type[]): Block {
  const { parameters, classParameters, requires } = block;
  if (requires?.length && dice.chance(0.6)) {
    const shift = dice.pick([-1, 1]);
    const shifted = changeOne(dice, requires, ({ left, right }) => ({
      left,
      right: { ...right, offset: right.offset + shift },
    }));
    return { ...block, requires: dice.chance(0.3) ? dropOne(dice, requires) : shifted };
  }
  if (classParameters?.length && dice.chance(0.5)) {
    const unbounded = changeOne(dice, classParameters, (each) => ({ ...each, upper: dropOne(dice, each.upper) }));
    return { ...block, classParameters: unbounded };
  }
  return {
    ...block,
    parameters: changeOne(dice, parameters, (each) => ({ ...each, type: retyped(dice, each.type, types) })),
  };
}

function retyped(dice: Dice, type: Type, types: readonly Type[]): Type {
  if (typeof type === "string" || dice.chance(0.5)) return anyOf(dice, types) ?? "I";
  return type.kind === "nullable" ? type.type : { kind: "nullable", type };
}
