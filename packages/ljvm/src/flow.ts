// The jumps and values in a block, and the control-flow graph and liveness that follow from them.

import { type BlockGraph, blockGraph, type Graph, type Liveness, liveness } from "@grail/core";
import type { Binding, Block, Jump, Operation, Tail, Value, Variable } from "./syntax.ts";

export function isVariable(value: Value): value is Variable {
  return typeof value === "string";
}

/** In the order of the syntax. The `next` of a `jsr` counts as its successor, so a `resume` has none. */
export function jumpsOf(tail: Tail): Jump[] {
  switch (tail.kind) {
    case "jump":
      return [tail.jump];
    case "if":
      return [tail.ifTrue, tail.ifFalse];
    case "switch":
      return [...tail.cases.map(({ jump }) => jump), tail.otherwise];
    case "try":
      return [tail.next, tail.handler];
    case "jsr":
      return [tail.subroutine, tail.next];
    case "return":
    case "throw":
    case "resume":
      return [];
  }
}

/** `change` also receives the jump's position in `jumpsOf`. */
export function mapJumps(tail: Tail, change: (jump: Jump, index: number) => Jump): Tail {
  switch (tail.kind) {
    case "jump":
      return { ...tail, jump: change(tail.jump, 0) };
    case "if":
      return { ...tail, ifTrue: change(tail.ifTrue, 0), ifFalse: change(tail.ifFalse, 1) };
    case "switch": {
      const cases = tail.cases.map(({ key, jump }, index) => ({ key, jump: change(jump, index) }));
      return { ...tail, cases, otherwise: change(tail.otherwise, cases.length) };
    }
    case "try":
      return { ...tail, next: change(tail.next, 0), handler: change(tail.handler, 1) };
    case "jsr":
      return { ...tail, subroutine: change(tail.subroutine, 0), next: change(tail.next, 1) };
    case "return":
    case "throw":
    case "resume":
      return tail;
  }
}

/** What a tail itself reads, apart from the arguments of its jumps. */
export function operandsOf(tail: Tail): readonly Value[] {
  return tail.kind === "try" ? tail.operation.args : "args" in tail ? tail.args : [];
}

/** Every value that an operation or a tail reads, the arguments of its jumps included. */
export function valuesOf(node: Operation | Tail): readonly Value[] {
  if (!isTail(node)) return node.args;
  const values = operandsOf(node).slice();
  for (const { args } of jumpsOf(node)) for (const value of args) values.push(value);
  return values;
}

const TAILS: ReadonlySet<string> = new Set(["jump", "if", "switch", "return", "throw", "try", "jsr", "resume"]);

export function isTail(node: Operation | Tail): node is Tail {
  return TAILS.has(node.kind);
}

/** Replaces every value that an operation or a tail reads. */
export function mapValues(node: Tail, change: (value: Value) => Value): Tail;
export function mapValues<O extends Operation>(node: O, change: (value: Value) => Value): O;
export function mapValues(node: Operation | Tail, change: (value: Value) => Value): Operation | Tail {
  if (!isTail(node)) return mapArgs(node, change);
  const own = "args" in node ? mapArgs(node, change) : node;
  const tail = own.kind === "try" ? { ...own, operation: mapArgs(own.operation, change) } : own;
  return mapJumps(tail, (jump) => mapArgs(jump, change));
}

function mapArgs<N extends { readonly args: readonly Value[] }>(node: N, change: (value: Value) => Value): N {
  const args = node.args.map((value) => change(value));
  return args.every((value, index) => value === node.args[index]) ? node : { ...node, args };
}

/** The operations of a block in order, ending with that of a `try`. */
export function operationsOf({ body, tail }: Block): readonly Binding[] {
  return tail.kind === "try" ? [...body, tail.operation] : body;
}

/** The variables that a block binds. */
export function boundBy({ parameters, body }: Block): Variable[] {
  const bound = parameters.map(({ name }) => name);
  for (const { name } of body) if (name !== undefined) bound.push(name);
  return bound;
}

export function flowGraph(blocks: readonly Block[]): BlockGraph {
  return blockGraph(blocks, ({ tail }) => jumpsOf(tail).map(({ target }) => target));
}

/** The blocks that the first one reaches, in their given order. */
export function reachableBlocks(blocks: readonly Block[]): readonly Block[] {
  const reached = new Set(flowGraph(blocks).order);
  return reached.size === blocks.length ? blocks : blocks.filter((_, index) => reached.has(index));
}

/** A block's own parameters are never live into it, and what only its tail reads is not live out of it. */
export function liveVariables(blocks: readonly Block[], graph: Graph = flowGraph(blocks)): Liveness<Variable> {
  const effects = blocks.map(({ parameters, body, tail }) => {
    const reads: Variable[] = [];
    const writes = new Set(parameters.map(({ name }) => name));
    const read = (value: Value): void => {
      if (isVariable(value) && !writes.has(value)) reads.push(value);
    };
    for (const { name, args } of body) {
      args.forEach(read);
      if (name !== undefined) writes.add(name);
    }
    valuesOf(tail).forEach(read);
    return { reads, writes };
  });
  return liveness(graph, effects);
}
