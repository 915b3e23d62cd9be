// Executes `jsr` and `ret` in continuation-passing style.
//
// A subroutine's exit is a join like any other, whose parameters are the stack and the live locals that the subroutine
// writes. They give the type of its continuation. Each landing receives them, and keeps its other locals as they were.

import { at, entry, required } from "@grail/core";
import type { Type } from "@grail/ljvm/syntax";
import { NULL_TYPE } from "@grail/ljvm/types";
import { type Slots, showTerm } from "./frame.ts";
import type { Machine } from "./machine.ts";
import type { Node } from "./nodes.ts";
import type { Subroutine } from "./subroutines.ts";
import { Term } from "./values.ts";

interface Continuation {
  readonly kind: "continuation";
  readonly parameters: Type[];
}

export class Continuations {
  private readonly machine: Machine;
  private readonly types = new Map<Node, Continuation>();
  private readonly starts = new Map<Type | undefined, Node>();

  constructor(machine: Machine) {
    this.machine = machine;
  }

  /** `jsr`. A subroutine that never returns has no landing. */
  call(): void {
    const { machine } = this;
    const slots = this.withoutUninitialised();
    const returns = machine.node.successors.length > 1;
    machine.end({ kind: returns ? "jsr" : "jump" });
    machine.edgeTo(machine.successor(0), slots);
    if (returns) machine.edgeTo(machine.successor(1), slots.slice(0, machine.flow.locals + 1));
  }

  /** The start of a subroutine. */
  receive(node: Node): void {
    const { machine } = this;
    const address = new Term("address", this.typeOf(node));
    this.starts.set(address.declared, node);
    if (machine.flow.subroutines.has(node)) machine.block.received = [address];
    machine.frame.push(address);
    machine.jump(machine.successor(0));
  }

  /** `ret`. */
  resume(slot: number): void {
    const { machine } = this;
    const { role } = at(machine.node.successors, 0);
    const subroutine = this.subroutineAt(role.kind === "exit" ? role.subroutine : undefined);
    const address = machine.frame.slots[slot];
    if (address?.declared !== this.typeOf(subroutine.entry)) {
      machine.context.reject("bad-return-address", `local ${slot} does not hold this subroutine's return address`, {
        found: showTerm(address),
      });
    }
    // A spent address on the stack can only be dropped, so null stands in for it.
    const slots = this.withoutUninitialised().map((term, index) => {
      if (term?.sort !== "address" || this.isOfCaller(term, subroutine)) return term;
      return index < machine.flow.locals ? undefined : new Term("address", NULL_TYPE, { kind: "null" });
    });
    slots[machine.flow.locals] = undefined;
    machine.end({ kind: "resume" }, [required(address, "the address")]);
    machine.edgeTo(machine.successor(0), slots);
  }

  land(start: Node): void {
    const { machine } = this;
    const { writes, exit: exitNode } = this.subroutineAt(start);
    const exit = machine.joinAt(exitNode);
    const slots = machine.frame.slots;
    const results = exit.block.parameters.map((source, index) => {
      const result = source.parameter();
      result.receive(source);
      result.hint = machine.debug.nameAt(at(exit.sources, index), machine.node.offset);
      slots[at(exit.sources, index)] = result;
      return result;
    });
    // A long loses its meaning when the subroutine writes its second half.
    for (const slot of writes) {
      if (slots[slot - 1]?.isWide && !writes.has(slot - 1)) slots[slot - 1] = undefined;
    }
    machine.block.received = results;
    machine.frame.become(slots);
    machine.jump(machine.successor(0));
  }

  /** Completes the continuation types, once the types of the results are final. */
  finish(): void {
    for (const { entry: start, exit } of this.machine.flow.subroutines.values()) {
      for (const { type } of this.machine.joinAt(exit).block.parameters) this.typeOf(start).parameters.push(type);
    }
  }

  private typeOf(start: Node): Continuation {
    return entry(this.types, start, () => ({ kind: "continuation", parameters: [] }));
  }

  private subroutineAt(start: Node | undefined): Subroutine {
    return required(start && this.machine.flow.subroutines.get(start), "the subroutine");
  }

  /** Whether the address returns from a subroutine that this one runs inside. Any other is spent when this returns. */
  private isOfCaller(address: Term, callee: Subroutine): boolean {
    const start = this.starts.get(address.declared);
    return start !== undefined && this.machine.flow.subroutines.get(start)?.calls.has(callee) === true;
  }

  /** As on HotSpot, an uninitialised object passes neither into a subroutine nor out of one. */
  private withoutUninitialised(): Slots {
    const { context, frame } = this.machine;
    return frame.slots.map((term, index) => {
      if (term?.sort !== "uninitialised") return term;
      if (index <= frame.locals) return undefined;
      return context.reject("uninitialised-object", "an uninitialised object is on the stack at jsr or ret");
    });
  }
}
