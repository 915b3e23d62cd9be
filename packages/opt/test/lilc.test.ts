// Each case says which tests are left in `f`. The result must verify, get through TAL, and do what the input did.

import { interpret, lilc, type Program } from "@grail/lilc";
import { lilcToTal, regalloc } from "@grail/lower";
import { recordingHost } from "@grail/machine";
import { LILC_PASSES } from "@grail/opt/lilc/index";
import { tal } from "@grail/tal";
import { expect, test } from "vitest";
import { programOf } from "../../lilc/test/programs.ts";

function optimised(text: string): Program {
  const input = programOf(text);
  expect(lilc.verify(input, undefined)).toEqual([]);
  let program = input;
  for (const { name, run } of LILC_PASSES) {
    program = run(program, undefined);
    expect(lilc.verify(program, undefined), name).toEqual([]);
  }
  expect(tal.verify(regalloc(lilcToTal(program)), undefined)).toEqual([]);
  const { steps: _, ...ending } = interpret(input, recordingHost());
  expect(interpret(program, recordingHost())).toMatchObject(ending);
  return program;
}

function testsIn(text: string): string[] {
  const { blocks } = optimised(text).functions[0];
  return blocks
    .flatMap(({ tail }) => (tail.kind === "if" ? tail.test : tail.kind.startsWith("if") ? tail.kind : []))
    .toSorted();
}

const FAIL = `
  cold block fail() =
    let e = call &failure(0)
    throw e`;

/** A loop as it is lowered, with `s += a[i]` for a body, and a `main` that runs it on five elements. */
function summing(start: string, test: string, step: string): string {
  return `
    fun f(a: (exists c << int[]. c)?, k: int): int =
      jump loop(${start}, 0)
    block loop(i: int, s: int) =
      ifnull a then fail() else measure()
    block measure() =
      open (b, o) = a
      let r = c2r o
      let n = r.length
      if ${test} then body() else done()
    block body() =
      ifnull a then fail() else check()
    block check() =
      open (d, p) = a
      let q = c2r p
      let m = q.length
      if below int i, m then inside() else fail()
    block inside() =
      let x = q[i]
      let t = add int s, x
      let j = add int i, ${step}
      jump loop(j, t)
    block done() =
      return s
    ${FAIL}
    fun main(): void =
      let o = newarray int[], 5
      let r = c2r o
      r[0] := 3
      r[4] := 4
      let a = pack int[] as exists c << int[]. c in o
      let s = call &f(a, 4)
      primitive exit(s)
      return`;
}

test("a counted loop loses its bounds check, and its second test for null", () => {
  expect(testsIn(summing("0", "lt int i, n", "1"))).toEqual(["ifNull", "lt"]);
});

test.each([
  ["runs one too far", "0", "le int i, n", "1"],
  ["starts anywhere", "k", "lt int i, n", "1"],
  ["may wrap around", "0", "lt int i, n", "2147483647"],
  ["stops at some other int", "0", "lt int i, k", "1"],
])("a loop that %s keeps its bounds check", (_, start, test, step) => {
  expect(testsIn(summing(start, test, step))).toContain("below");
});

test("a loop that counts down from the length loses its bounds check, and loads the length once", () => {
  const { blocks } = optimised(`
    fun f(a: exists c << int[]. c): void =
      open (b, o) = a
      let r = c2r o
      let n = r.length
      let last = sub int n, 1
      jump loop(last)
    block loop(i: int) =
      if ge int i, 0 then check() else done()
    block check() =
      let m = r.length
      if below int i, m then inside() else fail()
    block inside() =
      r[i] := i
      let j = sub int i, 1
      jump loop(j)
    block done() =
      return
    ${FAIL}`).functions[0];
  expect(blocks.map(({ name }) => name)).toEqual(["entry", "loop", "check", "done"]);
  expect(blocks.flatMap(({ body }) => body).filter(({ kind }) => kind === "get")).toHaveLength(1);
});

test("a length that a loop reads is loaded before it", () => {
  const { blocks } = optimised(`
    fun f(a: exists c << int[]. c): void =
      jump loop(0)
    block loop(i: int) =
      open (b, o) = a
      let r = c2r o
      let n = r.length
      let j = add int i, 1
      if lt int j, n then loop(j) else done()
    block done() =
      return`).functions[0];
  expect(blocks[0].body.map(({ kind }) => kind)).toEqual(["open", "c2r", "get"]);
});

/** A cast to `Circle` as it is lowered, and then a read of the radius. */
function casting(parameter: string): string {
  return `
    fun f(p: ${parameter}): int =
      ifnull p then cast(null) else some()
    block some() =
      open (b, o) = p
      let r = c2r o
      let vt = r.vtable
      let above = vt.super1
      open (s, t) = above
      ifeqtag t, tag(Circle) then fits() else fail()
    block fits() =
      let c = pack b as exists a << Circle. a in o
      jump cast(c)
    block cast(q: (exists a << Circle. a)?) =
      ifnull q then fail() else read()
    block read() =
      open (d, u) = q
      let v = c2r u
      let radius = v.Circle.radius
      return radius
    ${FAIL}`;
}

test.each([
  ["(exists a << Shape. a)?", ["ifEqTag", "ifNull"]],
  ["exists a << Shape. a", ["ifEqTag"]],
  ["exists a << Circle. a", []],
  ["exists a << Square. a", []],
])("a cast of %s leaves %j", (parameter, tests) => {
  expect(testsIn(casting(parameter))).toEqual(tests);
});

test("a store into a new array needs no check", () => {
  const text = `
    fun f(s: exists a << Shape. a): void =
      let made = newarray Shape[], 1
      let array = pack Shape[] as exists a << Shape[]. a in made
      open (b, o) = array
      let r = c2r o
      let vt = r.vtable
      let t = vt.element
      ifeqtag t, tag(Shape) then exact() else fail()
    block exact() =
      r[0] := s
      return
    ${FAIL}`;
  expect(testsIn(text)).toEqual([]);
});

test.each([
  ["other", []],
  ["maybe", ["ifNull"]],
])("a parameter that a loop gives %s leaves %j", (next, tests) => {
  const text = `
    fun f(first: Circle, maybe: Circle?): void =
      jump loop(first)
    block loop(c: Circle?) =
      ifnull c then fail() else again()
    block again() =
      let other = new Circle
      jump loop(${next})
    ${FAIL}`;
  expect(testsIn(text)).toEqual(tests);
});
