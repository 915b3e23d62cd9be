// What each operation yields, and whether it can fail.

import { at, type Graph } from "@grail/core";
import {
  arrayOf,
  binarySignature,
  type Descriptor,
  descriptorOf,
  elementOf,
  type Fault,
  isArray,
  isNumericConstant,
  needsDivisor,
  numericValue,
  OBJECT,
  signatureOf,
  typeOfLoadable,
  widened,
} from "@grail/model";
import { flowGraph, isVariable } from "./flow.ts";
import type { Block, Operation, Type, Value, Variable } from "./syntax.ts";
import { initialised, membersOf, NULL_TYPE, setOf, typeOfConstant } from "./types.ts";

/** Whether a handler around the operation could ever run. Class initialisation and allocation can both fail. */
export function canThrow(operation: Operation): boolean {
  switch (operation.kind) {
    case "copy":
    case "negate":
    case "convert":
    case "instanceof":
      return false;
    case "binary":
      return needsDivisor(operation.operator, operation.type) && !isNonZero(operation.args[1]);
    default:
      return true;
  }
}

/** The checks that an operation makes on its operands, in order, by the fault that each raises. */
export function faultsOf(operation: Operation): readonly Fault[] {
  switch (operation.kind) {
    case "binary":
      return canThrow(operation) ? ["divisionByZero"] : [];
    case "invoke":
      return operation.dispatch === "static" ? [] : ["nullPointer"];
    case "getfield":
    case "putfield":
    case "length":
    case "nullcheck":
    case "monitorenter":
    case "monitorexit":
      return ["nullPointer"];
    case "load":
      return ["nullPointer", "indexOutOfBounds"];
    case "store":
      return ["nullPointer", "indexOutOfBounds", ...(operation.element === "L" ? (["arrayStore"] as const) : [])];
    case "newarray":
      return ["negativeSize"];
    case "checkcast":
    case "coerce":
      return ["classCast"];
    default:
      return [];
  }
}

function isNonZero(value: Value): boolean {
  return !isVariable(value) && isNumericConstant(value) && Number(numericValue(value)) !== 0;
}

/** The widest type that each operand can have, `copy` apart. The verifier asks more of some, such as an array. */
export function operandTypes(operation: Operation): readonly Descriptor[] {
  const reference = descriptorOf(OBJECT);
  switch (operation.kind) {
    case "copy":
    case "ldc":
    case "new":
    case "allocate":
    case "initialise":
    case "getstatic":
      return [];
    case "binary":
      return [operation.type, binarySignature(operation.operator, operation.type)?.right ?? operation.type];
    case "negate":
      return [operation.type];
    case "convert":
      return [operation.from];
    case "putstatic":
      return [widened(operation.field.descriptor)];
    case "getfield":
      return [descriptorOf(operation.field.owner)];
    case "putfield":
      return [descriptorOf(operation.field.owner), widened(operation.field.descriptor)];
    case "invoke": {
      const parameters = signatureOf(operation.method.descriptor).parameters.map(widened);
      return operation.dispatch === "static" ? parameters : [descriptorOf(operation.method.owner), ...parameters];
    }
    case "invokedynamic":
      return signatureOf(operation.site.descriptor).parameters.map(widened);
    case "newarray":
      return operation.args.map(() => "I");
    case "load":
    case "store": {
      const element = operation.element === "L" ? reference : operation.element;
      return operation.kind === "load" ? [arrayOf(element), "I"] : [arrayOf(element), "I", widened(element)];
    }
    case "length":
    case "checkcast":
    case "instanceof":
    case "coerce":
    case "nullcheck":
    case "monitorenter":
    case "monitorexit":
      return [reference];
  }
}

/** The type of an operation's result, or undefined if it has none. */
export function resultType(operation: Operation, typeOf: (value: Value) => Type): Type | undefined {
  switch (operation.kind) {
    case "copy":
      return initialised(typeOf(operation.args[0]));
    case "ldc":
      return widened(typeOfLoadable(operation.constant));
    case "binary":
      return binarySignature(operation.operator, operation.type)?.result ?? operation.type;
    case "negate":
    case "newarray":
      return operation.type;
    case "convert":
      return widened(operation.to);
    case "new":
      return { kind: "uninitialised", class: operation.class };
    case "allocate":
    case "checkcast":
    case "coerce":
      return descriptorOf(operation.class);
    case "getstatic":
    case "getfield":
      return widened(operation.field.descriptor);
    case "invoke":
    case "invokedynamic": {
      const { result } = signatureOf((operation.kind === "invoke" ? operation.method : operation.site).descriptor);
      return result === "V" ? undefined : widened(result);
    }
    case "length":
    case "instanceof":
      return "I";
    case "load":
      return operation.element === "L" ? elementType(typeOf(operation.args[0])) : widened(operation.element);
    case "initialise":
    case "putstatic":
    case "putfield":
    case "store":
    case "nullcheck":
    case "monitorenter":
    case "monitorexit":
      return undefined;
  }
}

function elementType(array: Type): Type {
  return setOf((membersOf(array) ?? []).filter(isArray).map(elementOf));
}

export function hasResult(operation: Operation): boolean {
  return resultType(operation, () => NULL_TYPE) !== undefined;
}

/** The variable that a constructor call initialises, if the operation is one. */
export function constructedBy(operation: Operation): Variable | undefined {
  const receiver = operation.kind === "invoke" && operation.method.name === "<init>" ? operation.args[0] : undefined;
  return typeof receiver === "string" ? receiver : undefined;
}

/** Each variable's type where it is bound. That of a `new` is uninitialised: see `initialised`. */
export function variableTypes(blocks: readonly Block[], graph: Graph = flowGraph(blocks)): Map<Variable, Type> {
  const types = new Map<Variable, Type>();
  const typeOf = valueTypes(types);
  for (const index of graph.order) {
    const { parameters, body } = at(blocks, index);
    for (const { name, type } of parameters) types.set(name, type);
    for (const binding of body) {
      if (binding.name !== undefined) types.set(binding.name, resultType(binding, typeOf) ?? NULL_TYPE);
    }
  }
  return types;
}

/** Extends the types of variables to constants. */
export function valueTypes(types: ReadonlyMap<Variable, Type>): (value: Value) => Type {
  return (value) => (isVariable(value) ? (types.get(value) ?? NULL_TYPE) : typeOfConstant(value));
}
