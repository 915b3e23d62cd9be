// Finds which subroutine each `ret` leaves, and which local variables a subroutine may write before it does.

import { at, entry, graphOf, required } from "@grail/core";
import { slotsOf } from "@grail/model";
import { Addresses } from "./addresses.ts";
import type { Context } from "./context.ts";
import { addNode, instructionsOf, lastOf, type Node } from "./nodes.ts";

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
  const { predecessors } = graphOf(all.map((node) => edgesOf(node).map(({ index }) => index)));
  const predecessorsOf = ({ index }: Node): Node[] => at(predecessors, index).map((each) => at(all, each));
  const addresses = new Addresses(context, at(all, 0));
  const byEntry = new Map<Node, Subroutine>();
  const waiting = new Map<Node, Node[]>();
  const reached = new Set([at(all, 0)]);
  for (const node of reached) {
    const { role } = node;
    if (role.kind === "landing")
      addresses.land(node, role.subroutine, required(byEntry.get(role.subroutine), "what returns here").ret);
    if (role.kind !== "exit") addresses.visit(node);
    const last = lastOf(context, node);
    if (last?.instruction.kind === "ret") {
      context.offset = last.offset;
      const { slot } = last.instruction;
      const start =
        addresses.heldIn(node, slot) ?? context.reject("bad-return-address", `local ${slot} holds no return address`);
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
    if (role.kind === "exit") for (const landing of waiting.get(role.subroutine) ?? []) reached.add(landing);
  }
  for (const node of reached) {
    node.successors = node.successors.filter((next) => reached.has(next));
    if (node.role.kind === "landing") {
      byEntry.get(node.role.subroutine)?.exit.successors.push(at(node.successors, 0));
    }
  }
  for (const subroutine of byEntry.values()) collectEffects(context, subroutine, byEntry, predecessorsOf);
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

/** Looks at every node between a subroutine's entry and its `ret`. From a landing it steps straight back to the `jsr`. */
function collectEffects(
  context: Context,
  { entry: start, ret, writes, calls }: Subroutine,
  byEntry: ReadonlyMap<Node, Subroutine>,
  predecessorsOf: (node: Node) => readonly Node[],
): void {
  const between = new Set([ret]);
  for (const node of between) {
    const callee = node.role.kind === "landing" && byEntry.get(node.role.subroutine);
    if (callee) calls.add(callee);
    for (const each of instructionsOf(context, node)) {
      if (each.kind === "iinc" || each.kind === "store") writes.add(each.slot);
      if (each.kind === "store") writes.add(each.slot + slotsOf(each.type) - 1);
    }
    if (node !== start) for (const before of predecessorsOf(node)) between.add(before);
  }
}
