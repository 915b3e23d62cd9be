// Builds the LocalVariableTable, so that a debugger calls each slot by the name that the source gave its value.

import type { Assembler, Label } from "@grail/classfile/write/index";
import { at } from "@grail/core";
import { type Class, isVariable, type Jump, type Variable } from "@grail/ljvm";
import { type Descriptor, descriptorOf, OBJECT, signatureOf, slotsOf } from "@grail/model";
import type { Frames } from "./frames.ts";
import type { Plan, Subject } from "./plan.ts";
import { type Region, targetOf } from "./regions.ts";

/** What the lifter and the emitter call a value that has no name in the source. The source's own `t1` is `t1'0`. */
const INVENTED = /^(?:t|arg)\d+$/;
/** Old class files allow no other kind of name. */
const IDENTIFIER = /^[\p{L}_$][\p{L}\p{Nd}_$]*$/u;

/** `i` for `i'2`, which is one of the values that the source's `i` takes. */
function sourceName(variable: Variable): string | undefined {
  const name = variable.replace(/'\d+$/, "");
  const isInvented = INVENTED.test(name) && !variable.endsWith("'0");
  return IDENTIFIER.test(name) && !isInvented ? name : undefined;
}

/** Names that the lifter and the optimiser may choose, as well as a programmer. */
const STOCK_NAMES = new Set([undefined, "this", "thrown", "result"]);

/** A class that was compiled without `-g` has no name of its own, and gets no tables. */
export function namesVariables({ methods }: Class): boolean {
  const isNamed = ({ name }: { readonly name?: Variable }): boolean =>
    name !== undefined && !STOCK_NAMES.has(sourceName(name));
  return methods.some(({ blocks = [] }) =>
    blocks.some(({ parameters, body }) => parameters.some(isNamed) || body.some(isNamed)),
  );
}

interface Scope {
  readonly name: string;
  readonly descriptor: Descriptor;
  readonly start: Label;
}

export class VariableTable {
  private readonly assembler: Assembler;
  private readonly plan: Plan;
  private readonly frames: Frames;
  /** By slot. */
  private readonly open = new Map<number, Scope>();
  /** The arguments' types as the method declares them, where λJVM would say `int` for a `boolean`. */
  private readonly declared = new Map<string, Descriptor>();
  /** The arguments that have their slots to themselves, and so are in scope throughout. */
  private readonly lasting: readonly Variable[];

  constructor(assembler: Assembler, { method }: Subject, plan: Plan, frames: Frames) {
    this.assembler = assembler;
    this.plan = plan;
    this.frames = frames;
    const { parameters } = at(plan.layout, 0);
    const explicit = parameters.filter((name) => name !== plan.receiver);
    for (const [index, type] of signatureOf(method.descriptor).parameters.entries()) {
      this.declared.set(at(explicit, index), type);
    }
    const tenants: number[] = [];
    const variables = [...plan.slots.keys()].filter(isVariable);
    for (const slot of variables.flatMap((name) => this.slotsOf(name))) tenants[slot] = (tenants[slot] ?? 0) + 1;
    this.lasting = parameters.filter((name) => this.slotsOf(name).every((slot) => tenants[slot] === 1));
  }

  /** Where a region starts. */
  enter(region: Region): void {
    this.holding([...this.plan.liveIn(region), ...region.parameters]);
  }

  /** Where a jump is about to move its arguments. */
  before(jump: Jump): void {
    this.holding([...this.plan.liveIn(targetOf(this.plan.body, jump)), ...jump.args.filter(isVariable)]);
  }

  /** Where control arrives from elsewhere, with only these variables known to be in their slots. */
  holding(variables: readonly Variable[]): void {
    const held = [...this.lasting, ...variables];
    const slots = new Set(held.map((name) => this.plan.slots.get(name)));
    for (const slot of this.open.keys()) if (!slots.has(slot)) this.close(slot);
    for (const variable of held) this.stored(variable);
  }

  /** Just after a store. Successive values of one source variable share an entry while they share a slot. */
  stored(variable: Variable): void {
    const slots = this.slotsOf(variable);
    const [slot] = slots;
    if (slot === undefined) return;
    const [name, descriptor] = [sourceName(variable), this.descriptorOf(variable)];
    const current = this.open.get(slot);
    if (current && current.name === name && current.descriptor === descriptor) return;
    if (slotsOf(this.open.get(slot - 1)?.descriptor ?? "I") === 2) this.close(slot - 1);
    for (const each of slots) this.close(each);
    if (name !== undefined) this.open.set(slot, { name, descriptor, start: this.assembler.here() });
  }

  finish(): void {
    for (const slot of this.open.keys()) this.close(slot);
  }

  private close(slot: number): void {
    const scope = this.open.get(slot);
    if (scope) this.assembler.variable({ ...scope, slot, end: this.assembler.here() });
    this.open.delete(slot);
  }

  private descriptorOf(variable: Variable): Descriptor {
    const type = this.declared.get(variable) ?? this.frames.nearestTypeOf(variable);
    return typeof type === "string" && type !== "null" ? type : descriptorOf(OBJECT);
  }

  private slotsOf(variable: Variable): number[] {
    const slot = this.plan.slots.get(variable);
    if (slot === undefined) return [];
    return slotsOf(this.descriptorOf(variable)) === 2 ? [slot, slot + 1] : [slot];
  }
}
