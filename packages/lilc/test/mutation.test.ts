// Swaps one word of a sound program for another. The verifier must answer, and what it accepts must not get stuck.

import { sourceOf } from "@grail/core";
import { testFiles } from "@grail/corpus";
import { interpret, lilc } from "@grail/lilc";
import { recordingHost } from "@grail/machine";
import fc from "fast-check";
import { expect, test } from "vitest";
import { completed } from "./programs.ts";

test("no mutant makes the verifier throw, or verifies and gets stuck", () => {
  const programs = testFiles(new URL("run/", import.meta.url), ".lilc").map(({ source }) =>
    completed(source)
      .text.replace(/;.*/g, "")
      .split(/(\w+(?:\.\w+)*)/),
  );
  const verdicts = { accepted: 0, rejected: 0 };
  for (const [pieces, place, distance] of fc.sample(
    fc.tuple(fc.constantFrom(...programs), fc.noBias(fc.nat()), fc.integer({ min: 1, max: 12 })),
    { seed: 1, numRuns: 500 },
  )) {
    const word = (index: number) => 2 * (index % (pieces.length >> 1)) + 1;
    const text = pieces.with(word(place), pieces[word(place + distance)]).join("");
    const parsed = lilc.parse(sourceOf("mutant.lilc", text));
    if (!parsed.ok) continue;
    const isAccepted = lilc.verify(parsed.value.program, undefined).length === 0;
    verdicts[isAccepted ? "accepted" : "rejected"]++;
    if (isAccepted)
      expect(interpret(parsed.value.program, recordingHost(), { fuel: 500 }).kind, text).not.toBe("stuck");
  }
  expect(Math.min(verdicts.accepted, verdicts.rejected)).toBeGreaterThan(5);
});
