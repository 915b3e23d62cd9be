// For each lab: the starter earns little, the solution everything, and a planted bug is pointed at.

import { rmSync } from "node:fs";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { graderFor, LABS } from "../src/index.ts";
import { solutionOf, workshop } from "./workshop.ts";

/** What to change in the solution, a test that must then fail, and what its message must say. */
const BUGS = {
  "grail-checker": [
    [
      "scope.visible.has(value) ? scope.types.get(value) : undefined",
      "scope.types.get(value)",
      "funs/scope.gr",
      /accepts a bad program[\s\S]*a fun sees only its own[\s\S]*val n = sub n k\n.*\^/,
    ],
    [
      "!scope.hierarchy.isSubtype(classOf(type), expected)",
      "classOf(type) !== expected",
      "objects/receiver.gr",
      /rejects a good program[\s\S]*receiver.gr:\d+:\d+[\s\S]*expected a Shape/,
    ],
  ],
  "grail-to-jvm": [
    [
      '? "cmpg" : "cmpl"',
      '? "cmpl" : "cmpl"',
      "loops/float-tests.gr",
      /line 4 of the output[\s\S]*for FloatTests.compare/,
    ],
    ['from: "I", to: "F"', 'from: "F", to: "I"', "arithmetic/floats.gr", /does not verify[\s\S]*f2i.*\n.*\^/],
  ],
  "grail-to-ljvm": [
    [
      "type, args: [arg(0), arg(1)]",
      "type, args: [arg(1), arg(0)]",
      "arithmetic/zero-divisor.gr",
      /expected: "div 12 3 = 4/,
    ],
  ],
  "ljvm-optimiser": [
    [
      "return !canThrow(binding);",
      'return binding.kind === "binary" || !canThrow(binding);',
      "dead-code/effects.gr",
      /ArithmeticException/,
    ],
    [", hoistInvariants];", "];", "invariants/parameters.gr", /is correct, but executes \d+ instructions/],
  ],
  "ljvm-to-lilc": [
    ['compares("below"', 'compares("lt"', "arrays/negative-index.gr", /does not verify[\s\S]*out-of-bounds[\s\S]*\^/],
  ],
  "lilc-to-tal": [
    [
      "sequenceMoves(moves, (location) => this.temporary(fileOf(location)))",
      "moves.map(({ to, from }) => move(to, from))",
      "loops/swap.gr",
      /behaves differently[\s\S]*for Swap.main/,
    ],
  ],
  regalloc: [
    ["acrossCalls.has(virtual) ? [] :", "false ? [] :", "calls/fibonacci.gr", /clobbered-register[\s\S]*\^/],
    ["acrossCalls.has(virtual) ? [] :", "true ? [] :", "speed/array.gr", /is correct, but executes/],
  ],
  "tal-checker": [
    [" || self.of !== code.of", "", "dispatch/other-this.tal", /accepts a bad program[\s\S]*another as this/],
  ],
};

let shop;
beforeAll(() => {
  shop = workshop();
});
afterAll(() => rmSync(shop.scratch, { recursive: true }));

describe.each(LABS)("$name", (lab) => {
  let grader;
  beforeAll(async () => {
    grader = await graderFor(lab, shop.installation);
  });

  test("the starter handles the simplest case, and scores under 25%", async () => {
    const { score, max_score, tests } = await shop.grade(grader, shop.installation.material[`${lab.name}/stage.ts`]);
    expect(max_score).toBe(100);
    expect(score).toBeLessThan(25);
    expect(tests.some(({ status }) => status === "passed")).toBe(true);
  });

  test("the solution scores 100%", async () => {
    const { score, tests } = await shop.grade(grader, solutionOf(lab.name));
    expect(tests.filter(({ status }) => status !== "passed")).toEqual([]);
    expect(score).toBe(100);
  });

  test.each(BUGS[lab.name])("a bug at %s loses marks, and is pointed at", async (right, wrong, file, message) => {
    expect(solutionOf(lab.name)).toContain(right);
    const { score, tests } = await shop.grade(grader, solutionOf(lab.name).replace(right, wrong));
    expect(score).toBeLessThan(100);
    expect(tests.find(({ name }) => name === `tests/${file}`).output).toMatch(message);
  });

  test("the handout gives each milestone its points", () => {
    const rows = [...shop.installation.material[`${lab.name}/README.md`].matchAll(/^\| `([a-z-]+)` +\| (\d+) +\|/gm)];
    expect(rows.map(([, name, points]) => ({ name, points: Number(points) }))).toEqual(lab.milestones);
  });

  if (!lab.checks) return;
  test.each([
    ["accepts", "export default () => {};"],
    ["rejects", 'import { fail } from "grail-toolkit/labs"; export default () => fail({}, "no");'],
    ["crashes on", "export default () => null.x;"],
  ])("a checker that %s everything scores nothing", async (_, text) => {
    expect((await shop.grade(grader, text)).score).toBe(0);
  });
});
