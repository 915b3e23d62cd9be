// Refuses the λJVM that has no bytecode.

import { argumentSlots } from "@grail/classfile";
import { at, error, reject } from "@grail/core";
import {
  type Block,
  type Class,
  constructedBy,
  initialised,
  isAssignable,
  isUninitialised,
  type Method,
  type Operation,
  operationsOf,
  type Type,
  type Value,
  type Variable,
  valueTypes,
  variableTypes,
} from "@grail/ljvm";
import { binaryName, descriptorOf, type Hierarchy, is, showMember } from "@grail/model";

const MOST_ARGUMENT_SLOTS = 255;

export function checkEmittable(owner: Class, method: Method, hierarchy: Hierarchy): void {
  const { blocks = [] } = method;
  const refuse = (code: string, message: string, node: object, hint?: string): never =>
    reject(error(code, message, { node, hint, within: `${binaryName(owner.name)}.${method.name}` }));
  if (argumentSlots(method.descriptor) + (is("static", method) ? 0 : 1) > MOST_ARGUMENT_SLOTS) {
    refuse("class-file-limit", `a method's parameters take at most ${MOST_ARGUMENT_SLOTS} slots`, method);
  }
  let typeOf: ((value: Value) => Type) | undefined;
  const isSuperCall = (named: string, receiver: Value): boolean => {
    const self = descriptorOf(owner.name);
    typeOf ??= valueTypes(variableTypes(blocks));
    return (
      isAssignable(hierarchy, self, descriptorOf(named)) && isAssignable(hierarchy, initialised(typeOf(receiver)), self)
    );
  };
  for (const block of blocks) {
    const { body, tail } = block;
    if (tail.kind === "jsr")
      refuse("has-subroutine", "no frame can describe a subroutine", tail, "run defunctionalise first");
    const found = findLinkedOnly(block, isSuperCall);
    if (!found) continue;
    const [operation, what] = found;
    refuse(
      "linked-only",
      `the JVM has no way to ${what}`,
      body.includes(operation) ? operation : tail,
      "emit the program before it is linked",
    );
  }
}

/** The first operation that only a linked program may use, and what it does. */
function findLinkedOnly(
  block: Block,
  isSuperCall: (owner: string, receiver: Value) => boolean,
): [Operation, string] | undefined {
  const fresh = new Set<Variable | undefined>();
  for (const { name, type } of block.parameters) if (isUninitialised(type)) fresh.add(name);
  for (const operation of operationsOf(block)) {
    if (operation.kind === "new" && operation.name !== undefined) fresh.add(operation.name);
    if (operation.kind === "allocate") return [operation, "allocate an object without constructing it"];
    if (operation.kind !== "invoke" || operation.dispatch !== "special" || fresh.delete(constructedBy(operation)))
      continue;
    const { method, args } = operation;
    if (method.name === "<init>") return [operation, "run a constructor on an initialised object"];
    if (!isSuperCall(method.owner, at(args, 0)))
      return [operation, `call ${showMember(method)} from here without dispatch`];
  }
  return undefined;
}
