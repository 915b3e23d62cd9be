// Groups a region's steps into expression trees, so that a value which is used once, in its turn, stays on the stack.

import { at } from "@grail/core";
import { hasResult, isVariable, type Jump, operandsOf, type Value, type Variable } from "@grail/ljvm";
import type { Region, Step } from "./regions.ts";

/** A tree is kept as its items in the order in which they run. */
export type Item =
  /** Loads the operand at `index` of a step, or of the tail if there is no step. */
  | { readonly kind: "push"; readonly value: Value; readonly user: Step | undefined; readonly index: number }
  /** Leaves that operand where it is. Only a cast may be needed. */
  | { readonly kind: "keep"; readonly value: Value; readonly user: Step | undefined; readonly index: number }
  | { readonly kind: "dup" }
  | { readonly kind: "run"; readonly step: Step };

export interface Statement {
  readonly items: Item[];
  /** The step whose result the items leave on the stack, if they leave one. */
  readonly root: Step;
}

export interface Statements {
  readonly statements: readonly Statement[];
  /** Puts the tail's operands on the stack. */
  readonly operands: readonly Item[];
  /** Whether a variable is read from a slot. */
  isStored(name: Variable): boolean;
}

/** The variable and the constant of an addition that `iinc` could do. */
export function incrementOf({ operation }: Step): readonly [Variable, number] | undefined {
  if (operation.kind !== "binary" || operation.type !== "I") return undefined;
  const [left, right] = operation.args;
  if (!isVariable(left) || isVariable(right) || right.kind !== "int" || Math.abs(right.value) > 0x7fff)
    return undefined;
  return operation.operator === "add"
    ? [left, right.value]
    : operation.operator === "sub"
      ? [left, -right.value]
      : undefined;
}

/** `reads` gives the variables that must be in their slots when a jump is taken. */
export function statementsOf(
  region: Region,
  uses: ReadonlyMap<Value, number>,
  reads: (jump: Jump) => Variable[],
): Statements {
  const forest = new Forest(uses, reads);
  for (const step of region.steps) forest.add(step);
  const operands = forest.operands(operandsOf(region.tail), undefined, region.guard);
  forest.finish();
  return { statements: forest.trees, operands, isStored: (name) => forest.remaining(name) > 0 };
}

class Forest {
  /** In order. The last may yet become an operand of what follows. */
  readonly trees: Statement[] = [];
  private readonly uses: ReadonlyMap<Value, number>;
  private readonly reads: (jump: Jump) => Variable[];
  /** How many uses of each variable the stack has served. */
  private readonly served = new Map<Value, number>();
  /** What some item loads from its slot. */
  private readonly loaded = new Set<Value>();
  /** Increments wait until they are needed, when the old value is likely to be dead and its slot free for `iinc`. */
  private readonly postponed = new Map<Value, Step>();

  constructor(uses: ReadonlyMap<Value, number>, reads: (jump: Jump) => Variable[]) {
    this.uses = uses;
    this.reads = reads;
  }

  remaining(value: Value): number {
    return (this.uses.get(value) ?? 0) - (this.served.get(value) ?? 0);
  }

  add(step: Step): void {
    const [counter] = incrementOf(step) ?? [];
    if (counter !== undefined && step.name !== undefined && !step.guard && !this.isOnTop(counter)) {
      if (this.postponed.has(counter) && this.remaining(counter) === 1) this.addTree(step);
      else {
        this.load(counter);
        this.postponed.set(step.name, step);
      }
    } else this.addTree(step);
  }

  finish(): void {
    for (const name of this.postponed.keys()) this.load(name);
  }

  private addTree(step: Step): void {
    const { operation, guard } = step;
    const [receiver, ...rest] = operation.args;
    if (receiver === undefined || hasResult(operation) || operation.kind === "monitorenter") {
      const items = this.operands(operation.args, step, guard);
      items.push({ kind: "run", step });
      this.trees.push({ items, root: step });
      return;
    }
    // An object that is still on the stack is constructed or filled there: `new`, `dup`, the arguments, the call.
    const later = this.operands(rest, step, guard, 1);
    const top = this.trees.at(-1);
    const lingers = this.remaining(receiver) > 1 && top?.root.name === receiver && !this.loaded.has(receiver);
    if (top && lingers && (top.root.operation.kind === "new" || top.root.operation.kind === "newarray")) {
      this.serve(receiver);
      append(top.items, [{ kind: "dup" }, ...later, { kind: "run", step }]);
    } else {
      const first = this.operands([receiver], step, undefined);
      this.trees.push({ items: append(append(first, later), [{ kind: "run", step }]), root: step });
    }
  }

  /** Takes trees off the end, from the last operand to the first, for as long as they compute those operands. */
  operands(values: readonly Value[], user: Step | undefined, guard: Jump | undefined, first = 0): Item[] {
    const parts = values.map((): Item[] | undefined => undefined);
    for (let index = values.length - 1; index >= 0; index--) parts[index] = this.take(at(values, index));
    if (guard) for (const name of this.reads(guard)) this.load(name);
    let items: Item[] = [];
    values.forEach((value, index) => {
      const part = parts[index];
      if (part) items = items.length === 0 ? part : append(items, part);
      else this.load(value);
      items.push({ kind: part ? "keep" : "push", value, user, index: first + index });
    });
    return items;
  }

  private isOnTop(value: Value): boolean {
    return this.trees.at(-1)?.root.name === value && this.remaining(value) === 1 && !this.loaded.has(value);
  }

  private take(value: Value): Item[] | undefined {
    const step = this.remaining(value) === 1 ? this.postponed.get(value) : undefined;
    if (!step && !this.isOnTop(value)) return undefined;
    this.serve(value);
    this.postponed.delete(value);
    return step ? itemsOf(step) : this.trees.pop()?.items;
  }

  private serve(value: Value): void {
    this.served.set(value, (this.served.get(value) ?? 0) + 1);
  }

  private load(value: Value): void {
    const step = this.postponed.get(value);
    if (step) this.trees.push({ items: itemsOf(step), root: step });
    this.postponed.delete(value);
    this.loaded.add(value);
  }
}

function itemsOf(step: Step): Item[] {
  return [
    ...step.operation.args.map((value, index): Item => ({ kind: "push", value, user: step, index })),
    { kind: "run", step },
  ];
}

function append(items: Item[], more: readonly Item[]): Item[] {
  for (const item of more) items.push(item);
  return items;
}
