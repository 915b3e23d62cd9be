// Expressions that give objects and arrays: allocations, aliases, casts and joins.

import type { Value, Variable } from "@grail/ljvm";
import {
  arrayOf,
  type ClassName,
  classOf,
  type Descriptor,
  descriptorOf,
  elementOf,
  is,
  isArray,
  isNumeric,
  isReference,
  widened,
} from "@grail/model";
import { call } from "./calls.ts";
import { binary, compare, compute, type Local, notNull, operand, perform, type Site, select } from "./code.ts";
import { when } from "./dice.ts";
import { condition, dares, number } from "./numbers.ts";
import { kindOfElement, placeOf } from "./places.ts";
import { ANY } from "./world.ts";

/** The bounds on every array's length. The lower makes some indices safe, and the upper ends loops. */
export const [SHORTEST, LONGEST] = [3, 7];

/** Any value that may be stored or passed as the type. A reference is not null. */
export function expression(site: Site, declared: Descriptor, depth = 2): Value {
  const type = widened(declared);
  return isNumeric(type) ? number(site, type, depth) : reference(site, type, depth);
}

/** As `expression`, but a reference may be null. */
export function nullable(site: Site, type: Descriptor, depth = 1): Value {
  if (!isReference(type)) return expression(site, type, depth);
  const { dice, world } = site;
  const locals = site.locals.filter((each) => world.fits(each.type, type));
  const none: Value = { kind: "null", type };
  return dice.oneOf<Value>(
    [1, () => none],
    [4, () => reference(site, type, depth)],
    [when(locals.length, 2), () => dice.pick(locals).name],
    [when(depth, 3), () => placeOf(site, (held) => world.fits(held, type))?.load() ?? none],
  );
}

/** Something that fits the type and is not null. */
export function reference(site: Site, type: Descriptor, depth = 1): Variable {
  const { dice, world } = site;
  const locals = site.locals.filter((each) => !each.isNullable && world.fits(each.type, type));
  const isDeep = depth > 0 && world.room > 0;
  const smaller = (): Variable => reference(site, type, depth - 1);
  const orElse = (value: Value): Variable => select(site, type, notNull(value, type), () => value, smaller);
  return dice.oneOf<Variable>(
    [when(locals.length, 8), () => dice.pick(locals).name],
    [when(isDeep || locals.length === 0, 3), () => fresh(site, type)],
    [when(isDeep, 2), () => select(site, type, condition(site, 0), smaller, smaller)],
    [when(isDeep, 1), () => orElse(nullable(site, type, 1))],
    [when(isDeep, 1), () => call(site, type) ?? smaller()],
    [when(isDeep, 2), () => narrowed(site, type, smaller)],
  );
}

/** A reference of any type, which may be null. */
export function anyReference(site: Site): Local {
  const locals = site.locals.filter(({ type }) => isReference(type));
  if (locals.length > 0) return site.dice.pick(locals);
  const type = site.world.objectType();
  return { name: fresh(site, type), type };
}

export function instanceTest(site: Site, value: Value, type: Descriptor): Value {
  return compute(site, "I", { kind: "instanceof", class: classOf(type), args: [value] });
}

export function cast(site: Site, value: Value, type: Descriptor): Variable {
  return compute(site, type, { kind: "checkcast", class: classOf(type), args: [value] });
}

function narrowed(site: Site, type: Descriptor, otherwise: () => Variable): Variable {
  const { name, isNullable } = anyReference(site);
  if (!isNullable && dares(site)) return cast(site, name, type);
  return select(site, type, compare(instanceTest(site, name, type), "ne", 0), () => cast(site, name, type), otherwise);
}

export function construct(site: Site, name: ClassName, descriptor: string, args: readonly Value[]): Variable {
  const made = site.code.declare("made", descriptorOf(name)).name;
  perform(site, { kind: "new", class: name, args: [] }, { name: made, type: { kind: "uninitialised", class: name } });
  const method = { owner: name, name: "<init>", descriptor };
  perform(site, { kind: "invoke", dispatch: "special", method, args: [made, ...args] });
  return made;
}

export function fresh(site: Site, type: Descriptor): Variable {
  const { dice, world } = site;
  if (isArray(type)) return freshArray(site, elementOf(type));
  if (type === ANY && dice.chance(0.2)) return freshArray(site, elementOf(dice.pick(world.arrays)));
  const { name } = dice.pick(world.below(type).filter((each) => !is("abstract", each)));
  return construct(site, name, "(I)V", [number(site, "I", 0)]);
}

/** Its elements may be of a subtype of those asked for, which is what makes a store check fail. */
function freshArray(site: Site, wanted: Descriptor): Variable {
  const { dice, world } = site;
  const subtypes = world.below(wanted).map(({ name }) => descriptorOf(name));
  const element = dice.pick([wanted, ...subtypes]);
  const type = arrayOf(element);
  const length = (): Value =>
    dice.chance(0.5)
      ? operand(dice.between(SHORTEST, LONGEST))
      : binary(site, "add", binary(site, "rem", number(site, "I", 0), 3), SHORTEST + 2);
  if (isArray(element)) return compute(site, type, { kind: "newarray", type, args: [length(), length()] });
  const array = compute(site, type, { kind: "newarray", type, args: [length()] });
  for (const index of dice.several(1, SHORTEST, (each) => each)) {
    const value = isReference(element) ? fresh(site, element) : expression(site, element, 0);
    perform(site, { kind: "store", element: kindOfElement(element), args: [array, operand(index), value] });
  }
  return array;
}
