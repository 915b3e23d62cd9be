// `fuzz` finds a bug that a plugin has, and `reduce` makes it plain.

import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { example, grail, scratch } from "./grail.ts";

const file = scratch();

// It takes subtraction to be commutative.
const plugin = file(
  "constants-right.mjs",
  `const swapped = (step) =>
     step.operator === "sub" && typeof step.args[0] !== "string" ? { ...step, args: step.args.toReversed() } : step;
   const inBlock = (block) => ({ ...block, body: block.body.map(swapped) });
   const inMethod = (method) => (method.blocks ? { ...method, blocks: method.blocks.map(inBlock) } : method);
   export default {
     name: "constants-right", from: "ljvm", to: "ljvm", before: "link",
     run: (program) => ({ ...program, classes: program.classes.map((each) => ({ ...each, methods: each.methods.map(inMethod) })) }),
   };`,
);

describe.each(["grail", "ljvm"])("a planted bug, in %s", (language) => {
  test("is found, and reduced to under 25 lines", async () => {
    const pipeline = ["-O0", "--plugin", plugin];
    const found = await grail("fuzz", "--language", language, "--count", "2", "-o", file("found"), ...pipeline);
    expect(found.status).toBe(3);
    expect(found.stderr).toContain("the pass 'constants-right' changed what the program does");
    const [, saved] = /^seed \d+ in \w+: the pass 'constants-right' fails on (.*)$/m.exec(found.stdout);
    const small = file(`small.${language.replace("grail", "gr")}`);
    expect((await grail("reduce", saved, "-o", small, ...pipeline)).status).toBe(0);
    const text = readFileSync(small, "utf8");
    expect(text).toMatch(/\bsub\b/);
    expect(text.trimEnd().split("\n").length).toBeLessThan(25);
    const again = await grail("diff", small, ...pipeline);
    expect(again.stderr).toContain("the pass 'constants-right' changed what the program does");
  });
});

test("--jobs shares the seeds out", async () => {
  const { status, stdout } = await grail("fuzz", "--seed=5", "--count=3", "--jobs=2", "--passes=grail-to-ljvm");
  expect(status).toBe(0);
  expect(stdout.match(/^seeds .* programs/gm).sort()).toEqual([
    "seeds 5 to 6: 2 of 2 programs",
    "seeds 7 to 7: 1 of 1 programs",
  ]);
});

test("there is nothing to reduce in a program that no pass fails on", async () => {
  const { status, stderr } = await grail("reduce", example("hello.gr"), "--passes=grail-to-ljvm");
  expect(status).toBe(2);
  expect(stderr).toContain("no pass fails on this program");
});
