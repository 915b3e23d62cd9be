// The typing rules of a method's blocks, their tails and their jumps.

import { at, type BlockGraph, type Diagnostic, dominators } from "@grail/core";
import { descriptorOf, is, isReference, showType, signatureOf, THROWABLE, widened } from "@grail/model";
import { flowGraph } from "../flow.ts";
import { constructedBy, hasResult } from "../operations.ts";
import type { Binding, Block, Class, Jump, Method, Tail, Type, Value } from "../syntax.ts";
import { entryTypes, isAssignable, isContinuation, isUninitialised, showIrType } from "../types.ts";
import { ANY_REFERENCE, checkOperation } from "./operations.ts";
import { Scope, type Setting } from "./scope.ts";

type Of<Kind> = Extract<Tail, { kind: Kind }>;

/** What a jump hands to one parameter. */
interface Passed {
  readonly type: Type | undefined;
  readonly site?: object | undefined;
}

/** What the first jump to a block showed, and every other must agree with. */
interface Arrival {
  thisIsPending: boolean;
  /** Whether the block has been checked on these terms, which can then change no more. */
  checked?: boolean;
  readonly passed: readonly Passed[];
}

interface Flow {
  readonly scope: Scope;
  readonly blocks: readonly Block[];
  readonly graph: BlockGraph;
  readonly arrivals: (Arrival | undefined)[];
}

export function verifyMethod(owner: Class, method: Method, setting: Setting): Diagnostic[] {
  const { blocks = [] } = method;
  if (blocks.length === 0) return [];
  const graph = flowGraph(blocks);
  const scope = new Scope(setting, owner, method, blocks.length > 1 ? dominators(graph).dominates : () => true);
  if (graph.indexOf.size < blocks.length) return reportDuplicateBlocks(scope, blocks);
  const flow: Flow = { scope, blocks, graph, arrivals: blocks.map(() => undefined) };
  checkEntry(flow);
  for (const index of graph.order) checkBlock(flow, index);
  if (graph.order.length < blocks.length && scope.diagnostics.length === 0) reportUnreachable(flow);
  return scope.diagnostics;
}

function reportDuplicateBlocks(scope: Scope, blocks: readonly Block[]): Diagnostic[] {
  const seen = new Set<string>();
  for (const node of blocks) {
    if (seen.has(node.name)) scope.report("duplicate-block", `two functions are named ${node.name}`, { node });
    seen.add(node.name);
  }
  return scope.diagnostics;
}

function reportUnreachable({ scope, blocks, graph }: Flow): void {
  blocks.forEach((node, index) => {
    if (index === 0 || at(graph.predecessors, index).length > 0) return;
    const hint = "a pass can drop such functions with reachableBlocks";
    scope.report("unreachable-block", `nothing that runs calls ${node.name}`, { node, hint });
  });
}

/** The first block takes `this` and the arguments. In a constructor, `this` is uninitialised. */
function checkEntry(flow: Flow): void {
  const { owner, method } = flow.scope;
  const types = entryTypes(owner.name, method, is("static", method));
  flow.scope.thisIsPending = isUninitialised(types[0]);
  arrive(
    flow,
    0,
    types.map((type) => ({ type })),
  );
}

function checkBlock(flow: Flow, index: number): void {
  const { scope } = flow;
  const [block, arrival] = [at(flow.blocks, index), flow.arrivals[index]];
  scope.block = index;
  scope.node = index === 0 ? scope.method : block;
  scope.thisIsPending = arrival?.thisIsPending ?? false;
  if (arrival) arrival.checked = true;
  block.parameters.forEach(({ name, type }, position) => {
    scope.bind(name, isWellFormed(scope, type) ? type : undefined, arrival?.passed[position]?.site);
  });
  for (const binding of block.body) checkBinding(scope, binding);
  scope.node = block.tail;
  checkTail(flow, block.tail);
}

/** No variable has a small integer type, a set holds references, and a continuation takes no uninitialised object. */
function isWellFormed(scope: Scope, type: Type): boolean {
  const refuse = (why: string): boolean => scope.report("bad-type", `${showIrType(type)} ${why}`) ?? false;
  if (typeof type === "string") return widened(type) === type ? scope.mention(type) : refuse("is an int once loaded");
  switch (type.kind) {
    case "set":
      return type.members.every((each) => (isReference(each) ? scope.mention(each) : refuse("holds a primitive type")));
    case "uninitialised":
      return scope.mention(descriptorOf(type.class));
    case "continuation":
      if (type.parameters.some(isUninitialised)) return refuse("takes an uninitialised object");
      return type.parameters.every((each) => isWellFormed(scope, each));
  }
}

/** let x = p binds x at the type of p's result, which p must have. */
function checkBinding(scope: Scope, binding: Binding): void {
  scope.node = binding;
  const type = checkOperation(scope, binding);
  if (binding.name === undefined) return;
  if (type === undefined && !hasResult(binding)) scope.report("no-result", `${binding.name} is given no value`);
  scope.bind(binding.name, type, binding.kind === "new" ? binding : undefined);
}

function checkTail(flow: Flow, tail: Tail): unknown {
  switch (tail.kind) {
    case "jump":
      return checkJump(flow, tail.jump);
    case "if":
      return checkIf(flow, tail);
    case "switch":
      return checkSwitch(flow, tail);
    case "return":
      return checkReturn(flow.scope, tail.args);
    case "throw":
      return flow.scope.expect(tail.args[0], descriptorOf(THROWABLE), "the exception");
    case "try":
      return checkTry(flow, tail);
    case "jsr":
      return checkJsr(flow, tail);
    case "resume":
      return checkResume(flow.scope, tail);
  }
}

/** f(v1, ..., vn), if f is not the first block and no uninitialised object is passed twice. */
function checkJump(flow: Flow, { target, args }: Jump, implicit: readonly Passed[] = []): void {
  const { scope } = flow;
  const passed = [...implicit];
  let fresh: Set<Value> | undefined;
  for (const value of args) {
    const type = scope.typeOf(value);
    if (isUninitialised(type) && typeof value === "string") {
      fresh ??= new Set();
      if (fresh.has(value)) scope.report("uninitialised-alias", `${value} is uninitialised, and is passed twice`);
      fresh.add(value);
      passed.push({ type, site: scope.variables.get(value)?.site });
    } else passed.push({ type });
  }
  const index = flow.graph.indexOf.get(target);
  if (index === undefined) scope.report("unknown-block", `there is no function ${target}`);
  else if (index === 0) scope.report("jump-to-entry", `${target} begins the method, so nothing may call it`);
  else arrive(flow, index, passed);
}

/**
 * Each value fits its parameter. All jumps to a block agree on whether `this` is initialised, and on which `new` made
 * each uninitialised argument: the JVM's frames name both. Without frames, a block that is reached both ways
 * counts as reached before, so it can never return.
 */
function arrive({ scope, blocks, arrivals }: Flow, index: number, passed: readonly Passed[]): void {
  const { name, parameters } = at(blocks, index);
  const first = arrivals[index] ?? { thisIsPending: scope.thisIsPending, passed };
  arrivals[index] = first;
  if (first.thisIsPending !== scope.thisIsPending && needsNoFrames(scope) && (first.thisIsPending || !first.checked)) {
    first.thisIsPending = true;
  } else if (first.thisIsPending !== scope.thisIsPending) {
    scope.report("initialisation-differs", `${name} is called both before and after this is initialised`);
  }
  if (!scope.counts(passed.length, parameters.length, name)) return;
  parameters.forEach((parameter, position) => {
    const { type, site } = at(passed, position);
    const earlier = first.passed[position]?.site;
    if (type !== undefined && !isAssignable(scope.hierarchy, type, parameter.type)) {
      scope.fit(type, parameter.type, `the value for ${parameter.name} of ${name}`);
    } else if (site && earlier && site !== earlier) {
      scope.report("initialisation-differs", `${parameter.name} of ${name} receives objects from two different news`);
    }
  });
}

/** Up to version 50 the JVM will infer a method's types, and a linked program never meets the JVM. */
function needsNoFrames({ linked, owner }: Scope): boolean {
  return linked || (owner.classVersion !== undefined && owner.classVersion.major <= 50);
}

/** if c t a b, if a and b are of type t. References are only ever equal or not. */
function checkIf(flow: Flow, { test, type, args, ifTrue, ifFalse }: Of<"if">): void {
  const { scope } = flow;
  if (type === "L" && test !== "eq" && test !== "ne")
    scope.report("no-such-operator", `there is no ${test} on references`);
  scope.expect(args[0], type === "L" ? ANY_REFERENCE : type, "the left operand");
  scope.expect(args[1], type === "L" ? ANY_REFERENCE : type, "the right operand");
  checkJump(flow, ifTrue);
  checkJump(flow, ifFalse);
}

/** switch v, if v is an int and the keys differ. */
function checkSwitch(flow: Flow, { args, cases, otherwise }: Of<"switch">): void {
  flow.scope.expect(args[0], "I", "the operand");
  const keys = new Set<number>();
  for (const { key, jump } of cases) {
    if (keys.has(key)) flow.scope.report("duplicate-case", `there are two cases for ${key}`);
    keys.add(key);
    checkJump(flow, jump);
  }
  checkJump(flow, otherwise);
}

/** return v, if v fits the method's result, and `this` is initialised. */
function checkReturn(scope: Scope, [value]: readonly Value[]): void {
  const { result } = signatureOf(scope.method.descriptor);
  if (scope.thisIsPending) scope.report("missing-super-call", "this constructor returns before it has called another");
  if ((value === undefined) !== (result === "V")) {
    const found = value === undefined ? "no value" : "a value";
    scope.report("wrong-return", "this return does not suit the method", { expected: showType(result), found });
  } else if (value !== undefined) scope.expect(value, result, "the result");
}

/**
 * try p handle h(a) then f(b), if h takes a Throwable and then a, and f takes any result of p and then b.
 * An object whose constructor failed is of no use to h. No frame of the JVM can describe a `this` in that state.
 */
function checkTry(flow: Flow, { operation, next, handler }: Of<"try">): void {
  const { scope } = flow;
  const name = constructedBy(operation);
  const bound = name === undefined ? undefined : scope.variables.get(name);
  const fresh = isUninitialised(bound?.type) ? bound : undefined;
  const [before, wasPending] = [fresh?.type, scope.thisIsPending];
  const result = checkOperation(scope, operation);
  const site = operation.kind === "new" ? operation : undefined;
  checkJump(flow, next, hasResult(operation) ? [{ type: result, site }] : []);
  if (wasPending !== scope.thisIsPending && !needsNoFrames(scope)) {
    scope.report("failed-construction", "no handler may guard the call that initialises this");
  } else if (fresh && name !== undefined && handler.args.includes(name)) {
    scope.report("failed-construction", `${name} is passed to the handler of its own constructor`);
  }
  scope.thisIsPending = wasPending;
  const errors = scope.diagnostics.length;
  checkJump(flow, handler, [{ type: descriptorOf(THROWABLE) }]);
  if (!fresh || scope.diagnostics.length > errors) return;
  const after = flow.graph.indexOf.get(next.target);
  if (after !== undefined && at(flow.graph.predecessors, after).length === 1) fresh.block = after;
  else fresh.type = before;
}

/** jsr s(a) then f(b), if f takes some t1, ..., tn and then b, and s takes a continuation(t1, ..., tn) and then a. */
function checkJsr(flow: Flow, { subroutine, next }: Of<"jsr">): void {
  const { scope } = flow;
  const carries = (value: Value): boolean =>
    typeof value === "string" && isUninitialised(scope.variables.get(value)?.type);
  if (scope.thisIsPending || subroutine.args.some(carries) || next.args.some(carries)) {
    scope.report("uninitialised-capture", "an object may not stay uninitialised across a jsr");
  }
  const target = flow.blocks[flow.graph.indexOf.get(next.target) ?? -1];
  const results = target?.parameters.slice(0, Math.max(0, target.parameters.length - next.args.length));
  const parameters = results?.map(({ type }) => type);
  checkJump(flow, subroutine, [{ type: parameters && { kind: "continuation", parameters } }]);
  checkJump(
    flow,
    next,
    parameters?.map((type) => ({ type })),
  );
}

/** resume k (v1, ..., vn), if k : continuation(t1, ..., tn) and each v fits its t. */
function checkResume(scope: Scope, { args: [continuation, ...results] }: Of<"resume">): void {
  const type = scope.typeOf(continuation);
  if (type === undefined) return;
  if (!isContinuation(type)) {
    scope.report("type-mismatch", "this cannot be resumed", { expected: "a continuation", found: showIrType(type) });
  } else if (scope.counts(results.length, type.parameters.length, "the continuation")) {
    for (const [index, value] of results.entries())
      scope.expect(value, at(type.parameters, index), `result ${index + 1}`);
  }
}
