// No pass relies on an optimisation before it: with any one skipped, the next stage verifies and behaves as the JVM does.

import { programs } from "@grail/corpus";
import { compile, observe, plan } from "@grail/driver";
import { load } from "@grail/driver/host/index";
import { expect, test } from "vitest";

test("any one optimisation can be skipped", async () => {
  const { path, output } = programs("grail/run").find(({ name }) => name === "constructors");
  const { program, context } = await load([path]);
  const passes = plan(program, "tal");
  const needed = plan(program, "tal", { optimise: false });
  let before = program;
  for (const [index, pass] of passes.entries()) {
    if (!needed.includes(pass)) {
      const translation = passes.findIndex((each, place) => place > index && needed.includes(each));
      const without = compile(before, passes.slice(index + 1, translation < 0 ? undefined : translation + 1), context);
      expect(observe(without, context).stdout, `without ${pass.name}`).toBe(output);
    }
    before = compile(before, [pass], context);
  }
});
