// Our own pipeline, on a slice of the long run and on every case that fuzzing has found.

import { testFiles } from "@grail/corpus";
import { load } from "@grail/driver/host/index";
import { expect, test } from "vitest";
import { blame } from "../src/host/trial.ts";
import { fuzz } from "../src/index.ts";

const languages = ["grail", "ljvm"];
const failuresIn = (options) => [...fuzz(options)].map(({ seeds, failure }) => `${seeds}: ${failure.message}`);

test("a slice at -O2, under --gc-stress", () => {
  expect(failuresIn({ seed: 1, count: 16, languages, gcStress: true })).toEqual([]);
});

test("a slice at -O0", () => {
  expect(failuresIn({ seed: 17, count: 4, languages: ["ljvm"], choices: { optimise: false } })).toEqual([]);
});

test.for(testFiles(new URL("found/", import.meta.url), ".ljvm"))("$name", async ({ path }) => {
  const { program, context } = await load([path]);
  expect(blame(program, { ...context, choices: {}, fuel: 1e6 })?.message).toBeUndefined();
});
