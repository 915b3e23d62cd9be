// What each kind of LILC becomes in TAL. That it verifies and behaves alike on whole programs is tested on the corpus.

import { accepted, sourceOf } from "@grail/core";
import { lilc } from "@grail/lilc";
import { type Program, tal } from "@grail/tal";
import { describe, expect, test } from "vitest";
import { lilcToTal } from "../src/lilc-to-tal/index.ts";
import { linesOf, parseVirtual, shownBy, TABLES, times } from "./tal-programs.ts";

const ENTRIES = `
fun main(): void =
  return
fun fault(): exists a << java.lang.Throwable. a =
  let e = new java.lang.Throwable
  let packed = pack java.lang.Throwable as exists a << java.lang.Throwable. a in e
  return packed
`;

function lowered(functions: string): Program {
  const { program } = accepted(lilc.parse(sourceOf("test.lilc", TABLES + ENTRIES + functions)));
  expect(lilc.verify(program, undefined)).toEqual([]);
  const result = lilcToTal(program);
  expect(tal.verify(result, undefined)).toEqual([]);
  return result;
}

/** What `f` returns for each of these argument lists. */
function results(program: Program, calls: readonly (string | number)[]): number[] {
  const main = calls.map((args) => `call v0, &f(${args})\ncall &show(v0)`).join("\n");
  return shownBy(parseVirtual(`${linesOf(program, "f").join("\n")}\nfun main {}\n${main}\nret`));
}

test("changes of type emit nothing, a tag test compares vtables, and origins stay", () => {
  const program = lowered(`
    fun f(x: (exists a << java.lang.Object. a)?): int source "F.java" =
      ifnull x then no() else test()
    block test() =
      open (b, y) = x
      let r = c2r y
      let vt = r.vtable
      let t = vt.tag
      ifeqtag t, tag(Box) then yes() else no()
    block yes() =
      let box = c2r y
      let n = box.Box.value @7
      return n
    block no() =
      return -1`);
  expect(linesOf(program, "f")).toEqual([
    'fun f {v0: Sub(java.lang.Object)?} -> i32 frame 0 source "F.java"',
    "jz v0, .no",
    ".test:",
    "load v1, [v0 + 0]",
    "jne.ptr v1, vtable(Box), .no",
    ".yes:",
    "load.i32 v3, [v0 + 8]",
    "ret v3",
    ".no:",
    "ret -1",
  ]);
  expect(program.functions.at(-1)?.blocks[2].body[0].origin).toEqual({ line: 7 });
});

test("a constant index folds into the offset", () => {
  const program = lowered(`
    fun f(i: int): int =
      let bytes = newarray byte[], 8
      let r = c2r bytes
      r[3] := 300
      if below int i, 8 then read() else outside()
    block read() =
      let b = r[i]
      return b
    block outside() =
      return -1`);
  expect(linesOf(program, "f")).toContain("store.i8 [v1 + 19], 300");
  expect(results(program, [3, 4, 8])).toEqual([44, 0, -1]);
});

test("a jump's arguments are passed all at once", () => {
  const program = lowered(`
    fun f(n: int): int =
      jump loop(n, 1, 2, 3)
    block loop(k: int, a: int, b: int, c: int) =
      let less = sub int k, 1
      if gt int k, 0 then loop(less, b, c, a) else done()
    block done() =
      let tens = mul int a, 10
      let both = add int tens, b
      return both`);
  expect(results(program, [0, 1, 2, 3])).toEqual([12, 23, 31, 12]);
});

test("the parent of a tag is a load and a null test", () => {
  const program = lowered(`
    fun f(): int =
      jump climb[Box](tag(Box), 0)
    block climb[a](t: Tag(a), depth: int) =
      ifparent t then up() else top()
    block up(parent: exists p >> a. Tag(p)) =
      open (b, u) = parent
      let deeper = add int depth, 1
      jump climb[b](u, deeper)
    block top() =
      return depth`);
  expect(results(program, [""])).toEqual([1]);
});

describe("switches", () => {
  const [least, most] = [-(2 ** 31), 2 ** 31 - 1];
  test.each([
    ["none", [], 0],
    ["near zero", [1, 2, 3, 5, 6], 1],
    ["negative", [-9, -8, -6, -5, -4], 1],
    ["sparse", times(20, (n) => n * 1000 - 5000), 0],
    ["at both ends", [...times(6, (n) => least + n), 0, ...times(6, (n) => most - n)], 2],
  ])("%s", (_, keys, tables) => {
    const cases = keys.map((key, index) => `case ${key} -> done(${index})`).join("\n");
    const program = lowered(`fun f(n: int): int =\nswitch n\n${cases}\nelse done(-1)\nblock done(k: int) =\nreturn k`);
    const tried = [0, least, most, ...keys.flatMap((key) => [(key - 1) | 0, key, (key + 1) | 0])];
    expect(results(program, tried)).toEqual(tried.map((key) => keys.indexOf(key)));
    expect(linesOf(program, "f").filter((line) => line.startsWith("table"))).toHaveLength(tables);
  });
});
