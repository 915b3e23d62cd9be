// Compiles a primitive operation: its operands are pushed, and one instruction consumes them.

import type { Assembler, Straight } from "@grail/classfile/write/index";
import { at, required } from "@grail/core";
import {
  declaredOperands,
  isNarrow,
  jvmOperator,
  kindOf,
  type Operation,
  typeOfValue,
  type Value,
  type Variable,
  type VariableTypes,
} from "@grail/grail";
import { arrayOf, classOf, convert, type Descriptor, elementOf, type Hierarchy, intConstant } from "@grail/model";

/** What the compiler knows of the whole program. */
export interface Context {
  readonly hierarchy: Hierarchy;
}

export interface Scope extends Context {
  readonly code: Assembler;
  readonly types: VariableTypes;
  readonly slots: ReadonlyMap<Variable, number>;
}

const DISPATCH = {
  new: "special",
  invokestatic: "static",
  invokevirtual: "virtual",
  invokeinterface: "interface",
  invokespecial: "special",
} as const;

export function slotOf({ slots }: Scope, name: Variable): number {
  return required(slots.get(name), `the variable ${name}`);
}

/** An int that is passed as a boolean, a byte, a char or a short is narrowed, since the callee counts on that. */
export function pushValue(scope: Scope, value: Value, declared: Descriptor = "I"): void {
  const { code } = scope;
  if (typeof value === "string") {
    code.emit({ kind: "load", type: kindOf(typeOfValue(value, scope.types)), slot: slotOf(scope, value) });
    if (isNarrow(declared)) code.emit({ kind: "convert", from: "I", to: declared });
  } else if (value.kind === "int" && isNarrow(declared)) {
    code.emit({ kind: "constant", constant: intConstant(Number(convert(declared, value.value))) });
  } else code.emit(value.kind === "null" ? { kind: "null" } : { kind: "constant", constant: value });
}

/** Leaves the operation's value on the stack, if it has one. */
export function compileOperation(scope: Scope, operation: Operation): void {
  const { code } = scope;
  if (operation.kind === "new") {
    code.emit({ kind: "new", class: operation.method.owner });
    code.emit({ kind: "shuffle", shuffle: "dup" });
  }
  const declared = declaredOperands(operation);
  for (const [index, value] of operation.args.entries()) pushValue(scope, value, declared[index]);
  if (operation.kind !== "value") code.emit(instructionOf(scope, operation));
}

function instructionOf({ types, hierarchy }: Scope, operation: Exclude<Operation, { kind: "value" }>): Straight {
  const firstType = (): Descriptor => typeOfValue(at<Value>(operation.args, 0), types);
  switch (operation.kind) {
    case "binary":
      return { kind: "binary", operator: jvmOperator(operation.operator), type: firstType() === "F" ? "F" : "I" };
    case "new":
    case "invokestatic":
    case "invokevirtual":
    case "invokeinterface":
    case "invokespecial": {
      const { kind, method } = operation;
      return { kind: "invoke", dispatch: DISPATCH[kind], method, onInterface: hierarchy.isInterface(method.owner) };
    }
    case "getfield":
    case "putfield":
    case "getstatic":
    case "putstatic":
      return { kind: operation.kind, field: operation.field };
    case "checkcast":
    case "instanceof":
      return { kind: operation.kind, class: classOf(operation.type) };
    case "itof":
      return { kind: "convert", from: "I", to: "F" };
    case "ftoi":
      return { kind: "convert", from: "F", to: "I" };
    case "empty":
      return { kind: "newarray", type: arrayOf(operation.element), dimensions: 1 };
    case "length":
      return { kind: "arraylength" };
    case "get":
      return { kind: "arrayload", element: kindOf(elementOf(firstType())) };
    case "set":
      return { kind: "arraystore", element: kindOf(elementOf(firstType())) };
  }
}
