// The rules for calls, primitives and allocation.

import { at, entry, required } from "@grail/core";
import type { Binder, ClassTerm } from "@grail/lilc/class-table";
import { constant } from "@grail/lilc/facts/integers";
import { type Substitution, substituteTerm } from "@grail/lilc/types";
import { isArray, type MethodDescriptor, OBJECT, PRIMITIVES, showClass, signatureOf } from "@grail/model";
import { showSubclass, showValue } from "../show.ts";
import type { Func, Location, Operand, Throwing, Type } from "../syntax.ts";
import { argumentLocations, fileFor } from "../target.ts";
import { INTRINSICS } from "../text/mnemonics.ts";
import type { Of } from "./arithmetic.ts";
import { hasVtable } from "./constants.ts";
import { keepLive, read, readNumber, readPointer, safepoint, writeRegister } from "./locations.ts";
import type { State } from "./state.ts";
import { pack, substituteType, typeOfDescriptor, unpack } from "./types.ts";
import { type Lost, lengthSymbol, SHAPES, type Value } from "./values.ts";

export interface Signature {
  readonly forall?: readonly Binder[];
  readonly parameters: readonly Type[];
  readonly result?: Type;
}

const CALLED: Lost = { lost: "call" };

const functionSignatures = new WeakMap<Func, Signature>();

export function signatureOfFunction(func: Func): Signature {
  const { forall, parameters, result } = func;
  return entry(functionSignatures, func, () => ({ forall, parameters: parameters.map(({ type }) => type), result }));
}

/** With a receiver, `this` comes first. */
export function signatureOfDescriptor(descriptor: MethodDescriptor, receiver?: ClassTerm): Signature {
  const { parameters, result } = signatureOf(descriptor);
  const types = parameters.map(typeOfDescriptor);
  if (receiver !== undefined) types.unshift({ kind: "sub", bounds: [receiver] });
  return { parameters: types, result: result === "V" ? undefined : typeOfDescriptor(result) };
}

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

/** The callee is code, and it takes the arguments. */
function call(state: State, { args: [operand, ...operands] }: Of<"call">): Type | undefined {
  const callee = readPointer(state, operand);
  const { shape } = callee;
  if (shape.kind === "function") return apply(state, signatureOfFunction(shape.like), operands);
  if (shape.kind === "method") return apply(state, signatureOfDescriptor(shape.descriptor, callee.of), operands);
  return state.fail("not-code", "only code can be called", { found: showValue(state, callee) });
}

export function primitive(state: State, { primitive, args, to }: Of<"primitive">): void {
  const result = apply(state, signatureOfDescriptor(PRIMITIVES[primitive]), args);
  keepLive(state, CALLED);
  receive(state, to, state.result, result);
}

export function intrinsic(state: State, { primitive, args }: Of<"intrinsic">): Value {
  const { parameters, result } = signatureOfDescriptor(PRIMITIVES[primitive]);
  if (!INTRINSICS.includes(primitive)) state.fail("bad-operator", `${primitive} is not an intrinsic`);
  pack(state, read(state, args[0]), at(parameters, 0), "the operand");
  return unpack(state, state.result, required(result, "a result"));
}

/** The arguments lie where the convention says, and fit the parameters once the class variables are chosen. */
function apply(state: State, signature: Signature, operands: readonly Operand[]): Type | undefined {
  const { parameters, result } = signature;
  if (operands.length !== parameters.length) {
    const details = { expected: `${parameters.length}`, found: `${operands.length}` };
    state.fail("argument-count", "the call has the wrong number of arguments", details);
  }
  followsConvention(state, operands, parameters);
  const values = operands.map((operand) => read(state, operand));
  const chosen = instantiate(state, signature, values);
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

function receive(state: State, to: Location | undefined, symbol: string, type: Type | undefined): void {
  if (to === undefined) return;
  if (!type) state.fail("no-result", "the callee returns nothing");
  isResultRegister(state, to, type);
  writeRegister(state, to, unpack(state, symbol, type));
}

/** Any choice of classes is sound, so long as each keeps within its bounds. */
function instantiate(state: State, signature: Signature, values: readonly Value[]): Substitution {
  const chosen = new Map<string, ClassTerm>();
  const binders = signature.forall ?? [];
  for (const { name, upper, lower = [] } of binders) {
    const bound = [...upper, ...lower].find((each) => typeof each === "string");
    chosen.set(name, witness(state, name, signature, values) ?? bound ?? OBJECT);
  }
  const holds = (sub: ClassTerm, sup: ClassTerm): void => {
    const [low, high] = [substituteTerm(sub, chosen), substituteTerm(sup, chosen)];
    if (state.classes.isSubclass(low, high)) return;
    state.fail("class-bound", "a class argument is outside its bounds", { expected: showSubclass(state, low, high) });
  };
  for (const { name, upper, lower = [] } of binders) {
    for (const bound of upper) holds({ kind: "variable", name }, bound);
    for (const bound of lower) holds(bound, { kind: "variable", name });
  }
  return chosen;
}

/** The class of the first argument whose type names the variable exactly, or else of the first that it bounds. */
function witness(
  state: State,
  name: string,
  { parameters }: Signature,
  values: readonly Value[],
): ClassTerm | undefined {
  const names = (term: ClassTerm): boolean =>
    typeof term !== "string" && term.kind === "variable" && term.name === name;
  let bounded: ClassTerm | undefined;
  for (const [index, type] of parameters.entries()) {
    const value = at(values, index);
    if (typeof type === "string" || state.isNull(value)) continue;
    if (type.kind !== "sub" && names(type.of)) return value.of;
    if (type.kind === "sub" && type.bounds.some(names)) bounded ??= value.of;
  }
  return bounded;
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
