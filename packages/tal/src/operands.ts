// What instructions read and write and where tails lead, for inference and for passes over TAL.

import { at, type BlockEffect, type BlockGraph, blockGraph, type Liveness, liveness } from "@grail/core";
import { targetsOf } from "./machine/edges.ts";
import type {
  Address,
  Block,
  Fact,
  Func,
  Location,
  Operand,
  Operation,
  Quantity,
  Requirement,
  Tail,
  Throwing,
} from "./syntax.ts";

/** The tail with each label replaced. `edge` counts as `targetsOf` does. */
export function mapTargets(tail: Tail, map: (target: string, edge: number) => string): Tail {
  switch (tail.kind) {
    case "jump":
      return { ...tail, target: map(tail.target, 0) };
    case "branch":
      return { ...tail, ifTrue: map(tail.ifTrue, 0), ifFalse: map(tail.ifFalse, 1) };
    case "table":
      return { ...tail, targets: tail.targets.map(map) };
    case "try":
      return { ...tail, next: map(tail.next, 0), handler: map(tail.handler, 1) };
    case "return":
    case "throw":
      return tail;
  }
}

export function flowGraph(func: Func): BlockGraph {
  return blockGraph(func.blocks, (block) => targetsOf(block.tail));
}

export function isThrowing(operation: Operation): operation is Throwing {
  return operation.kind === "call" || operation.kind === "alloc" || operation.kind === "allocarray";
}

/** The locations that an instruction or a tail reads, its address included. One may appear twice. */
export function readsOf(step: Operation | Tail): Location[] {
  if (step.kind === "jump") return [];
  if (step.kind === "try") return readsOf(step.operation);
  const reads: Location[] = [];
  for (const operand of step.args) if (typeof operand === "string") reads.push(operand);
  if (!("address" in step)) return reads;
  reads.push(step.address.base);
  if (step.address.index) reads.push(step.address.index.location);
  return reads;
}

/** The locations that a block's annotations speak of. They count as read on entry, or there would be nothing to say. */
export function annotatedIn({ expects, requires }: Block): Location[] {
  const locations = expects?.map(({ location }) => location) ?? [];
  for (const operand of requires?.facts.flatMap(operandsOf) ?? []) {
    if (typeof operand === "string") locations.push(operand);
  }
  return locations;
}

function operandsOf(fact: Fact): Operand[] {
  return fact.kind === "atMost" ? [fact.left, fact.right].flatMap(({ base }) => base?.of ?? []) : [fact.of];
}

/** Where an instruction puts its result. What a call clobbers is not counted. */
export function writeOf(operation: Operation): Location | undefined {
  return "to" in operation ? operation.to : undefined;
}

/** What a tail writes on one of its edges: a `try` gives its result to `next` and the exception to `handler`. */
export function writeOnEdge(tail: Tail, edge: number): Location | undefined {
  if (tail.kind !== "try") return undefined;
  return edge === 0 ? tail.operation.to : tail.exception;
}

type Renaming = (location: Location) => Location;

/** The instruction with what it reads renamed by `read`, and then its result by `write`. */
export function mapLocations<Step extends Operation>(step: Step, read: Renaming, write: Renaming = read): Step {
  const operation: Operation = step;
  const args = mapOperands(operation.args, read);
  const address = "address" in operation ? { address: mapAddress(operation.address, read) } : undefined;
  const to = writeOf(operation);
  return { ...step, args, ...address, ...(to === undefined ? undefined : { to: write(to) }) };
}

export function mapTailLocations(tail: Tail, read: Renaming, write: Renaming = read): Tail {
  if (tail.kind === "jump") return tail;
  if (tail.kind !== "try") return withOperands(tail, read);
  return { ...tail, operation: mapLocations(tail.operation, read, write), exception: write(tail.exception) };
}

/** The same precondition, for when the values that it speaks of lie elsewhere. */
export function mapRequirement(requires: Requirement, place: (location: Location) => Operand): Requirement {
  const operand = (of: Operand): Operand => (typeof of === "string" ? place(of) : of);
  const quantity = ({ base, offset }: Quantity): Quantity =>
    base ? { base: { kind: base.kind, of: operand(base.of) }, offset } : { offset };
  const facts = requires.facts.map((fact) =>
    fact.kind === "atMost"
      ? { ...fact, left: quantity(fact.left), right: quantity(fact.right) }
      : { ...fact, of: operand(fact.of) },
  );
  return { ...requires, facts };
}

function withOperands<Step extends { readonly args: readonly Operand[] }>(step: Step, read: Renaming): Step {
  return { ...step, args: mapOperands(step.args, read) };
}

function mapOperands(operands: readonly Operand[], read: Renaming): Operand[] {
  return operands.map((operand) => (typeof operand === "string" ? read(operand) : operand));
}

function mapAddress({ base, offset, index }: Address, read: Renaming): Address {
  if (!index) return { base: read(base), offset };
  return { base: read(base), offset, index: { location: read(index.location), scale: index.scale } };
}

/**
 * The locations that may still be read at the start of each block, and once its tail has read its operands. What a
 * `try` writes on an edge is live into that edge's target, and live out of the `try` only if the other edge needs it.
 * The graph must have every edge, so each label must name a block.
 */
export function liveLocations(func: Func, graph: BlockGraph = flowGraph(func)): Liveness<Location> {
  const effects = func.blocks.map(effectOf);
  const successors = [...graph.successors];
  const predecessors = func.blocks.map((): number[] => []);
  for (const node of graph.order) {
    const { tail } = at(func.blocks, node);
    at(graph.successors, node).forEach((target, edge) => {
      const written = writeOnEdge(tail, edge);
      if (written === undefined) {
        at(predecessors, target).push(node);
        return;
      }
      // An edge that writes is a node of its own.
      at(predecessors, target).push(effects.length);
      effects.push({ reads: [], writes: new Set([written]) });
      predecessors.push([node]);
    });
  }
  const { liveIn, liveOut } = liveness({ successors, predecessors, order: graph.order }, effects);
  return { liveIn: liveIn.slice(0, func.blocks.length), liveOut: liveOut.slice(0, func.blocks.length) };
}

function effectOf(block: Block): BlockEffect<Location> {
  const { body, tail } = block;
  const reads = annotatedIn(block);
  const writes = new Set<Location>();
  for (const instruction of body) {
    for (const location of readsOf(instruction)) if (!writes.has(location)) reads.push(location);
    const written = writeOf(instruction);
    if (written !== undefined) writes.add(written);
  }
  for (const location of readsOf(tail)) if (!writes.has(location)) reads.push(location);
  return { reads, writes };
}
