// The state of the machine as plain data, for a debugger to show.

import type { Origin } from "@grail/core";
import { fileOf, numberOf } from "../machine/target.ts";
import { showOperation, showTransfer } from "../print.ts";
import type { Instruction, Location, Tail } from "../syntax.ts";
import type { Machine } from "./machine.ts";
import type { Activation, Step } from "./routine.ts";
import { showWord } from "./words.ts";

export interface LocationView {
  readonly location: Location;
  /** Absent if it was never written, or a call has clobbered it. */
  readonly value?: string;
}

export interface CallView {
  readonly function: string;
  readonly library: boolean;
  readonly block: string;
  /** The very node of the program, as a listing's lines have it. */
  readonly node: Instruction | Tail;
  readonly instruction: string;
  readonly origin?: Origin;
}

export interface MachineView {
  readonly steps: number;
  readonly depth: number;
  /** Innermost first: the instruction about to run, or that got stuck, and then each call that is under way. */
  readonly stack: readonly CallView[];
  /** Those that the running function mentions. */
  readonly registers: readonly LocationView[];
  /** Its slots and argument words. */
  readonly frame: readonly LocationView[];
}

const ORDER = "rvfxsa";

export function viewOf({ stack, steps, ending }: Machine, mostCalls = 100): MachineView {
  const top = stack.at(-1);
  const calls = stack
    .slice(-mostCalls)
    .reverse()
    .flatMap((each) => {
      const step = each === top && ending?.kind !== "stuck" ? each.routine.steps[each.next] : each.current;
      return step ? [callView(each, step)] : [];
    });
  const locations = Array.from(top?.routine.locations ?? [], ([location, index]): LocationView => {
    const word = top?.words[index];
    return word === undefined ? { location } : { location, value: showWord(word) };
  }).sort(
    ({ location: a }, { location: b }) =>
      ORDER.indexOf(a.charAt(0)) - ORDER.indexOf(b.charAt(0)) || numberOf(a) - numberOf(b),
  );
  return {
    steps,
    depth: stack.length,
    stack: calls,
    registers: locations.filter(({ location }) => fileOf(location)),
    frame: locations.filter(({ location }) => !fileOf(location)),
  };
}

function callView({ routine: { func } }: Activation, { block, node }: Step): CallView {
  const instruction = block.body.find((each) => each === node);
  return {
    function: func.name,
    library: func.library === true,
    block: block.name,
    node,
    instruction: instruction ? showOperation(instruction) : showTransfer(block.tail),
    origin: node.origin,
  };
}
