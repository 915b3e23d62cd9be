// A unit's slots. Any method that can be overridden has one, since another unit may call it or override it.

import { required } from "@grail/core";
import {
  type ClassName,
  type Declared,
  type Hierarchy,
  is,
  memberAmong,
  memberKey,
  OPENED_CONSTRUCTOR,
} from "@grail/model";
import { isVisibleEverywhere, type Slots } from "../slots.ts";

/** The method that introduces the slot through which this one is called, unless it is called directly. */
export function slotOf(hierarchy: Hierarchy, method: Declared): Declared | undefined {
  if (!canBeOverridden(hierarchy, method)) return undefined;
  if (!isVisibleEverywhere(method) || hierarchy.isInterface(method.owner)) return method;
  for (const { name: owner, methods } of hierarchy.superclasses(method.owner).reverse()) {
    const found = memberAmong(methods, method);
    const above = found && { ...method, owner, access: found.access };
    if (above && isVisibleEverywhere(above) && canBeOverridden(hierarchy, above)) return above;
  }
  return method;
}

/** In the order of their names, so that moving a method within its source changes no offset. */
export function slotsIntroducedBy(hierarchy: Hierarchy, owner: ClassName): Declared[] {
  return required(hierarchy.header(owner), owner)
    .methods.map(({ access, name, descriptor }) => ({ owner, access, name, descriptor }))
    .filter((method) => slotOf(hierarchy, method)?.owner === owner)
    .sort((a, b) => (memberKey(a) < memberKey(b) ? -1 : 1));
}

export function unitSlots(whole: readonly ClassName[], dispatched: Iterable<Declared>, hierarchy: Hierarchy): Slots {
  const of = new Map<string, Declared>();
  for (const method of dispatched) {
    const slot = slotOf(hierarchy, method);
    if (slot) of.set(memberKey(method), slot);
  }
  return { of, introducedBy: new Map(whole.map((owner) => [owner, slotsIntroducedBy(hierarchy, owner)])) };
}

function canBeOverridden(hierarchy: Hierarchy, method: Declared): boolean {
  if (is("static", method) || is("private", method) || isConstructor(method)) return false;
  return is("abstract", method) || !(is("final", method) || is("final", hierarchy.header(method.owner) ?? method));
}

function isConstructor({ name }: Declared): boolean {
  return name === "<init>" || name === OPENED_CONSTRUCTOR;
}
