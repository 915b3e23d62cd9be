// The rules for the ends of blocks, and what each of their edges shows.

import { holds, THROWABLE } from "@grail/model";
import { constant } from "@grail/tables/facts/integers";
import { kindOf } from "../machine/target.ts";
import { showBounds, showDeclared, showValue } from "../show.ts";
import type { Tail, Type } from "../syntax.ts";
import { hasTest } from "./arithmetic.ts";
import { isResultRegister, throwing } from "./calls.ts";
import { pack } from "./fits.ts";
import { read, readNumber, writeRegister } from "./locations.ts";
import type { State } from "./state.ts";
import { ownType } from "./types.ts";
import { unpack } from "./unpack.ts";
import { isPointer, resultSymbol, type Value } from "./values.ts";

/** Adds what taking an edge shows to the state. False if that is absurd, so that the edge is never taken. */
export type Edge = () => boolean;

type Of<Kind extends Tail["kind"]> = Extract<Tail, { kind: Kind }>;

export const EXCEPTION: Type = { kind: "sub", bounds: [THROWABLE] };

const ALWAYS: Edge = () => true;

/** Gives an edge for each of `targetsOf(tail)`. */
export function checkTail(state: State, tail: Tail): readonly Edge[] {
  return edgesOf(state, tail).map((edge) => () => edge() && !state.isAbsurd());
}

function edgesOf(state: State, tail: Tail): readonly Edge[] {
  switch (tail.kind) {
    case "jump":
      return [ALWAYS];
    case "branch":
      return branch(state, tail);
    case "table":
      return table(state, tail);
    case "try":
      return handled(state, tail);
    case "return":
      returns(state, tail);
      return [];
    case "throw":
      pack(state, read(state, tail.args[0]), EXCEPTION, "what is thrown");
      return [];
  }
}

function branch(state: State, { test, type, args }: Of<"branch">): Edge[] {
  hasTest(state, test, type);
  if (type === "L") {
    const [a, b] = [read(state, args[0]), read(state, args[1])];
    areComparable(state, a, b);
    return [() => pointers(state, test === "eq", a, b), () => pointers(state, test !== "eq", a, b)];
  }
  const [a, b] = [readNumber(state, args[0], type), readNumber(state, args[1], type)];
  return [true, false].map((outcome) => () => {
    if (type === "J") return longs(state, test, outcome, a, b);
    if (type === "I") state.integers.assumeTest(test, outcome, state.sum(a), state.sum(b));
    return !state.integers.isAbsurd();
  });
}

/** All that is ever known of a long is its value as a constant, or that it is not zero. */
function longs(state: State, test: Of<"branch">["test"], outcome: boolean, a: Value, b: Value): boolean {
  const [x, y] = [a, b].map((each) => (each.constant?.kind === "long" ? BigInt(each.constant.value) : undefined));
  if (x !== undefined && y !== undefined) return holds(test, x, y) === outcome;
  if (y !== undefined && holds(test, 0n, y) !== outcome) state.integers.assumeNonZero(state.sum(a));
  if (x !== undefined && holds(test, x, 0n) !== outcome) state.integers.assumeNonZero(state.sum(b));
  return true;
}

/** Objects, tags and vtables compare with their own kind, and every pointer compares with null. */
function areComparable(state: State, a: Value, b: Value): void {
  const { kind } = a.shape;
  const alike = kind === b.shape.kind && (kind === "object" || kind === "tag" || kind === "vtable");
  if (alike || (isPointer(a) && isPointer(b) && (state.isNull(a) || state.isNull(b)))) return;
  state.fail("incomparable", "these are not pointers of one kind", {
    found: `${showValue(state, a)} and ${showValue(state, b)}`,
  });
}

/** A comparison with null settles nullness. Each class has one tag and one vtable, so equal ones have equal classes. */
function pointers(state: State, equal: boolean, a: Value, b: Value): boolean {
  if (state.isNull(b)) return state.assumeNull(a, equal);
  if (state.isNull(a)) return state.assumeNull(b, equal);
  if (!equal || (state.isNull(a) === undefined && state.isNull(b) === undefined)) return true;
  state.assumeNull(a, false);
  state.assumeNull(b, false);
  return a.shape.kind === "object" || state.classes.assumeEqual(a.of, b.of);
}

function table(state: State, { args, targets }: Of<"table">): Edge[] {
  const [index, count] = [state.sum(readNumber(state, args[0], "I")), constant(targets.length)];
  if (state.integers.provesIndex(index, count)) return targets.map(() => ALWAYS);
  return state.fail("out-of-bounds", "the index is not known to lie within the table", showBounds(state, index, count));
}

/** Only `next` has the result. The handler has a `Throwable` and the slots. */
function handled(state: State, { operation, exception }: Of<"try">): Edge[] {
  const symbol = resultSymbol(state.block, state.position + 1);
  const finish = throwing(state, operation);
  isResultRegister(state, exception, EXCEPTION);
  const next: Edge = () => {
    state.locations = new Map(state.locations);
    finish();
    return !state.integers.isAbsurd();
  };
  const handler: Edge = () => {
    state.locations = new Map(state.locations);
    for (const location of state.context.target ? state.locations.keys() : []) {
      if (kindOf(location) !== "slot") state.locations.set(location, { lost: "throw" });
    }
    writeRegister(state, exception, unpack(state, symbol, EXCEPTION));
    return true;
  };
  return [next, handler];
}

function returns(state: State, { args: [operand] }: Of<"return">): void {
  const result = state.func.result && ownType(state, state.func.result);
  if (operand !== undefined && result) {
    isResultRegister(state, operand, result);
    pack(state, read(state, operand), result, "the result");
  } else if (operand !== undefined || result) {
    state.fail("wrong-return", "the return does not match the signature", {
      expected: result ? showDeclared(state, result) : "nothing",
      found: result ? "nothing" : "a value",
    });
  }
}
