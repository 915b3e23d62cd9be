// What a pass over LILC needs: the jumps and values of each piece of syntax, and ways to replace them.

import { type BlockGraph, blockGraph } from "@grail/core";
import { type Substitution, substituteTerm, variablesIn } from "@grail/tables/facts/terms";
import type { Binding, Block, Func, Jump, Operation, Program, Tail, Value, Variable } from "./syntax.ts";
import { freeVariables, substitute, substituteBounds } from "./types.ts";

/** In the order in which they are written: `ifTrue` before `ifFalse`, `next` before `handler`, `otherwise` last. */
export function jumpsOf(tail: Tail): readonly Jump[] {
  switch (tail.kind) {
    case "jump":
      return [tail.jump];
    case "if":
    case "ifNull":
    case "ifEqTag":
    case "ifParent":
      return [tail.ifTrue, tail.ifFalse];
    case "switch":
      return [...tail.cases.map(({ jump }) => jump), tail.otherwise];
    case "try":
      return [tail.next, tail.handler];
    case "return":
    case "throw":
      return [];
  }
}

/** `index` is the jump's place in `jumpsOf`. */
export function mapJumps(tail: Tail, change: (jump: Jump, index: number) => Jump): Tail {
  switch (tail.kind) {
    case "jump":
      return { ...tail, jump: change(tail.jump, 0) };
    case "if":
    case "ifNull":
    case "ifEqTag":
    case "ifParent":
      return { ...tail, ifTrue: change(tail.ifTrue, 0), ifFalse: change(tail.ifFalse, 1) };
    case "switch": {
      const cases = tail.cases.map(({ key, jump }, index) => ({ key, jump: change(jump, index) }));
      return { ...tail, cases, otherwise: change(tail.otherwise, cases.length) };
    }
    case "try":
      return { ...tail, next: change(tail.next, 0), handler: change(tail.handler, 1) };
    case "return":
    case "throw":
      return tail;
  }
}

/** The values that a tail itself reads, without the arguments of its jumps. */
export function operandsOf(tail: Tail): readonly Value[] {
  return tail.kind === "jump" ? [] : tail.kind === "try" ? tail.operation.args : tail.args;
}

/** Every value that a binding or a tail reads, the arguments of jumps among them. */
export function valuesOf(node: Binding | Tail): readonly Value[] {
  return isTail(node) ? [...operandsOf(node), ...jumpsOf(node).flatMap(({ args }) => args)] : node.args;
}

/** Replaces each of `valuesOf`. */
export function mapValues(node: Binding, change: (value: Value) => Value): Binding;
export function mapValues(node: Tail, change: (value: Value) => Value): Tail;
export function mapValues(node: Binding | Tail, change: (value: Value) => Value): Binding | Tail {
  if (!isTail(node)) return mapArgs(node, change);
  const tail = mapJumps(node, (jump) => mapArgs(jump, change));
  if (tail.kind === "jump") return tail;
  return tail.kind === "try" ? { ...tail, operation: mapArgs(tail.operation, change) } : mapArgs(tail, change);
}

function mapArgs<Node extends { readonly args: readonly Value[] }>(node: Node, change: (value: Value) => Value): Node {
  return { ...node, args: node.args.map((value) => change(value)) };
}

/** Replaces class variables in the bounds and types of a block's parameters. */
export function substituteHeader(block: Block, substitution: Substitution): Block {
  if (substitution.size === 0) return block;
  const { classParameters } = block;
  return {
    ...block,
    ...(classParameters && { classParameters: classParameters.map((each) => substituteBounds(each, substitution)) }),
    parameters: block.parameters.map(({ name, type }) => ({ name, type: substitute(type, substitution) })),
  };
}

export function substituteTail(node: Tail, substitution: Substitution): Tail {
  if (substitution.size === 0) return node;
  const tail = mapJumps(node, (jump) => substituteClassArgs(jump, substitution));
  return tail.kind === "try" ? { ...tail, operation: substituteOperation(tail.operation, substitution) } : tail;
}

export function substituteOperation<Node extends Operation>(node: Node, substitution: Substitution): Node {
  const operation: Operation = node;
  if (operation.kind === "call") return { ...node, ...substituteClassArgs(operation, substitution) };
  if (operation.kind === "copy" && operation.type) return { ...node, type: substitute(operation.type, substitution) };
  if (operation.kind !== "pack") return node;
  const witness = substituteTerm(operation.witness, substitution);
  return { ...node, witness, type: substitute(operation.type, substitution) };
}

function substituteClassArgs<Node extends Pick<Jump, "classArgs">>(node: Node, substitution: Substitution): Node {
  if (!node.classArgs) return node;
  return { ...node, classArgs: node.classArgs.map((term) => substituteTerm(term, substitution)) };
}

/** The class variables that a binding or a tail mentions in its own terms and types. */
export function classVariablesOf(node: Binding | Tail): readonly string[] {
  const inArguments = ({ classArgs = [] }: Pick<Jump, "classArgs">): string[] => variablesIn(classArgs);
  if (isTail(node)) {
    return [...(node.kind === "try" ? classVariablesOf(node.operation) : []), ...jumpsOf(node).flatMap(inArguments)];
  }
  if (node.kind === "pack") return [...variablesIn([node.witness]), ...freeVariables(node.type)];
  if (node.kind === "copy" && node.type) return freeVariables(node.type);
  return node.kind === "call" ? inArguments(node) : [];
}

/** The variables that a block's `requires` speaks of. */
export function requiredVariables({ requires = [] }: Block): Variable[] {
  return requires.flatMap(({ left, right }) => [left, right].flatMap(({ base }) => base?.of ?? []));
}

/** Without the blocks that no path reaches, which the verifier rejects. */
export function reachableBlocks(blocks: readonly Block[]): Block[] {
  const reached = new Set(flowGraph({ blocks }).order);
  return blocks.filter((_, index) => reached.has(index));
}

/** Nodes are places in `blocks`. */
export function flowGraph({ blocks }: Pick<Func, "blocks">): BlockGraph {
  return blockGraph(blocks, ({ tail }) => jumpsOf(tail).map(({ target }) => target));
}

/** Every name that a function binds, of variables, class variables and blocks, for `Names` to avoid. */
export function* namesIn({ blocks }: Func): Generator<string> {
  for (const block of blocks) {
    yield block.name;
    for (const { name } of [...(block.classParameters ?? []), ...block.parameters]) yield name;
    for (const binding of block.body) {
      if (binding.name !== undefined) yield binding.name;
      if (binding.kind === "open") yield binding.variable;
    }
  }
}

export function size({ functions }: Program): number {
  let count = 0;
  for (const { blocks } of functions) for (const { body } of blocks) count += body.length + 1;
  return count;
}

const TAILS: ReadonlySet<string> = new Set<Tail["kind"]>([
  "jump",
  "if",
  "ifNull",
  "ifEqTag",
  "ifParent",
  "switch",
  "return",
  "throw",
  "try",
]);

function isTail(node: Binding | Tail): node is Tail {
  return TAILS.has(node.kind);
}
