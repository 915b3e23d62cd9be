// Declared types: those that descriptors stand for, and what becomes of the classes that one mentions.

import { entry } from "@grail/core";
import { classOf, type Descriptor, isNumeric, isReference, type MethodDescriptor, signatureOf } from "@grail/model";
import { classVariable, elementClass, type Substitution, substituteTerm, variableIn } from "@grail/tables/facts/terms";
import type { Binder, ClassTerm } from "@grail/tables/syntax";
import type { Func, Pointer, Signature, Type } from "../syntax.ts";
import { isDeclared } from "./constants.ts";
import type { State } from "./state.ts";
import { boundSymbol, parameterSymbol, type Value } from "./values.ts";

const descriptorTypes = new Map<Descriptor, Type>();

/** Java's `C` is `Sub(C)?`, and the small types are ints. */
export function typeOfDescriptor(descriptor: Descriptor): Type {
  if (!isReference(descriptor)) return isNumeric(descriptor) ? descriptor : "I";
  return entry(descriptorTypes, descriptor, () => ({ kind: "sub", bounds: [classOf(descriptor)], nullable: true }));
}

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

/** All the signatures that a value is known to have, the newest last. It has none unless it is code. */
export function signaturesOf(state: State, value: Value): Signature[] {
  const { shape } = value;
  const signatures: Signature[] = state.viewsOf(value).filter((view) => view.kind === "code");
  if (shape.kind === "function") signatures.unshift(signatureOfFunction(shape.like));
  if (shape.kind === "method") signatures.unshift(signatureOfDescriptor(shape.descriptor, value.of));
  return signatures;
}

type TermMap = (term: ClassTerm) => ClassTerm;

/** Replaces each term that the type does not bind. What it binds is renamed, so that it captures no replacement. */
export function mapType(type: Type, map: TermMap): Type {
  return typeof type === "string" ? type : mapPointer(type, map);
}

export function mapPointer(type: Pointer, map: TermMap): Pointer {
  switch (type.kind) {
    case "sub":
      return { ...type, bounds: type.bounds.map(map) };
    case "instance":
    case "tag":
    case "vtable":
      return { ...type, of: map(type.of) };
    case "code":
      return { ...type, ...mapSignature(type, map) };
    case "some": {
      const [binders, inner] = passUnder(type.binders, map);
      return { ...type, binders, body: mapPointer(type.body, inner) };
    }
    case "record": {
      const fields = type.fields.map((field) =>
        typeof field.type === "string" ? field : { ...field, type: mapPointer(field.type, map) },
      );
      return { ...type, base: type.base && mapPointer(type.base, map), fields };
    }
  }
}

export function mapSignature({ forall = [], parameters, result }: Signature, map: TermMap): Signature {
  const [binders, inner] = passUnder(forall, map);
  const each = (type: Type): Type => mapType(type, inner);
  return { forall: binders, parameters: parameters.map(each), result: result && each(result) };
}

function passUnder(binders: readonly Binder[], map: TermMap): [Binder[], TermMap] {
  const renaming = new Map(binders.map(({ name }) => [name, classVariable(boundSymbol(name))]));
  const inner: TermMap = (term) => {
    const variable = variableIn(term);
    return variable !== undefined && renaming.has(variable) ? substituteTerm(term, renaming) : map(term);
  };
  const renamed = binders.map(({ name, upper, lower = [] }) => {
    return { name: boundSymbol(name), upper: upper.map(inner), lower: lower.map(inner) };
  });
  return [renamed, inner];
}

/** The terms that the type mentions and does not bind. */
export function freeTerms(type: Type): ClassTerm[] {
  const terms: ClassTerm[] = [];
  mapType(type, (term) => {
    terms.push(term);
    return term;
  });
  return terms;
}

export function substituteType(type: Type, substitution: Substitution): Type {
  return substitution.size === 0 ? type : mapType(type, (term) => substituteTerm(term, substitution));
}

/** Each `sub << sup` that the binders ask of their variables. */
export function boundsIn(binders: readonly Binder[]): [sub: ClassTerm, sup: ClassTerm][] {
  return binders.flatMap(({ name, upper, lower = [] }) => [
    ...upper.map((bound): [ClassTerm, ClassTerm] => [classVariable(name), bound]),
    ...lower.map((bound): [ClassTerm, ClassTerm] => [bound, classVariable(name)]),
  ]);
}

/** A type as the function writes it: its classes are declared, and its variables are bound by some `forall`. */
export function ownType(state: State, type: Type): Type {
  return mapType(type, (term) => ownTerm(state, term));
}

export function ownTerm(state: State, term: ClassTerm): ClassTerm {
  if (typeof term === "string") isDeclared(state, term);
  else if (term.kind === "element") return elementClass(ownTerm(state, term.of));
  else if (state.hasClass(parameterSymbol(term.name))) return classVariable(parameterSymbol(term.name));
  else state.fail("unbound-class-variable", `the signature binds no class variable ${term.name}`);
  return term;
}
