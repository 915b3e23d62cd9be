// Which vtable or itable slot each dispatched method is called through.

import { entry } from "@grail/core";
import { type ClassName, type Declared, type Hierarchy, is, memberKey } from "@grail/model";

export interface Slots {
  /** The method that introduces the slot, by the key of each method that is called through it. */
  readonly of: ReadonlyMap<string, Declared>;
  readonly introducedBy: ReadonlyMap<ClassName, readonly Declared[]>;
}

/**
 * A method shares the slot of the highest one that it overrides. A package-private method shares with none, since a
 * class in another package may override its overrider and not it.
 */
export function assignSlots(dispatched: ReadonlyMap<string, Declared>, hierarchy: Hierarchy): Slots {
  const of = new Map<string, Declared>();
  const introducedBy = new Map<ClassName, Declared[]>();
  for (const [key, method] of dispatched) {
    const overridden = hierarchy
      .superclasses(method.owner)
      .flatMap(({ name: owner }) => dispatched.get(memberKey({ ...method, owner })) ?? [])
      .findLast(isVisibleEverywhere);
    const slot =
      overridden && isVisibleEverywhere(method) && !hierarchy.isInterface(method.owner) ? overridden : method;
    of.set(key, slot);
    if (slot === method) entry(introducedBy, method.owner, () => []).push(method);
  }
  return { of, introducedBy };
}

export function isVisibleEverywhere(method: Declared): boolean {
  return is("public", method) || is("protected", method);
}
