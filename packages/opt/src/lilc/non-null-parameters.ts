// Takes the `?` off each block parameter that is never given null, so that the tests of it can go.

import { at, entry } from "@grail/core";
import {
  type Block,
  type Context,
  classVariablesOf,
  type Func,
  isNullable,
  type Jump,
  jumpsOf,
  mapJumps,
  type Program,
  reachableBlocks,
  type Variable,
  valuesOf,
  walk,
  withoutNull,
} from "@grail/lilc";
import { isNullConstant } from "@grail/lilc/verify/premises";
import { mapFunctions } from "./rewrite.ts";

export function nonNullParameters(program: Program): Program {
  return mapFunctions(program, (func, context) =>
    func.blocks.some(({ parameters }, index) => index > 0 && parameters.some(({ type }) => isNullable(type)))
      ? strengthen(divertNulls(func), context)
      : func,
  );
}

/** A cast passes null on, and very often the next thing is to throw because of it. That edge can throw at once. */
function divertNulls(func: Func): Func {
  const blocks = new Map(func.blocks.map((block) => [block.name, block]));
  const divert = (jump: Jump): Jump => {
    const { parameters = [], body = [], tail } = blocks.get(jump.target) ?? {};
    if (tail?.kind !== "ifNull" || body.length > 0 || parameters.length !== jump.args.length) return jump;
    const tested = jump.args[parameters.findIndex(({ name }) => name === tail.args[0])];
    const failure = blocks.get(tail.ifTrue.target);
    return tested !== undefined && isNullConstant(tested) && failure && onlyThrows(failure) ? tail.ifTrue : jump;
  };
  if (func.blocks.every(({ tail }) => jumpsOf(tail).every((jump) => divert(jump) === jump))) return func;
  const diverted = func.blocks.map((block) => ({ ...block, tail: mapJumps(block.tail, divert) }));
  return { ...func, blocks: reachableBlocks(diverted) };
}

/** Such a block needs nothing from those before it, so anything may jump to it. */
function onlyThrows({ classParameters, parameters, requires, body, tail }: Block): boolean {
  if (tail.kind !== "throw" || classParameters || requires || parameters.length > 0 || body.length !== 1) return false;
  const made = at(body, 0);
  const isClosed = classVariablesOf(made).length === 0 && valuesOf(made).every((value) => typeof value !== "string");
  return made.kind === "call" && isClosed && tail.args[0] === made.name;
}

/** Supposes that no parameter is null, and gives that up only for those that some jump may give null. */
function strengthen(func: Func, context: Context): Func {
  const blocks = new Map(func.blocks.map((block) => [block.name, block]));
  const hopeful = new Set(
    func.blocks
      .slice(1)
      .flatMap(({ parameters }) => parameters.flatMap(({ name, type }) => (isNullable(type) ? name : []))),
  );
  const refuted: Variable[] = [];
  const dependents = new Map<Variable, Variable[]>();
  walk(context, func, {
    edge({ target, args }, _, scope) {
      const parameters = blocks.get(target)?.parameters ?? [];
      for (const [index, { name, type }] of parameters.entries()) {
        const value = args[index - parameters.length + args.length];
        if (!isNullable(type) || (value !== undefined && !isNullable(scope.typeOf(value)))) continue;
        const root = typeof value === "string" ? scope.rootOf(value) : undefined;
        if (root !== undefined && hopeful.has(root)) entry(dependents, root, () => []).push(name);
        else refuted.push(name);
      }
    },
  });
  for (const name of refuted)
    if (hopeful.delete(name)) for (const next of dependents.get(name) ?? []) refuted.push(next);
  if (hopeful.size === 0) return func;
  const strengthened = func.blocks.map((block) => ({
    ...block,
    parameters: block.parameters.map(({ name, type }) => ({
      name,
      type: hopeful.has(name) ? withoutNull(type) : type,
    })),
  }));
  return { ...func, blocks: strengthened };
}
