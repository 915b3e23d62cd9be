// Translates a Grail method to λJVM: each fun is a block, and each val binds a fresh variable.

import { at, required } from "grail-toolkit/core";
import * as Grail from "grail-toolkit/grail";
import type { GrailToLjvm } from "grail-toolkit/labs";
import { BlockBuilder, entryTypes, type Jump, jumpTo, type Operation, type Type, type Value } from "grail-toolkit/ljvm";
import { arrayOf, classOf, elementOf, is } from "grail-toolkit/model";

interface Method {
  readonly code: BlockBuilder;
  readonly types: Grail.VariableTypes;
  readonly labels: ReadonlyMap<string, string>;
}

interface Scope extends Method {
  /** The λJVM variable that holds each Grail variable's latest value. */
  readonly current: Map<Grail.Variable, Value>;
}

const translateMethod: GrailToLjvm = (_hierarchy, owner, declared) => {
  const { body } = declared;
  const code = new BlockBuilder();
  const labels = new Map(body.funs.map(({ name }) => [name, code.label(name)]));
  const method = { code, labels, types: Grail.variableTypes(owner, declared) };
  const types = entryTypes(owner.name, declared, is("static", declared));
  const parameters = Grail.entryParameters(owner, declared).map(({ name }, index) => ({
    name,
    type: at(types, index),
  }));
  translateBlock(method, code.label("entry"), parameters, body);
  for (const fun of body.funs) translateBlock(method, labelOf(method, fun.name), fun.parameters, fun);
  return code.blocks;
};

export default translateMethod;

function labelOf({ labels }: Method, fun: string): string {
  return required(labels.get(fun), fun);
}

function translateBlock(
  method: Method,
  label: string,
  parameters: readonly { name: string; type: Type }[],
  { bindings, result }: Grail.Block,
): void {
  const fresh = parameters.map(({ name, type }) => method.code.parameter(name, type));
  const scope: Scope = {
    ...method,
    current: new Map(parameters.map(({ name }, index) => [name, at(fresh, index).name])),
  };
  scope.code.begin(label, fresh);
  for (const binding of bindings) {
    const value = evaluate(scope, binding, binding.name ?? "unused");
    if (binding.name !== undefined) scope.current.set(binding.name, required(value, binding.name));
  }
  if (result.kind === "if") translateConditional(scope, result);
  else translateArm(scope, result);
}

/** Each arm is a block without parameters, since it can see what dominates it. */
function translateConditional(scope: Scope, { test, args, ifTrue, ifFalse }: Grail.Conditional): void {
  const { code, types } = scope;
  const [yes, no] = [code.label("yes"), code.label("no")];
  const type = Grail.kindOf(Grail.typeOfValue(args[0], types));
  const operands = [translateValue(scope, args[0]), translateValue(scope, args[1])] as const;
  code.end({ kind: "if", test, type, args: operands, ifTrue: jumpTo(yes), ifFalse: jumpTo(no) });
  code.begin(yes);
  translateArm(scope, ifTrue);
  code.begin(no);
  translateArm(scope, ifFalse);
}

function translateArm(scope: Scope, arm: Grail.PrimitiveResult): void {
  if (arm.kind === "call") scope.code.end({ kind: "jump", jump: translateCall(scope, arm) });
  else {
    const value = arm.kind === "unit" ? undefined : evaluate(scope, arm, "result");
    scope.code.end({ kind: "return", args: value === undefined ? [] : [value] });
  }
}

function translateCall(scope: Scope, { fun, args }: Grail.Call): Jump {
  const values = args.map((name) => translateValue(scope, name));
  return jumpTo(labelOf(scope, fun), values);
}

/** Adds the operation to the open block, and gives its value if it has one. */
function evaluate(scope: Scope, operation: Grail.Operation, hint: string): Value | undefined {
  const { code, types } = scope;
  const args = operation.args.map((value) => translateValue(scope, value));
  if (operation.kind === "new") {
    const object = code.bind(hint, { kind: "new", class: operation.method.owner, args: [] });
    code.add({ kind: "invoke", dispatch: "special", method: operation.method, args: [object, ...args] });
    return object;
  }
  const translated = counterpart(types, operation, args);
  if (Grail.typeOfOperation(operation, types) !== "V") return code.bind(hint, translated);
  code.add(translated);
  return undefined;
}

const DISPATCH = {
  invokestatic: "static",
  invokevirtual: "virtual",
  invokeinterface: "interface",
  invokespecial: "special",
} as const;

function counterpart(
  types: Grail.VariableTypes,
  operation: Exclude<Grail.Operation, { kind: "new" }>,
  args: readonly Value[],
): Operation {
  const arg = (index: number): Value => at(args, index);
  const elementKind = (array: string): "I" | "F" | "L" => Grail.kindOf(elementOf(Grail.typeOfValue(array, types)));
  switch (operation.kind) {
    case "value":
      return { kind: "copy", args: [arg(0)] };
    case "binary": {
      const type = Grail.typeOfOperation(operation, types) === "F" ? "F" : "I";
      return { kind: "binary", operator: Grail.jvmOperator(operation.operator), type, args: [arg(0), arg(1)] };
    }
    case "itof":
      return { kind: "convert", from: "I", to: "F", args: [arg(0)] };
    case "ftoi":
      return { kind: "convert", from: "F", to: "I", args: [arg(0)] };
    case "invokestatic":
    case "invokevirtual":
    case "invokeinterface":
    case "invokespecial":
      return { kind: "invoke", dispatch: DISPATCH[operation.kind], method: operation.method, args };
    case "getfield":
      return { kind: "getfield", field: operation.field, args: [arg(0)] };
    case "putfield":
      return { kind: "putfield", field: operation.field, args: [arg(0), arg(1)] };
    case "getstatic":
      return { kind: "getstatic", field: operation.field, args: [] };
    case "putstatic":
      return { kind: "putstatic", field: operation.field, args: [arg(0)] };
    case "checkcast":
    case "instanceof":
      return { kind: operation.kind, class: classOf(operation.type), args: [arg(0)] };
    case "empty":
      return { kind: "newarray", type: arrayOf(operation.element), args: [arg(0)] };
    case "length":
      return { kind: "length", args: [arg(0)] };
    case "get":
      return { kind: "load", element: elementKind(operation.args[0]), args: [arg(0), arg(1)] };
    case "set":
      return { kind: "store", element: elementKind(operation.args[0]), args: [arg(0), arg(1), arg(2)] };
  }
}

function translateValue({ current }: Scope, value: Grail.Value): Value {
  return typeof value === "string" ? required(current.get(value), value) : value;
}
