// Refuses the λJVM that has no bytecode.

import { error, reject } from "@grail/core";
import {
  type Class,
  constructedBy,
  isUninitialised,
  type Method,
  type Operation,
  operationsOf,
  type Variable,
} from "@grail/ljvm";
import { binaryName, type Hierarchy, is, showMember, signatureOf, slotsOf } from "@grail/model";

const MOST_ARGUMENT_SLOTS = 255;

export function checkEmittable(owner: Class, method: Method, hierarchy: Hierarchy): void {
  const within = `${binaryName(owner.name)}.${method.name}`;
  const slots = signatureOf(method.descriptor).parameters.reduce((sum, type) => sum + slotsOf(type), 0);
  if (slots + (is("static", method) ? 0 : 1) > MOST_ARGUMENT_SLOTS) {
    reject(
      error("class-file-limit", `a method's parameters take at most ${MOST_ARGUMENT_SLOTS} slots`, {
        node: method,
        within,
      }),
    );
  }
  for (const block of method.blocks ?? []) {
    if (block.tail.kind === "jsr" || block.tail.kind === "resume") {
      const hint = "run defunctionalise first";
      reject(error("has-subroutine", "no frame can describe a subroutine", { node: block.tail, within, hint }));
    }
    const fresh = new Set<Variable | undefined>();
    for (const { name, type } of block.parameters) if (isUninitialised(type)) fresh.add(name);
    for (const operation of operationsOf(block)) {
      if (operation.kind === "new" && operation.name !== undefined) fresh.add(operation.name);
      const what = linkedOnly(owner, operation, fresh.delete(constructedBy(operation)), hierarchy);
      if (what === undefined) continue;
      const details = { node: block.body.includes(operation) ? operation : block.tail, within };
      reject(
        error("linked-only", `the JVM has no way to ${what}`, {
          ...details,
          hint: "emit the program before it is linked",
        }),
      );
    }
  }
}

function linkedOnly(owner: Class, operation: Operation, constructs: boolean, hierarchy: Hierarchy): string | undefined {
  if (operation.kind === "allocate") return "allocate an object without constructing it";
  if (operation.kind !== "invoke" || operation.dispatch !== "special" || constructs) return undefined;
  const { method } = operation;
  if (method.name === "<init>") return "run a constructor on an initialised object";
  const isAbove = hierarchy.isSubtype(owner.name, method.owner) || hierarchy.missingAbove(owner.name).length > 0;
  return isAbove ? undefined : `call ${showMember(method)} from here without dispatch`;
}
