// Checks one block, from the state on entry to the edges that leave it.

import { at } from "@grail/core";
import { showDeclared, showValue } from "../show.ts";
import type { Operation, Typed } from "../syntax.ts";
import { binary, convert, negate, type Of, select } from "./arithmetic.ts";
import { intrinsic, primitive, throwing } from "./calls.ts";
import type { Precondition } from "./certificate.ts";
import { fits } from "./fits.ts";
import { assumePrecondition } from "./joins.ts";
import { heldIn, read, write, writeRegister } from "./locations.ts";
import { getGlobal, load, setGlobal, store } from "./memory.ts";
import type { State } from "./state.ts";
import { checkTail, type Edge } from "./tails.ts";
import { ownType } from "./types.ts";
import type { Value } from "./values.ts";

type Computing = "binary" | "negate" | "convert" | "select" | "intrinsic" | "load" | "getglobal";

/** Is shown the state before each instruction and each tail. */
export type Observer = (state: State) => void;

/** Throws a `Rejection` at the first fault, since nothing is known of the state after it. */
export function checkBlock(
  state: State,
  index: number,
  precondition?: Precondition,
  observe?: Observer,
): readonly Edge[] {
  const block = at(state.func.blocks, index);
  state.block = index;
  state.node = block;
  state.roots = new Map();
  if (precondition) assumePrecondition(state, precondition);
  else continueWithLive(state);
  for (const claim of block.expects ?? []) annotation(state, claim);
  state.position = 0;
  for (const instruction of block.body) {
    state.node = instruction;
    observe?.(state);
    checkInstruction(state, instruction);
    state.position++;
  }
  state.node = block.tail;
  observe?.(state);
  return checkTail(state, block.tail);
}

function continueWithLive(state: State): void {
  const before = state.locations;
  state.locations = new Map();
  for (const location of at(state.liveness.atStart, state.block)) {
    const held = before.get(location);
    if (held) state.locations.set(location, held);
  }
}

/** An annotation adds nothing to the state: it must follow from it. */
function annotation(state: State, { location, type }: Typed): void {
  const [expected, value] = [ownType(state, type), heldIn(state, location)];
  if (value && fits(state, value, expected)) return;
  state.fail("unmet-annotation", `the ways into this block do not give ${location} its declared type`, {
    expected: showDeclared(state, expected),
    found: value ? showValue(state, value) : "nothing",
  });
}

function checkInstruction(state: State, operation: Operation): void {
  switch (operation.kind) {
    case "move":
      write(state, operation.to, read(state, operation.args[0]));
      break;
    case "store":
    case "storeref":
      store(state, operation);
      break;
    case "setglobal":
      setGlobal(state, operation);
      break;
    case "primitive":
      primitive(state, operation);
      break;
    case "call":
    case "alloc":
    case "allocarray":
      throwing(state, operation)();
      break;
    default:
      writeRegister(state, operation.to, computed(state, operation));
  }
}

function computed(state: State, operation: Of<Computing>): Value {
  switch (operation.kind) {
    case "binary":
      return binary(state, operation);
    case "negate":
      return negate(state, operation);
    case "convert":
      return convert(state, operation);
    case "select":
      return select(state, operation);
    case "intrinsic":
      return intrinsic(state, operation);
    case "load":
      return load(state, operation);
    case "getglobal":
      return getGlobal(state, operation);
  }
}
