// Sends a jump straight to where it would end up, past blocks that only pass it on or test what it gave them.

import {
  type Block,
  constructedBy,
  isUninitialised,
  isVariable,
  type Jump,
  mapJumps,
  mapValues,
  type Tail,
  type Value,
  valuesOf,
} from "@grail/ljvm";
import { countUses } from "../analysis/values.ts";
import { decidedJump } from "./branches.ts";

/** Enough for the nested conditions that inlining leaves, and an end to any loop of empty blocks. */
const MOST_STEPS = 8;

export function threadJumps(blocks: readonly Block[]): readonly Block[] {
  const uses = countUses(blocks);
  const passable = new Map(blocks.filter((block) => canBeSkipped(block, uses)).map((block) => [block.name, block]));
  let changed = false;

  function follow(start: Jump): Jump {
    let jump = start;
    for (let steps = 0; steps < MOST_STEPS; steps++) {
      const block = passable.get(jump.target);
      const onward = block?.parameters.length === jump.args.length ? onwardJump(block, jump.args) : undefined;
      if (!onward) break;
      [jump, changed] = [onward, true];
    }
    return jump;
  }

  const threaded = blocks.map(({ tail, ...block }) => ({
    ...block,
    tail: mapJumps(tail, (jump) => (bringsObjectIntoScope(tail, jump) ? jump : follow(jump))),
  }));
  return changed ? threaded : blocks;
}

/** What a constructor initialises under a handler is seen only from a `next` that has no other way in. */
function bringsObjectIntoScope(tail: Tail, jump: Jump): boolean {
  return tail.kind === "try" && jump === tail.next && constructedBy(tail.operation) !== undefined;
}

/** Nothing after the block may need its parameters, since a jump that skips it binds none. */
function canBeSkipped({ parameters, body, tail }: Block, uses: ReadonlyMap<Value, number>): boolean {
  if (body.length > 0 || (tail.kind !== "jump" && tail.kind !== "if")) return false;
  const own = valuesOf(tail);
  return parameters.every(
    ({ name, type }) => !isUninitialised(type) && (uses.get(name) ?? 0) === own.filter((each) => each === name).length,
  );
}

function onwardJump({ parameters, tail }: Block, args: readonly Value[]): Jump | undefined {
  const given: Tail = mapValues(tail, (value) => args[parameters.findIndex(({ name }) => name === value)] ?? value);
  return given.kind === "jump"
    ? given.jump
    : decidedJump(given, (value) => !isVariable(value) && value.kind !== "null");
}
