// A plugin's languages, targets and engines, through the command. The examples are those of docs/stages.md.

import { cpSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { example, grail, ROOT, scratch } from "../../cli/test/grail.ts";

const file = scratch();
const plugin = (name) => ["--plugin", example(`stages/${name}`)];
const printed = (stdout) => ({ status: 0, stdout, stderr: "" });
const stepsIn = (report) => report.split("\n").map((line) => line.split(/ +/, 2).join(" on "));

describe("Calc", () => {
  const [gcd, calc] = [example("stages/gcd.calc"), plugin("calc/plugin.ts")];

  test("runs", async () => {
    expect(await grail("run", gcd, ...calc)).toEqual(printed("21\n4\ntrue\n"));
  });

  test("prints as text that it reads back", async () => {
    const { stdout } = await grail("build", gcd, ...calc, "--to", "calc");
    expect(await grail("run", file("again.calc", stdout), ...calc, "--on", "calc")).toEqual(printed("21\n4\ntrue\n"));
  });

  test("has its own errors shown in its own text", async () => {
    const { status, stderr } = await grail("check", file("bad.calc", "let a = 1;\nwhile a { }\n"), ...calc);
    expect(status).toBe(1);
    expect(stderr).toContain("bad.calc:2:7: error[mismatch]");
  });

  test("dies alike at every stage, and on a plugin's engine", async () => {
    const source = file("zero.calc", "print 2147483647 + 1; print 1 / 0;");
    const { status, stdout } = await grail("diff", source, "-O0", ...calc, ...plugin("javascript.ts"));
    expect(status).toBe(0);
    expect(stepsIn(stdout).slice(0, 3)).toEqual(["input on calc", "node on node", "calc-to-ljvm on ljvm"]);
  });

  test("has a bug in its lowering blamed, as the guide shows", async () => {
    cpSync(example("stages/calc"), file("planted"), { recursive: true });
    file("planted/lower.ts", readFileSync(file("planted/lower.ts"), "utf8").replace('"-": "sub"', '"-": "add"'));
    const { status, stderr } = await grail("diff", gcd, "--plugin", file("planted/plugin.ts"));
    expect(status).toBe(3);
    expect(stderr).toContain("the pass 'calc-to-ljvm' changed what the program does");
    expect(readFileSync(`${ROOT}docs/stages.md`, "utf8")).toContain(stderr.trim());
  });

  test("is written by a plugin's target", async () => {
    const { stdout } = await grail("build", gcd, ...calc, ...plugin("javascript.ts"), "--to", "js");
    expect(stdout).toContain("while (0 < $b) {");
  });
});

describe("a language between two of ours", () => {
  const args = [example("primes.gr"), "-O0", ...plugin("squares.ts")];

  test("has the new instruction", async () => {
    expect((await grail("build", ...args, "--to", "squares", "--only", "Primes")).stdout).toMatch(/= square \S+/);
  });

  test("is on the route with --via", async () => {
    const { status, stdout } = await grail("diff", ...args, "--via", "squares");
    expect(status).toBe(0);
    expect(stepsIn(stdout).join()).toContain("link on ljvm,ljvm-to-squares on squares,squares-to-lilc on lilc");
  });

  test("is passed by without it, with a warning", async () => {
    const { status, stderr } = await grail("build", ...args, "--to", "lilc");
    expect(status).toBe(0);
    expect(stderr).toContain("--via squares takes it");
  });
});

describe("a language in plain JavaScript", () => {
  const boxed = (name, parts, inner = "program") => [
    example("hello.gr"),
    "-O0",
    "--via=box",
    "--plugin",
    file(
      name,
      `const { defineLanguage, definePass } = require("grail-toolkit");
      const { error } = require("grail-toolkit/core");
      const verify = ({ inner }) => (inner ? [] : [error("empty", "the box is empty")]);
      module.exports = [
        defineLanguage({ name: "box", verify, ${parts} }),
        definePass({ name: "pack", from: "grail", to: "box", run: (program) => ({ language: "box", inner: ${inner} }) }),
        definePass({ name: "unpack", from: "box", to: "grail", run: ({ inner }) => inner }),
      ];`,
    ),
  ];
  const bare = boxed("bare.cjs", "");

  test("needs only a name and a verifier", async () => {
    expect(await grail("run", ...bare, "--on", "tal")).toEqual(printed("Hello, verified world\n"));
  });

  test("has that verifier run on what a pass gives", async () => {
    const { status, stderr } = await grail("run", ...boxed("empty.cjs", "", "null"));
    expect(status).toBe(3);
    expect(stderr).toMatch(/the pass 'pack' gave box that does not verify.*the box is empty/s);
  });

  test.each([
    [["build", "--to", "box"], "has no printer, which --to box needs"],
    [["run", "--on", "box"], "has no interpreter, which --on box needs"],
    [["run", "--filter", "box=cat"], "has no schema, which --filter needs"],
    [["run", "--via", "bax"], "use one of grail, ljvm, lilc, tal, box"],
  ])("is told what %j lacks", async ([command, ...options], message) => {
    const { status, stderr } = await grail(command, ...bare, ...options);
    expect(status).toBe(2);
    expect(stderr).toContain(message);
  });

  test("goes through a filter once it has a schema", async () => {
    const args = boxed("schema.cjs", "schema: async () => ({ check: (value) => ({ ok: true, value }) })");
    const outcome = await grail("run", ...args, "--on", "ljvm", "--filter", "box=sed s/verified/filtered/");
    expect(outcome.stdout).toBe("Hello, filtered world\n");
  });

  test("is blamed for a crash in its own code", async () => {
    const args = boxed("crash.cjs", "print: () => { throw new Error('no ink'); }");
    const { status, stderr } = await grail("build", ...args, "--to", "box");
    expect(status).toBe(3);
    expect(stderr).toContain("the printer of 'box' crashed: no ink");
  });
});
