// The local variables and the operand stack, holding terms, with the checks that need no inferred type.

import type { Shuffle, ValueKind } from "@grail/classfile";
import { showIrType } from "@grail/ljvm/types";
import { showType } from "@grail/model";
import type { Context } from "./context.ts";
import { Term } from "./values.ts";

/**
 * The locals, then one entry for the state of `this`, then the stack. A long or a double takes two locals, of which
 * the second is undefined, but one entry on the stack. Undefined also stands for a local that may not be read.
 */
export type Slots = (Term | undefined)[];

/** The state of `this` when the method may return. Until then, the state is the uninitialised `this` itself. */
export const CONSTRUCTED = Term.ofConstant({ kind: "null" });

/** For each shuffle: the sizes in words of the groups that it pops, lowest first, and which of them it pushes. */
export const SHUFFLES: Readonly<
  Record<Shuffle, { readonly pops: readonly number[]; readonly pushes: readonly number[] }>
> = {
  pop: { pops: [1], pushes: [] },
  pop2: { pops: [2], pushes: [] },
  dup: { pops: [1], pushes: [0, 0] },
  dup_x1: { pops: [1, 1], pushes: [1, 0, 1] },
  dup_x2: { pops: [2, 1], pushes: [1, 0, 1] },
  dup2: { pops: [2], pushes: [0, 0] },
  dup2_x1: { pops: [1, 2], pushes: [1, 0, 1] },
  dup2_x2: { pops: [2, 2], pushes: [1, 0, 1] },
  swap: { pops: [1, 1], pushes: [1, 0] },
};

export function showTerm(term: Term | undefined): string {
  if (!term) return "nothing usable";
  if (term.sort === "address") return "a return address";
  return term.declared === undefined
    ? "a reference"
    : term.constant?.kind === "null"
      ? "null"
      : showIrType(term.declared);
}

export class Frame {
  slots: Slots = [];
  readonly locals: number;
  private readonly context: Context;
  /** The height of the stack, in words. */
  private height = 0;

  constructor(context: Context, locals: number) {
    this.context = context;
    this.locals = locals;
  }

  /** Takes these slots as its own. */
  become(slots: Slots): void {
    this.slots = slots;
    this.height = 0;
    for (let index = this.locals + 1; index < slots.length; index++) this.height += slots[index]?.isWide ? 2 : 1;
  }

  /** What a handler starts from. */
  withoutStack(): Slots {
    return this.slots.slice(0, this.locals + 1);
  }

  get isConstructed(): boolean {
    return this.slots[this.locals] === CONSTRUCTED;
  }

  push(term: Term): void {
    this.slots.push(term);
    this.height += term.isWide ? 2 : 1;
    const { maxStack } = this.context.code;
    if (this.height > maxStack)
      this.context.reject("stack-overflow", `the stack grows past its max_stack of ${maxStack}`);
  }

  /** Any term passes for a reference here if it is no number: the caller knows which of them it can take. */
  pop(kind?: ValueKind): Term {
    const term = this.height > 0 ? this.slots.pop() : undefined;
    if (!term) return this.context.reject("stack-underflow", "this instruction needs more than the stack holds");
    this.height -= term.isWide ? 2 : 1;
    if (kind && !hasKind(term, kind)) this.mismatch("the stack", kind, term);
    return term;
  }

  load(slot: number, kind: ValueKind): Term {
    const term = this.slots[slot];
    if (term && hasKind(term, kind) && term.sort !== "address") return term;
    return this.mismatch(`local ${slot}`, kind, term);
  }

  store(slot: number, term: Term): void {
    if (slot > 0 && this.slots[slot - 1]?.isWide) this.slots[slot - 1] = undefined;
    if (term.isWide) this.slots[slot + 1] = undefined;
    this.slots[slot] = term;
  }

  shuffle(shuffle: Shuffle): void {
    const { pops, pushes } = SHUFFLES[shuffle];
    const upper = this.popWords(pops.at(-1) ?? 0, shuffle);
    const lower = pops.length > 1 ? this.popWords(pops[0] ?? 0, shuffle) : upper;
    for (const group of pushes) for (const term of group === 0 ? lower : upper) this.push(term);
  }

  /** Once a constructor has run on an object, every copy of it is initialised. */
  initialise(object: Term, initialised: Term | undefined): void {
    const { slots, locals } = this;
    this.context.spend(slots.length >> 2);
    if (slots[locals] === object) slots[locals] = initialised && CONSTRUCTED;
    for (let index = slots.indexOf(object); index >= 0; index = slots.indexOf(object, index))
      slots[index] = initialised;
  }

  private popWords(words: number, shuffle: Shuffle): Term[] {
    const top = this.pop();
    if (words === (top.isWide ? 2 : 1)) return [top];
    const below = top.isWide ? top : this.pop();
    if (below.isWide) this.context.reject("split-value", `${shuffle} would take half of a long or a double`);
    return [below, top];
  }

  private mismatch(where: string, kind: ValueKind, term: Term | undefined): never {
    return this.context.reject(term ? "type-mismatch" : "unset-local", `${where} does not hold what is needed here`, {
      expected: kind === "L" ? "a reference" : showType(kind),
      found: showTerm(term),
      hint: term ? undefined : "some path to here leaves it unset, or paths disagree on its type",
    });
  }
}

function hasKind({ sort }: Term, kind: ValueKind): boolean {
  return sort === kind || (kind === "L" && (sort === "uninitialised" || sort === "address"));
}
