// The two halves of the rule for a block with several ways in: each edge proves its precondition, and it assumes it.

import { at } from "@grail/core";
import { isClassName, isNumeric } from "@grail/model";
import { constant, plus, type Sum } from "@grail/tables/facts/integers";
import { classVariable, elementClass } from "@grail/tables/facts/terms";
import type { ClassTerm } from "@grail/tables/syntax";
import type { Constant } from "../syntax.ts";
import type { Abstraction, Claim, Phi, Precondition, Quantity } from "./certificate.ts";
import { constantValue } from "./constants.ts";
import { fits, instantiate } from "./fits.ts";
import { heldIn, write } from "./locations.ts";
import type { State } from "./state.ts";
import { mapSignature, mapType, signatureOfFunction, substituteType } from "./types.ts";
import { assumeBinders, assumeType } from "./unpack.ts";
import { constantSymbol, isPointer, parameterSymbol, phiSymbol, type Shape, type Value } from "./values.ts";

/** The value that one edge gives each phi, by the phi's symbol. The locations dictate it, so nothing is searched for. */
export type Arrival = ReadonlyMap<string, Value>;

const NO_ARRIVAL: Arrival = new Map();

export function badCertificate(state: State, message: string): never {
  return state.fail("bad-certificate", message, { hint: "type inference is at fault, and the program may be safe" });
}

/** The state, with the edge's values for the phis, implies the precondition. */
export function provePrecondition(state: State, target: number, precondition: Precondition): void {
  const { phis, inherited, claims, abstraction } = precondition;
  for (const [location, name] of inherited) {
    if (heldIn(state, location)?.symbol === (typeof name === "string" ? name : constantSymbol(name))) continue;
    badCertificate(state, `${location} does not hold the value that its target inherits`);
  }
  const arrival = new Map<string, Value>();
  for (const [number, phi] of phis) {
    const value = heldIn(state, phi.locations[0] ?? "");
    const agreed = phi.locations.every((location) => heldIn(state, location)?.symbol === value?.symbol);
    if (!value || !agreed || !suits(state, value, phi)) badCertificate(state, `${phi.locations} does not suit its phi`);
    arrival.set(phiSymbol(target, number), value);
  }
  if (claims.every((claim) => proves(state, claim, arrival)) && (!abstraction || meets(state, abstraction, arrival)))
    return;
  badCertificate(state, "a claim does not hold here");
}

/** Binds the phis. Whatever else is mentioned must be in scope already, or it could later be bound to another value. */
export function assumePrecondition(state: State, { phis, inherited, lost, claims, abstraction }: Precondition): void {
  state.locations = new Map();
  // No edge proves these, so they are copied: an object from the certificate could also pass for a value.
  for (const [location, why] of lost) state.locations.set(location, { lost: why.lost, found: why.found });
  for (const [location, name] of inherited) write(state, location, valueNamed(state, name, NO_ARRIVAL));
  for (const [number, { locations, shape, nullable }] of phis) {
    const symbol = phiSymbol(state.block, number);
    const value = state.bind(symbol, shape, classVariable(symbol), nullable);
    for (const location of locations) write(state, location, value);
  }
  for (const claim of claims) assume(state, claim);
  if (abstraction) assumeAbstraction(state, abstraction);
}

/** Some classes within the bounds give the edge's values their types. */
export function meets(state: State, abstraction: Abstraction, arrival: Arrival): boolean {
  const signature = mapSignature(abstraction, (term) => termOf(state, term, arrival));
  const values = abstraction.values.map((name) => valueNamed(state, name, arrival));
  return instantiate(state, signature, values) !== undefined;
}

/** Its variables are bound last of all, so that no claim can mean one of them here and some other on an edge. */
function assumeAbstraction(state: State, abstraction: Abstraction): void {
  const { forall = [], parameters } = mapSignature(abstraction, (term) => termOf(state, term, NO_ARRIVAL));
  const variables = assumeBinders(state, forall, (index) => {
    const symbol = parameterSymbol(abstraction.names[index] ?? "");
    return state.hasClass(symbol) ? badCertificate(state, "a class variable is bound twice") : symbol;
  });
  abstraction.values.forEach((name, index) => {
    assumeType(state, valueNamed(state, name, NO_ARRIVAL), substituteType(at(parameters, index), variables));
  });
}

function valueNamed(state: State, name: string | Constant, arrival: Arrival): Value {
  return typeof name === "string" ? lookUp(state, name, arrival) : constantValue(state, name);
}

/** Null suits every nullable pointer, every pointer an opaque one, and any other value needs the same shape. */
export function suits(state: State, value: Value, { shape, nullable }: Phi): boolean {
  const isNull = state.isNull(value);
  if (nullable && isNumeric(shape.kind)) return false;
  const hasShape = shape.kind === "opaque" ? isPointer(value) : isNull || sameShape(value.shape, shape);
  return hasShape && (nullable || isNull === false);
}

function sameShape(a: Shape, b: Shape): boolean {
  if (a.kind === "itable") return b.kind === "itable" && a.interface === b.interface;
  if (a.kind === "method") return b.kind === "method" && a.descriptor === b.descriptor;
  if (a.kind !== "function" || b.kind !== "function") return a.kind === b.kind;
  return JSON.stringify(signatureOfFunction(a.like)) === JSON.stringify(signatureOfFunction(b.like));
}

export function proves(state: State, claim: Claim, arrival: Arrival): boolean {
  switch (claim.kind) {
    case "nonNull":
      return state.isNull(lookUp(state, claim.symbol, arrival)) === false;
    case "nonZero":
      return state.provesNonZero(lookUp(state, claim.symbol, arrival));
    case "subclass": {
      const given = lookUp(state, claim.given, arrival);
      return state.provesSubclass(given, termOf(state, claim.sub, arrival), termOf(state, claim.sup, arrival));
    }
    case "atMost":
      return state.integers.proves(sumOf(state, claim.left, arrival), sumOf(state, claim.right, arrival));
    case "type": {
      const type = mapType(claim.type, (term) => termOf(state, term, arrival));
      return fits(state, lookUp(state, claim.symbol, arrival), type);
    }
  }
}

function assume(state: State, claim: Claim): void {
  switch (claim.kind) {
    case "nonNull":
      state.assumeNull(lookUp(state, claim.symbol, NO_ARRIVAL), false);
      break;
    case "nonZero":
      state.integers.assumeNonZero(state.sum(lookUp(state, claim.symbol, NO_ARRIVAL)));
      break;
    case "subclass": {
      const given = lookUp(state, claim.given, NO_ARRIVAL);
      state.assumeSubclass(given, termOf(state, claim.sub, NO_ARRIVAL), termOf(state, claim.sup, NO_ARRIVAL));
      break;
    }
    case "atMost":
      state.integers.assume(sumOf(state, claim.left, NO_ARRIVAL), sumOf(state, claim.right, NO_ARRIVAL));
      break;
    case "type": {
      const type = mapType(claim.type, (term) => termOf(state, term, NO_ARRIVAL));
      assumeType(state, lookUp(state, claim.symbol, NO_ARRIVAL), type);
    }
  }
}

function lookUp(state: State, symbol: string, arrival: Arrival): Value {
  return arrival.get(symbol) ?? state.symbols.get(symbol) ?? badCertificate(state, "a symbol is out of scope");
}

/** A variable is one that is in scope by itself, or stands for the class of the value that it is named after. */
function termOf(state: State, term: ClassTerm, arrival: Arrival): ClassTerm {
  if (typeof term === "string") return isClassName(term) ? term : badCertificate(state, "a class name is malformed");
  if (term.kind === "element") return elementClass(termOf(state, term.of, arrival));
  return state.hasClass(term.name) ? term : lookUp(state, term.name, arrival).of;
}

export function sumOf(state: State, { base, offset }: Quantity, arrival: Arrival): Sum {
  if (!Number.isInteger(offset) || Math.abs(offset) > 2 ** 32) badCertificate(state, "an offset is out of range");
  if (!base) return constant(offset);
  const value = lookUp(state, base.symbol, arrival);
  if (base.kind === "value" && value.shape.kind === "I") return plus(state.sum(value), offset);
  if (base.kind === "length" && isPointer(value)) return plus(state.length(value), offset);
  return badCertificate(state, "a claim compares what is neither an int nor a length");
}
