// The elementary functions: StrictMath against the real JVM, Math against the true values, and each engine against native code.

import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { lacks } from "@grail/corpus";
import { compile, observe, plan } from "@grail/driver";
import { load, nativeCommand } from "@grail/driver/host/index";
import { afterAll, beforeAll, describe, expect, test } from "vitest";

/** `MATHS_COUNT=2000000` makes it a long run. */
const COUNT = process.env.MATHS_COUNT ?? "100000";

const source = (name) => fileURLToPath(new URL(`maths/${name}`, import.meta.url));
const output = (command, args, input?) => execFileSync(command, args, { input, encoding: "utf8", maxBuffer: 2 ** 29 });
const linesOf = (text) => text.trimEnd().split("\n");

describe.skipIf(lacks("javac") || lacks("cc"))("maths", () => {
  const folder = mkdtempSync(join(tmpdir(), "grail-maths-"));
  const stages = new Map();
  let context;
  let executable;
  const natively = (...args) => output(executable, args);
  const onJvm = (...args) => output("java", ["-cp", folder, "Maths", ...args]);

  beforeAll(async () => {
    output("javac", ["-d", folder, source("Maths.java"), source("Arguments.java")]);
    const loaded = await load([folder]);
    context = loaded.context;
    const onStage = ({ program }) => stages.set(program.language, program);
    [executable] = nativeCommand(compile(loaded.program, plan(loaded.program, "tal"), { ...context, onStage }));
    stages.set("unoptimised ljvm", loaded.program);
  }, 120_000);
  afterAll(() => rmSync(folder, { recursive: true }));

  test("StrictMath has the JVM's bits, and so has Math wherever the JVM's defers to it", () => {
    const specified = (text) => linesOf(text).filter((line) => !line.startsWith("free"));
    const expected = specified(onJvm(COUNT));
    expect(expected.length).toBeGreaterThan(40);
    expect(specified(natively(COUNT))).toEqual(expected);
  });

  test("the rest of Math is within 0.51 of a unit, or 0.76 where the result is not a normal number", () => {
    output("cc", [source("errors.c"), "-o", join(folder, "errors"), "-lm"]);
    const worst = {};
    for (const line of linesOf(output(join(folder, "errors"), [], natively("30000", "list")))) {
      const [name, error] = line.split(" ");
      worst[name] = Math.max(worst[name] ?? 0, Number(error));
    }
    expect(Object.keys(worst)).toHaveLength(8);
    expect(Object.entries(worst).filter(([name, error]) => !(error <= (name === "other" ? 0.76 : 0.51)))).toEqual([]);
  });

  test.for(["unoptimised ljvm", "ljvm", "lilc", "tal"])("%s has the bits of native code", (stage) => {
    expect(observe(stages.get(stage), context, { args: ["100"] }).stdout).toBe(natively("100"));
  });
});
