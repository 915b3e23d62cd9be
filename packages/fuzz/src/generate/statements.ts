// Statements: assignments, branches, and the patterns that optimisers look for, with near misses among them.

import { jumpTo } from "@grail/ljvm";
import { type Descriptor, descriptorOf, isNumeric, isReference } from "@grail/model";
import { call } from "./calls.ts";
import { assign, binary, choose, compare, demand, inside, type Local, notNull, type Site, variable } from "./code.ts";
import { when } from "./dice.ts";
import { catching, raise, subroutine, synchronised } from "./exceptions.ts";
import { guardedAccess, loop } from "./loops.ts";
import { condition, dares, LEAST, MOST, number, observe } from "./numbers.ts";
import { fieldOf, type Place, placeOf } from "./places.ts";
import { anyReference, cast, expression, fresh, instanceTest, nullable } from "./references.ts";

/** The variables that they declare are folded into the sum as they go out of scope. */
export function statements(outer: Site, least = 1, most = 2): void {
  const site = { ...outer, locals: [...outer.locals] };
  site.dice.several(least, most, () => statement(site));
  for (const { name, type } of site.locals.slice(outer.locals.length)) observe(site, name, type);
}

function statement(site: Site): void {
  const { dice, world } = site;
  const nests = site.depth > 0 && world.room > 0;
  const richly = nests && world.rich;
  dice.oneOf<unknown>(
    [4, () => update(site)],
    [1, () => declareLocal(site)],
    [3, () => somePlace(site)?.store()],
    [1, () => call(site, "V")],
    [2, () => evaluate(site, dice.pick(world.numbers))],
    [when(site.exits.length, 0.7), () => demand(site, condition(site), dice.pick(site.exits))],
    [when(site.mayThrow && world.rich, 1), () => raise(site)],
    [when(nests, 3), () => conditional(site)],
    [when(nests, 8), () => loop(site)],
    [when(nests, 3), () => reload(site)],
    [when(nests, 2), () => guardedAccess(site)],
    [when(nests, 2), () => refine(site)],
    [when(nests, 2), () => confinedObject(site)],
    [when(nests, 0.3), () => pressure(site)],
    [when(richly, 1), () => multiway(site)],
    [when(richly, 3), () => catching(site, (within) => statements(inside(within)))],
    [when(richly, 0.5), () => synchronised(site)],
    [when(richly, 0.5), () => subroutine(site)],
  );
}

export function declareLocal(site: Site, type: Descriptor = site.world.valueType()): void {
  const isNullable = isReference(type) && site.dice.chance(0.25);
  const value = isNullable ? nullable(site, type) : expression(site, type, 1);
  site.locals.push({ name: variable(site, "v", type, value), type, isNullable });
}

function evaluate(site: Site, type: Descriptor): void {
  observe(site, call(site, type) ?? expression(site, type), type);
}

function somePlace(site: Site): Place | undefined {
  return placeOf(site, () => true);
}

/** A number's old value is not lost: it goes into the new one, into another variable or into the sum. */
function update(site: Site): void {
  const { dice } = site;
  const targets = site.locals.filter(({ isFixed }) => !isFixed);
  const { name, type, isNullable } = dice.pick<Local>(targets.length > 0 ? targets : [{ name: site.sum, type: "I" }]);
  const peers = targets.filter((each) => each.type === type && each.isNullable === isNullable && each.name !== name);
  if (peers.length > 0 && dice.chance(0.2)) {
    const [other, old] = [dice.pick(peers).name, variable(site, "old", type, name)];
    assign(site, name, other);
    assign(site, other, old);
    return;
  }
  const value = isNullable ? nullable(site, type) : expression(site, type);
  const accumulates = isNumeric(type) && (name === site.sum || dice.chance(0.5));
  if (isNumeric(type) && !accumulates) observe(site, name, type);
  assign(site, name, accumulates ? binary(site, "add", name, value, type) : value);
}

/** Sometimes the same test is made again, which the first outcome settles unless its operands have changed. */
function conditional(site: Site): void {
  const { dice } = site;
  const test = condition(site);
  const arm = (): void => statements(inside(site));
  choose(site, test, arm, dice.chance(0.5) ? arm : undefined);
  if (dice.chance(0.25)) choose(site, test, () => update(site));
}

function multiway(site: Site): void {
  const { code, dice } = site;
  const base = dice.pick([0, 0, -2, LEAST, MOST - 3, 1000]);
  const stride = dice.pick([1, 1, 1, 2, 1_000_003]);
  const scrutinee = binary(
    site,
    "add",
    binary(site, "mul", binary(site, "and", number(site, "I", 1), 7), stride),
    base,
  );
  const join = code.label("join");
  const labels = dice.several(1, 3, () => code.label("arm"));
  const target = (): string => dice.pick([...labels, join]);
  const cases = dice.several(0, 7, (index) => ({ key: (base + index * stride) | 0, jump: jumpTo(target()) }));
  const kept = cases.filter(() => dice.chance(0.85));
  code.end({ kind: "switch", args: [scrutinee], cases: kept, otherwise: jumpTo(target()) });
  for (const [index, label] of labels.entries()) {
    code.begin(label);
    statements(inside(site), 1, 1);
    code.jump(dice.chance(0.3) ? (labels[index + 1] ?? join) : join);
  }
  code.begin(join);
}

/** Reads a place on both sides of something that may write it under another name, or on each turn of a loop. */
function reload(site: Site): void {
  const { dice } = site;
  const pinned = inside(site, {
    locals: site.locals.map((each) => ({ ...each, isFixed: isReference(each.type) || each.isFixed })),
  });
  const place = somePlace(pinned);
  if (!place) return;
  if (dice.chance(0.4)) place.store();
  else observe(site, place.load(), place.type);
  const interfere = (within: Site): unknown =>
    dice.oneOf<unknown>(
      [2, () => placeOf(within, (type) => type === place.type)?.store()],
      [1, () => call(within, "V")],
      [1, () => statements(within, 1, 1)],
    );
  const turn = (within: Site): void => {
    observe(within, place.load(), place.type);
    if (dice.chance(0.5)) choose(within, condition(within), place.store);
    else place.store();
    if (dice.chance(0.4)) interfere(within);
  };
  if (dice.chance(0.4)) loop(pinned, turn);
  else interfere(pinned);
  observe(site, place.load(), place.type);
}

/** Tests or casts a reference, and goes on to use what that shows. */
function refine(site: Site): void {
  const { dice, world } = site;
  const { name, type: declared, isNullable } = anyReference(site);
  const type = isNullable && dice.chance(0.5) ? declared : world.referenceType();
  const use = (mayBeNull: boolean): void => {
    const known = { name: cast(site, name, type), type, isNullable: mayBeNull, isFixed: true };
    const within = inside(site, { locals: [...site.locals, known] });
    if (!mayBeNull) observe(within, call(within, "I", { value: known.name, type }) ?? site.sum, "I");
    statements(within);
  };
  if (dares(site)) use(isNullable ?? false);
  else if (type === declared) choose(site, notNull(name, type), () => use(false));
  else choose(site, compare(instanceTest(site, name, type), "ne", 0), () => use(false));
}

/** An object that stays in its method, unless a statement happens to let it out. */
function confinedObject(site: Site): void {
  const { dice, world } = site;
  const type = descriptorOf(dice.pick(world.fields).owner);
  const name = fresh(site, type);
  const fields = world.fields.filter(({ owner }) => world.fits(type, descriptorOf(owner)));
  const within = inside(site);
  const write = (): void => fieldOf(within, dice.pick(fields), name).store();
  if (dice.chance(0.4)) within.locals.push({ name, type, isFixed: true });
  dice.oneOf(
    [1, () => choose(site, condition(site), write)],
    [1, () => loop(within, write)],
    [1, () => statements(within)],
    [when(world.rich, 1), () => catching(within, (tried) => interrupted(tried, write))],
  );
  for (const field of fields) observe(site, fieldOf(site, field, name).load(), field.descriptor);
}

function interrupted(site: Site, write: () => void): void {
  write();
  raise(site);
  write();
}

/** More live values than there are registers. */
function pressure(site: Site): void {
  const { dice, world } = site;
  const within = inside(site, { exits: [] });
  const favourite = world.valueType();
  dice.several(12, 20, () => {
    const type = dice.chance(0.7) ? favourite : world.valueType();
    const value = isNumeric(type)
      ? binary(site, "add", number(within, type, 0), number(within, type, 0), type)
      : expression(within, type, 0);
    within.locals.push({ name: variable(site, "v", type, value), type });
  });
  world.room += 20;
  loop(within, (body) => statements(body, 3, 5));
  for (const { name, type } of within.locals.slice(site.locals.length)) observe(site, name, type);
}
