// Gives each stored variable a slot of the frame. In single assignment, one pass in order of dominance is enough.

import { at, entry, required } from "@grail/core";
import {
  initialised,
  isVariable,
  type Jump,
  jumpsOf,
  kindOf,
  showIrType,
  type Type,
  type Value,
  type Variable,
  valueTypes,
} from "@grail/ljvm";
import { slotsOf } from "@grail/model";
import { type Body, guardsOf, type Region, targetOf } from "./regions.ts";
import { type Item, incrementOf, type Statements } from "./statements.ts";

interface Needs {
  readonly body: Body;
  readonly receiver: Variable | undefined;
  /** Without frames, HotSpot merges even the dead values of a slot where paths meet, and loads their classes to do so. */
  readonly keepsClassesApart: boolean;
  liveIn(region: Region): ReadonlySet<Variable>;
  /** The variables that must be in their slots when a jump is taken. */
  reads(jump: Jump): readonly Variable[];
  statements(region: Region): Statements;
}

/** How many of a variable's partners, and theirs, are asked for a slot to share. */
const MOST_PARTNERS = 24;

export function assignSlots(needs: Needs): Map<Value, number> {
  const allocator = new Allocator(needs);
  for (const region of needs.body.regions.values()) allocator.assign(region);
  return allocator.slots;
}

/** Gives each of these variables a slot that no other ever has. */
export function addSlots(slots: Map<Value, number>, names: Iterable<Variable>, { types }: Body): void {
  const sizeOf = (name: Value): number => slotsOf(kindOf(valueTypes(types)(name)));
  let next: number | undefined;
  for (const name of names) {
    next ??= [...slots].reduce((end, [each, slot]) => Math.max(end, slot + sizeOf(each)), 0);
    slots.set(name, next);
    next += sizeOf(name);
  }
}

class Allocator {
  readonly slots = new Map<Value, number>();
  private readonly needs: Needs;
  /** The variables with which each would best share a slot, since that saves a move or allows an `iinc`. */
  private readonly partners = new Map<Variable, Variable[]>();
  /** For each slot, the variables that have no slot yet and would like this one. */
  private readonly claims: Set<Variable>[] = [];
  /** For each slot, the types of reference that it has held, if those are to be kept apart. */
  private readonly tenants: Set<string>[] = [];
  private taken: boolean[] = [];

  constructor(needs: Needs) {
    this.needs = needs;
    const pair = (a: Variable | undefined, b: Value | undefined): void => {
      if (a === undefined || b === undefined || !isVariable(b)) return;
      entry(this.partners, a, () => []).push(b);
      entry(this.partners, b, () => []).push(a);
    };
    for (const region of needs.body.regions.values()) {
      for (const jump of [...jumpsOf(region.tail), ...guardsOf(region)]) {
        for (const [index, name] of targetOf(needs.body, jump).parameters.entries()) pair(name, jump.args[index]);
      }
    }
    for (const region of needs.body.regions.values()) {
      for (const { root } of needs.statements(region).statements) {
        pair(root.name, root.operation.kind === "copy" ? root.operation.args[0] : incrementOf(root)?.[0]);
      }
    }
  }

  assign(region: Region): void {
    const { statements, isStored } = this.needs.statements(region);
    const lastReads = this.lastReads(region);
    const dying = statements.map((): Variable[] => []);
    for (const [name, index] of lastReads) dying[index]?.push(name);
    this.taken = this.needs.receiver !== undefined && region.place > 0 ? [true] : [];
    for (const name of this.needs.liveIn(region)) this.mark(name, true);
    for (const name of region.parameters) this.choose(name, region.place === 0 ? this.taken.length : undefined);
    for (const name of region.parameters) if (!lastReads.has(name)) this.mark(name, false);
    statements.forEach(({ root: { name } }, index) => {
      for (const dead of at(dying, index)) this.mark(dead, false);
      if (name !== undefined && isStored(name)) this.choose(name);
    });
  }

  /** The last statement that reads each variable, or one past the end if it is needed at the tail. */
  private lastReads(region: Region): Map<Variable, number> {
    const { statements, operands } = this.needs.statements(region);
    const last = new Map<Variable, number>();
    const leave = (jump: Jump | undefined, index: number): void => {
      if (jump) for (const name of this.needs.reads(jump)) last.set(name, index);
    };
    const read = (items: readonly Item[], index: number): void => {
      for (const item of items) {
        if (item.kind === "push" && isVariable(item.value)) last.set(item.value, index);
        if (item.kind === "run") leave(item.step.guard, index);
      }
    };
    for (const [index, { items }] of statements.entries()) read(items, index);
    read(operands, statements.length);
    for (const jump of [...jumpsOf(region.tail), region.guard]) leave(jump, statements.length);
    return last;
  }

  private typeOf(name: Variable): Type {
    return initialised(required(this.needs.body.types.get(name), "a variable's type"));
  }

  private sizeOf(name: Variable): number {
    return slotsOf(kindOf(this.typeOf(name)));
  }

  private tenantOf(name: Variable): string | undefined {
    const type = this.typeOf(name);
    return this.needs.keepsClassesApart && kindOf(type) === "L" ? showIrType(type) : undefined;
  }

  private mark(name: Variable, isTaken: boolean): void {
    const slot = required(this.slots.get(name), "a live variable's slot");
    this.taken[slot] = this.taken[slot + this.sizeOf(name) - 1] = isTaken || name === this.needs.receiver;
  }

  private choose(name: Variable, fixed?: number): void {
    const last = this.sizeOf(name) - 1;
    const isFree = (slot: number): boolean => !this.taken[slot] && !this.taken[slot + last];
    const isClaimed = (slot: number): boolean => Boolean(this.claims[slot]?.size || this.claims[slot + last]?.size);
    const tenant = this.tenantOf(name);
    const isShunned = (slot: number): boolean =>
      tenant !== undefined && [...(this.tenants[slot] ?? [])].some((other) => other !== tenant);
    let slot = fixed ?? this.sharedSlot(name, isFree);
    if (slot === undefined) for (slot = 0; !isFree(slot) || isClaimed(slot) || isShunned(slot); ) slot++;
    if (tenant !== undefined) this.tenants[slot] = (this.tenants[slot] ?? new Set<string>()).add(tenant);
    this.slots.set(name, slot);
    this.mark(name, true);
    for (const partner of this.partners.get(name) ?? []) {
      const theirs = this.slots.get(partner);
      if (theirs !== undefined) this.claims[theirs]?.delete(name);
      else if (slot > 0 || this.needs.receiver === undefined) {
        this.claims[slot] ??= new Set();
        this.claims[slot]?.add(partner);
      }
    }
  }

  /** The free slot of the nearest partner that has one, looking through those that have none yet. */
  private sharedSlot(name: Variable, isFree: (slot: number) => boolean): number | undefined {
    const seen = new Set([name]);
    for (const each of seen) {
      const slot = this.slots.get(each);
      if (slot !== undefined && isFree(slot)) return slot;
      if (slot !== undefined) continue;
      for (const partner of this.partners.get(each) ?? []) {
        if (seen.size >= MOST_PARTNERS) break;
        seen.add(partner);
      }
    }
    return undefined;
  }
}
