// The typing rules of a method's body: its vals, its funs and their results.

import { type Diagnostic, graphOf, nearest } from "@grail/core";
import { type Descriptor, is, signatureOf, widened } from "@grail/model";
import { showType, showVariable } from "../notation.ts";
import { showPrimitive } from "../print.ts";
import {
  armsOf,
  type Binding,
  type Body,
  type Call,
  type Class,
  type Fun,
  type Method,
  type Parameter,
  type PrimitiveResult,
  type Result,
  THIS,
} from "../syntax.ts";
import { entryParameters } from "../types.ts";
import { checkMethodHeader } from "./headers.ts";
import { checkOperation, checkTest } from "./operations.ts";
import { bind, checkValue, expectType, type Inferred, initialisationHint, type Scope } from "./scope.ts";
import { type Context, checkType, report, type Site, siteOf } from "./site.ts";

type Funs = ReadonlyMap<string, Fun>;

/** Everything that is wrong with one method, in the order of its text. */
export function checkMethod(context: Context, owner: Class, method: Method): readonly Diagnostic[] {
  const site = siteOf(context, owner, method);
  if (checkMethodHeader(site, method)) {
    const top: Scope = { ...site, method, variables: new Map(), visible: new Map(), path: { uninitialised: false } };
    bindParameters(top, entryParameters(owner, method), (type) => type);
    top.path.uninitialised = method.name === "<init>" && !is("static", method);
    if (method.body) checkBody(top, method.body);
  }
  return site.diagnostics;
}

function checkBody(top: Scope, body: Body): void {
  const funs = new Map(body.funs.toReversed().map((fun) => [fun.name, fun]));
  const reached = reachedFuns(body);
  for (const binding of body.bindings) checkBinding({ ...top, node: binding }, binding);
  // To call a fun before `this` is initialised is the call's fault, whatever the fun then does about it.
  const uninitialised = top.path.uninitialised ? undefined : false;
  for (const fun of body.funs) {
    const scope: Scope = { ...top, node: fun, visible: new Map(), path: { uninitialised } };
    checkFunName(scope, fun, funs, reached);
    bindParameters(scope, fun.parameters, (type) => checkType(scope, type));
    for (const binding of fun.bindings) checkBinding({ ...scope, node: binding }, binding);
    checkResult({ ...scope, node: fun.result }, fun.result, funs);
  }
  checkResult({ ...top, node: body.result }, body.result, funs);
}

/** The funs that the top of the method leads to, or nothing if a call of an unknown fun leaves that in doubt. */
function reachedFuns(body: Body): ReadonlySet<string> | undefined {
  const numbers = new Map(body.funs.map(({ name }, index) => [name, index + 1] as const).toReversed());
  const callees = [body, ...body.funs].map(({ result }) =>
    armsOf(result).flatMap((arm) => (arm.kind === "call" ? [numbers.get(arm.fun) ?? -1] : [])),
  );
  if (callees.some((each) => each.includes(-1))) return undefined;
  return new Set(graphOf(callees).order.flatMap((number) => body.funs[number - 1]?.name ?? []));
}

/** Each fun has a name of its own, and is reachable from the top of its method. */
function checkFunName(site: Site, fun: Fun, funs: Funs, reached: ReadonlySet<string> | undefined): void {
  const name = showVariable(fun.name);
  if (funs.get(fun.name) !== fun) report(site, "duplicate-fun", `this method already has a fun called ${name}`);
  else if (reached?.has(fun.name) === false) {
    report(site, "unreachable-fun", `no chain of calls leads from the top of the method to ${name}`, {
      hint: "call it or remove it",
    });
  }
}

/** Parameters have distinct names. */
function bindParameters(scope: Scope, parameters: readonly Parameter[], check: (type: Descriptor) => Inferred): void {
  for (const { name, type } of parameters) {
    if (!scope.visible.has(name)) bind(scope, name, check(type));
    else report(scope, "duplicate-parameter", `there is already a parameter called ${showVariable(name)}`);
  }
}

/** `val x = p` needs p to yield a value, and `val () = p` needs it to yield none. */
function checkBinding(scope: Scope, binding: Binding): void {
  const { name } = binding;
  const type = checkOperation(scope, binding);
  if (name === undefined && type !== undefined && type !== "V") {
    const details = { expected: "void", found: showType(type), hint: "bind it to a name, even if that is never used" };
    report(scope, "discarded-value", "val () takes an operation that yields nothing", details);
  } else if (name !== undefined) {
    const message = `this operation yields nothing for ${showVariable(name)} to hold`;
    bind(scope, name, type === "V" ? report(scope, "no-value", message, { hint: "write val () = ..." }) : type);
  }
}

function checkResult(scope: Scope, result: Result, funs: Funs): void {
  if (result.kind === "if") checkTest(scope, result);
  for (const arm of armsOf(result)) checkPrimitiveResult({ ...scope, node: arm, path: { ...scope.path } }, arm, funs);
}

/** Every result has the method's result type. A constructor has initialised `this` by the time it reaches one. */
function checkPrimitiveResult(scope: Scope, result: PrimitiveResult, funs: Funs): void {
  const reported = scope.diagnostics.length;
  if (result.kind === "call") checkCall(scope, result, funs);
  else {
    const found = result.kind === "unit" ? "V" : checkOperation(scope, result);
    expectType(scope, found, widened(signatureOf(scope.method.descriptor).result), "the method's result");
  }
  if (
    scope.path.uninitialised &&
    !scope.diagnostics.slice(reported).some(({ code }) => code === "uninitialised-this")
  ) {
    const event = result.kind === "call" ? "calls a fun" : "returns";
    report(scope, "uninitialised-this", `the constructor ${event} before ${THIS} is initialised`, {
      hint: initialisationHint(scope),
    });
  }
}

/** A call passes exactly the fun's parameter names, each defined here. One type a name makes their types agree. */
function checkCall(scope: Scope, call: Call, funs: Funs): void {
  const fun = funs.get(call.fun);
  if (!fun) {
    const meant = nearest(call.fun, funs.keys());
    const isMethod = scope.owner.methods.some(({ name }) => name === call.fun);
    const hint = isMethod
      ? "a method is called by an invoke operation"
      : meant && `did you mean ${showVariable(meant)}?`;
    report(scope, "unknown-fun", `this method has no fun called ${showVariable(call.fun)}`, { hint });
    return;
  }
  const names = fun.parameters.map(({ name }) => name);
  if (names.length === call.args.length && names.every((name, index) => name === call.args[index])) {
    for (const name of names) checkValue(scope, name);
    return;
  }
  report(scope, "call-arguments", "a fun is called with exactly the names of its parameters, in order", {
    expected: showPrimitive({ ...call, args: names }),
    found: showPrimitive(call),
    hint: "to pass another value, first bind the parameter's name to it with a val",
  });
}
