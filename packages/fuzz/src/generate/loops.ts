// Loops that are sure to end, and array accesses whose bounds checks can, or can very nearly, be removed.

import type { Value } from "@grail/ljvm";
import { descriptorOf, isReference, MIRRORED, type Test } from "@grail/model";
import { call } from "./calls.ts";
import {
  assign,
  binary,
  branch,
  type Condition,
  choose,
  compare,
  demand,
  enter,
  inside,
  type Local,
  lengthOf,
  notNull,
  operand,
  plus,
  type Site,
  variable,
} from "./code.ts";
import { when } from "./dice.ts";
import { catching } from "./exceptions.ts";
import { condition, dares, LEAST, MOST, number, observe, TESTS } from "./numbers.ts";
import { elementInRange, elementOfArray, fieldOf, type Place } from "./places.ts";
import { LONGEST, nullable, reference } from "./references.ts";
import { statements } from "./statements.ts";

type Body = (site: Site) => void;

/** The most times that a loop may be reached. */
const MOST_TURNS = 12;

export function loop(site: Site, body: Body = (within) => statements(within)): void {
  site.dice.oneOf(
    [when(site.turns > MOST_TURNS, Number.MAX_SAFE_INTEGER), () => body(inside(site))],
    [5, () => overArray(site, body)],
    [2, () => counted(site, body)],
    [3, () => wild(site, body)],
    [1, () => irreducible(site, body)],
    [1, () => alongChain(site, body)],
  );
}

interface Shape {
  readonly turns: number;
  readonly isTestedLast?: boolean;
  test(): Condition;
  body(site: Site): void;
  step(): void;
}

function repeat(site: Site, { turns, isTestedLast, test, body, step }: Shape): void {
  const { code } = site;
  const [head, latch, done] = [code.label("loop"), code.label("latch"), code.label("done")];
  enter(site, head);
  if (!isTestedLast) demand(site, test(), done);
  body(inside(site, { turns: site.turns * turns, exits: [...site.exits, latch, done] }));
  enter(site, latch);
  step();
  if (isTestedLast) branch(site, test(), head, done);
  else code.jump(head);
  code.begin(done);
}

function eitherWay({ dice }: Site, left: Value, test: Test, right: Value): Condition {
  return dice.chance(0.8) ? compare(left, test, right) : compare(right, MIRRORED[test], left);
}

function withCounter(site: Site, name: string): Site {
  return { ...site, locals: [...site.locals, { name, type: "I", isFixed: true }] };
}

function pinnedArray(site: Site): Local {
  const type = site.dice.pick(site.world.arrays);
  const name = variable(site, "array", type, dares(site) ? nullable(site, type, 0) : reference(site, type));
  return { name, type, isFixed: true };
}

function access(site: Site, { type, load, store }: Place): void {
  const callOn = (value: Value): void =>
    choose(site, notNull(value, type), () => observe(site, call(site, "I", { value, type }) ?? site.sum, "I"));
  if (site.dice.chance(0.4)) store();
  else if (isReference(type)) callOn(load());
  else observe(site, load(), type);
}

/** Up or down, keeping a margin at each end that accesses may reach into. */
function overArray(site: Site, body: Body): void {
  const { dice } = site;
  const array = pinnedArray(site);
  const [before, after, stride] = [dice.pick([0, 0, 1]), dice.pick([0, 0, 1]), dice.pick([1, 1, 1, 2, 3])];
  const hoisted = dice.chance(0.4) ? lengthOf(site, array.name) : undefined;
  const fromEnd = (offset: number): Value => plus(site, hoisted ?? lengthOf(site, array.name), offset - after);
  const isUp = dice.chance(0.6);
  const index = variable(site, "i", "I", isUp ? operand(before) : fromEnd(-1));
  const test = dice.pick<Test>(stride === 1 ? ["lt", "lt", "le", "ne"] : ["lt", "le"]);
  const slack = test === "le" ? 1 : 0;
  repeat(site, {
    turns: LONGEST,
    isTestedLast: dice.chance(0.25),
    test: () =>
      isUp ? eitherWay(site, index, test, fromEnd(-slack)) : eitherWay(site, operand(before - 1 + slack), test, index),
    body(within) {
      const range = { array, index, before, after };
      const ranged = { ...withCounter(within, index), ranges: [...site.ranges, range] };
      access(ranged, elementInRange(ranged, range));
      // An index that suits this array need not suit another.
      if (dares(site)) access(ranged, elementOfArray(ranged, pinnedArray(ranged), index));
      if (site.world.room > 0 || dice.chance(0.5)) body(ranged);
    },
    step: () => assign(site, index, plus(site, index, isUp ? stride : -stride)),
  });
}

/** A few turns, which may end at the largest int or start from the smallest. */
function counted(site: Site, body: Body): void {
  const turns = site.dice.between(1, 5);
  const start = site.dice.pick([0, 0, 0, -2, MOST - turns, LEAST]);
  const index = variable(site, "i", "I", operand(start));
  repeat(site, {
    turns,
    isTestedLast: site.dice.chance(0.3),
    test: () => compare(index, "lt", start + turns),
    body: (within) => body(withCounter(within, index)),
    step: () => assign(site, index, plus(site, index, 1)),
  });
}

/** A counter that ends a loop which might otherwise go on. `burn` leaves for the label when it has run out. */
function fuse(site: Site, turns: number): (done: string) => void {
  const left = variable(site, "fuse", "I", operand(turns));
  return (done) => {
    assign(site, left, plus(site, left, -1));
    demand(site, compare(left, "ge", 0), done);
  };
}

function fused(site: Site, shape: Shape): void {
  const burn = fuse(site, shape.turns);
  const blown = site.code.label("blown");
  const body = (within: Site): void => {
    burn(blown);
    shape.body(within);
  };
  repeat(site, { ...shape, body });
  enter(site, blown);
}

/** A number near one of those on which a proof about bounds turns. */
function critical(site: Site, array: Local): Value {
  const { dice } = site;
  return dice.oneOf<Value>(
    [3, () => operand(dice.between(-1, 3))],
    [3, () => plus(site, lengthOf(site, array.name), dice.pick([0, 0, 0, -1, 1, -2, MOST, MOST - 4, LEAST]))],
    [1, () => operand(dice.pick([MOST, MOST - 1, LEAST, LEAST + 1]))],
    [3, () => number(site, "I", 1)],
  );
}

/** Any start, bound, test and stride, so the counter may wrap around. */
function wild(site: Site, body: Body): void {
  const { dice } = site;
  const array = pinnedArray(site);
  const index = variable(site, "i", "I", critical(site, array));
  const isUp = dice.chance(0.6);
  const bound = variable(
    site,
    "bound",
    "I",
    isUp && dice.chance(0.6) ? lengthOf(site, array.name) : critical(site, array),
  );
  const test = dice.pick<Test>(dice.chance(0.2) ? TESTS : isUp ? ["lt", "le"] : ["gt", "ge"]);
  const stride = dice.pick([1, 1, 1, 2, 5, 2 ** 30, MOST, MOST - 2]);
  fused(site, {
    turns: 6,
    isTestedLast: dice.chance(0.2),
    test: () => eitherWay(site, index, test, bound),
    body(within) {
      guardedAccess(within, array, index);
      body(withCounter(within, index));
    },
    step: () =>
      assign(
        site,
        index,
        dice.chance(0.15)
          ? binary(site, "add", index, number(site, "I", 0))
          : plus(site, index, isUp ? stride : -stride),
      ),
  });
  observe(site, index, "I");
}

/** An access under tests of its index. Where a handler can be had, they may be too weak, by one or by overflow. */
export function guardedAccess(
  site: Site,
  array: Local = pinnedArray(site),
  index: Value = variable(site, "k", "I", critical(site, array)),
): void {
  const { dice, code, world } = site;
  const guarded = (within: Site, isExact: boolean): void => {
    const offset = (): number => (isExact ? 0 : dice.pick([0, 0, 0, 0, 1, 1, -1, 2, MOST, LEAST]));
    const skip = code.label("skip");
    if (isExact || dice.chance(0.6))
      demand(within, eitherWay(site, plus(within, index, offset()), "ge", operand(0)), skip);
    if (isExact || dice.chance(0.6)) {
      const length = plus(within, lengthOf(within, array.name), -offset());
      demand(
        within,
        eitherWay(site, plus(within, index, offset()), isExact || dice.chance(0.8) ? "lt" : "le", length),
        skip,
      );
    }
    access(within, elementOfArray(within, array, plus(within, index, offset())));
    enter(within, skip);
  };
  if (world.rich && dice.chance(0.5)) catching(site, (within) => guarded(within, false));
  else guarded(site, !site.mayThrow || dice.chance(0.4));
}

/** Two halves that jump to each other, either of which may be entered first. */
function irreducible(site: Site, body: Body): void {
  const { code } = site;
  const [left, right, done] = [code.label("left"), code.label("right"), code.label("done")];
  const burn = fuse(site, 5);
  const half = (label: string, other: string, work: Body): void => {
    code.begin(label);
    burn(done);
    work(inside(site, { turns: site.turns * 5, exits: [...site.exits, left, right, done] }));
    code.jump(other);
  };
  branch(site, condition(site), left, right);
  half(left, right, body);
  half(right, left, (within) => statements(within, 1, 1));
  code.begin(done);
}

/** Follows a field from object to object, until it is null. */
function alongChain(site: Site, body: Body): void {
  const { dice, world } = site;
  const field = dice.pick(world.fields.filter(({ descriptor }) => isReference(descriptor)));
  const type = descriptorOf(field.owner);
  const name = variable(site, "node", type, nullable(site, type));
  fused(site, {
    turns: 4,
    test: () => notNull(name, type),
    body(within) {
      observe(within, call(within, "I", { value: name, type }) ?? site.sum, "I");
      body({ ...within, locals: [...within.locals, { name, type, isFixed: true }] });
    },
    step: () => assign(site, name, fieldOf(site, field, name).load()),
  });
}
