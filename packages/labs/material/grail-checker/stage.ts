// A type checker for Grail's methods. So far it knows values, and so catches a result of the wrong type.

import { entryParameters, type Operation, type Result, typeOfConstant, type Value } from "grail-toolkit/grail";
import { fail, type GrailChecker, todo } from "grail-toolkit/labs";
import { type Descriptor, showType, signatureOf, widened } from "grail-toolkit/model";

/** The variables that are in scope, and their types. */
type Scope = Map<string, Descriptor>;

const checkMethod: GrailChecker = (_hierarchy, owner, method) => {
  const scope: Scope = new Map(entryParameters(owner, method).map(({ name, type }) => [name, type]));
  if (method.body.bindings.length > 0) todo("vals");
  if (method.body.funs.length > 0) todo("funs");
  checkResult(scope, method.body.result, widened(signatureOf(method.descriptor).result));
};

export default checkMethod;

function checkResult(scope: Scope, result: Result, expected: Descriptor): void {
  if (result.kind === "if" || result.kind === "call") todo(result.kind);
  const found = result.kind === "unit" ? "V" : typeOfOperation(scope, result);
  if (found !== expected) fail(result, `expected ${showType(expected)}, found ${showType(found)}`);
}

/** `V` if the operation yields nothing. */
function typeOfOperation(scope: Scope, operation: Operation): Descriptor {
  switch (operation.kind) {
    case "value":
      return typeOfValue(scope, operation, operation.args[0]);
    default:
      return todo(operation.kind);
  }
}

function typeOfValue(scope: Scope, node: object, value: Value): Descriptor {
  if (typeof value !== "string") return typeOfConstant(value);
  return scope.get(value) ?? fail(node, `${value} is not defined here`);
}
