// The typing rules of primitive operations and of tests.

import { arrayOf, type Descriptor, elementOf, isArray, isFieldDescriptor, isReference } from "@grail/model";
import { showType, showValue, showVariable, TEST_SYMBOLS } from "../notation.ts";
import type { Conditional, Operation, OperationOf, Value, Variable } from "../syntax.ts";
import { checkFieldAccess, checkInvocation, checkNew } from "./objects.ts";
import { checkReferenceType, checkValue, conversionHint, expectValue, type Inferred, type Scope } from "./scope.ts";
import { checkType, report } from "./site.ts";

/** The type of what an operation yields, which is `V` for nothing. */
export function checkOperation(scope: Scope, operation: Operation): Inferred {
  switch (operation.kind) {
    case "value":
      return checkValue(scope, operation.args[0]);
    case "binary":
      return checkArithmetic(scope, operation);
    case "new":
      return checkNew(scope, operation);
    case "invokestatic":
    case "invokevirtual":
    case "invokeinterface":
    case "invokespecial":
      return checkInvocation(scope, operation);
    case "getfield":
    case "putfield":
    case "getstatic":
    case "putstatic":
      return checkFieldAccess(scope, operation);
    case "checkcast":
    case "instanceof":
      return checkClassTest(scope, operation);
    case "itof":
      return checkConversion(scope, operation, "I", "F");
    case "ftoi":
      return checkConversion(scope, operation, "F", "I");
    case "empty":
      return checkEmpty(scope, operation);
    case "length":
      checkArray(scope, operation.args[0]);
      return "I";
    case "get":
    case "set":
      return checkElementAccess(scope, operation);
  }
}

/** `add a b : t`, where a and b : t, and t is int or float. */
function checkArithmetic(scope: Scope, { operator, args }: OperationOf<"binary">): Inferred {
  const type = checkAlike(scope, args, operator);
  if (type === undefined || !isReference(type)) return type;
  return report(scope, "not-a-number", `${operator} works only on numbers`, {
    expected: "int or float",
    found: showType(type),
  });
}

/** A test compares two values of one type. References are only equal or not. */
export function checkTest(scope: Scope, { test, args }: Conditional): void {
  const type = checkAlike(scope, args, TEST_SYMBOLS[test]);
  if (type === undefined || !isReference(type) || test === "eq" || test === "ne") return;
  const details = { expected: "int or float", found: showType(type), hint: "references are compared with = and <>" };
  report(scope, "not-a-number", `${TEST_SYMBOLS[test]} orders only numbers`, details);
}

function checkAlike(scope: Scope, [left, right]: readonly [Value, Value], operator: string): Inferred {
  const [expected, found] = [checkValue(scope, left), checkValue(scope, right)];
  if (expected === undefined || found === undefined) return undefined;
  if (expected === found) return found;
  const message = `${operator} needs ${showValue(right)} to have the same type as ${showValue(left)}`;
  const details = { expected: showType(expected), found: showType(found), hint: conversionHint(found, expected) };
  return report(scope, "type-mismatch", message, details);
}

/** `checkcast t x : t` and `instanceof t x : int`, where t and the type of x are any reference types. */
function checkClassTest(scope: Scope, { kind, type, args }: OperationOf<"checkcast" | "instanceof">): Inferred {
  const target = checkReferenceType(scope, type);
  const found = checkValue(scope, args[0]);
  if (isReference(type) && found !== undefined && !isReference(found)) {
    const details = { expected: "a class or an array", found: showType(found) };
    report(
      scope,
      "not-a-reference",
      `${kind} works only on references, and ${showVariable(args[0])} is a number`,
      details,
    );
  }
  return kind === "checkcast" ? target : "I";
}

/** `itof v : float`, where v : int, and `ftoi` the other way. */
function checkConversion(
  scope: Scope,
  { kind, args }: OperationOf<"itof" | "ftoi">,
  from: Descriptor,
  to: Descriptor,
): Inferred {
  expectValue(scope, args[0], from, `the operand of ${kind}`);
  return to;
}

/** `empty n t : t[]`, where n : int. */
function checkEmpty(scope: Scope, { element, args }: OperationOf<"empty">): Inferred {
  expectValue(scope, args[0], "I", "the length");
  if (isFieldDescriptor(arrayOf(element))) return checkType(scope, arrayOf(element));
  return report(scope, "unsupported-type", "an array has at most 255 dimensions");
}

/** `get a i : t` and `set a i v : ()`, where a : t[], i : int and v : t. */
function checkElementAccess(scope: Scope, { kind, args }: OperationOf<"get" | "set">): Inferred {
  const element = checkArray(scope, args[0]);
  expectValue(scope, args[1], "I", "the index");
  if (kind === "get") return element;
  expectValue(scope, args[2], element, "the new element");
  return "V";
}

/** The type of an array's elements. */
function checkArray(scope: Scope, array: Variable): Inferred {
  const found = checkValue(scope, array);
  if (found === undefined || isArray(found)) return found && elementOf(found);
  return report(scope, "not-an-array", `${showVariable(array)} is not an array`, {
    expected: "an array",
    found: showType(found),
  });
}
