// Translates one method into one function, block by block down the dominator tree.

import { at, depthFirst, dominators, required } from "@grail/core";
import type { Func, Parameter } from "@grail/lilc/syntax";
import { subclassOf } from "@grail/lilc/types";
import { flowGraph, isVariable, valuesOf } from "@grail/ljvm";
import type * as Ljvm from "@grail/ljvm/syntax";
import { type Descriptor, is, signatureOf, tracedName } from "@grail/model";
import { branchOnInstance } from "./casts.ts";
import type { Context } from "./context.ts";
import { assumeInitialised, assumeInstance } from "./initialisation.ts";
import { translateOperation } from "./operations.ts";
import { Scope } from "./scope.ts";
import { translateTail } from "./tails.ts";
import { valueType } from "./types.ts";

export function translateMethod(context: Context, owner: Ljvm.Class, method: Ljvm.Method): Func {
  const blocks = required(method.blocks, `the body of ${method.name}`);
  const { result } = signatureOf(method.descriptor);
  const scope = new Scope(context, owner.name, blocks);
  const uses = countUses(blocks);
  // A class's code runs only once its initialisation has begun. An interface's default methods are the exception.
  if (is("static", method)) assumeInitialised(scope, owner.name);
  else if (!is("interface", owner)) assumeInstance(scope, owner.name);
  // And none of the program's own code runs before that of its main class has.
  if (!owner.library && context.program.linked) assumeInitialised(scope, context.program.linked.main);
  depthFirst(
    dominators(flowGraph(blocks)).children,
    (index) => {
      const block = at(blocks, index);
      scope.paths.enter();
      const parameters =
        index === 0 ? entryParameters(scope, method, block) : block.parameters.map((each) => parameter(scope, each));
      scope.code.start(block.name, { parameters });
      translateBlock(scope, block, result, uses);
    },
    () => scope.paths.leave(),
  );
  return {
    name: context.symbols.function({ ...method, owner: owner.name }),
    method: tracedName({ owner: owner.name, name: method.name }),
    ...(owner.source !== undefined && { source: owner.source }),
    ...(owner.library && { library: true }),
    ...(method.cold && { cold: true }),
    ...(result !== "V" && { result: valueType(result) }),
    blocks: scope.code.blocks(),
  };
}

function parameter(scope: Scope, { name, type }: Ljvm.Parameter, translated = scope.translateType(type)): Parameter {
  const bound = scope.code.parameter(name, translated);
  scope.define(name, bound.name);
  if (typeof translated !== "string" && translated.kind !== "nullable") scope.notNull(bound.name);
  return bound;
}

/** The function's type follows from the descriptor, with a `this` that is never null. */
function entryParameters(scope: Scope, method: Ljvm.Method, entry: Ljvm.Block): Parameter[] {
  const declared = signatureOf(method.descriptor).parameters.map(valueType);
  const types = is("static", method) ? declared : [subclassOf(scope.owner), ...declared];
  return entry.parameters.map((each, index) => parameter(scope, each, at(types, index)));
}

function translateBlock(
  scope: Scope,
  block: Ljvm.Block,
  result: Descriptor,
  uses: ReadonlyMap<Ljvm.Value, number>,
): void {
  const test = instanceTest(block, uses);
  for (const binding of test ? block.body.slice(0, -1) : block.body) {
    scope.code.origin = binding.origin;
    const value = translateOperation(scope, binding, binding.name ?? "unused");
    if (binding.name !== undefined) scope.define(binding.name, required(value, `the value of ${binding.name}`));
  }
  scope.code.origin = block.tail.origin;
  if (test) branchOnInstance(scope, test.args[0], test.class, scope.jump(test.yes), scope.jump(test.no));
  else translateTail(scope, block.tail, result);
}

type InstanceTest = Extract<Ljvm.Operation, { kind: "instanceof" }> & {
  readonly yes: Ljvm.Jump;
  readonly no: Ljvm.Jump;
};

/** An `instanceof` that only feeds the block's `if`. Going through an int would lose what the tags showed. */
function instanceTest({ body, tail }: Ljvm.Block, uses: ReadonlyMap<Ljvm.Value, number>): InstanceTest | undefined {
  const last = body.at(-1);
  if (last?.kind !== "instanceof" || tail.kind !== "if" || (tail.test !== "eq" && tail.test !== "ne")) return undefined;
  const [left, right] = tail.args;
  if (left !== last.name || uses.get(left) !== 1 || typeof right === "string" || right.kind !== "int") return undefined;
  if (right.value !== 0 && right.value !== 1) return undefined;
  const onTrue = (tail.test === "eq") === (right.value === 1);
  return { ...last, yes: onTrue ? tail.ifTrue : tail.ifFalse, no: onTrue ? tail.ifFalse : tail.ifTrue };
}

function countUses(blocks: readonly Ljvm.Block[]): Map<Ljvm.Value, number> {
  const uses = new Map<Ljvm.Value, number>();
  for (const node of blocks.flatMap(({ body, tail }) => [...body, tail])) {
    for (const value of valuesOf(node)) if (isVariable(value)) uses.set(value, (uses.get(value) ?? 0) + 1);
  }
  return uses;
}
