// Translates a Grail method's funs to blocks. A name that Grail binds again gets a fresh λJVM variable: `n`, `n'1`.

import { at, required } from "@grail/core";
import type * as Grail from "@grail/grail";
import { entryParameters, initialisesThis, kindOf, THIS, typeOfValue, variableTypes } from "@grail/grail";
import type { Block, Jump, Parameter, Type, Value } from "@grail/ljvm";
import { BlockBuilder, jumpTo } from "@grail/ljvm/builder";
import { type ClassName, classOf, type Descriptor, signatureOf } from "@grail/model";
import { type Context, narrowed, type Scope, translateOperation, translateValue } from "./operations.ts";

interface MethodScope extends Scope {
  /** The block of each fun. */
  readonly labels: ReadonlyMap<string, string>;
  readonly result: Descriptor;
}

export function translateMethod(context: Context, owner: Grail.Class, method: Grail.Method): readonly Block[] {
  const body = required(method.body, `the body of ${method.name}`);
  const builder = new BlockBuilder();
  const labels = new Map(body.funs.map(({ name }) => [name, builder.label(name)]));
  const types = variableTypes(owner, method);
  const { result } = signatureOf(method.descriptor);
  const translateBlock = (label: string, parameters: readonly Parameter[], block: Grail.Block): void => {
    const renamed = parameters.map(({ name, type }) => builder.parameter(name, type));
    const current = new Map(parameters.map(({ name }, index) => [name, at(renamed, index).name]));
    const scope = { ...context, builder, types, current, labels, result };
    builder.begin(label, renamed);
    for (const binding of block.bindings) translateBinding(scope, binding);
    translateResult(scope, block.result);
  };
  translateBlock(builder.label("entry"), parametersOf(owner, method), body);
  for (const fun of body.funs) translateBlock(labelOf(labels, fun.name), fun.parameters, fun);
  return builder.blocks;
}

function parametersOf(owner: Grail.Class, method: Grail.Method): readonly Parameter[] {
  const parameters: Parameter[] = entryParameters(owner, method);
  if (method.name !== "<init>") return parameters;
  return parameters.with(0, { name: THIS, type: uninitialisedThis(owner.name) });
}

function uninitialisedThis(owner: ClassName): Type {
  return { kind: "uninitialised", class: owner, isThis: true };
}

function labelOf(labels: MethodScope["labels"], fun: string): string {
  return required(labels.get(fun), `the fun ${fun}`);
}

function translateBinding(scope: Scope, binding: Grail.Binding): void {
  scope.builder.origin = binding.origin;
  const variable = translateOperation(scope, binding, binding.name);
  if (binding.name !== undefined && variable !== undefined) scope.current.set(binding.name, variable);
}

function translateResult(scope: MethodScope, result: Grail.Result): void {
  if (result.kind === "if") translateConditional(scope, result);
  else translatePrimitiveResult(scope, result);
}

function translateConditional(scope: MethodScope, conditional: Grail.Conditional): void {
  const { test, origin } = conditional;
  const [left, right] = conditional.args;
  const args = [translateValue(scope, left), translateValue(scope, right)] as const;
  const ifTrue = jumpToArm(scope, conditional.ifTrue, "yes");
  const ifFalse = jumpToArm(scope, conditional.ifFalse, "no");
  scope.builder.origin = origin;
  scope.builder.end({ kind: "if", test, type: kindOf(typeOfValue(left, scope.types)), args, ifTrue, ifFalse });
  translateArm(scope, conditional.ifTrue, ifTrue);
  translateArm(scope, conditional.ifFalse, ifFalse);
}

/** An arm that calls a fun is a jump straight to it. Any other arm is a block of its own. */
function jumpToArm(scope: MethodScope, arm: Grail.PrimitiveResult, hint: string): Jump {
  if (arm.kind === "call") return translateCall(scope, arm);
  return jumpTo(scope.builder.label(hint), initialisesThis(arm) ? [translateValue(scope, THIS)] : []);
}

/** An arm sees the variables of the block before it, except for an uninitialised `this`, which must be handed over. */
function translateArm(scope: MethodScope, arm: Grail.PrimitiveResult, { target }: Jump): void {
  if (arm.kind === "call") return;
  const { builder, types, current } = scope;
  const handed = initialisesThis(arm)
    ? builder.parameter(THIS, uninitialisedThis(classOf(typeOfValue(THIS, types))))
    : undefined;
  if (handed) current.set(THIS, handed.name);
  builder.begin(target, handed ? [handed] : []);
  translatePrimitiveResult(scope, arm);
}

function translatePrimitiveResult(scope: MethodScope, result: Grail.PrimitiveResult): void {
  const { builder } = scope;
  builder.origin = result.origin;
  if (result.kind === "call") builder.end({ kind: "jump", jump: translateCall(scope, result) });
  else {
    const value = returnedValue(scope, result);
    builder.end({ kind: "return", args: value === undefined ? [] : [narrowed(scope, value, scope.result)] });
  }
}

function returnedValue(scope: MethodScope, result: Exclude<Grail.PrimitiveResult, Grail.Call>): Value | undefined {
  if (result.kind === "unit") return undefined;
  if (result.kind === "value") return translateValue(scope, result.args[0]);
  return translateOperation(scope, result, scope.result === "V" ? undefined : "result");
}

function translateCall(scope: MethodScope, { fun, args }: Grail.Call): Jump {
  return { target: labelOf(scope.labels, fun), args: args.map((name) => translateValue(scope, name)) };
}
