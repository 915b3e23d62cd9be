// Compiles a Grail method: each variable is one local, each fun is a label, and a call is a `goto`.

import { type Assembler, type Frame, Label, type VerificationType } from "@grail/classfile/write/index";
import { required } from "@grail/core";
import {
  type Binding,
  type Block,
  type Class,
  type Conditional,
  initialisesThis,
  kindOf,
  type Method,
  type PrimitiveResult,
  typeOfValue,
  type Value,
  variableTypes,
} from "@grail/grail";
import { signatureOf } from "@grail/model";
import { type Context, compileOperation, pushValue, type Scope, slotOf } from "./compile-operation.ts";
import { funsAttribute } from "./metadata.ts";

interface MethodScope extends Scope {
  readonly labels: ReadonlyMap<string, Label>;
  readonly returns: "I" | "F" | "L" | "V";
}

export function compileMethod(context: Context, owner: Class, method: Method, code: Assembler): void {
  const body = required(method.body, `the body of ${method.name}`);
  const types = variableTypes(owner, method);
  const slots = new Map([...types.keys()].map((name, slot) => [name, slot]));
  const labels = new Map(body.funs.map(({ name }) => [name, new Label()]));
  const { result } = signatureOf(method.descriptor);
  const scope: MethodScope = { ...context, code, types, slots, labels, returns: result === "V" ? "V" : kindOf(result) };

  const start = code.here();
  compileBlock(scope, body);
  for (const fun of body.funs) {
    code.place(
      labelOf(scope, fun.name),
      frameOf(
        scope,
        fun.parameters.map(({ name }) => name),
        false,
      ),
    );
    compileBlock(scope, fun);
  }
  const end = code.here();

  for (const [name, descriptor] of types) code.variable({ start, end, slot: slotOf(scope, name), name, descriptor });
  const funs = body.funs.map(({ name, parameters }) => ({
    name,
    slots: parameters.map((each) => slotOf(scope, each.name)),
  }));
  code.attribute(funsAttribute(funs));
}

function labelOf({ labels }: MethodScope, fun: string): Label {
  return required(labels.get(fun), `the fun ${fun}`);
}

/** The stack is empty at every label, and one type a name means that frames need no inference. */
function frameOf(scope: Scope, needed: readonly Value[], uninitialised: boolean): Frame {
  const locals: VerificationType[] = [];
  for (const value of needed)
    if (typeof value === "string") locals[slotOf(scope, value)] = typeOfValue(value, scope.types);
  if (uninitialised) locals[0] = "uninitialisedThis";
  return { locals, stack: [] };
}

function compileBlock(scope: MethodScope, { bindings, result }: Block): void {
  for (const binding of bindings) compileBinding(scope, binding);
  if (result.kind !== "if") {
    compilePrimitiveResult(scope, result);
    return;
  }
  // Even an arm that is only a call gets its own label: that way a `goto` always means a fun.
  const ifTrue = new Label();
  compileTest(scope, result, ifTrue);
  compilePrimitiveResult(scope, result.ifFalse);
  scope.code.place(ifTrue, frameOf(scope, result.ifTrue.args, initialisesThis(result.ifTrue)));
  compilePrimitiveResult(scope, result.ifTrue);
}

function compileBinding(scope: Scope, binding: Binding): void {
  const { name, origin } = binding;
  scope.code.line(origin?.line);
  compileOperation(scope, binding);
  if (name === undefined) return;
  scope.code.emit({ kind: "store", type: kindOf(typeOfValue(name, scope.types)), slot: slotOf(scope, name) });
}

/** With a NaN, `fcmpg` gives 1 and `fcmpl` gives -1. Each test takes the one that makes it false, `<>` aside. */
function compileTest(scope: Scope, { test, args, origin }: Conditional, target: Label): void {
  const { code } = scope;
  const type = kindOf(typeOfValue(args[0], scope.types));
  code.line(origin?.line);
  for (const value of args) pushValue(scope, value);
  if (type === "F") code.emit({ kind: "binary", operator: test === "lt" || test === "le" ? "cmpg" : "cmpl", type });
  code.branch(type === "F" ? { test, type: "I", operands: 1 } : { test, type, operands: 2 }, target);
}

/** `ireturn` itself narrows a result to a boolean, a byte, a char or a short. */
function compilePrimitiveResult(scope: MethodScope, result: PrimitiveResult): void {
  const { code } = scope;
  code.line(result.origin?.line);
  if (result.kind === "call") code.goto(labelOf(scope, result.fun));
  else {
    if (result.kind !== "unit") compileOperation(scope, result);
    code.emit({ kind: "return", type: scope.returns });
  }
}
