// The types of λJVM: how they are written, which fits which, and what two of them join to.

import { at } from "@grail/core";
import {
  type ClassName,
  classOf,
  type Descriptor,
  descriptorOf,
  elementOf,
  type Hierarchy,
  isArray,
  isNumeric,
  isReference,
  type NumericType,
  numericConstant,
  OBJECT,
  showClass,
  showType,
  signatureOf,
  typeOfLoadable,
  widened,
} from "@grail/model";
import type { Constant, Method, Type } from "./syntax.ts";

export const NULL_TYPE: Type = { kind: "set", members: [] };

export function typeOfConstant(constant: Constant): Type {
  return constant.kind === "null" ? (constant.type ?? NULL_TYPE) : typeOfLoadable(constant);
}

/** What the JVM's instructions tell apart: each numeric type, and `L` for all the rest. */
export function kindOf(type: Type): NumericType | "L" {
  return typeof type === "string" && isNumeric(type) ? type : "L";
}

/** Zero or null. */
export function zeroOf(type: Type): Constant {
  return typeof type === "string" && isNumeric(type) ? numericConstant(type, 0) : { kind: "null" };
}

/** The reference types that a value may have, or undefined if it is no initialised reference. */
export function membersOf(type: Type): readonly Descriptor[] | undefined {
  if (typeof type === "string") return isReference(type) ? [type] : undefined;
  return type.kind === "set" ? type.members : undefined;
}

/** Whether the JVM sees an array here. To it, the join of `int[]` and any other array is a mere `Object`. */
export function joinsToArray(type: Type): boolean {
  const members = membersOf(type);
  if (!members?.every(isArray)) return false;
  return new Set(members.map((each) => (isReference(elementOf(each)) ? "L" : each))).size <= 1;
}

/** The canonical type for any of these reference types. */
export function setOf(members: Iterable<Descriptor>): Type {
  const sorted = [...new Set(members)].sort();
  return sorted.length === 1 && sorted[0] !== undefined ? sorted[0] : { kind: "set", members: sorted };
}

export function isUninitialised(type: Type | undefined): type is Extract<Type, { kind: "uninitialised" }> {
  return typeof type === "object" && type.kind === "uninitialised";
}

export function isContinuation(type: Type | undefined): type is Extract<Type, { kind: "continuation" }> {
  return typeof type === "object" && type.kind === "continuation";
}

/** The type that a variable has once any constructor has run on it. */
export function initialised(type: Type): Type {
  return isUninitialised(type) ? descriptorOf(type.class) : type;
}

/** The types of what the first block of a method receives. */
export function entryTypes(owner: ClassName, { name, descriptor }: Method, isStatic: boolean): Type[] {
  const parameters = signatureOf(descriptor).parameters.map(widened);
  if (isStatic) return parameters;
  const constructs = name === "<init>" && owner !== OBJECT;
  return [constructs ? { kind: "uninitialised", class: owner, isThis: true } : descriptorOf(owner), ...parameters];
}

export function showIrType(type: Type): string {
  if (typeof type === "string") return showType(type);
  switch (type.kind) {
    case "set":
      return `{${type.members.map(showType).join(", ")}}`;
    case "uninitialised":
      return `uninitialised${type.isThis ? "(this)" : ""} ${showClass(type.class)}`;
    case "continuation":
      return `continuation(${type.parameters.map(showIrType).join(", ")})`;
  }
}

export function sameType(a: Type, b: Type): boolean {
  if (typeof a === "string" || typeof b === "string") return a === b;
  switch (a.kind) {
    case "set":
      return b.kind === a.kind && sameTypes(a.members, b.members);
    case "uninitialised":
      return b.kind === a.kind && a.class === b.class && !a.isThis === !b.isThis;
    case "continuation":
      return b.kind === a.kind && sameTypes(a.parameters, b.parameters);
  }
}

function sameTypes(a: readonly Type[], b: readonly Type[]): boolean {
  return a.length === b.length && a.every((type, index) => sameType(type, at(b, index)));
}

/** Whether a value of one type may stand where the other is wanted. What a missing class leaves in doubt fits. */
export function isAssignable(hierarchy: Hierarchy, from: Type, to: Type): boolean {
  if (from === to) return true;
  if (typeof from === "string" && typeof to === "string") return descriptorFits(hierarchy, from, to);
  if (isUninitialised(from)) return sameType(from, to);
  if (isContinuation(from)) {
    if (!isContinuation(to) || from.parameters.length !== to.parameters.length) return false;
    return from.parameters.every((wanted, index) => isAssignable(hierarchy, at(to.parameters, index), wanted));
  }
  const [sources, targets] = [membersOf(from), membersOf(to)];
  if (!sources || !targets) return false;
  const listed = new Set(targets);
  return sources.every((each) => listed.has(each) || targets.some((target) => descriptorFits(hierarchy, each, target)));
}

function descriptorFits(hierarchy: Hierarchy, from: Descriptor, to: Descriptor): boolean {
  if (from === to) return true;
  if (!isReference(from) || !isReference(to)) return false;
  if (isArray(to)) return isArray(from) && descriptorFits(hierarchy, elementOf(from), elementOf(to));
  const [sub, sup] = [isArray(from) ? "[I" : classOf(from), classOf(to)];
  if (hierarchy.isSubtype(sub, sup)) return true;
  return !isArray(from) && (!hierarchy.header(sup) || hierarchy.missingAbove(sub).length > 0);
}

/** The least type that both fit, if there is one. References join to their set, so no hierarchy is needed. */
export function joinTypes(a: Type, b: Type): Type | undefined {
  if (sameType(a, b)) return a;
  const [left, right] = [membersOf(a), membersOf(b)];
  return left && right && setOf([...left, ...right]);
}
