// Finds which subroutine each `ret` leaves, and which local variables a subroutine may write before it does.

import type { Instruction } from "@grail/classfile";
import { at, entry, graphOf } from "@grail/core";
import { slotsOf } from "@grail/model";
import type { Context } from "./context.ts";
import { addNode, lastOf, type Node } from "./nodes.ts";

/** A continuation's type may hold those of all the subroutines around it, so its size can double with each. */
const DEEPEST_NESTING = 16;

/** A subroutine that returns. One that does not is only a jump. */
export interface Subroutine {
  readonly entry: Node;
  readonly ret: Node;
  readonly exit: Node;
  /** These two include what the subroutines that it calls write and call. */
  readonly writes: Set<number>;
  readonly calls: Set<Subroutine>;
}

export interface Subroutines {
  readonly byEntry: ReadonlyMap<Node, Subroutine>;
  /** The reachable nodes, each after one that leads to it, and a landing after both its `jsr` and its exit. */
  readonly order: readonly Node[];
}

export function edgesOf({ successors, handler }: Node): readonly Node[] {
  return handler ? [...successors, handler] : successors;
}

/** Points each `ret` at an exit node, and takes the landing away from each `jsr` that is never returned to. */
export function findSubroutines(context: Context, all: Node[]): Subroutines {
  const walker = new BackwardWalker(context, all);
  const byEntry = new Map<Node, Subroutine>();
  const waiting = new Map<Node, Node[]>();
  const reached = new Set([at(all, 0)]);
  for (const node of reached) {
    const last = lastOf(context, node);
    if (last?.instruction.kind === "ret") {
      context.offset = last.offset;
      const start = walker.subroutineLeftBy(node, last.instruction.slot);
      if (byEntry.has(start)) context.reject("bad-return-address", "a subroutine may have only one ret");
      const exit = addNode(all, start.offset, { kind: "exit", subroutine: start });
      byEntry.set(start, { entry: start, ret: node, exit, writes: new Set(), calls: new Set() });
      node.successors = [exit];
    }
    for (const next of edgesOf(node)) {
      const exit = next.role.kind === "landing" ? byEntry.get(next.role.subroutine)?.exit : undefined;
      if (next.role.kind !== "landing" || (exit && reached.has(exit))) reached.add(next);
      else entry(waiting, next.role.subroutine, () => []).push(next);
    }
    if (node.role.kind === "exit") for (const landing of waiting.get(node.role.subroutine) ?? []) reached.add(landing);
  }
  for (const node of reached) {
    node.successors = node.successors.filter((next) => reached.has(next));
    if (node.role.kind === "landing") {
      byEntry.get(node.role.subroutine)?.exit.successors.push(at(node.successors, 0));
    }
  }
  for (const subroutine of byEntry.values()) walker.collectEffects(subroutine, byEntry);
  for (const subroutine of byEntry.values()) includeCallees(context, subroutine);
  return { byEntry, order: [...reached] };
}

function includeCallees(context: Context, subroutine: Subroutine): void {
  const { calls, writes } = subroutine;
  context.offset = subroutine.entry.offset;
  let level = new Set(calls);
  for (let depth = 1; level.size > 0; depth++) {
    if (level.has(subroutine)) context.reject("recursive-subroutine", "this subroutine calls itself");
    if (depth === DEEPEST_NESTING) context.reject("method-too-complex", `subroutines nest ${depth} deep`);
    for (const callee of level) {
      context.spend(callee.writes.size + callee.calls.size);
      calls.add(callee);
      for (const slot of callee.writes) writes.add(slot);
    }
    level = new Set([...level].flatMap((callee) => [...callee.calls]));
  }
}

/** Walks against the flow, stepping from a landing straight back to its `jsr`. */
class BackwardWalker {
  private readonly context: Context;
  private readonly all: readonly Node[];
  private readonly predecessors: readonly (readonly number[])[];

  constructor(context: Context, all: readonly Node[]) {
    this.context = context;
    this.all = all;
    this.predecessors = graphOf(all.map((node) => edgesOf(node).map(({ index }) => index))).predecessors;
  }

  /** The nearest subroutine before the nearest store to the slot. Executing the `ret` checks that this is right. */
  subroutineLeftBy(ret: Node, slot: number): Node {
    const stores = (node: Node): boolean =>
      this.instructionsOf(node).some((each) => each.kind === "store" && each.slot === slot);
    const store = this.nearest(ret, stores);
    const start = store && this.nearest(store, ({ role }) => role.kind === "subroutine");
    return start ?? this.context.reject("bad-return-address", `local ${slot} holds no return address`);
  }

  /** Looks at every node that lies between the subroutine's entry and its `ret`. */
  collectEffects({ entry: start, ret, writes, calls }: Subroutine, byEntry: ReadonlyMap<Node, Subroutine>): void {
    for (const node of this.before(ret, start)) {
      const callee = node.role.kind === "landing" && byEntry.get(node.role.subroutine);
      if (callee) calls.add(callee);
      for (const each of this.instructionsOf(node)) {
        if (each.kind === "iinc" || each.kind === "store") writes.add(each.slot);
        if (each.kind === "store") writes.add(each.slot + slotsOf(each.type) - 1);
      }
    }
  }

  private nearest(from: Node, wanted: (node: Node) => boolean): Node | undefined {
    for (const node of this.before(from)) if (wanted(node)) return node;
    return undefined;
  }

  private *before(from: Node, barrier?: Node): Generator<Node> {
    const seen = new Set([from]);
    for (const node of seen) {
      yield node;
      if (node !== barrier) for (const index of at(this.predecessors, node.index)) seen.add(at(this.all, index));
    }
  }

  private instructionsOf({ role }: Node): Instruction[] {
    const decoded = role.kind === "code" ? this.context.code.instructions.slice(role.start, role.end) : [];
    this.context.spend(10 + decoded.length);
    return decoded.map(({ instruction }) => instruction);
  }
}
