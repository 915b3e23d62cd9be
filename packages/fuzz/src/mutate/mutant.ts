// A mutant is a verified program with one small change, and a mutator is one way to make that change.

import type { Diagnostic } from "@grail/core";
import type { Programs } from "@grail/driver";
import type { Dice } from "../generate/dice.ts";

/** Linked λJVM, LILC, or TAL before or after register allocation. */
export type Subject = Programs["ljvm" | "lilc" | "tal"];

export type Mutation =
  | "drop-check"
  | "drop-instruction"
  | "move-instruction"
  | "edit-instruction"
  | "swap-operand"
  | "swap-register"
  | "shift-constant"
  | "shift-offset"
  | "retarget-branch"
  | "edit-annotation"
  | "edit-signature"
  | "edit-vtable"
  | "edit-class"
  | "edit-import"
  | "edit-global"
  | "drop-definition"
  | "swap-names";

export interface Mutant {
  readonly program: Subject;
  /** The function or the class that was changed. */
  readonly within: string;
  /** The smallest piece of syntax that holds the change, as it was and as it is. */
  readonly change: readonly [before: unknown, after: unknown];
  /** What the verifier says of the changed part alone, which costs far less than the whole. */
  readonly screen?: () => readonly Diagnostic[];
  /** Whether the change is inside one body, so that the rest of the program has no reason to object. */
  readonly isLocal?: boolean;
}

/** It gives nothing if the place that the dice choose has no such change to make. */
export type Mutator = readonly [mutation: Mutation, weight: number, make: (dice: Dice) => Mutant | undefined];

/** The blocks that a run of the unchanged program entered. */
export type Executed = ReadonlySet<object>;

export function anyOf<T>(dice: Dice, items: readonly T[]): T | undefined {
  return items.length > 0 ? dice.pick(items) : undefined;
}

/** The list with one item changed, or with it left out if `change` gives nothing. */
export function changeOne<T>(dice: Dice, items: readonly T[], change: (item: T) => T | undefined): readonly T[] {
  const chosen = dice.between(0, items.length - 1);
  return items.flatMap((item, index) => {
    const changed = index === chosen ? change(item) : item;
    return changed === undefined ? [] : [changed];
  });
}

export function dropOne<T>(dice: Dice, items: readonly T[]): readonly T[] {
  return changeOne(dice, items, () => undefined);
}

export function replaced<T>(items: readonly T[], before: T, after: T): T[] {
  return items.map((item) => (item === before ? after : item));
}
