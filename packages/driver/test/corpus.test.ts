// The whole corpus through the whole pipeline, natively. Expected output is the real JVM's.

import { lacks, programs } from "@grail/corpus";
import { describe, expect, test } from "vitest";
import { load, nativeCommand, observeCommand } from "../src/host/index.ts";
import { compile, plan } from "../src/index.ts";

/** Collecting at every allocation finds all that a plain run would, and more. */
async function runsNatively({ path, output, throws }) {
  const { program, context } = await load([path]);
  const command = nativeCommand(compile(program, plan(program, "tal"), context), { gcStress: true });
  expect(observeCommand(command, 200)).toEqual({
    stdout: output,
    ending: throws ? `dies of ${throws}` : "exits with status 0",
  });
}

describe.skipIf(lacks("cc"))("at -O2, under collector stress", () => {
  test.for(programs("grail/run"))("$name", runsNatively);
  test.skipIf(lacks("javac")).for([...programs("java/language"), ...programs("java/library")])("$name", runsNatively);
});
