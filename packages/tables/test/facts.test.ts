// Soundness, by comparison with a model: whatever the facts prove from true assumptions must be true.

import { binaryFunction, holds, MACHINE_TESTS, needsDivisor } from "@grail/model";
import { ClassFacts } from "@grail/tables/facts/classes";
import { constant, IntegerFacts, plus } from "@grail/tables/facts/integers";
import { elementClass, substituteTerm } from "@grail/tables/facts/terms";
import { Layout } from "@grail/tables/memory/layout";
import type { ClassTerm } from "@grail/tables/syntax";
import fc from "fast-check";
import { expect, test } from "vitest";

const EDGES = [-(2 ** 31), 1 - 2 ** 31, 2 ** 30, 2 ** 31 - 9, 2 ** 31 - 2, 2 ** 31 - 1];
const int = fc.oneof(fc.integer({ min: -3, max: 4 }), fc.constantFrom(...EDGES), fc.integer());
const OPERATORS = ["add", "sub", "add", "sub", "mul", "div", "rem", "and", "or", "shl", "shr", "ushr"] as const;

test("integer facts hold of the values that they were learnt from, wrap-around included", () => {
  const step = fc.tuple(fc.constantFrom(...OPERATORS, ...MACHINE_TESTS, ...MACHINE_TESTS), fc.nat(), fc.nat());
  const list = fc.array(int, { minLength: 2, maxLength: 3 });
  const property = fc.property(
    list,
    list,
    fc.array(step, { maxLength: 14, size: "max" }),
    (unknowns, constants, steps) => {
      const facts = new IntegerFacts();
      const pool = [
        ...unknowns.map((value, index) => ({ value, sum: facts.sum(`u${index}`) })),
        ...[0, ...constants].map((value) => ({ value, sum: constant(value) })),
      ];
      for (const [action, i, j] of steps) {
        const [a, b] = [pool[i % pool.length], pool[j % pool.length]];
        const test = MACHINE_TESTS.find((each) => each === action);
        const operator = OPERATORS.find((each) => each === action);
        if (test) facts.assumeTest(test, holds(test, a.value, b.value), a.sum, b.sum);
        if (!operator || (needsDivisor(operator, "I") && b.value === 0)) continue;
        const symbol = `r${pool.length}`;
        facts.assumeResult(symbol, operator, a.sum, b.sum);
        pool.push({ value: Number(binaryFunction(operator, "I")(a.value, b.value)), sum: facts.sum(symbol) });
      }
      const isSound = (a, b) =>
        !facts.proves(plus(a.sum, b.value - a.value + 1), b.sum) &&
        MACHINE_TESTS.every((test) => facts.decides(test, a.sum, b.sum) !== !holds(test, a.value, b.value));
      return pool.every((a) => (a.value !== 0 || !facts.provesNonZero(a.sum)) && pool.every((b) => isSound(a, b)));
    },
  );
  fc.assert(property, { seed: 1, numRuns: 400 });
});

test("a contradiction proves everything, until its scope ends", () => {
  const facts = new IntegerFacts();
  const x = facts.sum("x");
  facts.assume(constant(5), x);
  facts.enter();
  facts.assume(x, constant(4));
  facts.enter();
  facts.leave();
  expect(facts.provesIndex(constant(-1), constant(0))).toBe(true);
  facts.leave();
  expect(facts.isAbsurd()).toBe(false);
  expect(facts.proves(x, constant(4))).toBe(false);
});

test("class facts hold of the classes that they were learnt from, and two steps can be taken as one", () => {
  const classes = [
    ["java/lang/Object", "open"],
    ["java/lang/Cloneable", "interface", "java/lang/Object"],
    ["Solid", "interface", "java/lang/Object"],
    ["Shape", "abstract", "java/lang/Object"],
    ["Circle", "open", "Shape"],
    ["Disc", "open", "Circle", "Solid"],
    ["Square", "final", "Shape", "Solid"],
  ].map(([name, kind, parent, ...interfaces]) => ({ name, kind, parent, interfaces, fields: [], methods: [] }));
  const layout = new Layout({ classes, globals: [], displayWidth: 2 });
  const plain = classes.map(({ name }) => name);
  const names = [...plain, "[I", "[[I", ...plain.flatMap((name) => [`[L${name};`, `[[L${name};`])];
  const variables = ["a", "b", "c"].map((name): ClassTerm => ({ kind: "variable", name }));
  const open = [...variables, ...variables.map(elementClass), elementClass(elementClass(variables[0]))];
  const [name, term] = [fc.constantFrom(...names), fc.oneof(fc.constantFrom(...open), fc.constantFrom(...names))];
  const pairs = fc.array(fc.tuple(term, term), { maxLength: 60, size: "max" });
  const property = fc.property(fc.tuple(name, name, name), pairs, (classes, assumptions) => {
    const model = new Map(["a", "b", "c"].map((variable, index) => [variable, classes[index]]));
    const meaning = (each: ClassTerm) => String(substituteTerm(each, model));
    const isTrue = (sub: ClassTerm, sup: ClassTerm) => layout.hierarchy.isSubtype(meaning(sub), meaning(sup));
    const facts = new ClassFacts(layout);
    for (const [sub, sup] of assumptions.filter(([sub, sup]) => isTrue(sub, sup))) {
      if (!isTrue(sup, sub)) facts.assume(sub, sup);
      else if (!facts.assumeEqual(sub, sup)) return false;
      if (!facts.isSubclass(sub, sup)) return false;
    }
    const isSound = (a: ClassTerm, b: ClassTerm) => !facts.isSubclass(a, b) || isTrue(a, b);
    const terms = [...open, ...classes];
    const aboveEach = terms.map((a) => terms.filter((b) => facts.isSubclass(a, b)));
    const above = (a: ClassTerm) => aboveEach[terms.indexOf(a)];
    return open.every(
      (a) =>
        facts.isSatisfiable(a) &&
        terms.every((low) => !above(low).includes(a) || above(a).every((high) => above(low).includes(high))) &&
        facts.namedBounds(a).every((bound) => isTrue(a, bound)) &&
        [...open, ...names].every((b) => isSound(a, b) && isSound(b, a)),
    );
  });
  fc.assert(property, { seed: 1, numRuns: 600 });
});

test("classes that bound each other's elements breed no deeper terms", () => {
  const facts = new ClassFacts(new Layout({ classes: [], globals: [], displayWidth: 0 }));
  const variables = ["a", "b", "c"].map((name) => ({ kind: "variable", name }) as const);
  const elements = variables.map((of) => ({ kind: "element", of }) as const);
  for (const variable of variables) for (const element of elements) facts.assume(variable, element);
  expect(facts.related("above", variables[2])).toHaveLength(1 + elements.length);
  expect(facts.isSubclass(variables[0], { kind: "element", of: elements[1] })).toBe(true);
});
