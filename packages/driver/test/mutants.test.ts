// A seeded slice of tools/fuzz-parsers and tools/bytecode-mutants.

import { lacks } from "@grail/corpus";
import { expect, test } from "vitest";
import { compareWithHotSpot } from "./mutants/bytecode.ts";
import { fuzzReader, READERS } from "./mutants/parsers.ts";

const COUNT = 250;

for (const reader of Object.keys(READERS)) {
  test.skipIf(reader === "image" && lacks("java"))(
    `damaged ${reader} input draws a diagnostic, never a crash`,
    async () => {
      const { parsed, crashes } = await fuzzReader(reader, 1, COUNT);
      expect(crashes).toEqual([]);
      // Some mutants must get through the parser, and some must not, or the damage tests little.
      expect(parsed).toBeGreaterThan(0);
      expect(parsed).toBeLessThan(COUNT);
    },
  );
}

test.skipIf(["javac", "ecj", "jasmin"].some(lacks))(
  "the lifter rejects the ill-typed bytecode that HotSpot does",
  () => {
    const { rejectedByBoth, acceptedByBoth, lenient, strict, spoilt } = compareWithHotSpot(1, 1000);
    expect([...lenient, ...strict, ...spoilt]).toEqual([]);
    expect(rejectedByBoth).toBeGreaterThan(500);
    expect(acceptedByBoth).toBeGreaterThan(50);
  },
);
