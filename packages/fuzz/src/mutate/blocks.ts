// The changes to a block that make sense in all three languages, and the choice of the block to make one in.

import { at } from "@grail/core";
import type { Literal } from "@grail/model";
import type { Dice } from "../generate/dice.ts";
import { anyOf, dropOne, type Executed, type Mutant, type Mutation, type Mutator, replaced } from "./mutant.ts";

interface Node {
  readonly kind: string;
}

interface AnyBlock {
  readonly name: string;
  readonly body: readonly Node[];
  readonly tail: Node;
}

/** A function or a method. */
export interface Routine<Block> {
  readonly name: string;
  readonly blocks: readonly Block[];
  withBlocks(blocks: readonly Block[]): Pick<Mutant, "program" | "screen">;
}

export interface Site<Block> {
  readonly block: Block;
  /** Those of the same routine. */
  readonly siblings: readonly Block[];
  /** Every block that ran, to borrow plausible pieces from. */
  readonly donors: readonly Block[];
  readonly dice: Dice;
}

export type Edit<Block> = readonly [mutation: Mutation, weight: number, make: (site: Site<Block>) => Block | undefined];

/** Each change is to a block that ran, so the mutant runs just as the program did until it gets there. */
export function blockMutators<Block extends AnyBlock>(
  routines: readonly Routine<Block>[],
  executed: Executed,
  edits: readonly Edit<Block>[],
): Mutator[] {
  const places = routines.flatMap((routine) =>
    routine.blocks.filter((block) => executed.has(block)).map((block) => ({ routine, block })),
  );
  const donors = places.map(({ block }) => block);
  return edits.map(([mutation, weight, edit]) => [
    mutation,
    weight,
    (dice) => {
      const place = anyOf(dice, places);
      const changed = place && edit({ block: place.block, siblings: place.routine.blocks, donors, dice });
      if (!changed) return undefined;
      const { routine, block } = place;
      const rebuilt = routine.withBlocks(replaced(routine.blocks, block, changed));
      return { ...rebuilt, within: routine.name, change: [block, changed], isLocal: true };
    },
  ]);
}

/** How one language reads and writes what all of them have. A `Constant` is one that is not a literal. */
export interface Dialect<Block extends AnyBlock, Constant extends Node> {
  mapValues(block: Block, change: (value: Value<Constant>) => Value<Constant>): Block;
  targetsOf(tail: Block["tail"]): readonly string[];
  retarget(tail: Block["tail"], edge: number, target: string): Block["tail"];
  /** A jump along one of the tail's edges. */
  follow(tail: Block["tail"], edge: number): Block["tail"];
}

type Value<Constant> = string | Literal | Constant;

const BOUNDARIES = [0, 1, -1, 2 ** 31 - 1, -(2 ** 31)];

/** What is borrowed by `edit-instruction` is any key but these. */
const STRUCTURAL = ["kind", "name", "origin", "args", "jump", "ifTrue", "ifFalse", "next", "handler", "target"];

export function commonEdits<Block extends AnyBlock, Constant extends Node>(
  dialect: Dialect<Block, Constant>,
): Edit<Block>[] {
  function valuesOf(block: Block): Value<Constant>[] {
    const values: Value<Constant>[] = [];
    dialect.mapValues(block, (value) => at(values, values.push(value) - 1));
    return values;
  }

  function withValue(block: Block, position: number, replacement: Value<Constant>): Block {
    let seen = 0;
    return dialect.mapValues(block, (value) => (seen++ === position ? replacement : value));
  }

  function dropCheck({ block, dice }: Site<Block>): Block | undefined {
    const edges = dialect.targetsOf(block.tail).length;
    return edges > 1 ? { ...block, tail: dialect.follow(block.tail, dice.between(0, edges - 1)) } : undefined;
  }

  /** What is used close by is likely to be in scope, and so to reach the rules that matter. */
  function swapOperand({ block, siblings, dice }: Site<Block>): Block | undefined {
    const neighbour = siblings[siblings.indexOf(block) - dice.between(0, 3)] ?? block;
    const other = anyOf(dice, valuesOf(neighbour));
    return other === undefined ? undefined : withValue(block, dice.between(0, valuesOf(block).length - 1), other);
  }

  function shiftConstant({ block, dice }: Site<Block>): Block | undefined {
    const ints = valuesOf(block).flatMap((value, position) => (isInt(value) ? [{ position, int: value.value }] : []));
    const chosen = anyOf(dice, ints);
    if (!chosen) return undefined;
    const value = dice.chance(0.5) ? (chosen.int + dice.pick([-1, 1])) | 0 : dice.pick(BOUNDARIES);
    return withValue(block, chosen.position, { kind: "int", value });
  }

  function retargetBranch({ block, siblings, dice }: Site<Block>): Block | undefined {
    const targets = dialect.targetsOf(block.tail);
    const [first, second] = targets;
    if (first === undefined) return undefined;
    if (second !== undefined && dice.chance(0.4)) {
      return { ...block, tail: dialect.retarget(dialect.retarget(block.tail, 0, second), 1, first) };
    }
    const near = siblings[siblings.indexOf(block) + dice.between(-3, 4)] ?? dice.pick(siblings);
    return { ...block, tail: dialect.retarget(block.tail, dice.between(0, targets.length - 1), near.name) };
  }

  return [
    ["drop-check", 12, dropCheck],
    ["drop-instruction", 8, ({ block, dice }) => ({ ...block, body: dropOne(dice, block.body) })],
    ["move-instruction", 5, moveInstruction],
    ["edit-instruction", 14, editInstruction],
    ["swap-operand", 20, swapOperand],
    ["shift-constant", 6, shiftConstant],
    ["retarget-branch", 12, retargetBranch],
  ];
}

function isInt(value: string | Node): value is Extract<Literal, { kind: "int" }> {
  return typeof value !== "string" && value.kind === "int";
}

function moveInstruction<Block extends AnyBlock>({ block, dice }: Site<Block>): Block | undefined {
  const moved = anyOf(dice, block.body);
  const rest = block.body.filter((step) => step !== moved);
  return moved && { ...block, body: rest.toSpliced(dice.between(0, rest.length), 0, moved) };
}

/** Gives an instruction or a tail the field, class, width, test or operator of another of its kind. */
function editInstruction<Block extends AnyBlock>({ block, donors, dice }: Site<Block>): Block | undefined {
  const node = dice.pick([...block.body, block.tail]);
  const alike = donors.flatMap(({ body, tail }) => [...body, tail].filter(({ kind }) => kind === node.kind));
  const borrowed = anyOf(
    dice,
    Object.entries(dice.pick(alike)).filter(([key]) => !STRUCTURAL.includes(key)),
  );
  if (!borrowed) return undefined;
  const edited = { ...node, [borrowed[0]]: borrowed[1] };
  return node === block.tail ? { ...block, tail: edited } : { ...block, body: replaced(block.body, node, edited) };
}
