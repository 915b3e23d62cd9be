// Faults that show only on the way back from class files are found, and blamed on the right step.

import * as driver from "@grail/driver";
import { classPathOf } from "@grail/driver/host/index";
import { afterEach, expect, test, vi } from "vitest";
import { generate } from "../src/generate/index.ts";
import { fuzz, reduce } from "../src/index.ts";

/** Test files share their loaded modules, so `vi.mock` would miss any that an earlier file has imported. */
function spoilLifter(spoil) {
  const { lift } = driver;
  vi.spyOn(driver, "lift").mockImplementation((...args) => ({ program: spoil(lift(...args).program) }));
}

afterEach(() => vi.restoreAllMocks());

const quick = { exactly: ["defunctionalise"] };
const eachMethod = (change) => (program) => ({
  ...program,
  classes: program.classes.map((each) => ({ ...each, methods: each.methods.map(change) })),
});
const silenced = (block) => ({ ...block, body: block.body.filter((step) => step.method?.name !== "println") });

test.for([
  ["changed what the program does", (method) => ({ ...method, blocks: method.blocks?.map(silenced) })],
  ["gave ljvm that does not verify", (method) => ({ ...method, blocks: method.blocks?.slice(0, 1) })],
])("a lifter that %s is blamed", ([problem, change]) => {
  spoilLifter(eachMethod(change));
  const [finding] = fuzz({ seed: 3, count: 1, languages: ["ljvm"], choices: quick });
  expect([finding.isLifted, finding.failure.message]).toEqual([false, `the pass 'from-class' ${problem}`]);
});

test("a program that the lifter crashes on is reduced", () => {
  spoilLifter(() => {
    throw new Error("spoilt");
  });
  const small = reduce(generate("ljvm", 3), { library: classPathOf([], false), choices: quick, fuel: 1e6 });
  expect([small.failure.pass, small.program.classes]).toEqual(["from-class", []]);
});

test("a pass that fails only on lifted code is blamed with that code", () => {
  const run = (program) => {
    if (program.classes.some((each) => each.classVersion)) throw new Error("this came from a class file");
    return program;
  };
  const choices = { optimise: false, plugins: [{ name: "choosy", from: "ljvm", to: "ljvm", before: "link", run }] };
  const [finding] = fuzz({ seed: 2, count: 1, languages: ["grail"], choices });
  expect(finding).toMatchObject({ language: "grail", isLifted: true, failure: { pass: "choosy" } });
  expect(() => run(finding.program)).toThrow("from a class file");
});
