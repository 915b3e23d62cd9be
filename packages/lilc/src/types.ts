// Builds LILC's types, and substitutes for the class variables in them.

import { entry } from "@grail/core";
import { type ClassName, classOf, type Descriptor, isPrimitive } from "@grail/model";
import {
  classVariable,
  isVariableNamed,
  type Substitution,
  substituteTerm,
  variableIn,
  variablesIn,
} from "@grail/tables/facts/terms";
import type { Binder, ClassTerm } from "@grail/tables/syntax";
import type { Block, FunctionType, Type } from "./syntax.ts";

export type Existential = Extract<Type, { kind: "exists" }>;

const subclasses = new Map<ClassName, Type>();

/** `exists a << bounds. a`: what Java means by a class, without null. */
export function subclassOf(...bounds: ClassTerm[]): Type {
  const build = (): Type => {
    const name = nameBeside(bounds);
    return { kind: "exists", binder: { name, upper: bounds }, body: { kind: "object", of: classVariable(name) } };
  };
  const [only] = bounds;
  return bounds.length === 1 && typeof only === "string" ? entry(subclasses, only, build) : build();
}

/** The inverse of `subclassOf`: the bounds, if the type has that form. */
export function boundsOf(type: Type): readonly ClassTerm[] | undefined {
  if (typeof type === "string" || type.kind !== "exists") return undefined;
  const { binder, body } = type;
  const of = typeof body !== "string" && body.kind === "object" ? body.of : "";
  const isItself = isVariableNamed(of, binder.name);
  return isItself && !binder.lower?.length ? binder.upper : undefined;
}

/** `exists a >> term. Tag(a)`: the tag of some supertype. */
export function tagAbove(term: ClassTerm): Type {
  const name = nameBeside([term]);
  return { kind: "exists", binder: { name, upper: [], lower: [term] }, body: { kind: "tag", of: classVariable(name) } };
}

const nullables = new WeakMap<object, Type>();

export function nullable(type: Type): Type {
  if (typeof type === "string" || type.kind === "nullable") return type;
  return entry(nullables, type, () => ({ kind: "nullable", type }));
}

export function isNullable(type: Type): boolean {
  return typeof type !== "string" && type.kind === "nullable";
}

export function withoutNull(type: Type): Type {
  return typeof type !== "string" && type.kind === "nullable" ? type.type : type;
}

/** The type of a place that holds this. A variable holds a `widened` descriptor. */
export function typeOfDescriptor(descriptor: Descriptor): Type {
  return isPrimitive(descriptor) ? descriptor : nullable(subclassOf(classOf(descriptor)));
}

/** The type that a stored value has once it is loaded. */
export function loaded(type: Type): Type {
  return type === "Z" || type === "B" || type === "C" || type === "S" ? "I" : type;
}

/** The type of a function that starts with this block. */
export function functionType({ classParameters, parameters }: Block, result: Type | undefined): FunctionType {
  return { kind: "function", forall: classParameters, parameters: parameters.map(({ type }) => type), result };
}

/** A binder's bounds lie outside the scope of its own variable. */
export function substituteBounds({ name, upper, lower }: Binder, substitution: Substitution): Binder {
  const each = (term: ClassTerm): ClassTerm => substituteTerm(term, substitution);
  return lower ? { name, upper: upper.map(each), lower: lower.map(each) } : { name, upper: upper.map(each) };
}

/** Replaces free class variables, and renames any bound one that would capture what replaces them. */
export function substitute(type: Type, substitution: Substitution): Type {
  if (typeof type === "string" || substitution.size === 0) return type;
  const free = freeVariables(type);
  if (!free.some((name) => substitution.has(name))) return type;
  switch (type.kind) {
    case "object":
    case "tag":
    case "layout":
    case "vtable":
    case "itable":
      return { ...type, of: substituteTerm(type.of, substitution) };
    case "nullable":
      return { ...type, type: substitute(type.type, substitution) };
    case "array":
      return { ...type, element: substitute(type.element, substitution) };
    case "record":
      return {
        ...type,
        fields: type.fields.map((field) => ({ ...field, type: substitute(field.type, substitution) })),
      };
    case "exists": {
      const inner = restricted(free, substitution);
      const binder = passUnder(type.binder, inner);
      return { ...type, binder, body: substitute(type.body, inner) };
    }
    case "function": {
      const inner = restricted(free, substitution);
      const forall = type.forall?.map((binder) => passUnder(binder, inner));
      const parameters = type.parameters.map((parameter) => substitute(parameter, inner));
      return { ...type, forall, parameters, result: type.result && substitute(type.result, inner) };
    }
  }
}

/** The body of an existential, with a class in the place of the one that it hides. */
export function instantiate({ binder, body }: Existential, witness: ClassTerm): Type {
  return substitute(body, new Map([[binder.name, witness]]));
}

const knownFree = new WeakMap<object, readonly string[]>();

export function freeVariables(type: Type): readonly string[] {
  return typeof type === "string" ? [] : entry(knownFree, type, () => [...new Set(occurrences(type))]);
}

function occurrences(type: Exclude<Type, string>): readonly string[] {
  switch (type.kind) {
    case "nullable":
      return freeVariables(type.type);
    case "array":
      return freeVariables(type.element);
    case "record":
      return type.fields.flatMap((field) => freeVariables(field.type));
    case "exists":
      return outside(freeVariables(type.body), type.binder);
    case "function": {
      const parts = type.result ? [...type.parameters, type.result] : type.parameters;
      return (type.forall ?? []).reduceRight(outside, parts.flatMap(freeVariables));
    }
    default:
      return variablesIn([type.of]);
  }
}

/** What is free around a binder, given what is free under it. */
function outside(free: readonly string[], { name, upper, lower = [] }: Binder): string[] {
  return [...free.filter((each) => each !== name), ...variablesIn([...upper, ...lower])];
}

/** Says what becomes of each of these variables, even of those that stay, so that no binder captures any. */
function restricted(names: readonly string[], substitution: Substitution): Map<string, ClassTerm> {
  return new Map(names.map((name) => [name, substitution.get(name) ?? classVariable(name)]));
}

/** Substitutes in a binder, and extends the substitution to its scope. */
function passUnder(binder: Binder, substitution: Map<string, ClassTerm>): Binder {
  const bounded = substituteBounds(binder, substitution);
  const taken = variablesIn([...substitution.values()]);
  let { name } = binder;
  while (taken.includes(name)) name += "'";
  substitution.set(binder.name, classVariable(name));
  return { ...bounded, name };
}

/** A name that a reader will not mistake for one in the bounds. */
function nameBeside(bounds: readonly ClassTerm[]): string {
  return bounds.some((bound) => variableIn(bound) === "a") ? "c" : "a";
}
