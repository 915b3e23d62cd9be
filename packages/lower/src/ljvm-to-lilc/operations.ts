// The translation of each λJVM operation.

import type { Value } from "@grail/lilc/syntax";
import type * as Ljvm from "@grail/ljvm/syntax";
import { isNumericConstant, needsDivisor, numericConstant, numericValue, OBJECT } from "@grail/model";
import { length, load, store } from "./arrays.ts";
import { invoke } from "./calls.ts";
import { checkCast, instanceOf } from "./casts.ts";
import { allocate, getField, getStatic, putField, putStatic } from "./fields.ts";
import { ensureInitialised } from "./initialisation.ts";
import { newArray } from "./new-array.ts";
import { compares } from "./records.ts";
import type { Scope } from "./scope.ts";

/** Writes the operation and gives its result, if it has one, named after the hint where that is possible. */
export function translateOperation(scope: Scope, operation: Ljvm.Operation, hint: string): Value | undefined {
  switch (operation.kind) {
    case "copy":
      return scope.value(operation.args[0]);
    case "binary":
      return binary(scope, operation, hint);
    case "negate":
      return scope.code.bind(hint, { kind: "negate", type: operation.type, args: [scope.value(operation.args[0])] });
    case "convert": {
      const { from, to, args } = operation;
      return scope.code.bind(hint, { kind: "convert", from, to, args: [scope.value(args[0])] });
    }
    case "new":
    case "allocate":
      return allocate(scope, operation.class, hint);
    case "getstatic":
      return getStatic(scope, operation.field, hint);
    case "getfield":
      return getField(scope, operation.field, operation.args[0], hint);
    case "invoke":
      return invoke(scope, operation, hint);
    case "newarray": {
      const [outer, ...inner] = operation.args;
      const lengths = [scope.value(outer), ...inner.map((each) => scope.value(each))] as const;
      return scope.notNull(newArray(scope.context, scope.code, operation.type, lengths, hint));
    }
    case "length":
      return length(scope, operation.args[0], hint);
    case "load":
      return load(scope, operation, hint);
    case "checkcast":
    case "coerce":
      return checkCast(scope, operation.args[0], operation.class, hint);
    case "instanceof":
      return instanceOf(scope, operation.args[0], operation.class, hint);
    case "ldc":
    case "invokedynamic":
      throw new Error(`a linked program has no ${operation.kind}`);
    default:
      translateEffect(scope, operation);
      return undefined;
  }
}

type Effect = "initialise" | "putstatic" | "putfield" | "store" | "nullcheck" | "monitorenter" | "monitorexit";

function translateEffect(scope: Scope, operation: Extract<Ljvm.Operation, { kind: Effect }>): void {
  switch (operation.kind) {
    case "initialise":
      ensureInitialised(scope, operation.class);
      break;
    case "putstatic":
      putStatic(scope, operation.field, ...operation.args);
      break;
    case "putfield":
      putField(scope, operation.field, ...operation.args);
      break;
    case "store":
      store(scope, operation);
      break;
    // With one thread, every monitor is free.
    case "monitorenter":
    case "monitorexit":
    case "nullcheck":
      scope.nullChecked(operation.args[0], OBJECT);
      break;
  }
}

function binary(
  scope: Scope,
  { operator, type, args }: Extract<Ljvm.Operation, { kind: "binary" }>,
  hint: string,
): Value {
  const [left, right] = [scope.value(args[0]), scope.value(args[1])];
  if (needsDivisor(operator, type) && !isNonZeroConstant(right)) {
    const isZero = compares("eq", type, right, numericConstant(type, 0));
    scope.code.leaveIf(isZero, true, scope.sharedFailure("divisionByZero"), "nonzero");
  }
  return scope.code.bind(hint, { kind: "binary", operator, type, args: [left, right] });
}

function isNonZeroConstant(value: Value): boolean {
  return typeof value !== "string" && isNumericConstant(value) && Number(numericValue(value)) !== 0;
}
