import { readdirSync, readFileSync } from "node:fs";
import { accepted, locate, sourceOf } from "@grail/core";
import { lacks, programs, testFiles, verdictOn } from "@grail/corpus";
import { classPathOf } from "@grail/driver/host/inputs";
import { describe, expect, test } from "vitest";
import { checkingContext, checkMethod, grail, variableTypes } from "../src/index.ts";

const library = classPathOf([], true);
const files = testFiles(new URL("errors/", import.meta.url), ".gr");

function diagnose(text: string) {
  const parsed = grail.parse(sourceOf("a.gr", text));
  if (!parsed.ok) return parsed.diagnostics;
  return grail.verify(parsed.value.program, library).map((each) => locate(each, parsed.value.spans));
}

const inMain = (vals: string) => `class A { method static void f (string s) = let ${vals} in () end }`;

describe.skipIf(lacks("java"))("file tests", () => {
  test.each(files)("$name", ({ name, source }) => {
    const { expected, found } = verdictOn(source, grail, library);
    expect(found).toEqual(expected);
    expect(found.length === 0).toBe(name.endsWith(".ok"));
  });

  test("a missing overload suggests the nearest, and lists the others", () => {
    const [fault] = diagnose(inMain("val n = invokestatic <int java.lang.Math.max(int, float)> (1, 2.0)"));
    expect(fault?.hint).toBe("did you mean <int java.lang.Math.max(int, int)>?");
    expect(fault?.notes).toContain("or <float java.lang.Math.max(float, float)>");
  });

  test("a class in the wrong package suggests the right one", () => {
    expect(diagnose(inMain("val n = null[java.lang.BigInteger]"))[0]?.hint).toBe("did you mean java.math.BigInteger?");
  });

  test("the JDK's internals cannot be named", () => {
    expect(diagnose(inMain("val n = null[jdk.internal.misc.Unsafe]"))).toMatchObject([{ code: "inaccessible" }]);
  });
});

test("every error code has a file that triggers it, a twin and a line in the manual", () => {
  const folder = new URL("../src/", import.meta.url);
  const sources = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(".ts"));
  const text = sources.map((name) => readFileSync(new URL(name, folder), "utf8")).join("\n");
  const codes = [...text.matchAll(/(?:report\(\s*\w+,|\.fail\()\s*"([a-z-]+)"/g)].map(([, code]) => code);
  const names = files.map(({ name }) => name);
  const manual = readFileSync(new URL("../../../docs/grail.md", import.meta.url), "utf8");
  expect(codes.length).toBeGreaterThan(30);
  for (const code of codes) {
    const name = names.find((each) => each.split(".")[0] === code && !each.endsWith(".ok"));
    expect(names, code).toContain(`${name}.ok`);
    expect(manual).toContain(`\`${code}\``);
  }
});

test.each(programs("grail/reject"))("$name has one error, on the marked line", ({ source }) => {
  const marked = source.text.split("\n").findIndex((line) => line.includes("// error:")) + 1;
  expect(diagnose(source.text).map(({ span }) => span?.line)).toEqual([marked]);
});

test.each(programs("grail/run"))("$name verifies", ({ source }) => {
  expect(diagnose(source.text)).toEqual([]);
});

test("one mistake is one error, however often its variable or class is used", () => {
  expect(diagnose(inMain("val n = add missing 1  val m = mul n missing  val a = empty m int"))).toHaveLength(1);
  const heir = "class B extends Missing { method int f () = let in invokevirtual this <int B.inherited()> () end }";
  expect(diagnose(heir)).toMatchObject([{ code: "unknown-class" }]);
});

test("a package may be named by a reserved word", () => {
  const cast = "method static int f (string s) = let val b = checkcast fun.Box s in instanceof fun.Box b end";
  expect(diagnose(`class fun.Box { ${cast} }`)).toEqual([]);
});

test("a method can be checked alone, and gives its variables' types", () => {
  const text = `class A {
    method int good (char c) = let val a = empty c float  val x = get a 0 in ftoi x end
    method int bad () = let in 1.0 end }`;
  const { program } = accepted(grail.parse(sourceOf("a.gr", text)));
  const [owner] = program.classes;
  const context = checkingContext(program, library);
  expect(owner.methods.map((method) => checkMethod(context, owner, method).length)).toEqual([0, 1]);
  expect(Object.fromEntries(variableTypes(owner, owner.methods[0]))).toEqual({ this: "LA;", c: "I", a: "[F", x: "F" });
});

test("20,000 funs and a hierarchy 500 deep verify", () => {
  const funs = Array.from({ length: 20_000 }, (_, i) => `fun f${i} (int n) = if n = ${i} then n else f${i + 1}(n)`);
  const long = `class A { method static int f (int n) = let ${funs.join("\n")} fun f20000 (int n) = n in f0(n) end }`;
  const heirs = Array.from(
    { length: 500 },
    (_, i) => `open class C${i + 1} extends C${i} { method int f () = let in 1 end }`,
  );
  expect(diagnose(`${long} abstract class C0 { method abstract int f () } ${heirs.join("\n")}`)).toEqual([]);
});
