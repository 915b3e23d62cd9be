// Fields and array elements, which can be read and written many times over to tempt load elimination.

import type { ElementKind, Value } from "@grail/ljvm";
import { type Descriptor, descriptorOf, elementOf, isArray, isPrimitive, type MemberRef } from "@grail/model";
import { binary, compute, type Local, lengthOf, operand, perform, plus, type Range, type Site } from "./code.ts";
import { type Option, when } from "./dice.ts";
import { dares, number } from "./numbers.ts";
import { nullable, reference, SHORTEST } from "./references.ts";

export interface Place {
  readonly type: Descriptor;
  load(): Value;
  /** Writes some value that suits it. */
  store(): void;
}

export function kindOfElement(type: Descriptor): ElementKind {
  return isPrimitive(type) ? type : "L";
}

/** A place whose type is accepted, if the program has one. */
export function placeOf(site: Site, accepts: (type: Descriptor) => boolean): Place | undefined {
  const { dice, world } = site;
  const fields = world.fields.filter(({ descriptor }) => accepts(descriptor));
  const statics = world.statics.filter(({ descriptor }) => accepts(descriptor));
  const ranges = site.ranges.filter(({ array }) => accepts(elementOf(array.type)));
  const arrays = site.locals.filter(
    ({ type, isNullable }) => isArray(type) && accepts(elementOf(type)) && (!isNullable || dares(site)),
  );
  const options: Option<Place>[] = [
    [when(fields.length, 4), () => fieldOf(site, dice.pick(fields))],
    [when(statics.length, 2), () => staticField(site, dice.pick(statics))],
    [when(ranges.length, 12), () => elementInRange(site, dice.pick(ranges))],
    [when(arrays.length, 4), () => someElement(site, dice.pick(arrays))],
  ];
  return options.some(([weight]) => weight > 0) ? dice.oneOf(...options) : undefined;
}

export function receiver(site: Site, type: Descriptor): Value {
  return dares(site) ? nullable(site, type, 0) : reference(site, type, 0);
}

export function fieldOf(site: Site, field: MemberRef, object = receiver(site, descriptorOf(field.owner))): Place {
  const type = field.descriptor;
  return {
    type,
    load: () => compute(site, type, { kind: "getfield", field, args: [object] }),
    store: () => perform(site, { kind: "putfield", field, args: [object, nullable(site, type)] }),
  };
}

export function staticField(site: Site, field: MemberRef): Place {
  const type = field.descriptor;
  return {
    type,
    load: () => compute(site, type, { kind: "getstatic", field, args: [] }),
    store: () => perform(site, { kind: "putstatic", field, args: [nullable(site, type)] }),
  };
}

export function elementOfArray(site: Site, array: Local, index: Value): Place {
  const type = elementOf(array.type);
  const element = kindOfElement(type);
  const load = (at: Value): Value => compute(site, type, { kind: "load", element, args: [array.name, at] });
  // Arrays of references are covariant, so only what one already holds is sure to pass its store check.
  const isFree = element !== "L" || site.mayThrow;
  const stored = (): Value => (isFree ? nullable(site, type) : load(operand(site.dice.between(0, SHORTEST - 1))));
  return {
    type,
    load: () => load(index),
    store: () => perform(site, { kind: "store", element, args: [array.name, index, stored()] }),
  };
}

export function elementInRange(site: Site, { array, index, before, after }: Range): Place {
  const beyond = dares(site) ? 1 : 0;
  return elementOfArray(site, array, plus(site, index, site.dice.between(-before - beyond, after + beyond)));
}

function someElement(site: Site, array: Local): Place {
  const { dice, world } = site;
  const length = (): Value => lengthOf(site, array.name);
  const remainder = (): Value => binary(site, "rem", number(site, "I", 0), length());
  const index = dice.oneOf<Value>(
    [4, () => operand(dice.between(0, SHORTEST - 1))],
    [2, () => plus(site, length(), -dice.between(1, SHORTEST))],
    [1, () => binary(site, "rem", binary(site, "add", remainder(), length()), length())],
    [when(world.rich, 1), () => binary(site, "and", number(site, "I", 0), plus(site, length(), -1))],
    [when(world.rich, 1), () => binary(site, "rem", binary(site, "ushr", number(site, "I", 0), 1), length())],
    [when(site.mayThrow, 1), remainder],
    [when(site.mayThrow, 2), () => number(site, "I", 1)],
  );
  return elementOfArray(site, array, index);
}
