// Each file holds faulty functions, marked with the error that they must draw, beside twins that must pass.

import { testFiles, verdictOn } from "@grail/corpus";
import { describe, expect, it } from "vitest";
import { tal } from "../src/language.ts";
import { withPrelude } from "./check/programs.ts";

describe("the TAL checker", () => {
  it.each(testFiles(new URL("check/rules/", import.meta.url), ".tal"))("$name", ({ source }) => {
    const { expected, found } = verdictOn(withPrelude(source.text), tal, undefined);
    expect(found).toEqual(expected);
  });

  it.each(testFiles(new URL("check/whole/", import.meta.url), ".tal"))("$name", ({ source }) => {
    const { expected, found } = verdictOn(source, tal, undefined);
    expect(found).toEqual(expected);
  });
});
