// Parallel moves, on every way in which four locations can take their values from five and from a constant.

import { expect, test } from "vitest";
import { sequenceMoves } from "../src/kit/moves.ts";
import type { Operand } from "../src/syntax.ts";

test("a sequence has the effect of its moves made at once, and at most one more move for each cycle", () => {
  const sources: Operand[] = ["r0", "r1", "r2", "r3", "r4", { kind: "null" }];
  for (let code = 0; code < 6 ** 4; code++) {
    const moves = [0, 1, 2, 3].map((n) => ({ to: `r${n}`, from: sources[Math.floor(code / 6 ** n) % 6] }));
    const held = new Map(sources.map((source) => [source, source]));
    const sequence = sequenceMoves(moves, () => "r9");
    for (const step of sequence) if (step.kind === "move") held.set(step.to, held.get(step.args[0]) ?? "unset");
    expect(moves.map(({ to }) => held.get(to))).toEqual(moves.map(({ from }) => from));
    const real = moves.filter(({ to, from }) => to !== from).length;
    expect(sequence.length).toBeLessThanOrEqual(real + Math.floor(real / 2));
  }
});
