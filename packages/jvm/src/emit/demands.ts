// Finds how much a method's code asks of each variable's class, so that a frame need say no more than that.
//
// HotSpot loads both classes to check that one extends another. It loads only the interface to check that a class fits
// one, and nothing to check that it fits `Object`. A frame that says too much would load an optional library's classes.

import { at, entry } from "@grail/core";
import { jumpsOf, membersOf, NULL_TYPE, type Operation, operandTypes, type Tail, type Value } from "@grail/ljvm";
import { classOf, type Descriptor, descriptorOf, type Hierarchy, isReference, OBJECT, THROWABLE } from "@grail/model";
import { type Body, guardsOf, targetOf } from "./regions.ts";

/** That of the elements, for an array. A variable that any object suits has none. A missing class may be an interface. */
export type Demand = "class" | "missing";

export function demandsOf(body: Body, result: Descriptor, hierarchy: Hierarchy): ReadonlyMap<Value, Demand> {
  const asked = { class: new Set<Value>(), missing: new Set<Value>() };
  /** What is asked of a variable is asked of those that its value comes from. */
  const sources = new Map<Value | undefined, Value[]>();
  const ask = (value: Value, wanted: Descriptor | undefined): void => {
    const demand = wanted && demandFor(wanted, hierarchy);
    if (demand) asked[demand].add(value);
  };
  for (const region of body.regions.values()) {
    for (const { operation, name } of region.steps) {
      const wanted = operandTypes(operation);
      for (const [index, value] of operation.args.entries()) ask(value, wanted[index]);
      if (needsOwnClass(operation)) asked.class.add(at(operation.args, 0));
      if (operation.kind === "copy" || operation.kind === "load")
        entry(sources, name, () => []).push(operation.args[0]);
    }
    const { tail } = region;
    if (tail.kind === "return" || tail.kind === "throw")
      for (const value of tail.args) ask(value, wantedBy(tail, result));
    for (const jump of [...jumpsOf(tail), ...guardsOf(region)]) {
      targetOf(body, jump).parameters.forEach((name, index) => {
        const members = membersOf(body.types.get(name) ?? NULL_TYPE) ?? [];
        if (members.length <= 1) ask(at(jump.args, index), members[0]);
        else entry(sources, name, () => []).push(at(jump.args, index));
      });
    }
  }
  const demands = new Map<Value, Demand>();
  for (const demand of ["missing", "class"] as const) {
    for (const value of asked[demand]) {
      demands.set(value, demand);
      for (const source of sources.get(value) ?? []) asked[demand].add(source);
    }
  }
  return demands;
}

/** The type of a tail's operand, in a method with this result. */
export function wantedBy({ kind }: Tail, result: Descriptor): Descriptor | undefined {
  return kind === "return" ? result : kind === "throw" ? descriptorOf(THROWABLE) : undefined;
}

function demandFor(wanted: Descriptor, hierarchy: Hierarchy): Demand | undefined {
  const element = wanted.replace(/^\[+/, "");
  if (!isReference(element) || classOf(element) === OBJECT || hierarchy.isInterface(classOf(element))) return undefined;
  return hierarchy.header(classOf(element)) ? "class" : "missing";
}

/** A `super` call, or one of `Object`'s protected methods, takes only an instance of the class that makes it. */
function needsOwnClass(operation: Operation): boolean {
  if (operation.kind !== "invoke" || operation.dispatch === "static") return false;
  const { owner, name } = operation.method;
  return operation.dispatch === "special" || (owner === OBJECT && (name === "clone" || name === "finalize"));
}
