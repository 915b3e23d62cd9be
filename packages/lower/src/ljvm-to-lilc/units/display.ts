// A unit's displays. A supertype's place follows from that type alone, so no unit need know what the others test for.
//
// A class lies at its depth, as in Cohen's "Type-Extension Type Tests Can Be Performed in Constant Time". An interface
// or an array class lies where its name hashes to, or failing that in any free place. A free place holds `Object`.

import { error, reject } from "@grail/core";
import { type ClassName, type Hierarchy, isArray, OBJECT, showClass } from "@grail/model";
import type { Display } from "../display.ts";

const UNIT_DISPLAY_WIDTH = 32;
const DEPTHS = 8;

export function unitDisplay(hierarchy: Hierarchy): Display {
  const isHashed = (name: ClassName): boolean => isArray(name) || hierarchy.isInterface(name);

  function placeOf(name: ClassName): number | undefined {
    if (isHashed(name)) return DEPTHS + (hashOf(name) % (UNIT_DISPLAY_WIDTH - DEPTHS));
    const depth = hierarchy.superclasses(name).length - 2;
    return depth < DEPTHS ? depth : undefined;
  }

  function entries(name: ClassName): ClassName[] {
    const row = Array.from({ length: UNIT_DISPLAY_WIDTH }, () => OBJECT);
    const displaced: ClassName[] = [];
    for (const above of hierarchy.supertypes(name)) {
      const place = above === OBJECT ? undefined : placeOf(above);
      if (place !== undefined && row[place] === OBJECT) row[place] = above;
      else if (place !== undefined) displaced.push(above);
    }
    for (const above of displaced) row[freePlace(row, name)] = above;
    return row;
  }

  return { width: UNIT_DISPLAY_WIDTH, placeOf: { get: placeOf }, mayBeDisplaced: isHashed, entries };
}

function freePlace(row: readonly ClassName[], name: ClassName): number {
  const place = row.indexOf(OBJECT);
  if (place >= 0) return place;
  const message = `${showClass(name)} has more than the ${UNIT_DISPLAY_WIDTH} supertypes that a unit has room for`;
  return reject(error("too-many-supertypes", message, { hint: "build the whole program at once, at -O2" }));
}

/** FNV-1a. It is part of the object format. */
function hashOf(name: string): number {
  let hash = 0x811c9dc5;
  for (let index = 0; index < name.length; index++) hash = Math.imul(hash ^ name.charCodeAt(index), 0x01000193);
  return hash >>> 8;
}
