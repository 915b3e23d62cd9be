// Bad input and wrong usage: a clear message, the right status, no stack trace, and nothing lost.

import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { example, grail, scratch } from "./grail.ts";

const file = scratch();
const hello = readFileSync(example("hello.gr"), "utf8");
const misspelt = file("typo.gr", hello.replace("println", "printnl"));

test("a diagnostic has its file, line, column and caret", async () => {
  const { status, stdout, stderr } = await grail("run", misspelt);
  expect({ status, stdout }).toEqual({ status: 1, stdout: "" });
  expect(stderr).toMatch(/^.*typo\.gr:8:\d+: error\[[a-z-]+\]: .*\n {2}8 \| .*printnl.*\n {4}\| +\^+\n/);
  expect(stderr).toContain("println");
});

test("check counts in JSON", async () => {
  const [good, bad] = await Promise.all([example("shapes.gr"), misspelt].map((path) => grail("check", path, "--json")));
  expect(JSON.parse(good.stdout)).toEqual({ classes: 4, methods: 8, rejected: 0, diagnostics: [] });
  expect(JSON.parse(bad.stdout)).toMatchObject({
    rejected: 1,
    diagnostics: [{ severity: "error", span: { line: 8 } }],
  });
  expect([good.status, bad.status]).toEqual([0, 1]);
});

test.for([
  ["a byte-order mark and CRLF", `\uFEFF${hello.replaceAll("\n", "\r\n")}`],
  ["tabs and a comment in Greek", `/* λόγος */${hello.replaceAll("  ", "\t")}`],
  ["UTF-16", Buffer.from(`\uFEFF${hello}`, "utf16le")],
])("a source with %s gives the same result", async ([name, content]) => {
  expect((await grail("run", file(`${name}.gr`, content), "--on", "grail")).stdout).toBe("Hello, verified world\n");
});

describe("status 1", () => {
  test.for([
    ["latin.gr", Buffer.from("// caf\xe9", "latin1"), /latin\.gr:1:7: error\[not-text\]/],
    ["cut.json", '{\n"language": ', /cut\.json:2:\d+: error\[bad-json\]/],
    ["other.json", "[1]", /error\[not-a-program\]/],
    ["future.tal", "tal 99", /error\[format-version\]/],
    ["future.json", '{"language": "ljvm", "version": 2, "classes": []}', /version/],
    ["Cut.class", Buffer.from("cafebabe0000", "hex"), /Cut\.class/],
    ["cut.jar", "PK", /cut\.jar/],
    ["empty.gr", "class A { }", /error\[no-main\]/],
  ])("for %s", async ([name, content, message]) => {
    const { status, stderr } = await grail("run", file(name, content));
    expect(stderr).toMatch(message);
    expect(stderr).not.toMatch(/^\s+at /m);
    expect(status).toBe(1);
  });
});

describe("status 2", () => {
  const two = file("two.gr", hello + hello.replace("class Hello", "class Again"));
  test.for([
    [["run", "nowhere.gr"], "cannot read nowhere.gr"],
    [["run", file("notes.txt", "")], "cannot tell what"],
    [["run", example("hello.gr"), "--on", "gpu"], "use one of grail, ljvm, lilc, tal, jvm, native"],
    [["run", two], "choose one with --main"],
    [["run", two, "--main", "Helo"], "did you mean Hello?"],
    [["build", example("hello.gr")], "--to"],
    [["build", example("hello.gr"), "--to", "ljvm", "--only", "Hello.mian"], "did you mean Hello.main?"],
    [["build", example("hello.gr"), "--to", "asm", "--json"], "no JSON form"],
    [["frobnicate"], "unknown command"],
  ])("for %j", async ([args, message]) => {
    expect(await grail(...args)).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
  });
});

test("a failed build leaves the earlier output whole", async () => {
  const output = file("kept.tal", "earlier");
  expect((await grail("build", misspelt, "--to", "tal", "-o", output)).status).toBe(1);
  expect(readFileSync(output, "utf8")).toBe("earlier");
});

test("a class named with ../ is not written outside the output folder", async () => {
  const escaping = {
    access: 33,
    name: "../Out",
    superclass: "java/lang/Object",
    interfaces: [],
    fields: [],
    methods: [],
  };
  const input = file("escape.json", JSON.stringify({ language: "ljvm", version: 1, classes: [escaping] }));
  expect((await grail("build", input, "--to", "class", "-o", file("inner/classes"))).status).toBe(1);
  expect(() => readFileSync(file("inner/Out.class"))).toThrow("ENOENT");
});
