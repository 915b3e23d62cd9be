// `grail explore` and `build --dot`, as a user runs them.

import { cpSync, readFileSync } from "node:fs";
import { request } from "node:http";
import { join } from "node:path";
import { lacks } from "@grail/corpus";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { example, grail, ROOT, run, scratch } from "../../cli/test/grail.ts";
import { explore } from "../scripts/browser.ts";

const file = scratch();

describe("the server", () => {
  let explorer;
  beforeAll(async () => {
    explorer = await explore(example("hello.gr"));
  });
  afterAll(() => explorer?.stop());

  const status = (path, options) =>
    new Promise((resolve, reject) => {
      request(explorer.url, { path, ...options }, (response) => resolve(response.resume().statusCode))
        .on("error", reject)
        .end();
    });

  test("serves the page and the inputs, on loopback", async () => {
    expect(explorer.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
    expect(await (await fetch(explorer.url)).text()).toContain("<title>Grail explorer</title>");
    expect(await (await fetch(`${explorer.url}inputs.json`)).json()).toEqual({
      input: { kind: "text", language: "grail", file: "hello.gr", text: readFileSync(example("hello.gr"), "utf8") },
      library: [],
    });
  });

  test("serves nothing else, and to no other name", async () => {
    for (const path of ["/../cli.cjs", "/%2e%2e/cli.cjs", "/assets/", "/%", example("hello.gr")])
      expect(await status(path)).toBe(404);
    expect(await status("/inputs.json", { method: "PUT" })).toBe(405);
    expect(await status("/inputs.json", { headers: { host: "localhost.invalid" } })).toBe(403);
    expect(await status("/inputs.json", { headers: { host: "localhost:8000" } })).toBe(200);
  });

  test("says when its port is taken", async () => {
    const result = await grail("explore", "--port", new URL(explorer.url).port);
    expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining("it is in use") });
  });

  test("needs only dist/ once the page is built", async () => {
    for (const name of ["cli.cjs", "grail.cjs", "explorer"])
      cpSync(join(ROOT, "dist", name), file(`installed/dist/${name}`), { recursive: true });
    const result = await run(process.execPath, [
      file("installed/dist/grail.cjs"),
      "explore",
      "--export",
      file("plain"),
    ]);
    expect(result).toEqual({ status: 0, stdout: "", stderr: "" });
    expect(readFileSync(file("plain/index.html"), "utf8")).not.toMatch(/(src|href)="(\/|http)/);
  });
});

test.skipIf(lacks("javac"))(
  "an export has the classes of the class path that the program needs, and no others",
  async () => {
    const sources = [
      file("A.java", "public class A { public static void main(String[] args) { B.greet(); } }"),
      file("B.java", "class B { static void greet() { System.out.println(1); } } class Unused {}"),
    ];
    await run("javac", ["-d", file("classes"), ...sources]);
    expect((await grail("explore", file("classes/A.class"), "--export", file("lone"))).status).toBe(0);
    const { input, library } = JSON.parse(readFileSync(file("lone/inputs.json"), "utf8"));
    expect(input.classes.map(({ name }) => name)).toEqual(["A"]);
    expect(library.map(({ name }) => name).filter((name) => !name.includes("/"))).toEqual(["B"]);
  },
);

test.each([
  [["missing.gr"], "cannot read"],
  [["--port", "65536"], "from 0 to 65535"],
  [["--port", "1", "--export", file("never")], "cannot be used with"],
])("explore %j is wrong usage", async (args, message) => {
  expect(await grail("explore", ...args)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});

describe("build --dot", () => {
  const dot = (...args) => grail("build", "-O0", "--dot", ...args);

  test("draws a Grail method's funs and the calls between them", async () => {
    const { stdout } = await dot(example("primes.gr"), "--to", "grail", "--only", "Primes.strike");
    expect(stdout.match(/m0b\d -> .*/g)).toEqual(["m0b0 -> m0b1;", 'm0b1 -> m0b2 [label="then"];', "m0b2 -> m0b1;"]);
    expect(stdout).toContain(String.raw`m0b2 [label="mark:\l  val () = set sieve i 1\l`);
  });

  test.each(["ljvm", "lilc", "tal"])("draws %s, with its quotes escaped", async (language) => {
    const { stdout } = await dot(example("hello.gr"), "--to", language);
    const label = String.raw`label="(?:[^"\\]|\\.)*"`;
    const statement = new RegExp(
      `^ {4}(?:${label}|m\\d+b\\d+(?: -> m\\d+b\\d+)?(?: \\[${label}(?:, style=dashed)?\\])?);$`,
    );
    expect(stdout).toMatch(/^digraph .*\\"Hello/s);
    expect(stdout.match(/^ {4}.*/gm).filter((line) => !statement.test(line))).toEqual([]);
  });

  test("is only for the four languages", async () => {
    expect((await dot(example("hello.gr"), "--to", "asm")).status).toBe(2);
  });
});
