// Mutation testing of the verifiers themselves: with any one rule switched off, some test must fail.
//
// The switches are put in as the source is loaded, and only a test that sets a rule off is run again without it, so
// this takes little longer than the verifiers' tests do.

import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { startVitest } from "vitest/node";
import { switchable, VERIFIERS } from "./rules.ts";

const ROOT = fileURLToPath(new URL("../../", import.meta.url));
const TESTS = [
  "packages/{grail,ljvm,lilc}/test/verify*.test.ts",
  "packages/tal/test/{check,certificate}.test.ts",
  "packages/objects/test/link.test.ts",
];

const verifiers = Object.entries(VERIFIERS).map(([name, paths]) => ({
  name,
  ...switchable(join(ROOT, "packages"), paths),
}));
const sources = new Map(verifiers.flatMap((each) => [...each.sources]));

const vitest = await startVitest(
  "test",
  [],
  {
    root: ROOT,
    config: false,
    watch: false,
    include: TESTS,
    setupFiles: [fileURLToPath(new URL("switchboard.ts", import.meta.url))],
    reporters: ["dot"],
    maxWorkers: 1,
    isolate: false,
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
  { plugins: [{ name: "switchable-rules", enforce: "pre", load: (path) => sources.get(path) }] },
);

const tests = vitest.state.getTestModules().flatMap((module) => [...module.children.allTests()]);
const needed = new Set(tests.flatMap((test) => test.meta().needs ?? []));
for (const { name, rules } of verifiers) {
  const survivors = rules.filter(({ place }) => !needed.has(place));
  console.log(`${name}: ${rules.length - survivors.length} of ${rules.length} rules are needed by a test`);
  for (const { place, text } of survivors) console.log(`  packages/${place}: no test fails without ${text}`);
  if (survivors.length > 0) process.exitCode = 1;
}
