// Numeric expressions and conditions, and the folding of values into the checksum that a program prints.

import type { Value } from "@grail/ljvm";
import {
  type BinaryOperator,
  type Descriptor,
  isNumeric,
  type Numeric,
  type NumericType,
  numericConstant,
  type PrimitiveType,
  type Test,
  widened,
} from "@grail/model";
import { call } from "./calls.ts";
import { assign, binary, type Condition, compare, compute, lengthOf, notNull, type Site, select } from "./code.ts";
import { when } from "./dice.ts";
import { placeOf } from "./places.ts";
import { anyReference, instanceTest, reference } from "./references.ts";

export const [LEAST, MOST] = [-(2 ** 31), 2 ** 31 - 1];
export const TESTS: readonly Test[] = ["eq", "ne", "lt", "le", "gt", "ge"];

const INTS = [LEAST, LEAST + 1, LEAST + 2, MOST, MOST - 1, MOST - 3, 2 ** 30, -(2 ** 30), 65_536, 65_535, -32_768];
const WIDTHS = [255, 256, 128, -128, 127, 31, 32, 33, 63, 64, -1, -1, 10, 16, -7, 1000];
const LONGS = [2n ** 63n, 2n ** 63n - 1n, 2n ** 32n, 2n ** 32n - 1n, 2n ** 31n, -(2n ** 31n) - 1n, 2n ** 53n + 1n];
const REALS = [-0, 0.5, -1.5, 0.1, 2 ** 31, -(2 ** 31), 2 ** 63, 2 ** 24 + 1, 3.4e38, 1e-45, -1e10];
const UNWRITABLE_IN_GRAIL = [Number.NaN, Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY, 1.7e308, 5e-324];

export function constant({ dice, world }: Site, type: NumericType): Value {
  const isReal = type === "F" || type === "D";
  const value = dice.oneOf<Numeric>(
    [6, () => dice.between(-2, 9)],
    [2, () => dice.pick(INTS)],
    [2, () => dice.pick(WIDTHS)],
    [1, () => dice.between(LEAST, MOST)],
    [when(type === "J", 4), () => dice.pick(LONGS)],
    [when(isReal, 6), () => dice.pick(REALS)],
    [when(isReal && world.rich, 2), () => dice.pick(UNWRITABLE_IN_GRAIL)],
  );
  return numericConstant(type, value);
}

/** `depth` bounds the height of the expression. */
export function number(site: Site, type: NumericType, depth = 2): Value {
  const { dice, world } = site;
  const locals = site.locals.filter((each) => each.type === type);
  const local = (): Value => dice.pick(locals).name;
  const literal = (): Value => constant(site, type);
  if (depth <= 0 || world.room <= 0) return locals.length > 0 && dice.chance(0.75) ? local() : literal();
  const smaller = (): Value => number(site, type, depth - 1);
  return dice.oneOf<Value>(
    [3, () => number(site, type, 0)],
    [8, () => arithmetic(site, type, depth - 1)],
    [2, () => conversion(site, type, depth - 1)],
    [4, () => placeOf(site, (held) => widened(held) === type)?.load() ?? smaller()],
    [2, () => call(site, type) ?? smaller()],
    [1, () => select(site, type, condition(site, depth - 1), smaller, smaller)],
    [when(world.rich, 0.5), () => compute(site, type, { kind: "negate", type, args: [smaller()] })],
    [when(type === "I", 0.5), () => lengthOf(site, reference(site, dice.pick(world.arrays), 0))],
    [when(type === "I", 0.5), () => instanceTest(site, anyReference(site).name, world.referenceType())],
    [when(type === "I" && world.rich, 0.5), () => threeWay(site, depth - 1)],
  );
}

function arithmetic(site: Site, type: NumericType, depth: number): Value {
  const { dice, world } = site;
  const isIntegral = type === "I" || type === "J";
  const operator = dice.oneOf<BinaryOperator>(
    [5, () => dice.pick(["add", "add", "sub", "mul"])],
    [1.5, () => dice.pick(["div", "rem"])],
    [when(isIntegral && world.rich, 3), () => dice.pick(["and", "or", "xor", "shl", "shr", "ushr"])],
  );
  const left = number(site, type, depth);
  const right = number(site, ["shl", "shr", "ushr"].includes(operator) ? "I" : type, depth);
  const divides = isIntegral && (operator === "div" || operator === "rem");
  return binary(site, operator, left, divides && !dares(site) ? nonZero(site, type, right) : right, type);
}

/** Whether to leave out a precaution. Most stay, since little runs after a throw. */
export function dares({ mayThrow, dice }: Site): boolean {
  return mayThrow && dice.chance(0.3);
}

function nonZero(site: Site, type: NumericType, value: Value): Value {
  const [zero, spare] = [numericConstant(type, 0), numericConstant(type, site.dice.pick([-1, 3, 7, -8, LEAST]))];
  if (typeof value !== "string") return "value" in value && Number(value.value) !== 0 ? value : spare;
  const isZero: Condition = { test: "eq", type, args: [value, zero] };
  return select(
    site,
    type,
    isZero,
    () => spare,
    () => value,
  );
}

export function convert(site: Site, value: Value, from: NumericType, to: PrimitiveType): Value {
  return from === to ? value : compute(site, to, { kind: "convert", from, to, args: [value] });
}

function conversion(site: Site, type: NumericType, depth: number): Value {
  const { dice, world } = site;
  const from = dice.pick<NumericType>(world.rich ? ["I", "J", "F", "D", ...world.numbers] : ["I", "F"]);
  const narrows = world.rich && from === "I" && type === "I";
  return convert(site, number(site, from, depth), from, narrows ? dice.pick(["B", "C", "S"]) : type);
}

function threeWay(site: Site, depth: number): Value {
  const type = site.dice.pick<NumericType>(["J", "F", "D"]);
  const operator = type === "J" ? "cmp" : site.dice.pick<BinaryOperator>(["cmpl", "cmpg"]);
  return binary(site, operator, number(site, type, depth), number(site, type, depth), type);
}

export function condition(site: Site, depth = 1): Condition {
  const { dice, world } = site;
  const type = dice.pick(world.numbers);
  const onReference = (): Condition => {
    const { name, type: declared } = anyReference(site);
    return dice.oneOf<Condition>(
      [2, () => notNull(name, declared)],
      [2, () => compare(instanceTest(site, name, world.referenceType()), dice.pick(["eq", "ne"]), 0)],
      [1, () => ({ test: dice.pick(["eq", "ne"]), type: "L", args: [name, anyReference(site).name] })],
    );
  };
  return dice.oneOf<Condition>(
    [3, () => ({ test: dice.pick(TESTS), type, args: [number(site, type, depth), number(site, type, 0)] })],
    [1, () => compare(binary(site, "rem", site.sum, 2), "eq", 0)],
    [1, onReference],
  );
}

/** Folds every bit of a number into the sum. Of a reference, it folds in what class it has. */
export function observe(site: Site, value: Value, declared: Descriptor): void {
  const type = widened(declared);
  const bits = isNumeric(type) ? bitsOf(site, value, type) : instanceTest(site, value, site.world.referenceType());
  assign(site, site.sum, binary(site, "add", binary(site, "mul", site.sum, 31), bits));
}

function bitsOf(site: Site, value: Value, type: NumericType): Value {
  const library = (owner: string, name: string, result: NumericType): Value => {
    const method = { owner, name, descriptor: `(${type})${result}` };
    return compute(site, result, { kind: "invoke", dispatch: "static", method, args: [value] });
  };
  switch (type) {
    case "I":
      return value;
    case "J":
      return convert(site, binary(site, "add", value, binary(site, "ushr", value, 32, "J"), "J"), "J", "I");
    case "F":
      return library("java/lang/Float", "floatToIntBits", "I");
    case "D":
      return bitsOf(site, library("java/lang/Double", "doubleToLongBits", "J"), "J");
  }
}
