// Every setting of an executable, at its extremes: each works, or is refused by name.

import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { build, cannotRun, numbersIn, onMachine, programOf, run } from "./harness.ts";

const load = (name: string) => programOf(readFileSync(new URL(`programs/${name}.tal`, import.meta.url), "utf8"));
const outcome = ({ status, stdout }) => [status, ...numbersIn(stdout)];

/** The program holds 24 bytes, and dies of an uncaught error if it may not. */
const [FINISHES, RUNS_OUT] = [[0, 1], [1]];

const MALFORMED = [
  ...["0", "0k", "-1", "+1", " 1", "1 ", "1.5m", "1e6", "0x10", "k", "1kk", "12x", "lots", "１"],
  ...["1025g", "1099511627777", "17179869184g", "18446744073709551617", "99999999999999999999g"],
];

describe.skipIf(cannotRun)("the settings", () => {
  test.for([false, true])("a heap of any size, with gcStress %s", (gcStress) => {
    const executable = build(load("one-box"), { gcStress });
    const under = (GRAIL_HEAP: string) => outcome(run([executable], { GRAIL_HEAP }));
    for (const size of ["1", "2", "3", "4", "7", "23"]) expect(under(size), size).toEqual(RUNS_OUT);
    for (const size of ["4097", "1K", "2097153", "8388607", "001m", "1024g", "1099511627776", ""])
      expect(under(size), size).toEqual(FINISHES);
  });

  test.for(["1k", "16385", "65535", "2097151", "8388609"])("a heap of %s runs out again and again", (GRAIL_HEAP) => {
    expect(outcome(run([build(load("heap"))], { GRAIL_HEAP }))).toEqual([0, 12]);
  });

  test("a stack of any size", () => {
    const endless = "fun endless {} frame 1\n call &endless()\n ret";
    const main =
      "fun main {} frame 0\n call &endless() handle .caught\n ret\n.caught:\n mov r1, 1\n call &show(r1)\n ret";
    const [overflowing, shallow] = [build(programOf(`${endless}\n${main}`)), build(load("one-box"))];
    for (const GRAIL_STACK of ["1", "7", "65535", "65537", "33m", ""])
      expect(outcome(run([overflowing], { GRAIL_STACK })), GRAIL_STACK).toEqual(FINISHES);
    expect(outcome(run([shallow], { GRAIL_STACK: "1024g", GRAIL_HEAP: "1024g" }))).toEqual(FINISHES);
  });

  test("with few addresses, the heap shrinks and the stack is refused", () => {
    const confined = ["sh", "-c", 'ulimit -v 500000; exec "$0"', build(load("one-box"))];
    expect(outcome(run(confined, { GRAIL_HEAP: "1024g" }))).toEqual(FINISHES);
    expect(run(confined, { GRAIL_STACK: "1g" })).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("no room for the stack"),
    });
  });

  test.for(["GRAIL_HEAP", "GRAIL_STACK"])("a malformed %s", (variable) => {
    const executable = build(load("one-box"));
    const refusal = { status: 2, stdout: "", stderr: expect.stringContaining(`${variable} must be a size`) };
    for (const text of MALFORMED) expect(run([executable], { [variable]: text }), text).toEqual(refusal);
  });

  test.for([
    [0.5, RUNS_OUT],
    [3, RUNS_OUT],
    [4097.5, FINISHES],
    [2 ** 64, FINISHES],
    [Number.POSITIVE_INFINITY, FINISHES],
  ])("a heapLimit of %d, built in and on the TAL machine", ([heapLimit, expected]) => {
    expect(outcome(run([build(load("one-box"), { heapLimit })]))).toEqual(expected);
    expect(outcome(onMachine(load("one-box"), { heapLimit }))).toEqual(expected);
  });

  test.for([-1, Number.NEGATIVE_INFINITY, Number.NaN])("a heapLimit of %d is refused", (heapLimit) => {
    expect(() => build(load("one-box"), { heapLimit })).toThrow("heapLimit must be a number of bytes");
    expect(() => onMachine(load("one-box"), { heapLimit })).toThrow("heapLimit must be a number of bytes");
  });
});
