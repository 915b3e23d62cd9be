// Follows what each slot holds, so that a debugger can give it the name and the type that the source did.

import type { Assembler, Label, Range, VariableRange } from "@grail/classfile/write/index";
import { at, entry } from "@grail/core";
import { type Class, isVariable, type Jump, kindOf, type Value, type Variable } from "@grail/ljvm";
import { type Descriptor, descriptorOf, isFieldDescriptor, OBJECT, signatureOf, slotsOf, widened } from "@grail/model";
import { notesIn, type VariableNote } from "../notes.ts";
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
  return methods.some(
    ({ attributes, blocks = [] }) =>
      notesIn(attributes).variables.length > 0 ||
      blocks.some(({ parameters, body }) => parameters.some(isNamed) || body.some(isNamed)),
  );
}

type Declaration = Pick<VariableRange, "name" | "descriptor" | "signature">;

/** A slot may go by several names, since `b = a` makes no variable of its own. */
interface Scope {
  readonly variable: Variable;
  readonly declarations: readonly Declaration[];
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
  private readonly lasting: Variable[];
  private readonly keepsNames: boolean;
  private readonly noted = new Map<Variable, VariableNote[]>();
  /** For each variable that an annotation is on, where it has been in its slot. */
  private readonly stretches = new Map<Variable, (Range & { readonly slot: number })[]>();

  constructor(assembler: Assembler, { method, notes, keepsNames }: Subject, plan: Plan, frames: Frames) {
    this.keepsNames = keepsNames;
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
    for (const note of notes.variables) {
      const holders = plan.noted.holders.get(note.values) ?? [];
      // A variable that changes shows under its own values alone, or a debugger would see two of it at once.
      const own = holders.filter((each) => holders.length === 1 || (sourceName(each) ?? note.name) === note.name);
      if (IDENTIFIER.test(note.name) && isFieldDescriptor(note.descriptor))
        for (const each of own) entry(this.noted, each, () => []).push(note);
    }
    for (const { target } of notes.annotations) {
      if (target.kind !== "variable") continue;
      for (const each of plan.noted.holders.get(target.values) ?? []) this.stretches.set(each, []);
    }
  }

  /** A variable that has just been stored stays in scope to the end. */
  keep(variable: Variable): void {
    this.lasting.push(variable);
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
    const declarations = this.declarationsOf(variable);
    const current = this.open.get(slot);
    const isAnnotated = this.stretches.has(variable) || (current && this.stretches.has(current.variable));
    if (current?.variable === variable || (current && !isAnnotated && agree(current.declarations, declarations)))
      return;
    const below = this.open.get(slot - 1);
    if (below && this.slotsOf(below.variable).includes(slot)) this.close(slot - 1);
    for (const each of slots) this.close(each);
    if (declarations.length > 0 || this.stretches.has(variable))
      this.open.set(slot, { variable, declarations, start: this.assembler.here() });
  }

  finish(): void {
    for (const slot of this.open.keys()) this.close(slot);
  }

  /** Where the source's variable that a note gives these values has been. */
  stretchesOf(values: readonly Value[]): (Range & { readonly slot: number })[] {
    return (this.plan.noted.holders.get(values) ?? []).flatMap((each) => this.stretches.get(each) ?? []);
  }

  private close(slot: number): void {
    const scope = this.open.get(slot);
    if (!scope) return;
    const stretch = { slot, start: scope.start, end: this.assembler.here() };
    for (const declaration of scope.declarations) this.assembler.variable({ ...declaration, ...stretch });
    this.stretches.get(scope.variable)?.push(stretch);
    this.open.delete(slot);
  }

  /** One for each name, as the JVM insists. A note has the last word on its own. */
  private declarationsOf(variable: Variable): Declaration[] {
    if (!this.keepsNames) return [];
    const [name, descriptor] = [sourceName(variable), this.descriptorOf(variable)];
    const inferred = name === undefined ? [] : [{ name, descriptor }];
    const noted = this.noted
      .get(variable)
      ?.filter((each) => kindOf(widened(each.descriptor)) === kindOf(widened(descriptor)));
    return noted ? [...new Map([...inferred, ...noted].map((each) => [each.name, each])).values()] : inferred;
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

function agree(these: readonly Declaration[], those: readonly Declaration[]): boolean {
  const same = (a: Declaration, b: Declaration): boolean =>
    a.name === b.name && a.descriptor === b.descriptor && a.signature === b.signature;
  return these.length === those.length && these.every((each, index) => same(each, at(those, index)));
}
