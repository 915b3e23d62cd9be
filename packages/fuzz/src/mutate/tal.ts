// Mutants of TAL, before or after register allocation.

import { at, type Diagnostic } from "@grail/core";
import { checkClassTable } from "@grail/tables/check/classes";
import { checkVtables } from "@grail/tables/check/vtables";
import { type Context, contextOf } from "@grail/tal/check/context";
import { checkFunction, checkLabels } from "@grail/tal/check/function";
import { slotTyping } from "@grail/tal/check/signatures";
import { infer } from "@grail/tal/infer/index";
import { targetsOf } from "@grail/tal/machine/edges";
import { mapTargets, readsOf, writeOf } from "@grail/tal/operands";
import type { Block, Constant, Fact, Func, Instruction, Location, Operand, Program, Type } from "@grail/tal/syntax";
import { versionOf } from "@grail/tal/version";
import type { Dice } from "../generate/dice.ts";
import { blockMutators, commonEdits, type Dialect, type Routine, type Site } from "./blocks.ts";
import { anyOf, changeOne, dropOne, type Executed, type Mutant, type Mutator, replaced } from "./mutant.ts";
import { tableMutators } from "./tables.ts";

export function talMutators(program: Program, executed: Executed): Mutator[] {
  const context = contextOf(program);
  const types = program.functions.flatMap(({ parameters }) => parameters.map(({ type }) => type));
  const running = program.functions.filter(({ blocks }) => executed.has(at(blocks, 0)));
  const withFunction = (before: Func, after: Func): Program => ({
    ...program,
    version: versionOf([after]) === 2 ? 2 : program.version,
    functions: replaced(program.functions, before, after),
  });
  const routineOf = (func: Func): Routine<Block> => ({
    ...func,
    withBlocks(blocks) {
      const changed = { ...func, blocks };
      return { program: withFunction(func, changed), screen: () => verifyFunction(context, changed) };
    },
  });
  const ofSignature = (dice: Dice): Mutant => {
    const before = dice.pick(running);
    const after = editSignature(dice, before, types);
    const changed = withFunction(before, after);
    const screen = (): readonly Diagnostic[] => verifyFunction(contextOf(changed), after);
    return { program: changed, within: before.name, change: [before, after], screen };
  };
  return [
    ...blockMutators(running.map(routineOf), executed, [
      ...commonEdits(TAL),
      ["swap-register", 16, swapRegister],
      ["shift-offset", 10, shiftOffset],
      ["edit-annotation", 2, (site) => annotate(site, types)],
    ]),
    ["edit-signature", 4, ofSignature],
    ...tableMutators(program, (mutant) => () => verifyTables(mutant)),
  ];
}

function verifyFunction(context: Context, func: Func): readonly Diagnostic[] {
  const faults = checkLabels(func);
  if (faults.length > 0) return faults;
  const outcome = checkFunction(context, func, infer(context, func));
  return outcome.ok ? [] : outcome.diagnostics;
}

function verifyTables(program: Program): readonly Diagnostic[] {
  const faults = checkClassTable(program);
  if (faults.length > 0) return faults;
  const context = contextOf(program);
  return checkVtables(context.layout, program.vtables, slotTyping(context));
}

const TAL: Dialect<Block, Constant> = {
  mapValues(block, change) {
    const mapArgs = <Step extends { readonly args: readonly Operand[] }>(step: Step): Step => ({
      ...step,
      args: step.args.map(change),
    });
    const [body, { tail }] = [block.body.map(mapArgs), block];
    if (tail.kind === "try") return { ...block, body, tail: { ...tail, operation: mapArgs(tail.operation) } };
    return { ...block, body, tail: tail.kind === "jump" ? tail : mapArgs(tail) };
  },
  targetsOf,
  retarget: (tail, edge, target) => mapTargets(tail, (old, index) => (index === edge ? target : old)),
  follow: (tail, edge) => ({ kind: "jump", target: at(targetsOf(tail), edge) }),
};

function locationsIn({ body, tail }: Block): Location[] {
  return [...body.flatMap((step) => [...readsOf(step), ...[writeOf(step) ?? []].flat()]), ...readsOf(tail)];
}

/** Changes where a result goes, or a register of an address. */
function swapRegister({ block, siblings, dice }: Site<Block>): Block | undefined {
  const other = anyOf(dice, locationsIn(dice.chance(0.6) ? block : dice.pick(siblings)));
  if (other === undefined) return undefined;
  const swap = (step: Instruction): Instruction => {
    if (!("address" in step) || dice.chance(0.2)) return "to" in step ? { ...step, to: other } : step;
    const { index } = step.address;
    const change = index && dice.chance(0.5) ? { index: { ...index, location: other } } : { base: other };
    return { ...step, address: { ...step.address, ...change } };
  };
  return { ...block, body: changeOne(dice, block.body, swap) };
}

function shiftOffset({ block, dice }: Site<Block>): Block {
  const shift = (step: Instruction): Instruction => {
    if (!("address" in step)) return step;
    const { offset, index } = step.address;
    const change =
      index && dice.chance(0.2)
        ? { index: { ...index, scale: dice.pick([1, 2, 4, 8]) } }
        : { offset: offset + dice.pick([-16, -8, -8, -4, -1, 1, 4, 8, 8, 16]) };
    return { ...step, address: { ...step.address, ...change } };
  };
  return { ...block, body: changeOne(dice, block.body, shift) };
}

/** An annotation is only checked, so a checker that believed one would be found out. */
function annotate({ block, dice }: Site<Block>, types: readonly Type[]): Block | undefined {
  const [location, type] = [anyOf(dice, locationsIn(block)), anyOf(dice, types)];
  if (!location || !type) return undefined;
  if (dice.chance(0.4)) return { ...block, expects: [{ location, type }] };
  const bound = { base: { kind: "value", of: location }, offset: 0 } as const;
  const fact = dice.pick<Fact>([
    { kind: "type", of: location, type },
    { kind: "nonZero", of: location },
    { kind: "atMost", left: { offset: 0 }, right: bound },
  ]);
  return { ...block, requires: { facts: [...(block.requires?.facts ?? []), fact] } };
}

function editSignature(dice: Dice, func: Func, types: readonly Type[]): Func {
  const retyped = (type: Type): Type => {
    const holdsObject = typeof type !== "string" && (type.kind === "sub" || type.kind === "instance");
    return holdsObject && dice.chance(0.5) ? { ...type, nullable: !type.nullable } : (anyOf(dice, types) ?? "I");
  };
  const change = dice.oneOf<Partial<Func>>(
    [5, () => ({ parameters: changeOne(dice, func.parameters, (each) => ({ ...each, type: retyped(each.type) })) })],
    [1, () => ({ parameters: dropOne(dice, func.parameters) })],
    [3, () => ({ result: func.result && retyped(func.result) })],
    [1, () => ({ frame: Math.max(func.frame - 1, 0) })],
  );
  return { ...func, ...change };
}
