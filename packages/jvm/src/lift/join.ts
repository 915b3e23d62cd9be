// Where control flow meets: decides which slots of the frame become a block's parameters.

import { at, required } from "@grail/core";
import type { Context } from "./context.ts";
import type { Draft, Edge } from "./draft.ts";
import { type Slots, showTerm } from "./frame.ts";
import type { Term } from "./values.ts";

export interface Policy {
  /** Whether the slot may still be read. */
  keeps(slot: number): boolean;
  /** Whether an edge that has not arrived yet may bring something other than this term. */
  mayChange(slot: number, term: Term): boolean;
  hint(slot: number): string | undefined;
}

interface Arrival {
  readonly edge: Edge;
  readonly slots: Slots;
  readonly offset: number;
}

export class Join {
  readonly block: Draft;
  /** The slot that each parameter takes its arguments from. */
  readonly sources: number[] = [];
  private readonly context: Context;
  private readonly locals: number;
  private readonly waiting: Arrival[] = [];
  /** The frame on entry, once the block is open. */
  private entry: Slots | undefined = undefined;

  constructor(context: Context, locals: number, block: Draft) {
    this.context = context;
    this.locals = locals;
    this.block = block;
  }

  /** The slots must not change afterwards. */
  arrive(edge: Edge, slots: Slots): void {
    this.context.spend(slots.length);
    if (!this.entry) {
      this.waiting.push({ edge, slots, offset: this.context.offset });
      return;
    }
    this.checkLate(this.entry, slots);
    this.pass(edge, slots);
  }

  /** Settles the parameters from the edges that have arrived, and gives a frame to execute the block with. */
  open(policy: Policy): Slots {
    const first = at(this.waiting, 0).slots;
    for (const { slots, offset } of this.waiting) this.checkHeight(first, slots, offset);
    const entry = first.slice();
    for (let slot = 0; slot < entry.length; slot++) {
      const term = entry[slot];
      if (term) entry[slot] = slot >= this.locals || policy.keeps(slot) ? this.merge(slot, term, policy) : undefined;
    }
    for (const { edge, slots } of this.waiting) this.pass(edge, slots);
    this.waiting.length = 0;
    this.entry = entry;
    return entry.slice();
  }

  private merge(slot: number, term: Term, policy: Policy): Term | undefined {
    let differs = false;
    for (const { slots, offset } of this.waiting) {
      const other = slots[slot];
      if (other === term) continue;
      if (!other?.isCompatible(term)) return slot <= this.locals ? undefined : this.conflict(slot, term, other, offset);
      differs = true;
    }
    if (term.sort === "uninitialised") {
      // Each block binds it anew, and only once however many slots hold it, so that it never has an alias.
      const bound = this.block.parameters.find((parameter) => parameter.isCompatible(term));
      return bound ?? this.addParameter(slot, term, term.hint);
    }
    if (differs || policy.mayChange(slot, term)) return this.addParameter(slot, term, policy.hint(slot));
    return term;
  }

  private addParameter(slot: number, like: Term, hint: string | undefined): Term {
    this.context.spend(20);
    const parameter = like.parameter();
    parameter.hint = hint;
    this.block.parameters.push(parameter);
    this.sources.push(slot);
    return parameter;
  }

  private pass(edge: Edge, slots: Slots): void {
    for (let index = 0; index < this.sources.length; index++) {
      const term = required(slots[at(this.sources, index)], "an argument");
      edge.args.push(term);
      at(this.block.parameters, index).receive(term);
    }
  }

  /** Every slot of an open block is live, so an edge that cannot fill one is an error. */
  private checkLate(entry: Slots, slots: Slots): void {
    const { offset } = this.context;
    this.checkHeight(entry, slots, offset);
    entry.forEach((term, slot) => {
      if (term && !slots[slot]?.isCompatible(term)) this.conflict(slot, term, slots[slot], offset);
    });
  }

  private checkHeight(expected: Slots, found: Slots, offset: number): void {
    if (expected.length === found.length) return;
    this.context.offset = offset;
    this.context.reject("frame-mismatch", "paths meet after this instruction with stacks of different heights", {
      expected: `${expected.length - this.locals - 1} on the stack`,
      found: `${found.length - this.locals - 1}`,
    });
  }

  private conflict(slot: number, expected: Term, found: Term | undefined, offset: number): never {
    const { context, locals } = this;
    context.offset = offset;
    if (slot === locals) context.reject("frame-mismatch", "a loop leads back to before `this` was initialised");
    const what = slot < locals ? `local ${slot}` : `stack entry ${slot - locals - 1}`;
    return context.reject("frame-mismatch", `paths meet after this instruction that disagree on ${what}`, {
      expected: showTerm(expected),
      found: showTerm(found),
    });
  }
}
