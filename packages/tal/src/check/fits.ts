// When a value has a declared type. One type is below another if whatever unpacks from it fits that other.

import { at } from "@grail/core";
import { type Substitution, substituteTerm } from "@grail/tables/facts/terms";
import type { ClassTerm } from "@grail/tables/syntax";
import { showDeclared } from "../show.ts";
import type { Field, Pointer, Signature, Type } from "../syntax.ts";
import { mismatch } from "./locations.ts";
import { contents, placeFor, placesIn } from "./places.ts";
import type { State } from "./state.ts";
import { boundsIn, freeTerms, signaturesOf, substituteType } from "./types.ts";
import { assumeBinders, shapeOf, unpack } from "./unpack.ts";
import { isPointer, type Value } from "./values.ts";
import { candidatesFor, type Premise, search } from "./witnesses.ts";

export function pack(state: State, value: Value, type: Type, what: string): void {
  if (!fits(state, value, type)) mismatch(state, what, showDeclared(state, type), value);
}

/** A number fits its own type, and null fits whatever is nullable. */
export function fits(state: State, value: Value, type: Type): boolean {
  if (typeof type === "string") return value.shape.kind === type;
  const isNull = state.isNull(value);
  return isPointer(value) && (isNull === false || type.nullable === true) && (isNull || pointsTo(state, value, type));
}

/** `Ins(a)` fits `Sub(C)` if `a << C`. An exact type needs the very class. */
function pointsTo(state: State, value: Value, type: Pointer): boolean {
  const hasShape = value.shape.kind === shapeOf(type).kind;
  switch (type.kind) {
    case "sub":
      return hasShape && type.bounds.every((bound) => state.provesSubclass(value, value.of, bound));
    case "instance":
    case "tag":
    case "vtable":
      return (
        hasShape && state.provesSubclass(value, value.of, type.of) && state.provesSubclass(value, type.of, value.of)
      );
    default:
      return state.searching(() => state.assumeNull(value, false) && state.takeStep() && hasParts(state, value, type));
  }
}

function hasParts(state: State, value: Value, type: Pointer & { kind: "code" | "some" | "record" }): boolean {
  switch (type.kind) {
    case "code":
      return signaturesOf(state, value).some((offered) => serves(state, offered, type));
    case "some":
      return instantiate(state, { forall: type.binders, parameters: [type.body] }, [value]) !== undefined;
    case "record": {
      // The collector moves an object, and would not mend a pointer to it that is not known for one.
      if (type.fields.length > 0 && value.shape.kind === "object" && shapeOf(type).kind !== "object") return false;
      if (type.base && !pointsTo(state, value, type.base)) return false;
      return type.fields.every((field) => hasField(state, value, field));
    }
  }
}

/** A field that is only read may hold a subtype. One that may be written holds the very type. */
function hasField(state: State, value: Value, field: Field): boolean {
  const { width, type } = placeFor(field);
  const places = placesIn(state, value, field.at).filter((place) => place.width === width);
  if (!field.mutable) return places.length > 0 && fits(state, contents(state, state.freshSymbol(), places), type);
  return places.some(
    (place) => place.mutable && isSubtype(state, place.type, type) && isSubtype(state, type, place.type),
  );
}

function isSubtype(state: State, sub: Type, sup: Type): boolean {
  return state.searching(() => fits(state, unpack(state, state.freshSymbol(), sub), sup));
}

/** Code serves for a signature if it takes whatever arguments that allows, and returns at most its result. */
export function serves(state: State, offered: Signature, wanted: Signature): boolean {
  return state.searching(() => {
    const any = assumeBinders(state, wanted.forall ?? [], () => state.freshSymbol());
    const values = wanted.parameters.map((type) => unpack(state, state.freshSymbol(), substituteType(type, any)));
    const [given, taken] = [offered.result, wanted.result && substituteType(wanted.result, any)];
    const returns: Premise = {
      about: given ? freeTerms(given) : [],
      holds: (chosen) => (given && taken ? isSubtype(state, substituteType(given, chosen), taken) : given === taken),
    };
    return instantiate(state, offered, values, [], [returns]) !== undefined;
  });
}

/** Classes for a signature's variables, within their bounds, with which the values fit its parameters. */
export function instantiate(
  state: State,
  signature: Signature,
  values: readonly Value[],
  guesses: readonly ClassTerm[] = [],
  more: readonly Premise[] = [],
): Substitution | undefined {
  const { forall = [], parameters } = signature;
  if (values.length !== parameters.length) return undefined;
  const premises: Premise[] = [
    ...boundsIn(forall).map(([sub, sup]) => ({
      about: [sub, sup],
      holds: (chosen: Substitution) =>
        state.classes.isSubclass(substituteTerm(sub, chosen), substituteTerm(sup, chosen)),
    })),
    ...parameters.map((type, index) => ({
      about: forall.length > 0 ? freeTerms(type) : [],
      holds: (chosen: Substitution) => fits(state, at(values, index), substituteType(type, chosen)),
    })),
    ...more,
  ];
  return state.searching(() => search(state, forall, premises, candidatesFor(state, signature, values, guesses)));
}
