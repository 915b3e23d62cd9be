// Generated programs verify, depend on their seed alone, and between them use the whole language.

import { dominators, sourceOf, textOf } from "@grail/core";
import { ClassPath, CORELIB, languageOf, parseText } from "@grail/driver";
import { flowGraph, operationsOf } from "@grail/ljvm";
import { describe, expect, test } from "vitest";
import { generate } from "../src/generate/index.ts";

const library = new ClassPath([CORELIB]);
const seeds = Array.from({ length: 60 }, (_, index) => index);
const text = (program) => textOf(languageOf(program).print(program));

describe.each(["grail", "ljvm"])("generated %s", (language) => {
  const programs = seeds.map((seed) => generate(language, seed));

  test("verifies", () => {
    expect(programs.flatMap((each) => languageOf(each).verify(each, library))).toEqual([]);
  });

  test("is the same for the same seed, and reads back from the text that a failure saves", () => {
    const saved = text(programs[7]);
    expect(text(generate(language, 7))).toBe(saved);
    const { program } = parseText(sourceOf("saved", saved), language);
    expect(languageOf(program).verify(program, library)).toEqual([]);
    expect(languageOf(program).size(program)).toBe(languageOf(program).size(programs[7]));
  });
});

test("λJVM programs have what Grail lacks", () => {
  const methods = seeds.flatMap((seed) => generate("ljvm", seed).classes.flatMap((each) => each.methods));
  const blocks = methods.flatMap((method) => method.blocks ?? []);
  const kinds = new Set(blocks.flatMap((block) => [block.tail, ...operationsOf(block)]).map(({ kind }) => kind));
  const wanted = ["switch", "try", "throw", "jsr", "resume", "monitorenter", "negate", "convert", "nullcheck"];
  expect(wanted.filter((kind) => !kinds.has(kind))).toEqual([]);
  expect(blocks.some(({ parameters }) => parameters.some(({ type }) => type.kind === "set"))).toBe(true);
  expect(methods.some((method) => method.blocks && isIrreducible(flowGraph(method.blocks)))).toBe(true);
});

function isIrreducible(graph) {
  const { dominates } = dominators(graph);
  const goesBack = (from, to) => graph.order.indexOf(to) <= graph.order.indexOf(from);
  return graph.order.some((from) => graph.successors[from].some((to) => goesBack(from, to) && !dominates(to, from)));
}
