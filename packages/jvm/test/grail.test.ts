import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { codeOf, headerOf, mnemonicOf, readClass } from "@grail/classfile";
import { accepted, attempt, type Source, sourceOf, textOf } from "@grail/core";
import { corelibClass } from "@grail/corelib";
import { lacks, programs, testFiles } from "@grail/corpus";
import { classPathOf } from "@grail/driver/host/inputs";
import { grail } from "@grail/grail";
import { binaryName, Hierarchy, type Library } from "@grail/model";
import { afterAll, describe, expect, test } from "vitest";
import { type ClassBytes, compileGrail, decompileGrail } from "../src/grail/index.ts";

const library = classPathOf([], true);
const corpus = ["run", "long", "library"].flatMap((folder) => programs(`grail/${folder}`));
const twins = testFiles(new URL("../../grail/test/errors/", import.meta.url), ".gr").filter(({ name }) =>
  name.endsWith(".ok"),
);
const scratch = mkdtempSync(join(tmpdir(), "grail-jvm-"));
afterAll(() => rmSync(scratch, { recursive: true }));

function compile(source: Source, against: Library = library) {
  const { program } = accepted(grail.parse(source));
  expect(grail.verify(program, against)).toEqual([]);
  return compileGrail(program, against);
}

function decompile(classes: readonly ClassBytes[], against: Library = library) {
  return decompileGrail(
    classes.map(({ name, bytes }) => ({ file: name, bytes })),
    against,
  );
}

function expectRoundTrip(classes: readonly ClassBytes[], against: Library = library) {
  const again = compile(sourceOf("other.gr", textOf(grail.print(decompile(classes, against)))), against);
  const hex = (each: readonly ClassBytes[]) => each.map(({ bytes }) => Buffer.from(bytes).toString("hex"));
  expect(hex(again)).toEqual(hex(classes));
}

function save(folder: string, classes: readonly ClassBytes[]) {
  for (const { name, bytes } of classes) {
    const path = join(scratch, folder, `${name}.class`);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, bytes);
  }
  return join(scratch, folder);
}

function java(...args: string[]) {
  return spawnSync("java", ["-Xverify:all", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", ...args], {
    encoding: "utf8",
  });
}

function run(folder: string, classes: readonly ClassBytes[]) {
  const main = classes.find(({ name, bytes }) => readClass(bytes, name).methods.some((each) => each.name === "main"));
  return java("-cp", save(folder, classes), binaryName(main?.name ?? ""));
}

/** A loop of `count` vals, each with a variable and a constant of its own, that runs twice. */
function longLoop(count: number) {
  const vals = Array.from(
    { length: count },
    (_, i) => `val v${i} = add sum ${100_000 + i}  val sum = sub v${i} ${99_999 + i}`,
  );
  return sourceOf(
    "Long.gr",
    `class Long { method public static void main (string[] args) = let val sum = 0
      fun turn (int sum) = let ${vals.join("\n")} in if sum <= ${count} then turn(sum) else show(sum) end
      fun show (int sum) = let val out = getstatic <java.io.PrintStream java.lang.System.out>
        in invokevirtual out <void java.io.PrintStream.println(int)> (sum) end
    in turn(sum) end }`,
  );
}

describe.skipIf(lacks("java"))("on HotSpot", () => {
  test.each(corpus)("$name verifies and runs", ({ name, source, output, throws }) => {
    const { stdout, stderr, status } = run(name, compile(source));
    expect({ stdout, status }).toEqual({ stdout: output, status: throws ? 1 : 0 });
    if (throws) expect(stderr).toContain(`Exception in thread "main" ${throws}`);
    if (throws) expect(stderr).toMatch(new RegExp(`\\(${name}\\.gr:\\d+\\)`));
  });

  test("the accepted twin of every rejected program loads and verifies", () => {
    const loader = join(scratch, "Load.java");
    writeFileSync(
      loader,
      `class Load { public static void main(String[] a) throws Exception {
        for (int i = 0; i < a.length; i += 2) {
          var urls = new java.net.URL[] { new java.io.File(a[i]).toURI().toURL() };
          Class.forName(a[i + 1], true, new java.net.URLClassLoader(urls));
        }
        System.out.print(a.length / 2); } }`,
    );
    const pairs = twins.flatMap(({ name, source }) => {
      const classes = compile(source);
      const folder = save(name, classes);
      return classes.map((each) => [folder, binaryName(each.name)]);
    });
    expect(java(loader, ...pairs.flat())).toMatchObject({ stderr: "", stdout: String(pairs.length) });
  });

  test("a long method takes wide, ldc_w and goto_w, and comes back", () => {
    const classes = compile(longLoop(2500));
    const file = readClass(classes[0].bytes, "Long");
    const used = new Set(codeOf(file, file.methods[0])?.instructions.map(({ opcode }) => mnemonicOf(opcode)));
    expect([...used]).toEqual(expect.arrayContaining(["goto_w", "ldc_w"]));
    expect(run("long", classes).stdout).toBe("5000\n");
    expectRoundTrip(classes);
  });

  test.each([...corpus, ...twins])("$name decompiles to text that compiles to the same bytes", ({ source }) => {
    const classes = compile(source);
    expectRoundTrip(classes);
    const others = new Hierarchy(
      classes.map(({ name, bytes }) => headerOf(readClass(bytes, name))),
      library,
    );
    if (classes.length > 1) for (const alone of classes) expectRoundTrip([alone], others);
  });
});

test("a method that is too long for a class file is named", () => {
  expect(attempt(() => compile(longLoop(4000)))).toMatchObject({
    diagnostics: [{ code: "class-file-limit", within: "Long.main" }],
  });
});

describe("the decompiler", () => {
  const TEXT = `class A { method static int f (int n, float x) = let
    val s = null[string]
    fun more (int n, float x) = if x < 0.5 then n else less(n)
    fun less (int n) = sub n 1
  in more(n, x) end }`;
  const [{ bytes }] = compile(sourceOf("A.gr", TEXT));
  const verdict = (changed: Uint8Array) => attempt(() => decompile([{ name: "A", bytes: changed }]));

  test("gives back the very program", () => {
    expect(decompile([{ name: "A", bytes }])).toEqual(accepted(grail.parse(sourceOf("A.gr", TEXT))).program);
  });

  test.each([
    ["an unknown version", "\0\x01\0\x02\0\x04more", "\0\x02\0\x02\0\x04more", "unknown version"],
    ["a parameter left out of a fun's list", "less\0\x01\0\0", "less\0\x01\0\x01", "does not type-check"],
    ["a slot that has no name", "less\0\x01\0\0", "less\0\x01\0\x09", "does not name slot 9"],
    ["two funs of one name", "less", "more", "does not type-check"],
    ["a parameter's type", "\x01\0\x01I", "\x01\0\x01F", "does not type-check"],
    ["fcmpl for <", "\x96\x9b", "\x95\x9b", "differs from what Grail compiles to"],
    ["an operation that Grail lacks", "\x1a\x04\x64\xac", "\x1a\x04\x78\xac", "no such operation"],
    ["a nested expression", "\x1a\x04\x64\xac", "\x1a\x86\x8b\xac", "neither stored nor returned"],
  ])("catches %s", (_, before, after, reason) => {
    const text = Buffer.from(bytes).toString("latin1");
    expect(text).toContain(before);
    expect(verdict(Buffer.from(text.replace(before, after), "latin1"))).toMatchObject({
      diagnostics: expect.arrayContaining([
        expect.objectContaining({ code: "not-grail", message: expect.stringContaining(reason) }),
      ]),
    });
  });

  test("says that javac's classes are not Grail", () => {
    expect(verdict(corelibClass("java/lang/Exception") ?? bytes)).toMatchObject({
      diagnostics: [{ code: "not-grail", message: expect.stringContaining("no GrailFunctionInfo") }],
    });
  });

  test("either refuses a corrupted class or gives a program that prints and parses", () => {
    for (const [position, byte] of bytes.entries()) {
      for (const changed of [byte ^ 1, byte ^ 0x10, 0]) {
        const outcome = verdict(bytes.with(position, changed));
        if (outcome.ok) expect(grail.parse(sourceOf("A.gr", textOf(grail.print(outcome.value)))).ok).toBe(true);
        else expect(outcome.diagnostics).not.toEqual([]);
      }
    }
  });
});
