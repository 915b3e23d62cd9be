// Executes the instructions that compute, each of which becomes an operation: bound by `let`, or under `try`.

import type { ValueKind } from "@grail/classfile";
import { at } from "@grail/core";
import { isUninitialised, showIrType } from "@grail/ljvm/types";
import {
  type Descriptor,
  descriptorOf,
  isArray,
  isNumeric,
  isNumericConstant,
  isReference,
  type MemberRef,
  needsDivisor,
  numericValue,
  showClass,
} from "@grail/model";
import { showTerm } from "./frame.ts";
import type { Machine } from "./machine.ts";
import { type Action, signatureOfAction } from "./signatures.ts";
import { Term } from "./values.ts";

export function kindOf(demand: Descriptor): ValueKind {
  return isReference(demand) || isArray(demand) ? "L" : isNumeric(demand) ? demand : "I";
}

export function popOperands({ frame }: Machine, demands: readonly Descriptor[]): Term[] {
  const args = new Array<Term>(demands.length);
  for (let index = demands.length - 1; index >= 0; index--) args[index] = frame.pop(kindOf(at(demands, index)));
  return args;
}

export function execute(machine: Machine, action: Action): void {
  const { parameters: demands, result: type } = signatureOfAction(action, machine.context.classFile.name);
  const args = popOperands(machine, demands);
  if (action.kind === "invoke" && action.method.name === "<init>") {
    construct(machine, action, action.method, args, demands);
    return;
  }
  const result = type === "V" ? undefined : resultOf(action, args, type);
  if (machine.node.handler && canThrow(action, args)) attempt(machine, action, args, demands, result);
  else machine.step(action, args, demands, result);
  if (result) machine.frame.push(result);
}

function resultOf(action: Action, args: readonly Term[], type: Descriptor): Term {
  if (action.kind === "new") return new Term("uninitialised", { kind: "uninitialised", class: action.class });
  return action.kind === "arrayload" && action.element === "L" ? at(args, 0).element() : Term.ofType(type);
}

/** Even `instanceof` can: a class that is here now may be missing or out of reach when the code runs. */
function canThrow(action: Action, args: readonly Term[]): boolean {
  if (action.kind !== "binary") return action.kind !== "negate" && action.kind !== "convert";
  const divisor = at(args, 1).constant;
  const nonZero = divisor && isNumericConstant(divisor) && Number(numericValue(divisor)) !== 0;
  return needsDivisor(action.operator, action.type) && !nonZero;
}

/** Ends the block with a `try`, and goes on in a new block that receives the result. */
export function attempt(
  machine: Machine,
  action: Action,
  args: Term[],
  demands: readonly Descriptor[],
  result?: Term,
): void {
  const next = machine.newJoin(`after${machine.context.offset}`);
  if (result) next.block.received = [result];
  machine.end({ kind: "try", action }, args, demands);
  machine.edgeTo(next);
  machine.edgeTo(machine.handler, machine.frame.withoutStack());
  machine.enter(next);
}

/** `<init>` upgrades its receiver. If it throws instead, the receiver is of no further use. */
function construct(
  machine: Machine,
  action: Action,
  method: MemberRef,
  args: Term[],
  demands: readonly Descriptor[],
): void {
  const { frame } = machine;
  const object = at(args, 0);
  const initialised = Term.ofType(constructedType(machine, object, method));
  if (!machine.node.handler) {
    initialised.replacement = object;
    machine.step(action, args, demands, undefined);
    frame.initialise(object, initialised);
    return;
  }
  initialised.hint = object.hint;
  const onFailure = frame.withoutStack().map((term) => (term === object ? undefined : term));
  frame.initialise(object, initialised);
  const next = machine.newJoin(`after${machine.context.offset}`);
  machine.end({ kind: "try", action }, args, demands);
  const edge = machine.edgeTo(next);
  machine.edgeTo(machine.handler, onFailure);
  machine.enter(next);
  next.block.parameters.push(initialised);
  edge.args.push(object);
}

/** A new object takes a constructor of its own class, and `this` may also take one of its superclass. */
function constructedType({ context }: Machine, object: Term, { owner }: MemberRef): Descriptor {
  const type = object.declared;
  if (!isUninitialised(type)) {
    return context.reject("bad-constructor-call", "a constructor can only be called on an uninitialised object", {
      expected: `uninitialised ${showClass(owner)}`,
      found: showTerm(object),
    });
  }
  if (owner !== type.class && !(type.isThis && owner === context.classFile.superclass)) {
    context.reject("bad-constructor-call", `a constructor of ${showClass(owner)} cannot initialise this object`, {
      found: showIrType(type),
    });
  }
  return descriptorOf(type.class);
}
