// The rules for calls, primitives and allocation.

import { at, attempt, required } from "@grail/core";
import { isArray, OBJECT, PRIMITIVES, showClass } from "@grail/model";
import { constant } from "@grail/tables/facts/integers";
import { type Substitution, substituteTerm } from "@grail/tables/facts/terms";
import type { ClassTerm } from "@grail/tables/syntax";
import { argumentLocations, fileFor, INTRINSICS } from "../machine/target.ts";
import { showSubclass, showValue } from "../show.ts";
import type { Location, Operand, Signature, Throwing, Type } from "../syntax.ts";
import type { Of } from "./arithmetic.ts";
import { hasVtable } from "./constants.ts";
import { instantiate, pack } from "./fits.ts";
import { keepLive, read, readNumber, readPointer, safepoint, writeRegister } from "./locations.ts";
import type { State } from "./state.ts";
import { boundsIn, ownTerm, signatureOfDescriptor, signaturesOf, substituteType } from "./types.ts";
import { assumeType, unpack } from "./unpack.ts";
import { type Lost, lengthSymbol, SHAPES, type Value } from "./values.ts";
import { candidatesFor, search } from "./witnesses.ts";

const CALLED: Lost = { lost: "call" };
const NO_CLASSES: Substitution = new Map();

/** Checks all that happens before an instruction can throw. The function that it gives writes the result. */
export function throwing(state: State, operation: Throwing): () => void {
  const symbol = state.result;
  if (operation.kind === "call") {
    const result = call(state, operation);
    safepoint(state, CALLED);
    return () => receive(state, operation.to, symbol, result);
  }
  const length = allocation(state, operation);
  safepoint(state);
  return () => {
    const object = state.bind(symbol, SHAPES.object, operation.class);
    if (length) state.integers.define(lengthSymbol(symbol), state.sum(length));
    if (length) state.length(object);
    writeRegister(state, operation.to, object);
  };
}

/** The callee is code, and it takes the arguments. The result has the type of each signature by which it does. */
function call(state: State, { args: [operand, ...operands], classArgs = [] }: Of<"call">): Type[] {
  const callee = readPointer(state, operand);
  const signatures = signaturesOf(state, callee);
  if (signatures.length === 0) state.fail("not-code", "only code can be called", { found: showValue(state, callee) });
  // Class arguments are only a guess, which a pass may have left behind when it dropped what bound them.
  const known = classArgs.length > 0 ? attempt(() => classArgs.map((term) => ownTerm(state, term))) : undefined;
  const guesses = known?.ok ? known.value : [];
  const takesThem = (signature: Signature): boolean => {
    const values = operands.map((each) => read(state, each));
    return instantiate(state, signature, values, guesses) !== undefined;
  };
  const usable = signatures.length > 1 ? signatures.filter(takesThem) : signatures;
  return (usable.length > 0 ? usable : signatures).flatMap((each) => apply(state, each, operands, guesses) ?? []);
}

export function primitive(state: State, { primitive, args, to }: Of<"primitive">): void {
  const result = apply(state, signatureOfDescriptor(PRIMITIVES[primitive]), args, []);
  keepLive(state, CALLED);
  receive(state, to, state.result, result ? [result] : []);
}

export function intrinsic(state: State, { primitive, args }: Of<"intrinsic">): Value {
  const { parameters, result } = signatureOfDescriptor(PRIMITIVES[primitive]);
  if (!INTRINSICS.includes(primitive)) state.fail("bad-operator", `${primitive} is not an intrinsic`);
  pack(state, read(state, args[0]), at(parameters, 0), "the operand");
  return unpack(state, state.result, required(result, "a result"));
}

/** The arguments lie where the convention says, and fit the parameters once the class variables are chosen. */
function apply(
  state: State,
  signature: Signature,
  operands: readonly Operand[],
  guesses: readonly ClassTerm[],
): Type | undefined {
  const { parameters, result } = signature;
  if (operands.length !== parameters.length) {
    const details = { expected: `${parameters.length}`, found: `${operands.length}` };
    state.fail("argument-count", "the call has the wrong number of arguments", details);
  }
  followsConvention(state, operands, parameters);
  const values = operands.map((operand) => read(state, operand));
  const chosen = chooseClasses(state, signature, values, guesses);
  values.forEach((value, index) => {
    pack(state, value, substituteType(at(parameters, index), chosen), `argument ${index + 1}`);
  });
  return result && substituteType(result, chosen);
}

export function followsConvention(state: State, operands: readonly Operand[], types: readonly Type[]): void {
  const { target } = state.context;
  if (!target) return;
  argumentLocations(target, types.map(fileFor)).forEach((expected, index) => {
    isAt(state, `argument ${index + 1}`, expected, at(operands, index));
  });
}

export function isResultRegister(state: State, operand: Operand, type: Type): void {
  const { target } = state.context;
  if (target) isAt(state, "the result", target.result[fileFor(type)], operand);
}

function isAt(state: State, what: string, expected: Location, operand: Operand): void {
  if (operand === expected) return;
  const found = typeof operand === "string" ? operand : "a constant";
  state.fail("convention", `${what} is not where the calling convention puts it`, { expected, found });
}

function receive(state: State, to: Location | undefined, symbol: string, [type, ...others]: readonly Type[]): void {
  if (to === undefined) return;
  if (!type) state.fail("no-result", "the callee returns nothing");
  isResultRegister(state, to, type);
  const value = unpack(state, symbol, type);
  for (const other of others) assumeType(state, value, other);
  writeRegister(state, to, value);
}

/** Classes within their bounds. If none will do for the arguments, the likeliest are taken, to say what is wrong. */
function chooseClasses(
  state: State,
  signature: Signature,
  values: readonly Value[],
  guesses: readonly ClassTerm[],
): Substitution {
  const { forall = [] } = signature;
  if (forall.length === 0) return NO_CLASSES;
  const likeliest = (): Substitution | undefined =>
    state.searching(() => search(state, forall, [], candidatesFor(state, signature, values, guesses)));
  const chosen =
    instantiate(state, signature, values, guesses) ?? likeliest() ?? new Map(forall.map(({ name }) => [name, OBJECT]));
  for (const [sub, sup] of boundsIn(forall)) {
    const [low, high] = [substituteTerm(sub, chosen), substituteTerm(sup, chosen)];
    if (state.classes.isSubclass(low, high)) continue;
    state.fail("class-bound", "a class argument is outside its bounds", { expected: showSubclass(state, low, high) });
  }
  return chosen;
}

/** The class has a vtable, and an array's length is not negative. Gives that length. */
function allocation(state: State, operation: Of<"alloc" | "allocarray">): Value | undefined {
  hasVtable(state, operation.class);
  if (isArray(operation.class) !== (operation.kind === "allocarray")) {
    state.fail("wrong-allocation", `${operation.kind} cannot make an instance of ${showClass(operation.class)}`);
  }
  if (operation.kind === "alloc") return undefined;
  const length = readNumber(state, operation.args[0], "I");
  if (state.integers.proves(constant(0), state.sum(length))) return length;
  return state.fail("maybe-negative", "the length may be negative", {
    found: showValue(state, length),
    hint: "compare it with zero first",
  });
}
