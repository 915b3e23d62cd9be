import { testFiles, verdictOn } from "@grail/corpus";
import { contextOf, lilc, typesOf } from "@grail/lilc";
import { showType } from "@grail/lilc/print-types";
import { describe, expect, test } from "vitest";
import { completed, programOf } from "./programs.ts";

const folder = (name: string) => testFiles(new URL(`${name}/`, import.meta.url), ".lilc");

describe("the verifier blames exactly the marked lines", () => {
  const sources = [
    ...folder("verify").map(({ source }) => completed(source)),
    ...folder("tables").map(({ source }) => source),
  ];
  test.each(sources)("$file", (source) => {
    const { expected, found } = verdictOn(source, lilc, undefined);
    expect(found).toEqual(expected);
  });
});

test("faults that only JSON can have are reported too", () => {
  const program = programOf("");
  const codes = (changes: object) => lilc.verify({ ...program, ...changes }, undefined).map(({ code }) => code);
  expect(codes({ functions: [...program.functions, { name: "empty", blocks: [] }] })).toEqual(["no-blocks"]);
  expect(codes({ globals: [{ label: "f", descriptor: "()V" }] })).toEqual(["bad-descriptor"]);
});

test("the walk gives each variable's type", () => {
  const program = programOf(`
    fun f[a << Shape[]](p: a): void =
      let r = c2r p
      let vt = r.vtable
      let t = vt.element
      let s = vt.super0
      return`);
  const { variables } = typesOf(contextOf(program), program.functions[0]);
  expect([...variables.values()].map(showType)).toEqual([
    "a",
    "R(a)",
    "Vtable(a)",
    "Tag(elem(a))",
    "exists c >> a. Tag(c)",
  ]);
});

test("20,000 blocks in a chain of nested tests verify", () => {
  const blocks = Array.from(
    { length: 20_000 },
    (_, i) => `block b${i}() = if lt int x, ${i} then out() else b${i + 1}()`,
  );
  const text = `fun f(x: int): void = jump b0()\n${blocks.join("\n")}\nblock b20000() = return\nblock out() = return`;
  expect(lilc.verify(programOf(text), undefined)).toEqual([]);
});

test("verifying again notices a changed function, and a changed signature in the functions that call it", () => {
  const before = programOf("fun f(): int = return 1\nfun g(): int = let x = call &f() return x");
  const [f, ...rest] = before.functions;
  const blamed = (text: string) => {
    const [changed] = programOf(text).functions;
    return lilc.reverify?.({ ...before, functions: [changed, ...rest] }, before, undefined).map(({ within }) => within);
  };
  expect(blamed("fun f(): int = return 1L")).toEqual([f.name]);
  expect(blamed("fun f(): long = return 1L")).toEqual(["g"]);
});

test.each([
  [264, []],
  [265, ["too-many-parameters"]],
])("a function type with %i ints", (count, codes) => {
  const program = programOf(`fun f(g: (${Array(count).fill("int").join(", ")}) -> void): void = return`);
  expect(lilc.verify(program, undefined).map(({ code }) => code)).toEqual(codes);
});
