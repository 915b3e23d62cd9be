// The one walk over a function's dominator tree. It verifies, and it tells passes the types and facts at each point.

import { at, type BlockGraph, type Diagnostic, depthFirst, dominators } from "@grail/core";
import { flowGraph, jumpsOf } from "../kit.ts";
import type { Binding, Block, Func, Jump, Tail, Type, Variable } from "../syntax.ts";
import type { Context } from "./context.ts";
import { assumeEdge, checkJump, checkTail, type Edge, enterBlock } from "./control.ts";
import { checkArity, checkType } from "./kinds.ts";
import { bind, elementType } from "./operations.ts";
import { Scope } from "./scope.ts";

/** A visitor reads the scope at once, since the walk goes on to change it. */
export interface Visitor {
  /** The block's parameters are in scope. */
  block?(block: Block, scope: Scope): void;
  /** The binding's own variable is in scope. */
  binding?(binding: Binding, scope: Scope): void;
  tail?(tail: Tail, scope: Scope): void;
  /** The facts of the edge are in force. */
  edge?(jump: Jump, edge: Edge, scope: Scope): void;
  /** With this, every premise is checked. Without it, the function must be one that verifies. */
  fault?(diagnostic: Diagnostic): void;
}

/** Visits each block that can be reached, after those that dominate it. */
export function walk(context: Context, func: Func, visitor: Visitor, graph: BlockGraph = flowGraph(func)): void {
  let node: object = func;
  const { fault } = visitor;
  const scope = new Scope(context, fault && ((diagnostic) => fault({ node, ...diagnostic })));
  const onlyWayIn = new Map<number, Edge>();
  let result: { readonly type: Type | undefined } | undefined;

  function visitBlock(index: number): void {
    const block = at(func.blocks, index);
    node = index === 0 ? func : block;
    scope.enter();
    enterBlock(scope, block, onlyWayIn.get(index));
    if (index === 0) result = scope.attempt(() => ({ type: func.result && checkType(scope, func.result) }));
    if (index === 0 && scope.checking) scope.attempt(() => checkArity(block.parameters.map(({ type }) => type)));
    visitor.block?.(block, scope);
    for (const binding of block.body) {
      node = binding;
      bind(scope, binding);
      visitor.binding?.(binding, scope);
    }
    node = block.tail;
    visitor.tail?.(block.tail, scope);
    if (result || block.tail.kind !== "return") visitTail(block.tail);
  }

  function visitTail(tail: Tail): void {
    const passed = scope.checking ? scope.attempt(() => checkTail(scope, tail, result?.type)) : [];
    if (!passed) return;
    for (const [index, jump] of jumpsOf(tail).entries()) {
      const target = graph.indexOf.get(jump.target);
      if (!target) continue;
      const edge = { tail, index };
      if (at(graph.predecessors, target).length === 1) onlyWayIn.set(target, edge);
      const block = at(func.blocks, target);
      if (!visitor.edge && (!scope.checking || (!passed[index] && carriesNothing(jump, block)))) continue;
      scope.nested(() => {
        assumeEdge(scope, edge);
        if (scope.checking) scope.attempt(() => checkJump(scope, jump, block, passed[index]));
        visitor.edge?.(jump, edge, scope);
      });
    }
  }

  depthFirst(dominators(graph).children, visitBlock, () => scope.leave());
}

/** Most jumps are like this, and have nothing to prove. */
function carriesNothing({ classArgs, args }: Jump, { classParameters, parameters, requires }: Block): boolean {
  return !classArgs && !classParameters && !requires && args.length + parameters.length === 0;
}

export interface Types {
  /** The type of each variable, where it is bound. */
  readonly variables: ReadonlyMap<Variable, Type>;
  /** The element type of the array in each `load` and `store`. */
  readonly elements: ReadonlyMap<Binding, Type>;
}

/** The types in a function that verifies. */
export function typesOf(context: Context, func: Func): Types {
  const variables = new Map<Variable, Type>();
  const elements = new Map<Binding, Type>();
  walk(context, func, {
    block({ parameters }) {
      for (const { name, type } of parameters) variables.set(name, type);
    },
    binding(binding, scope) {
      if (binding.name !== undefined) variables.set(binding.name, scope.typeOf(binding.name));
      if (binding.kind === "load" || binding.kind === "store")
        elements.set(binding, elementType(scope, binding.args[0]));
    },
  });
  return { variables, elements };
}
