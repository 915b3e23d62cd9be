// Whatever LILC's verifier accepts reaches native code, through every pass and with no trust in any.

import { sourceOf, textOf } from "@grail/core";
import { lacks, programs, testFiles } from "@grail/corpus";
import { assemblyOf, compile, parseText, plan } from "@grail/driver";
import { classPathOf, load, nativeCommand, observeCommand } from "@grail/driver/host/index";
import { lilc } from "@grail/lilc";
import { tal } from "@grail/tal";
import { withPassedOver } from "@grail/tal/infer/passed-over";
import { describe, expect, test } from "vitest";
import { Random } from "../../driver/test/mutants/random.ts";
import { programOf } from "../../lilc/test/programs.ts";
import { lilcToTal, lowerAnnotated } from "../src/lilc-to-tal/index.ts";
import { typingExercise } from "./preservation/typings.ts";

const context = { library: classPathOf([], false) };
const lowered = (program, optimise, options = {}) =>
  compile(program, plan(program, "tal", { optimise }), { ...context, ...options });

describe.skipIf(lacks("cc")).each([0, 2])("at -O%i, under a collector that always moves", (level) => {
  test.each(testFiles(new URL("../../lilc/test/run/", import.meta.url), ".lilc"))("$name", ({ source }) => {
    const allocated = lowered(programOf(source.text), level === 2);
    const { ending } = observeCommand(nativeCommand(allocated, { gcStress: true, heapLimit: 2 ** 20 }), 60);
    expect(ending).toBe(`exits with status ${/exits (\d+)/.exec(source.text)[1]}`);
  });
});

test("random exercises in LILC's types reach assembly, and their TAL reads back from text", () => {
  const annotated = new Set();
  for (let seed = 1; seed <= 300; seed++) {
    const random = new Random(seed);
    const program = programOf(typingExercise((bound) => random.below(bound)));
    if (lilc.verify(program, undefined).length > 0) continue;
    const reach = () => {
      const allocated = lowered(program, seed % 2 === 0);
      const text = textOf(tal.print(allocated));
      assemblyOf(parseText(sourceOf("printed.tal", text), "tal").program);
      annotated.add(allocated.functions.some(({ blocks }) => blocks.some(({ requires }) => requires)));
    };
    expect(reach, `seed ${seed}`).not.toThrow();
  }
  expect(annotated).toEqual(new Set([false, true]));
});

describe.skipIf(lacks("javac"))("with every precondition stated", () => {
  test.each(programs("java/language").filter(({ name }) => name === "ArrayShapes"))(
    "$name checks before and after each pass over TAL, and none is passed over",
    async ({ path }) => {
      const { program, context } = await load([path]);
      const annotated = lilcToTal(compile(program, plan(program, "lilc", { optimise: true }), context), lowerAnnotated);
      const probes = annotated.functions.map(({ name }) => ({ within: name }));
      expect(tal.verify(annotated, undefined)).toEqual([]);
      expect(withPassedOver(annotated, probes).flatMap(({ notes = [] }) => notes)).toEqual([]);
      expect(lowered(annotated, true)).toMatchObject({ version: 2, registers: "x86-64" });
    },
  );
});

test("a program that needs no precondition gets none, and stays in version 1", () => {
  const program = programOf("fun main(): void = jump loop(0) block loop(i: int) requires 0 <= i = jump loop(i)");
  expect(textOf(tal.print(lowered(program, false)))).toMatch(/^tal 1\n(?!.*requires)/s);
});

test.each([0, 2])(
  "at -O%i, registers are allocated though a precondition speaks of one that holds nothing",
  (level) => {
    const text = `tal 2
    registers virtual
    entries start start, stackOverflow fault, outOfMemory fault
    class java.lang.Object {}
    class java.lang.Throwable {}
    vtable java.lang.Throwable { tag java.lang.Throwable }
    fun start {}
      ret
    fun choose {v0: i32} -> i32
      jlt.i32 v0, 0, .join
    .set:
      add.i32 v1, v0, v0
      call &start()
    .join: requires {0 <= v1}
      ret v0
    fun fault {} -> Sub(java.lang.Throwable)
      alloc v0, java.lang.Throwable
      ret v0`;
    const { program } = parseText(sourceOf("unset.tal", text), "tal");
    expect(lowered(program, level === 2)).toMatchObject({ registers: "x86-64" });
  },
);
