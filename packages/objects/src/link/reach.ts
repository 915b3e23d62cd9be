// Finds what a program reaches. A vtable's entry counts only once some function that is reached reads its slot.

import { entry } from "@grail/core";
import type { ClassName } from "@grail/model";
import type { Uses } from "./unit.ts";

/** The label of a slot, and the function that a vtable or one of its itables has there. */
export type Entry = readonly [slot: string, func: string];

/** Gives nothing for what is defined nowhere. */
export interface Supply {
  usesOf(func: string): Uses | undefined;
  entriesOf(vtable: ClassName): readonly Entry[] | undefined;
}

export interface Reached {
  readonly functions: ReadonlySet<string>;
  readonly vtables: ReadonlySet<ClassName>;
  readonly slots: ReadonlySet<string>;
}

export function reach(roots: Uses, supply: Supply): Reached {
  const [functions, vtables, slots] = [new Set<string>(), new Set<ClassName>(), new Set<string>()];
  /** By slot, the entries that no code can call so far. */
  const waiting = new Map<string, string[]>();

  function follow(uses: Uses): void {
    for (const func of uses.functions) functions.add(func);
    for (const slot of uses.slots) {
      if (slots.has(slot)) continue;
      slots.add(slot);
      for (const func of waiting.get(slot) ?? []) functions.add(func);
    }
    for (const vtable of uses.vtables) {
      if (vtables.has(vtable)) continue;
      vtables.add(vtable);
      for (const [slot, func] of supply.entriesOf(vtable) ?? []) {
        if (slots.has(slot)) functions.add(func);
        else entry(waiting, slot, () => []).push(func);
      }
    }
  }

  follow(roots);
  // The set grows as it is walked.
  for (const func of functions) {
    const uses = supply.usesOf(func);
    if (uses) follow(uses);
  }
  return { functions, vtables, slots };
}
