// TAL's text and JSON forms. The programs here need not verify.

import { accepted, sourceOf, textOf } from "@grail/core";
import { describe, expect, test } from "vitest";
import { parse } from "../src/parse.ts";
import { print } from "../src/print.ts";
import { schema } from "../src/schema.ts";

const ENTRIES = "entries start f, stackOverflow f, outOfMemory f\n";
const read = (functions: string) => accepted(parse(sourceOf("test.tal", ENTRIES + functions))).program;
const squeezed = (text: string) => text.trim().replace(/ +/g, " ").replace(/\n /g, "\n");

const EVERYTHING = `
fun A.f[a << Shape, b >> a] {r1: Sub(a & Drawable)?, r2: Ins(int[]), r3: Tag(elem(b)), r4: Vtable(a), f0: f32, a0: i64} -> Sub() frame 2 method "A.f" source "A.java" library
  mov s0, "a\\n\\ud800" @3:4
  mov f1, -0.0 @5 inlined "B.g" "B.java" @3
  mov r1, tag(\`odd name\`)
  ushr.i64 r0, -9223372036854775808L, s1
  cmpg.f32 r0, NaNF, -InfinityF
  neg.f64 f0, f1
  cvt.i32.u16 r0, r1
  select.i32 r0, r1, 2 if below.i32 r3, r4
  doubleToBits r0, f0
  load r2, [r1 - 16]
  load.bool r2, [r1 + -2147483648]
  load.f64 f2, [r1 + 16 + r2*8]
  store.i16 [r1 + 8], 7
  storeref [r1 + 8], null
  getglobal r0, A.count
  setglobal A.count, r0
  primitive exit(r1)
  primitive r0, nanoTime()
  call r2(r1, f0)
  call r0, &A.<init>()
  alloc r0, Shape
  allocarray r0, int[][], 3
.\`fun block\`: cold {r1: i32}
  jz r1, .ret
.ret: {}
  jnz r1, .ret else .tests
.gap:
  jmp .tests @9
.tests:
  jnlt.f64 f0, 1.0, .ret
.vtables:
  jeq.ptr r1, vtable(Shape), .tables else .ret
.tables:
  table r1, [.ret, .gap]
.tries:
  call r0, r2() handle .ret
.more:
  alloc v1, Shape handle .ret(v2) else .gap @11
.ends:
  throw r0
.void:
  ret @12
.value:
  ret f0

fun g {} frame 0
.start:
  ret

fun h {} frame 0
  jmp .next
.next:
  ret`;

test("every instruction prints as it is written, and reads back the same from text and from JSON", () => {
  const program = read(EVERYTHING);
  expect(squeezed(textOf(print(program, { only: () => true })))).toBe(squeezed(EVERYTHING));
  expect(accepted(parse(sourceOf("again.tal", textOf(print(program))))).program).toStrictEqual(program);
  expect(accepted(schema.check(JSON.parse(JSON.stringify(program))))).toStrictEqual(program);
});

describe("version 2", () => {
  const TYPED = `
fun f {r1: Code([a >> Circle] (Tag(a)?, i32) -> Vtable(a)?)?, r2: Some([b << Shape] Ins(b))} -> Code(()) frame 0
  call r0, r1[Shape, elem(a)](r2)
.loop: cold {r1: i32} requires [c << Shape] {r1: Ins(c), 0 <= r2, r2 + 1 <= length(r1) - 2, r3 != 0}
  ret

fun g {r1: Record(Sub() {mutable 8: i8, length: i32, elements: Sub(Shape)?}), r2: Record({-8: Record({})})} frame 0
  ret`;

  test("prints as it is written, and reads back the same from text and from JSON", () => {
    const program = read(TYPED);
    expect(squeezed(textOf(print(program, { only: () => true })))).toBe(squeezed(TYPED));
    expect(accepted(parse(sourceOf("again.tal", textOf(print(program))))).program).toStrictEqual(program);
    expect(accepted(schema.check(JSON.parse(JSON.stringify(program))))).toStrictEqual(program);
  });

  test("is used only where version 1 will not do", () => {
    expect(textOf(print(read(TYPED)))).toMatch(/^tal 2\n/);
    expect(textOf(print(read(EVERYTHING)))).toMatch(/^tal 1\n/);
  });

  test("is the newest", () => {
    expect(parse(sourceOf("new.tal", `tal 3\n${ENTRIES}`)).ok).toBe(false);
    expect(schema.check({ ...read(TYPED), version: 3 }).ok).toBe(false);
  });
});

test("code may follow a conditional jump with no label", () => {
  const [{ blocks }] = read("fun f {}\njz r1, .out\njnb.i32 r2, r3, .out\nmov r0, 1\n.out:\nret").functions;
  expect(blocks.map(({ name }) => name)).toEqual(["entry", "entry'1", "entry'2", "out"]);
  expect(blocks.map(({ tail }) => tail)).toMatchObject([
    { test: "eq", ifTrue: "out", ifFalse: "entry'1" },
    { test: "below", ifTrue: "entry'2", ifFalse: "out" },
    { kind: "jump", target: "out" },
    { kind: "return" },
  ]);
});

describe("mistakes", () => {
  test.each([
    ["move r0, 1", "syntax", "did you mean mov?"],
    ["add r0, r1, r2", "syntax", "this instruction takes .i32, .i64, .f32, .f64"],
    ["jmp loop", "syntax", "a label starts with a dot"],
    ["mov r0, 1 handle .h", "syntax", undefined],
    ["mov r0, 1", "falls-off-end", "end it with ret, throw or jmp"],
    ["jz r0, .somewhere", "falls-off-end", "end it with ret, throw or jmp"],
  ])("%s", (line, code, hint) => {
    const outcome = parse(sourceOf("test.tal", `${ENTRIES}fun f {}\n${line}\n`));
    const [found] = outcome.ok ? [] : outcome.diagnostics;
    expect([found.code, found.span?.line, found.hint]).toEqual([code, 3, hint]);
  });

  test.each([
    ['"to":"s0"', '"to":"q0"'],
    ['"to":"s0"', '"to":"s0","extra":1'],
    ['"offset":-16', '"offset":0.5'],
    ['"primitive":"doubleToBits"', '"primitive":"sin"'],
  ])("JSON with %s as %s", (right, wrong) => {
    expect(schema.check(JSON.parse(JSON.stringify(read(EVERYTHING)).replace(right, wrong))).ok).toBe(false);
  });
});
