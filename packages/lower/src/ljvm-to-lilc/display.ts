// Gives each class that is tested a place in the displays of its subclasses, so that a test is one comparison.
//
// Two classes may share a place unless some object is an instance of both: the packed encoding of Vitek, Horspool
// and Krall, "Efficient Type Inclusion Tests". Nothing here is trusted. A wrong place makes a cast fail, not succeed.

import { entry } from "@grail/core";
import { type ClassName, classOf, elementOf, type Hierarchy, isArray, isReference, OBJECT } from "@grail/model";
import type { Survey } from "./survey.ts";

export interface Display {
  readonly width: number;
  readonly placeOf: Pick<ReadonlyMap<ClassName, number>, "get">;
  /** Whether a supertype may lie elsewhere, because another has taken its place. */
  mayBeDisplaced?(name: ClassName): boolean;
  /** What the vtable of a class holds. A place that no supertype claims holds the class itself. */
  entries(name: ClassName): ClassName[];
}

/** Past this width a class goes without a place, and is found by climbing parent tags. */
const WIDTH_FOR_CLASSES = 12;

export function planDisplay(survey: Survey, hierarchy: Hierarchy, isFinal: (name: ClassName) => boolean): Display {
  const instancesOf = new Map<ClassName, ClassName[]>();
  for (const name of survey.instantiated) {
    for (const supertype of hierarchy.supertypes(name)) entry(instancesOf, supertype, () => []).push(name);
  }
  // Climbing never meets an interface or an array class, so a store check needs each of those to have a place.
  const offChain = (name: ClassName): boolean => isArray(name) || hierarchy.isInterface(name);
  const stored = [...survey.instantiated]
    .filter((name) => isArray(name) && isReference(elementOf(name)))
    .map((name) => classOf(elementOf(name)));
  const wanted = [...new Set([...stored.filter(offChain), ...survey.tested])].filter(
    (name) => name !== OBJECT && !isFinal(name),
  );

  const rows = new Map<ClassName, ClassName[]>();
  const placeOf = new Map<ClassName, number>();
  let width = 0;
  for (const name of [...wanted.filter(offChain), ...wanted.filter((each) => !offChain(each))]) {
    const affected = (instancesOf.get(name) ?? []).map((instance) => entry(rows, instance, () => []));
    let place = 0;
    while (affected.some((row) => row[place] !== undefined)) place++;
    if (!offChain(name) && place >= Math.max(width, WIDTH_FOR_CLASSES)) continue;
    for (const row of affected) row[place] = name;
    placeOf.set(name, place);
    width = Math.max(width, place + 1);
  }
  return {
    width,
    placeOf,
    entries: (name) => Array.from({ length: width }, (_, place) => rows.get(name)?.[place] ?? name),
  };
}
