// Each published JSON Schema, in the hands of a validator that is not ours.

import { lacks } from "@grail/corpus";
import { Ajv2020 } from "ajv/dist/2020.js";
import { expect, test } from "vitest";
import { example } from "../../cli/test/grail.ts";
import { compile, jsonOf, LANGUAGE_NAMES, LANGUAGES, plan } from "../src/index.ts";
import { load } from "../src/node.ts";

/** The program as it leaves each language. */
async function stagesOf(name) {
  const { program, context } = await load([example(name)]);
  const stages = [program];
  compile(program, plan(program, "tal"), { ...context, onStage: (stage) => stages.push(stage.program) });
  return stages.filter((each, index) => each.language !== stages[index + 1]?.language);
}

const inputs = ["shapes.gr", ...(lacks("javac") ? [] : ["Words.java"])];
const stages = (await Promise.all(inputs.map(stagesOf))).flat();

test.each(LANGUAGE_NAMES)("real programs meet the schema of %s, and other data does not", async (language) => {
  const validate = new Ajv2020({
    strict: false,
    inlineRefs: false,
    validateSchema: false,
    code: { optimize: false },
  }).compile((await LANGUAGES[language].schema()).jsonSchema());
  const programs = stages.filter((each) => each.language === language).map((each) => JSON.parse(jsonOf(each)));
  expect(programs.flatMap((each) => (validate(each) ? [] : validate.errors))).toEqual([]);
  const [first] = programs;
  const wrong = [{}, { ...first, version: 99 }, { ...first, extra: 1 }, { ...first, classes: [{}] }];
  expect(wrong.map((each) => validate(each))).toEqual([false, false, false, false]);
});
