import { sourceOf } from "@grail/core";
import { testFiles, verdictOn } from "@grail/corpus";
import { ljvm } from "@grail/ljvm";
import { describe, expect, it } from "vitest";
import { LIBRARY, parsed, RUNTIME } from "./fixtures.ts";

describe("the verifier", () => {
  it.each(testFiles(new URL("verify/", import.meta.url), ".ljvm"))("blames the marked lines of $name", ({ source }) => {
    const { found, expected } = verdictOn(source, ljvm, LIBRARY);
    expect(found).toEqual(expected);
  });

  it.each(testFiles(new URL("linked/", import.meta.url), ".ljvm"))("blames those of linked $name", ({ source }) => {
    const { found, expected } = verdictOn(sourceOf(source.file, source.text + RUNTIME), ljvm, LIBRARY);
    expect(found).toEqual(expected);
  });

  it("asks a linked program for just the faults that its code can raise", () => {
    const codes = (divisor: string) => {
      const main = `class Main { method static main(): int = let q = div int 1 ${divisor} return q }`;
      const program = parsed(`linked Main ${main}${RUNTIME.replace("divisionByZero", "other")}`);
      return ljvm.verify(program, LIBRARY).map(({ code }) => code);
    };
    expect([codes("2"), codes("0")]).toEqual([[], ["missing-runtime"]]);
  });
});
