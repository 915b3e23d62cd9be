// Compiles a Grail method to JVM bytecode: each variable is a local, each fun a label, and each call a goto.

import { required } from "grail-toolkit/core";
import * as Grail from "grail-toolkit/grail";
import type { Bytecode, GrailToJvm } from "grail-toolkit/labs";
import { arrayOf, classOf, elementOf, type MemberRef, signatureOf } from "grail-toolkit/model";

interface Scope {
  readonly types: Grail.VariableTypes;
  readonly slots: ReadonlyMap<Grail.Variable, number>;
  readonly returns: "I" | "F" | "L" | "V";
}

const compileMethod: GrailToJvm = (_hierarchy, owner, method) => {
  // The parameters come first among these, which is where the JVM puts them.
  const types = Grail.variableTypes(owner, method);
  const slots = new Map([...types.keys()].map((name, slot) => [name, slot]));
  const { result } = signatureOf(method.descriptor);
  const scope: Scope = { types, slots, returns: result === "V" ? "V" : Grail.kindOf(result) };
  const funs = method.body.funs.flatMap((fun) => [label(fun.name), ...compileBlock(scope, fun.name, fun)]);
  return [...compileBlock(scope, "", method.body), ...funs];
};

export default compileMethod;

function label(name: string): Bytecode {
  return { kind: "label", name };
}

function compileBlock(scope: Scope, name: string, { bindings, result }: Grail.Block): Bytecode[] {
  const body = bindings.flatMap((binding) => compileBinding(scope, binding));
  if (result.kind !== "if") return [...body, ...compileArm(scope, result)];
  // No fun has a space in its name.
  const then = `${name} then`;
  const arms = [...compileArm(scope, result.ifFalse), label(then), ...compileArm(scope, result.ifTrue)];
  return [...body, ...compileTest(scope, result, then), ...arms];
}

function compileBinding(scope: Scope, binding: Grail.Binding): Bytecode[] {
  const code = compileOperation(scope, binding);
  return binding.name === undefined ? code : [...code, local(scope, "store", binding.name)];
}

/** With a NaN, `cmpg` gives 1 and `cmpl` gives -1. Each test takes the one that makes it false. */
function compileTest(scope: Scope, { test, args }: Grail.Conditional, target: string): Bytecode[] {
  const operands = args.map((value) => push(scope, value));
  const type = Grail.kindOf(Grail.typeOfValue(args[0], scope.types));
  if (type !== "F") return [...operands, { kind: "if", test, type, operands: 2, target }];
  const operator = test === "lt" || test === "le" ? "cmpg" : "cmpl";
  return [...operands, { kind: "binary", operator, type }, { kind: "if", test, type: "I", operands: 1, target }];
}

function compileArm(scope: Scope, arm: Grail.PrimitiveResult): Bytecode[] {
  if (arm.kind === "call") return [{ kind: "goto", target: arm.fun }];
  return [...(arm.kind === "unit" ? [] : compileOperation(scope, arm)), { kind: "return", type: scope.returns }];
}

/** Leaves the operation's value on the stack, if it has one. */
function compileOperation(scope: Scope, operation: Grail.Operation): Bytecode[] {
  const operands = operation.args.map((value) => push(scope, value));
  if (operation.kind === "value") return operands;
  if (operation.kind !== "new") return [...operands, instructionOf(scope, operation)];
  const { method } = operation;
  return [
    { kind: "new", class: method.owner },
    { kind: "shuffle", shuffle: "dup" },
    ...operands,
    invoke("special", method),
  ];
}

function instructionOf({ types }: Scope, operation: Exclude<Grail.Operation, { kind: "value" | "new" }>): Bytecode {
  switch (operation.kind) {
    case "binary": {
      const type = Grail.typeOfValue(operation.args[0], types) === "F" ? "F" : "I";
      return { kind: "binary", operator: Grail.jvmOperator(operation.operator), type };
    }
    case "itof":
      return { kind: "convert", from: "I", to: "F" };
    case "ftoi":
      return { kind: "convert", from: "F", to: "I" };
    case "invokestatic":
      return invoke("static", operation.method);
    case "invokevirtual":
      return invoke("virtual", operation.method);
    case "invokeinterface":
      return invoke("interface", operation.method);
    case "invokespecial":
      return invoke("special", operation.method);
    case "getfield":
    case "putfield":
    case "getstatic":
    case "putstatic":
      return { kind: operation.kind, field: operation.field };
    case "checkcast":
    case "instanceof":
      return { kind: operation.kind, class: classOf(operation.type) };
    case "empty":
      return { kind: "newarray", type: arrayOf(operation.element), dimensions: 1 };
    case "length":
      return { kind: "arraylength" };
    case "get":
    case "set": {
      const element = Grail.kindOf(elementOf(Grail.typeOfValue(operation.args[0], types)));
      return { kind: operation.kind === "get" ? "arrayload" : "arraystore", element };
    }
  }
}

function invoke(dispatch: "static" | "virtual" | "interface" | "special", method: MemberRef): Bytecode {
  return { kind: "invoke", dispatch, method, onInterface: dispatch === "interface" };
}

function push(scope: Scope, value: Grail.Value): Bytecode {
  if (typeof value === "string") return local(scope, "load", value);
  return value.kind === "null" ? { kind: "null" } : { kind: "constant", constant: value };
}

function local({ types, slots }: Scope, kind: "load" | "store", name: Grail.Variable): Bytecode {
  return { kind, type: Grail.kindOf(Grail.typeOfValue(name, types)), slot: required(slots.get(name), name) };
}
