// Which parts of the heap an operation may change, calls and class initialisers included.

import { at, entry } from "@grail/core";
import { type Block, type Operation, operationsOf, type Value } from "@grail/ljvm";
import { type ClassName, HOST, memberKey } from "@grail/model";
import { isWrite } from "./places.ts";
import { shapeOf } from "./shape.ts";
import type { Body, World } from "./world.ts";

/** A set of fields and of kinds of array, with a bit for each. */
export type Locations = bigint;

export const NOWHERE: Locations = 0n;
export const ANYWHERE: Locations = -1n;

const ARRAY_KINDS = "ZBCSIJFDL";
const ALL_ARRAYS: Locations = (1n << BigInt(ARRAY_KINDS.length)) - 1n;

export class Effects {
  private readonly world: World;
  private readonly fields = new Map<string, Locations>();
  /** What each method may change before it returns, in objects that existed before it was called. */
  private readonly summaries = new Map<string, Locations>();

  constructor(world: World) {
    this.world = world;
    const callers = new Map<string, Set<string>>();
    // A cold method is taken to change anything, unless warm code calls it on the way to returning.
    const wanted = new Set([...world.bodies].filter(([, { method }]) => !method.cold).map(([key]) => key));
    for (const key of wanted) {
      const body = world.bodies.get(key);
      for (const callee of body ? this.summarise(key, body) : []) {
        entry(callers, callee, () => new Set()).add(key);
        wanted.add(callee);
      }
    }
    const changed = new Set([...this.summaries.keys(), ...callers.keys()]);
    for (const callee of changed) {
      changed.delete(callee);
      for (const caller of callers.get(callee) ?? []) {
        const merged = this.summary(caller) | this.summary(callee);
        if (merged !== this.summary(caller)) changed.add(caller);
        this.summaries.set(caller, merged);
      }
    }
  }

  /** The one location that a field or array operation reads or writes. */
  locationOf(operation: Operation): Locations {
    if ("element" in operation) return 1n << BigInt(ARRAY_KINDS.indexOf(operation.element));
    if (!("field" in operation)) return NOWHERE;
    const key = memberKey(this.world.resolve(operation.field));
    return entry(this.fields, key, () => 1n << BigInt(ARRAY_KINDS.length + this.fields.size));
  }

  /** What an operation that completes normally may have changed. One that throws may have changed anything. */
  writes(operation: Operation, within: Body): Locations {
    return this.runs(operation, within).reduce((all, callee) => all | this.summary(callee), this.ownWrites(operation));
  }

  /** What these blocks may change, leaving out the objects that they allocate themselves. */
  writesOfAll(blocks: readonly Block[], within: Body): Locations {
    return visibleOperations(blocks).reduce((all, operation) => all | this.writes(operation, within), NOWHERE);
  }

  private summary(key: string): Locations {
    return this.summaries.get(key) ?? (this.world.hasCode(key) ? ANYWHERE : NOWHERE);
  }

  /** Notes what a method changes by itself, and gives the methods that it may call on its way to returning. */
  private summarise(key: string, body: Body): Set<string> {
    const { graph } = shapeOf(body.blocks);
    const returning = new Set(graph.order.filter((index) => at(body.blocks, index).tail.kind === "return"));
    for (const index of returning) for (const before of at(graph.predecessors, index)) returning.add(before);
    const recovers = [...returning].some(
      (index) => at(body.blocks, index).tail.kind === "try" && returning.has(at(at(graph.successors, index), 1)),
    );
    const callees = new Set<string>();
    let own = recovers ? ANYWHERE : NOWHERE;
    for (const operation of visibleOperations([...returning].map((index) => at(body.blocks, index)))) {
      own |= this.ownWrites(operation);
      for (const callee of this.runs(operation, body)) callees.add(callee);
    }
    this.summaries.set(key, own);
    return callees;
  }

  private ownWrites(operation: Operation): Locations {
    if (isWrite(operation)) return this.locationOf(operation);
    const lendsArray =
      operation.kind === "invoke" && operation.method.owner === HOST && /[[L]/.test(operation.method.descriptor);
    return lendsArray ? ALL_ARRAYS : NOWHERE;
  }

  /** The keys of the methods that an operation may call, initialisers among them. */
  private runs(operation: Operation, within: Body): readonly string[] {
    const called = operation.kind === "invoke" ? this.world.callees(operation) : [];
    const triggered = this.world.triggeredBy(operation, within);
    if (triggered === undefined) return called;
    const initialised: ClassName[] = [...this.world.hierarchy.supertypes(triggered)];
    return [...initialised.map((owner) => memberKey({ owner, name: "<clinit>", descriptor: "()V" })), ...called];
  }
}

/** Without the stores into what these blocks allocate, of which no one before them can have read anything. */
function visibleOperations(blocks: readonly Block[]): Operation[] {
  const operations = blocks.flatMap(operationsOf);
  const fresh = new Set<Value | undefined>(
    operations.filter(({ kind }) => kind === "allocate" || kind === "newarray").map(({ name }) => name),
  );
  return operations.filter(({ kind, args }) => !((kind === "putfield" || kind === "store") && fresh.has(args[0])));
}
