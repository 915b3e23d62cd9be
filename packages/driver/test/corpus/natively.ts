// A folder of the corpus through the whole pipeline, natively. Each has a test file, so that they run side by side.

import { lacks, programs } from "@grail/corpus";
import { describe, expect, test } from "vitest";
import { load, nativeCommand, observeCommand } from "../../src/host/index.ts";
import { compile, plan } from "../../src/index.ts";

/** Expected output is the real JVM's. Collecting at every allocation finds all that a plain run would, and more. */
export function testNatively(folder, tools) {
  describe.skipIf(tools.some((tool) => lacks(tool)))("at -O2, under collector stress", () => {
    test.for(programs(folder))("$name", async ({ path, output, throws }) => {
      const { program, context } = await load([path]);
      const command = nativeCommand(compile(program, plan(program, "tal"), context), { gcStress: true });
      expect(observeCommand(command, 200)).toEqual({
        stdout: output,
        ending: throws ? `dies of ${throws}` : "exits with status 0",
      });
    });
  });
}
