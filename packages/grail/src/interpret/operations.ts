// What each primitive operation does, as an action on the object machine.

import {
  type Action,
  type Activation,
  actions,
  asNumber,
  asReference,
  type Machine,
  narrowing,
  Task,
  type Word,
} from "@grail/machine";
import { arrayOf, classOf, convert, type Descriptor, elementOf, selectSpecial } from "@grail/model";
import type { Class, Operation, OperationOf } from "../syntax.ts";
import { declaredOperands, isNarrow, jvmOperator, kindOf, typeOfValue, type VariableTypes } from "../types.ts";

export interface Setting {
  readonly machine: Machine;
  readonly owner: Class;
  readonly variables: VariableTypes;
}

export function actionOf(setting: Setting, operation: Operation): Action {
  const action = plainAction(setting, operation);
  const declared = declaredOperands(operation);
  if (!declared.some(isNarrow)) return action;
  const narrowings = declared.map(narrowing);
  return (args) => action(narrowings.map((narrow, index) => narrow(args[index])));
}

function plainAction({ machine, owner, variables }: Setting, operation: Operation): Action {
  const firstType = (): Descriptor => typeOfValue(operation.args[0] ?? "", variables);
  switch (operation.kind) {
    case "value":
      return (args) => args[0];
    case "binary":
      return actions.binary(machine, jvmOperator(operation.operator), firstType() === "F" ? "F" : "I");
    case "new":
      return construction(machine, operation);
    case "invokestatic":
      return actions.invoke(machine, "static", operation.method);
    case "invokevirtual":
      return actions.invoke(machine, "virtual", operation.method);
    case "invokeinterface":
      return actions.invoke(machine, "interface", operation.method);
    case "invokespecial": {
      const selected = selectSpecial(machine.classes.hierarchy, owner.name, operation.method);
      return actions.invoke(machine, "special", selected ?? operation.method);
    }
    case "getfield":
      return actions.getField(machine, operation.field);
    case "putfield":
      return actions.putField(machine, operation.field);
    case "getstatic":
      return actions.getStatic(machine, operation.field);
    case "putstatic":
      return actions.putStatic(machine, operation.field);
    case "checkcast":
      return actions.checkCast(machine, classOf(operation.type));
    case "instanceof":
      return actions.instanceOf(machine, classOf(operation.type));
    case "itof":
      return (args) => convert("F", asNumber(args[0]));
    case "ftoi":
      return (args) => convert("I", asNumber(args[0]));
    case "empty":
      return actions.newArray(machine, arrayOf(operation.element));
    case "length":
      return actions.arrayLength(machine);
    case "get":
      return actions.load(machine, kindOf(elementOf(firstType())));
    case "set":
      return actions.store(machine, kindOf(elementOf(firstType())));
  }
}

/** `new` is two of the JVM's steps, and either may have code to run. */
function construction(machine: Machine, { method }: OperationOf<"new">): Action {
  const allocate = actions.allocate(machine, method.owner);
  const initialise = actions.invoke(machine, "special", method);
  function* construct(args: Word[]): Activation {
    const allocation = allocate([]);
    const object = asReference(allocation instanceof Task ? yield allocation : allocation);
    const call = initialise([object, ...args]);
    if (call instanceof Task) yield call;
    return object;
  }
  return (args) => new Task(construct, args);
}
