// The rules for reading and writing locations, and for what survives a call.

import { isNumeric, type NumericType } from "@grail/model";
import { fileFor, fileOf, isLocation, kindOf, numberOf } from "../machine/target.ts";
import { showValue } from "../show.ts";
import type { Location, Operand } from "../syntax.ts";
import { SUFFIXES } from "../text/mnemonics.ts";
import { constantValue } from "./constants.ts";
import type { State } from "./state.ts";
import type { Lost, Value } from "./values.ts";

/** Only `write` puts a value in a location, so one that holds a value exists. */
export function heldIn(state: State, location: Location): Value | undefined {
  const held = state.locations.get(location);
  return held && "symbol" in held ? held : undefined;
}

export function read(state: State, operand: Operand): Value {
  if (typeof operand !== "string") return constantValue(state, operand);
  const held = state.locations.get(operand);
  if (held && "symbol" in held) return held;
  exists(state, operand);
  switch (held?.lost) {
    case undefined:
      return state.fail("unset-location", `${operand} is not written on every path to here`);
    case "call":
      return state.fail("clobbered-register", `${operand} was clobbered by a call`, {
        hint: "a call keeps only the frame's slots",
      });
    case "throw":
      return state.fail("handler-register", `${operand} does not survive an exception`, {
        hint: "a handler sees only the exception and the frame's slots",
      });
    case "join":
      return state.fail("join-conflict", `the paths to here leave different kinds of value in ${operand}`, {
        found: held?.found,
      });
  }
}

export function readNumber(state: State, operand: Operand, type: NumericType): Value {
  const value = read(state, operand);
  return value.shape.kind === type ? value : mismatch(state, "an operand", SUFFIXES[type], value);
}

/** Reads a pointer that is about to be followed. */
export function readPointer(state: State, operand: Operand): Value {
  const value = read(state, operand);
  if (isNumeric(value.shape.kind)) {
    state.fail("not-a-pointer", "a number is used as a pointer", { found: showValue(state, value) });
  }
  if (state.isNull(value) === false) return value;
  return state.fail("maybe-null", "this pointer may be null", {
    found: showValue(state, value),
    hint: "compare it with null first",
  });
}

export function mismatch(state: State, what: string, expected: string, found: Value): never {
  return state.fail("type-mismatch", `${what} has the wrong type`, { expected, found: showValue(state, found) });
}

/** A slot or an argument word holds anything, and a register only what belongs to its file. */
export function write(state: State, location: Location, value: Value): void {
  if (!heldIn(state, location)) exists(state, location);
  const [file, wanted] = [fileOf(location), fileFor(value.shape.kind)];
  if (file !== undefined && file !== wanted) {
    state.fail("register-file", `${location} is not a ${wanted} register`, { found: showValue(state, value) });
  }
  state.locations.set(location, value);
}

/** Only a move writes to memory. */
export function writeRegister(state: State, location: Location, value: Value): void {
  write(state, register(state, location), value);
}

export function register(state: State, location: Location): Location {
  return fileOf(location) ? location : state.fail("not-a-register", `${location} is used where a register must be`);
}

/** Locations are all virtual, or all within the target's registers, its argument area and the function's frame. */
function exists(state: State, location: Location): void {
  const { target } = state.context;
  const kind = kindOf(location);
  if (!isLocation(location) || (kind === "virtual") !== (target === undefined)) {
    state.fail("bad-location", `there is no ${location} ${target ? "after" : "before"} register allocation`);
  }
  if (!target) return;
  const [file, number] = [fileOf(location), numberOf(location)];
  if (kind === "slot" && number >= state.func.frame) {
    state.fail("outside-frame", `${location} is outside a frame of ${state.func.frame} slots`);
  }
  if (kind !== "slot" && number >= (file ? target.registers[file] : target.argumentWords)) {
    state.fail("bad-location", `the machine has no ${location}`);
  }
}

/** Forgets every location but the live ones. With a reason, those that are not slots are lost too. */
export function keepLive(state: State, reason?: Lost): void {
  if (!state.context.target) return;
  const kept = new Map<Location, Value | Lost>();
  for (const location of state.liveness.across[state.block]?.get(state.position) ?? []) {
    const held = state.locations.get(location);
    if (held) kept.set(location, reason && kindOf(location) !== "slot" ? reason : held);
  }
  state.locations = kept;
}

/** The collector may run here, and it moves objects. Every object that stays readable is a root, so none goes stale. */
export function safepoint(state: State, reason?: Lost): void {
  if (!state.context.target) return;
  keepLive(state, reason);
  const roots: Location[] = [];
  for (const [location, held] of state.locations) {
    if ("symbol" in held && held.shape.kind === "object") roots.push(location);
  }
  state.roots.set(state.position, roots);
}
