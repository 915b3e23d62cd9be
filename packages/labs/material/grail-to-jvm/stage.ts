// Compiles a Grail method to JVM bytecode. So far it can call a static method on constants, and return nothing.

import type { Binding, Operation, Result, Value } from "grail-toolkit/grail";
import { type Bytecode, type GrailToJvm, todo } from "grail-toolkit/labs";

const compileMethod: GrailToJvm = (_hierarchy, _owner, { body }) => {
  if (body.funs.length > 0) todo("funs");
  return [...body.bindings.flatMap(compileBinding), ...compileResult(body.result)];
};

export default compileMethod;

function compileBinding(binding: Binding): Bytecode[] {
  if (binding.name !== undefined) todo("storing a variable");
  return compileOperation(binding);
}

function compileResult(result: Result): Bytecode[] {
  return result.kind === "unit" ? [{ kind: "return", type: "V" }] : todo(`${result.kind} as a result`);
}

/** Leaves the operation's value on the stack, if it has one. */
function compileOperation(operation: Operation): Bytecode[] {
  const operands = operation.args.map(push);
  switch (operation.kind) {
    case "invokestatic":
      return [...operands, { kind: "invoke", dispatch: "static", method: operation.method, onInterface: false }];
    default:
      return todo(operation.kind);
  }
}

function push(value: Value): Bytecode {
  if (typeof value === "string") return todo("loading a variable");
  return value.kind === "null" ? { kind: "null" } : { kind: "constant", constant: value };
}
