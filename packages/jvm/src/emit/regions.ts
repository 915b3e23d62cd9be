// Recasts a method's blocks as regions: straight runs of operations, each of which may have a handler.
//
// Whatever only renames a value goes: copies, coercions, the parameters of a block with one way in, and those that pass
// an uninitialised object along. So do the parameters that nothing reads.

import { at, type BlockGraph, entry, Names, type Origin, required } from "@grail/core";
import {
  type Block,
  constructedBy,
  flowGraph,
  isUninitialised,
  isVariable,
  type Jump,
  jumpsOf,
  jumpTo,
  mapJumps,
  mapValues,
  type Operation,
  operandsOf,
  resultType,
  type Tail,
  type Type,
  type Value,
  type Variable,
  valueTypes,
  variableTypes,
} from "@grail/ljvm";

/** The argument that stands for the exception in a jump to a handler. It is known by its identity. */
export const CAUGHT: Value = { kind: "null" };

const NOTHING: Operation = { kind: "copy", args: [{ kind: "null" }] };

export interface Step {
  readonly operation: Operation;
  readonly name?: Variable | undefined;
  readonly origin?: Origin | undefined;
  /** The operation as the method has it, which is how a note knows it. */
  readonly source?: Operation | undefined;
  guard?: Jump | undefined;
}

export interface Region {
  readonly name: string;
  /** Its block's place in the method, which is the order that layout falls back on. */
  readonly place: number;
  parameters: readonly Variable[];
  /** The objects that still wait for their constructors here, `this` among them. */
  readonly uninitialised: ReadonlySet<Value>;
  readonly steps: Step[];
  /** Never a `try`. */
  tail: Tail;
  /** The handler of the tail itself. */
  guard?: Jump | undefined;
}

export interface Body {
  /** By name. The first is the entry, and each comes after those that dominate it. */
  readonly regions: Map<string, Region>;
  readonly types: Map<Variable, Type>;
  /** A name that no variable or region has. */
  readonly fresh: (hint: string) => string;
  /** What stands for one of the method's values. */
  readonly resolve: (value: Value) => Value;
}

export function targetOf({ regions }: Body, { target }: Jump): Region {
  return required(regions.get(target), "the target of a jump");
}

export function guardsOf({ steps, guard }: Region): Jump[] {
  const guards = guard ? [guard] : [];
  for (const step of steps) if (step.guard) guards.push(step.guard);
  return guards;
}

export function regionsOf(blocks: readonly Block[]): Body {
  const body = new Flattener(blocks).flatten();
  if (blocks.length > 1) dropUnreadParameters(body);
  return body;
}

/** The first jump to a block. */
interface Arrival {
  readonly args: readonly Value[];
  /** The region that the block goes on with, if it starts none of its own. */
  readonly continues: Region | undefined;
  /** A constructor's `this`, while it is uninitialised. A jump need not pass it. */
  readonly pending: Variable | undefined;
}

class Flattener {
  private readonly blocks: readonly Block[];
  private readonly graph: BlockGraph;
  private readonly body: Body;
  private readonly aliases = new Map<Variable, Value>();
  private readonly arrivals = new Map<string, Arrival>();
  private readonly resolve = (value: Value): Value => (isVariable(value) ? (this.aliases.get(value) ?? value) : value);

  constructor(blocks: readonly Block[]) {
    this.blocks = blocks;
    this.graph = flowGraph(blocks);
    const types = variableTypes(blocks, this.graph);
    let names: Names | undefined;
    const fresh = (hint: string): string => {
      names ??= new Names([...types.keys(), ...this.graph.indexOf.keys()]);
      return names.fresh(hint);
    };
    this.body = { regions: new Map(), types, fresh, resolve: this.resolve };
  }

  flatten(): Body {
    for (const index of this.graph.order) this.add(index);
    return this.body;
  }

  private add(index: number): void {
    const block = at(this.blocks, index);
    const arrival = this.arrivals.get(block.name);
    const uninitialised = this.bindParameters(index, arrival);
    const [first] = block.parameters;
    let pending = arrival ? arrival.pending : isUninitialised(first?.type) ? first?.name : undefined;
    if (pending !== undefined) uninitialised.add(pending);
    const parameters = block.parameters.map(({ name }) => name);
    const region = arrival?.continues ?? {
      name: block.name,
      place: index,
      parameters,
      uninitialised,
      steps: [],
      tail: block.tail,
    };
    this.body.regions.set(region.name, region);
    for (const binding of block.body) {
      const operation = this.step(region, {
        operation: binding,
        name: binding.name,
        origin: binding.origin,
        source: binding,
      });
      if (pending !== undefined && constructedBy(operation) === pending) pending = undefined;
    }
    const tail = mapValues(block.tail, this.resolve);
    const arrive = (jump: Jump, mayContinue: boolean): void => {
      const continues = mayContinue && this.hasOneWayIn(jump.target) ? region : undefined;
      if (!this.arrivals.has(jump.target)) this.arrivals.set(jump.target, { args: jump.args, continues, pending });
    };
    region.tail = tail.kind === "try" ? this.attempt(region, tail, block.tail) : tail;
    if (tail.kind === "try") arrive(guardFor(tail.handler), false);
    if (tail.kind === "try" && constructedBy(tail.operation) === pending) pending = undefined;
    for (const jump of jumpsOf(region.tail)) arrive(jump, region.tail.kind === "jump");
  }

  private hasOneWayIn(name: string): boolean {
    return at(this.graph.predecessors, required(this.graph.indexOf.get(name), name)).length === 1;
  }

  private bindParameters(index: number, arrival: Arrival | undefined): Set<Value> {
    const uninitialised = new Set<Value>();
    const isOnlyWay = at(this.graph.predecessors, index).length === 1;
    for (const [position, { name, type }] of at(this.blocks, index).parameters.entries()) {
      const value = arrival?.args[position];
      if (value === undefined || value === CAUGHT) continue;
      if (isOnlyWay || isUninitialised(type)) this.aliases.set(name, value);
      if (isUninitialised(type)) uninitialised.add(value);
    }
    return uninitialised;
  }

  private step(region: Region, step: Step): Operation {
    const { name, origin, guard } = step;
    const operation = mapValues(step.operation, this.resolve);
    if (operation.kind !== "copy" && operation.kind !== "coerce") region.steps.push({ ...step, operation });
    else {
      if (name !== undefined) this.aliases.set(name, operation.args[0]);
      // The guard stays, though it has nothing to guard, so that its handler's region still has a way in.
      if (guard) region.steps.push({ operation: NOTHING, name: undefined, origin, guard });
    }
    return operation;
  }

  /** A `try` is a guarded step, and then a jump that passes its result. */
  private attempt(
    region: Region,
    { operation, next, handler, origin }: Extract<Tail, { kind: "try" }>,
    unresolved: Tail,
  ): Tail {
    const source = unresolved.kind === "try" ? unresolved.operation : operation;
    const type = resultType(source, valueTypes(this.body.types));
    const receiver = at(this.blocks, required(this.graph.indexOf.get(next.target), next.target)).parameters[0];
    const name = type && this.body.fresh(receiver?.name ?? "t0");
    if (type && name !== undefined) this.body.types.set(name, type);
    this.step(region, { operation, name, origin, source, guard: guardFor(handler) });
    return {
      kind: "jump",
      jump: name === undefined ? next : jumpTo(next.target, [this.resolve(name), ...next.args]),
      origin,
    };
  }
}

function guardFor({ target, args }: Jump): Jump {
  return jumpTo(target, [CAUGHT, ...args]);
}

/** A parameter is needed if an operation reads it, or it is passed to one that is needed. */
function dropUnreadParameters(body: Body): void {
  const needed = new Set<Value>();
  const incoming = new Map<Value, Value[]>();
  for (const region of body.regions.values()) {
    for (const { operation } of region.steps) for (const value of operation.args) needed.add(value);
    for (const value of operandsOf(region.tail)) needed.add(value);
    for (const jump of [...jumpsOf(region.tail), ...guardsOf(region)]) {
      targetOf(body, jump).parameters.forEach((name, index) => {
        entry(incoming, name, () => []).push(at(jump.args, index));
      });
    }
  }
  for (const name of needed) for (const value of incoming.get(name) ?? []) needed.add(value);
  const trim = (jump: Jump): Jump => {
    const { parameters } = targetOf(body, jump);
    return jumpTo(
      jump.target,
      jump.args.filter((_, index) => needed.has(at(parameters, index))),
    );
  };
  for (const region of body.regions.values()) {
    region.tail = mapJumps(region.tail, trim);
    for (const step of region.steps) step.guard &&= trim(step.guard);
  }
  for (const region of body.regions.values()) {
    if (region.place > 0) region.parameters = region.parameters.filter((name) => needed.has(name));
  }
}
