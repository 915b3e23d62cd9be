// Finds branches whose arms are short enough to run both, and builds the straight code that does so.

import { at, type BlockGraph } from "@grail/core";
import { type BinaryOperator, binarySignature, isNumericConstant, numericTypeOf, widened } from "@grail/model";
import { move } from "@grail/tal/kit/moves";
import { profileOf } from "@grail/tal/kit/profile";
import { numberOf } from "@grail/tal/machine/target";
import { flowGraph, liveLocations, writeOf, writeOnEdge } from "@grail/tal/operands";
import type { Block, Func, Instruction, Location, Operand, Tail } from "@grail/tal/syntax";

const MOST_SPECULATED = 3;
const MOST_SELECTS = 2;
/** Outside a loop only a small function gains, since it may be called from one. */
const SMALL_FUNCTION = 12;
const CHEAP: ReadonlySet<BinaryOperator> = new Set(["add", "sub", "and", "or", "xor", "shl", "shr", "ushr"]);

type Integer = "I" | "J";

/** A branch whose arms meet again at once. An arm that is the edge itself has no instructions. */
interface Diamond {
  readonly node: number;
  readonly branch: Tail & { kind: "branch"; type: Integer };
  readonly arms: readonly (readonly Instruction[])[];
  readonly join: number;
}

/** For each such branch, the block that could take the place of the one that it ends. */
export function flattenedDiamonds(func: Func): Block[] {
  const graph = flowGraph(func);
  const diamonds = graph.order.flatMap((node) => diamondAt(func, graph, node) ?? []);
  if (diamonds.length === 0) return [];
  const { cold, loops } = profileOf(func);
  const { liveIn } = liveLocations(func, graph);
  const registers = new VirtualRegisters(func);
  return diamonds
    .filter(({ node }) => !at(graph.successors, node).some((next) => cold[next]))
    .filter(({ node }) => loops.innermost[node] || func.blocks.length <= SMALL_FUNCTION)
    .flatMap((diamond) => flatten(func, diamond, at(liveIn, diamond.join), registers) ?? []);
}

function isInteger(type: unknown): type is Integer {
  return type === "I" || type === "J";
}

function isCheap(instruction: Instruction): boolean {
  if (instruction.kind === "binary") return isInteger(instruction.type) && CHEAP.has(instruction.operator);
  return instruction.kind === "move" || (instruction.kind === "negate" && isInteger(instruction.type));
}

function diamondAt({ blocks }: Func, { successors, predecessors }: BlockGraph, node: number): Diamond | undefined {
  const { tail } = at(blocks, node);
  if (tail.kind !== "branch" || !isInteger(tail.type)) return undefined;
  const ways = at(successors, node).map((next) => {
    const arm = at(blocks, next);
    const isArm =
      at(predecessors, next).length === 1 && !arm.requires && arm.tail.kind === "jump" && arm.body.every(isCheap);
    return isArm ? { body: arm.body, end: at(at(successors, next), 0) } : { body: [], end: next };
  });
  const arms = ways.map(({ body }) => body);
  const join = at(ways, 0).end;
  if (join !== at(ways, 1).end || arms.flat().filter(({ kind }) => kind !== "move").length > MOST_SPECULATED) {
    return undefined;
  }
  return { node, branch: { ...tail, type: tail.type }, arms, join };
}

function flatten(
  { blocks }: Func,
  { node, branch, arms, join }: Diamond,
  live: ReadonlySet<Location>,
  registers: VirtualRegisters,
): Block | undefined {
  const block = at(blocks, node);
  const body = [...block.body];
  const outcomes = arms.map((arm) => speculate(arm, body, registers));
  const chosen = [...new Set(outcomes.flatMap((values) => [...values.keys()]))].filter((each) => live.has(each));
  const { test, type: compared, origin } = branch;
  const results: Instruction[] = [];
  let selects = 0;
  for (const location of chosen) {
    const [ifTrue = location, ifFalse = location] = outcomes.map((values) => values.get(location));
    const to = registers.fresh(location);
    // Every result goes by way of a new register, since one choice may read what another writes.
    results.push(move(location, to, origin));
    if (ifTrue === ifFalse) {
      body.push(move(to, ifTrue, origin));
      continue;
    }
    const type = [location, ifTrue, ifFalse].map((each) => registers.typeOf(each)).find(isInteger);
    if (!type || ++selects > MOST_SELECTS) return undefined;
    const args = [...branch.args, ifTrue, ifFalse] as const;
    body.push({ kind: "select", to, test, compared, type, args, ...(origin && { origin }) });
  }
  return { ...block, body: [...body, ...results], tail: { kind: "jump", target: at(blocks, join).name } };
}

/** Adds an arm's work to `body`, harmlessly, in new registers. Gives what each location would have been left with. */
function speculate(
  arm: readonly Instruction[],
  body: Instruction[],
  registers: VirtualRegisters,
): Map<Location, Operand> {
  const values = new Map<Location, Operand>();
  const current = (operand: Operand): Operand => (typeof operand === "string" && values.get(operand)) || operand;
  for (const instruction of arm) {
    if (instruction.kind === "move") values.set(instruction.to, current(instruction.args[0]));
    if (instruction.kind !== "binary" && instruction.kind !== "negate") continue;
    const to = registers.fresh(instruction.to);
    const left = current(instruction.args[0]);
    if (instruction.kind === "negate") body.push({ ...instruction, to, args: [left] });
    else body.push({ ...instruction, to, args: [left, current(instruction.args[1])] });
    values.set(instruction.to, to);
  }
  return values;
}

/** Moves carry no types, so a register's is read off the instructions that make or use its value. */
class VirtualRegisters {
  private readonly types = new Map<Operand, unknown>();
  private count = 0;

  constructor({ parameters, blocks }: Func) {
    for (const { location, type } of parameters) this.noteWritten(location, type);
    for (const { body, tail } of blocks) {
      for (const instruction of body) this.noteInstruction(instruction);
      for (const edge of [0, 1]) this.noteWritten(writeOnEdge(tail, edge), undefined);
      if (tail.kind === "branch") for (const operand of tail.args) this.types.set(operand, tail.type);
    }
  }

  typeOf(operand: Operand): unknown {
    if (typeof operand === "string") return this.types.get(operand);
    return isNumericConstant(operand) ? numericTypeOf(operand) : undefined;
  }

  /** A new register for values like this one's. */
  fresh(like: Location): Location {
    const location = like.charAt(0) + this.count;
    this.noteWritten(location, this.typeOf(like));
    return location;
  }

  private noteInstruction(instruction: Instruction): void {
    if (instruction.kind === "binary") this.types.set(instruction.args[0], instruction.type);
    this.noteWritten(writeOf(instruction), this.resultType(instruction));
  }

  private resultType(instruction: Instruction): unknown {
    if (instruction.kind === "move") return this.typeOf(instruction.args[0]);
    if (instruction.kind === "load") return widened(instruction.width);
    if (instruction.kind === "binary") return binarySignature(instruction.operator, instruction.type)?.result;
    return "type" in instruction ? widened(instruction.type) : undefined;
  }

  private noteWritten(location: Location | undefined, type: unknown): void {
    if (location === undefined) return;
    this.count = Math.max(this.count, numberOf(location) + 1);
    if (type !== undefined) this.types.set(location, type);
  }
}
