// Lowers the corpus. Each IR must verify, behave as the stage before it, and come back whole from text and JSON.

import { sourceOf, textOf } from "@grail/core";
import { lacks, programs } from "@grail/corpus";
import { compile, jsonOf, languageOf, observe, parseJson, parseText, passNamed } from "@grail/driver";
import { load } from "@grail/driver/host/index";
import { beforeAll, describe, expect, test } from "vitest";

const STAGES = [
  ["λJVM", ["defunctionalise", "link"]],
  ["LILC", ["ljvm-to-lilc"]],
  ["TAL", ["lilc-to-tal"]],
  ["allocated TAL", ["regalloc"]],
];

function lowers({ path, output, throws }) {
  let program;
  let context;
  let before;

  beforeAll(async () => {
    ({ program, context } = await load([path]));
  });

  function behaviour() {
    const { stdout, ending } = observe(program, context);
    return { stdout, ending };
  }

  test("the source behaves as on the JVM", () => {
    before = behaviour();
    expect(before).toEqual({ stdout: output, ending: throws ? `dies of ${throws}` : "exits with status 0" });
  });

  test.for(STAGES)("%s verifies and behaves as the stage before it", async ([, names]) => {
    const passes = [...(program.language === "grail" ? ["grail-to-ljvm"] : []), ...names].map((name) =>
      passNamed(name),
    );
    program = compile(program, passes, context);
    expect(languageOf(program).verify(program, context.library)).toEqual([]);
    expect(behaviour()).toEqual(before);

    const textFor = (each) => textOf(languageOf(each).print(each));
    const text = textFor(program);
    expect(textFor(parseText(sourceOf("printed", text), program.language).program)).toBe(text);
    expect(textFor((await parseJson(sourceOf("printed", jsonOf(program)))).program)).toBe(text);
  });
}

describe.each(programs("grail/run"))("$name", lowers);

// The rest of the Java corpus goes through the whole pipeline in the command line's tests.
const EXERCISE_LOWERING = [
  "ArrayShapes",
  "ClassInitOrder",
  "FinallyInLoops",
  "ImplicitExceptions",
  "InterfaceDispatch",
];
describe.skipIf(lacks("javac")).each(programs("java/language").filter(({ name }) => EXERCISE_LOWERING.includes(name)))(
  "$name",
  lowers,
);
