// A seeded slice of the mutation testing of soundness, and the proof that it can fail.

import { accepted, error, sourceOf } from "@grail/core";
import { lacks } from "@grail/corpus";
import { builtIn, languageOf } from "@grail/driver";
import { classPathOf } from "@grail/driver/host/index";
import { type MutateOptions, mutate } from "@grail/fuzz";
import { tal } from "@grail/tal";
import { describe, expect, test, vi } from "vitest";

const STAGES = ["ljvm", "lilc", "tal", "allocated"] as const;

function firstFailure(options: Partial<MutateOptions>) {
  for (const { fate } of mutate({ seed: 1, count: 400, stages: STAGES, nativeEvery: 0, ...options })) {
    if (fate.kind === "failed") return fate.how;
  }
}

describe.skipIf(lacks("cc"))("mutants of a generated program", () => {
  test("are rejected, or run safely and lower", () => {
    const reports = [...mutate({ seed: 2, count: 240, stages: STAGES, nativeEvery: 25 })];
    expect(reports.map(({ fate }) => fate).filter(({ kind }) => kind === "failed")).toEqual([]);
    for (const stage of STAGES) {
      const kinds = reports.filter((each) => each.stage === stage).map(({ fate }) => fate.kind);
      expect([kinds.length, new Set(kinds)]).toEqual([60, new Set(["rejected", "ran"])]);
    }
    expect(new Set(reports.map(({ mutation }) => mutation)).size).toBe(13);
    const safe = reports.filter(({ stage, fate }) => stage !== "allocated" && fate.kind === "ran");
    expect(reports.filter(({ lowered }) => lowered)).toEqual(safe);
    expect(reports.some(({ ranNatively }) => ranNatively)).toBe(true);
  });
});

test.each([
  ["ljvm", "type-mismatch"],
  ["lilc", "type-mismatch"],
  ["tal", "bad-offset"],
  ["allocated", "unset-location"],
] as const)("in %s, a mutant gets stuck once %s is waived", (stage, code) => {
  expect(firstFailure({ stages: [stage], waive: [code] })).toMatch(/^verifies, and gets stuck/);
});

test("a mutant that verifies is a failure if a later pass spoils it", () => {
  const lower = builtIn.lilcToTal.run;
  const withoutReturns = (program, context) =>
    JSON.parse(JSON.stringify(lower(program, context)), (_, node) =>
      node?.kind === "return" ? { ...node, args: ["v99999"] } : node,
    );
  // The first call lowers the program that is to be mutated.
  const run = vi.spyOn(builtIn.lilcToTal, "run").mockImplementation(withoutReturns).mockImplementationOnce(lower);
  try {
    expect(firstFailure({ stages: ["lilc"] })).toMatch(
      /^verifies, and cannot be lowered at -O0: the pass 'lilc-to-tal'/,
    );
  } finally {
    run.mockRestore();
  }
});

test("a mutant that cannot be lowered is no failure if only its changed function verifies", () => {
  const [lower, language] = [builtIn.ljvmToLilc.run, languageOf({ language: "ljvm" })];
  const refuse = () => {
    vi.spyOn(language, "verify").mockReturnValue([error("missing-runtime", "planted")]);
    throw new Error("planted");
  };
  vi.spyOn(builtIn.ljvmToLilc, "run").mockImplementation(refuse).mockImplementationOnce(lower);
  try {
    const fates = [...mutate({ seed: 1, count: 10, stages: ["ljvm"], nativeEvery: 0 })].map(({ fate }) => fate);
    expect(fates).toContainEqual({ kind: "rejected", code: "missing-runtime" });
    expect(fates.map(({ kind }) => kind)).not.toContain("failed");
  } finally {
    vi.restoreAllMocks();
  }
});

describe("a program of the user's", () => {
  const text = `tal 1
    entries start start, stackOverflow fault, outOfMemory fault
    class java.lang.Object {}
    class java.lang.Throwable { field code: int }
    vtable java.lang.Throwable { tag java.lang.Throwable }
    fun start {}
      alloc r0, java.lang.Throwable
      store.i32 [r0 + 8], 1
      ret
    fun fault {} -> Sub(java.lang.Throwable)
      alloc r0, java.lang.Throwable
      ret r0`;
  const { program } = accepted(tal.parse(sourceOf("small.tal", text)));
  const input = { program, context: { library: classPathOf([], false) } };

  test("is mutated only in code that runs, and alike each time", () => {
    const mutants = () => [...mutate({ seed: 1, count: 20, stages: STAGES, nativeEvery: 0, input })];
    expect(mutants().map(({ within }) => within)).not.toContain("fault");
    expect(mutants()).toEqual(mutants());
  });

  const crash = () => {
    throw new Error("planted");
  };
  const hang = () => {
    for (;;);
  };

  test.each([
    ["crash", crash, "crashes the verifier: planted"],
    ["endless loop", hang, "is not dealt with in 1 s"],
  ])("shows a verifier's %s as a failure", (_, planted, how) => {
    const verify = vi.spyOn(languageOf(program), "verify").mockImplementation(planted);
    try {
      expect(firstFailure({ input, timeout: 1 })).toBe(how);
    } finally {
      verify.mockRestore();
    }
  });
});
