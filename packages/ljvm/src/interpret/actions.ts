// Which action of the object machine each operation is.

import { type Action, actions, asNumeric, type Machine, stuck } from "@grail/machine";
import { canConvert, convert, negate } from "@grail/model";
import type { Operation } from "../syntax.ts";

export function actionOf(machine: Machine, operation: Exclude<Operation, { kind: "copy" }>): Action {
  switch (operation.kind) {
    case "binary":
      return actions.binary(machine, operation.operator, operation.type);
    case "negate":
      return (args) => negate(operation.type, asNumeric(args[0]));
    case "convert":
      if (!canConvert(operation.from, operation.to)) stuck("there is no such conversion");
      return (args) => convert(operation.to, asNumeric(args[0]));
    case "new":
    case "allocate":
      return actions.allocate(machine, operation.class, operation.kind === "allocate");
    case "initialise":
      return actions.initialise(machine, operation.class);
    case "getstatic":
      return actions.getStatic(machine, operation.field);
    case "putstatic":
      return actions.putStatic(machine, operation.field);
    case "getfield":
      return actions.getField(machine, operation.field);
    case "putfield":
      return actions.putField(machine, operation.field);
    case "invoke":
      return actions.invoke(machine, operation.dispatch, operation.method);
    case "newarray":
      return actions.newArray(machine, operation.type);
    case "length":
      return actions.arrayLength(machine);
    case "load":
      return actions.load(machine, operation.element);
    case "store":
      return actions.store(machine, operation.element);
    case "checkcast":
    case "coerce":
      return actions.checkCast(machine, operation.class);
    case "instanceof":
      return actions.instanceOf(machine, operation.class);
    case "nullcheck":
    case "monitorenter":
    case "monitorexit":
      return actions.nullCheck(machine);
    case "ldc":
    case "invokedynamic":
      return stuck(`only a JVM can run ${operation.kind}, which linking removes`);
  }
}
