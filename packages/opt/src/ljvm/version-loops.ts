// Compares a counted loop's range with its arrays once, before the loop, where the program has not done so itself.
//
// If the range fits, the loop runs, and otherwise a copy of it. So whatever the tests say, the program does the same. No
// check is dropped here: the tests give `remove-bounds-checks`, and after it the TAL checker, the facts that they need.

import { at, type Loop } from "@grail/core";
import {
  type Block,
  BlockBuilder,
  boundBy,
  type Jump,
  jumpsOf,
  jumpTo,
  mapJumps,
  type Operation,
  operationsOf,
  type Program,
  repairScopes,
  type Value,
} from "@grail/ljvm";
import { intConstant, type Test } from "@grail/model";
import { onEveryTurn } from "../every-turn.ts";
import { type Counter, counterOf, shifted } from "./analysis/counters.ts";
import { shapeOf } from "./analysis/shape.ts";
import { definitionsIn, numberIn } from "./analysis/values.ts";
import { World } from "./analysis/world.ts";
import { simplifyBlocks } from "./simplify/index.ts";
import { rewriteSmallLoops } from "./small-loops.ts";

/** From the counter to an index. `remove-bounds-checks` guesses no lower bound above 1, so none may lag further. */
const [FURTHEST_BEHIND, FURTHEST_AHEAD] = [-1, 8];

interface Plan {
  readonly loop: Loop;
  /** The one block that enters the loop, and its jump. */
  readonly from: number;
  readonly entry: Jump;
  readonly counter: Counter;
  /** For each array that every turn indexes by the counter, what it adds to the counter. */
  readonly gaps: ReadonlyMap<Value, readonly number[]>;
}

type Definitions = ReadonlyMap<Value, Operation>;

export function versionLoops(program: Program): Program {
  const world = new World(program);
  return rewriteSmallLoops(program, world, (loops, within) => {
    const { blocks } = within;
    const definitions = definitionsIn(blocks);
    const plans = loops.flatMap((loop) => planFor(loop, blocks, definitions) ?? []);
    return plans.length === 0 ? blocks : simplifyBlocks(repairScopes(versioned(blocks, plans)), { world, within });
  });
}

function planFor(loop: Loop, blocks: readonly Block[], definitions: Definitions): Plan | undefined {
  const { graph, tree } = shapeOf(blocks);
  const ways = at(graph.predecessors, loop.header).filter((before) => !loop.latches.includes(before));
  const from = at(ways, 0);
  const [entry, rival] = jumpsOf(at(blocks, from).tail).filter(({ target }) => target === at(blocks, loop.header).name);
  if (ways.length > 1 || !entry || rival) return undefined;
  const variant = new Set<Value>(loop.nodes.flatMap((index) => boundBy(at(blocks, index))));
  const counter = counterOf(loop, blocks, entry.args, variant, definitions);
  if (!counter) return undefined;

  const always = onEveryTurn(loop, tree);
  const gaps = new Map<Value, number[]>();
  for (const operation of always.slice(1).flatMap((index) => operationsOf(at(blocks, index)))) {
    // Beside a call, a bounds check costs nothing.
    if (operation.kind === "invoke") return undefined;
    if (operation.kind !== "load" && operation.kind !== "store") continue;
    const [array, index] = operation.args;
    const { base, offset } = shifted(index, definitions);
    if (base === counter.variable && offset >= FURTHEST_BEHIND && offset <= FURTHEST_AHEAD && !variant.has(array))
      gaps.set(array, [...(gaps.get(array) ?? []), offset]);
  }
  const isSettled = [...gaps].every(([array, each]) => isLongEnough(array, counter, Math.max(...each), definitions));
  return isSettled ? undefined : { loop, from, entry, counter, gaps };
}

/** Whether the loop's limit was worked out from this array's length, or its length from the limit. */
function isLongEnough(array: Value, { most }: Counter, gap: number, definitions: Definitions): boolean {
  const { base, offset } = shifted(most.base, definitions);
  const [made, measured] = [definitions.get(array), definitions.get(base)];
  const reach = offset + most.offset + gap;
  if (measured?.kind === "length" && measured.args[0] === array) return reach < 0;
  if (made?.kind !== "newarray") return false;
  const size = shifted(at(made.args, 0), definitions);
  const slack = size.base === base ? 0 : Number(numberIn(size.base)) - Number(numberIn(base));
  return reach < size.offset + slack;
}

function versioned(blocks: readonly Block[], plans: readonly Plan[]): Block[] {
  const code = new BlockBuilder(blocks);
  const result = [...blocks];
  const copies = plans.map(
    ({ loop }) => new Map(loop.nodes.map((index) => at(blocks, index).name).map((name) => [name, code.label(name)])),
  );
  plans.forEach((plan, number) => {
    const { from, entry } = plan;
    const guards = jumpTo(code.label("guard"));
    code.begin(guards.target);
    code.origin = at(blocks, plan.loop.header).tail.origin;
    writeGuards(code, plan, inCopy(entry, at(copies, number)));
    const { tail } = at(result, from);
    result[from] = { ...at(result, from), tail: mapJumps(tail, (jump) => (jump === entry ? guards : jump)) };
  });
  // One loop may lead straight to the next one's guards, so the copies are made last.
  const copied = plans.flatMap(({ loop }, number) =>
    loop.nodes.map((index) => {
      const [block, labels] = [at(result, index), at(copies, number)];
      const tail = mapJumps(block.tail, (jump) => inCopy(jump, labels));
      return { ...block, name: labels.get(block.name) ?? block.name, tail };
    }),
  );
  return [...result, ...code.blocks, ...copied];
}

function inCopy(jump: Jump, labels: ReadonlyMap<string, string>): Jump {
  return { ...jump, target: labels.get(jump.target) ?? jump.target };
}

/** Only a length is computed with, and only by subtracting, so nothing can overflow. */
function writeGuards(code: BlockBuilder, { entry, counter: { least, most }, gaps }: Plan, otherwise: Jump): void {
  function demand(test: Test, type: "I" | "L", left: Value, right: Value): void {
    const ifTrue = jumpTo(code.label("guard"));
    code.end({ kind: "if", test, type, args: [left, right], ifTrue, ifFalse: otherwise });
    code.begin(ifTrue.target);
  }

  demand("ge", "I", least.base, intConstant(-Math.min(0, ...[...gaps.values()].flat()) - least.offset));
  for (const [array, each] of gaps) {
    demand("ne", "L", array, { kind: "null" });
    const length = code.bind("length", { kind: "length", args: [array] });
    const margin = intConstant(Math.max(0, most.offset + Math.max(...each) + 1));
    demand(
      "le",
      "I",
      most.base,
      code.bind("room", { kind: "binary", operator: "sub", type: "I", args: [length, margin] }),
    );
  }
  code.jump(entry.target, entry.args);
}
