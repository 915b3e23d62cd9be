// The TAL machine by itself. No program here goes near the checker: each unsafe step has a safe twin that runs.

import { accepted, sourceOf } from "@grail/core";
import { recordingHost } from "@grail/machine";
import { interpret, stepper } from "@grail/tal/interpret/index";
import { parse } from "@grail/tal/parse";
import { describe, expect, test } from "vitest";

const TABLES = `entries start main, stackOverflow fault, outOfMemory fault
display 0
class java.lang.Object {}
class java.lang.Throwable {}
class Point {
  field x: int
  field next: Point
}
static origin: Point
${["java.lang.Object", "java.lang.Throwable", "Point", "int[]"].map((name) => `vtable ${name} {\n tag ${name}\n}`).join("\n")}
vtable Point[] {
  tag Point[]
  element Point
}`;

function programOf(main: string, functions: string, registers = "x86-64") {
  const text = `tal 1\nregisters ${registers}\n${TABLES}\n${functions}\nfun main {} frame 2\n${main.replaceAll(" / ", "\n")}\nret\n`;
  return accepted(parse(sourceOf("test.tal", text))).program;
}

const allocated = (main: string) =>
  programOf(
    main,
    `fun fault {} -> Sub(java.lang.Throwable) frame 0
       alloc r0, java.lang.Throwable
       ret r0
     fun same {r1: i32} -> i32 frame 0
       mov r0, r1
       ret r0
     fun fail {} frame 0
       alloc r0, java.lang.Throwable
       throw r0`,
  );

/** `«unsafe|safe»` marks where the twins differ. */
const UNSAFE = {
  "a register after a call": "mov r1, 1 / mov r9, 2 / mov s0, 2 / call r0, &same(r1) / neg.i32 r0, «r9|s0»",
  "an argument word after a primitive": "mov a0, 2 / mov s0, 2 / primitive r0, nanoTime() / neg.i32 r0, «a0|s0»",
  "a register in a handler": "mov r9, 2 / mov s0, 2 / call &fail() handle .h / ret / .h: / neg.i32 r0, «r9|s0»",
  "a register after a failed allocation":
    "mov r9, 2 / mov s0, 2 / allocarray r0, int[], 2147483647 handle .h / ret / .h: / neg.i32 r0, «r9|s0»",
  "an unwritten slot": "mov s0, 1 / mov r0, «s1|s0»",
  "a slot outside the frame": "mov «s2|s1», 1",
  "a register that the machine lacks": "mov «r13|r12», 1",
  "a float in a general register": "mov «r0|f0», 1.0",
  "an int as a long": "mov r0, «1|1L» / add.i64 r0, r0, r0",
  "a float as a double": "mov f0, «1.0F|1.0» / sqrt f0, f0",
  "an int as a pointer": "«mov r1, 8|alloc r1, Point» / load r0, [r1 + 0]",
  "a pointer as an int": "«alloc r1, Point|mov r1, 8» / add.i32 r1, r1, 8",
  "an int as code": "mov r1, 1 / mov r2, «1|&same» / call r0, r2(r1)",
  "a load through null": "«mov r1, null|alloc r1, Point» / load.i32 r0, [r1 + 16]",
  "a subclass's field": "alloc r1, «java.lang.Object|Point» / load r0, [r1 + 8]",
  "an offset between fields": "alloc r1, Point / load.i32 r0, [r1 + «18|16»]",
  "a load of the wrong width": "alloc r1, Point / load.«i64|i32» r0, [r1 + 16]",
  "an index past the end": "allocarray r1, int[], 2 / mov r2, «2|1» / load.i32 r0, [r1 + 16 + r2*4]",
  "a negative index that an offset makes up for":
    "allocarray r1, int[], 2 / mov r2, «-1|0» / load.i32 r0, [r1 + 20 + r2*4]",
  "a negative length": "allocarray r1, int[], «-1|0»",
  "a write to a length": "allocarray r1, int[], 2 / store.i32 [r1 + «8|16»], 9",
  "a write to a header": "alloc r1, Point / storeref [r1 + «0|8»], null",
  "a write to a vtable": "alloc r1, Point / «load r1, [r1 + 0]|» / storeref [r1 + 8], null",
  "the runtime's word of a vtable": "mov r1, vtable(Point) / load r0, [r1 + «16|0»]",
  "a covariant store": "allocarray r1, Point[], 1 / alloc r2, «java.lang.Object|Point» / storeref [r1 + 16], r2",
  "a global of another class": "alloc r2, «java.lang.Object|Point» / setglobal origin, r2",
  "a tag in a field": "alloc r1, Point / storeref [r1 + 8], «tag(Point)|r1»",
  "division by zero": "div.i64 r0, 1L, «0L|1L»",
  "an index outside a table": "table «1|0», [.a] / .a:",
  "an argument out of place": "mov r1, 1 / mov r2, 1 / call r0, &same(«r2|r1»)",
  "a result out of place": "mov r1, 1 / call «r2|r0», &same(r1) / neg.i32 r0, «r2|r0»",
  "a missing argument": "mov r1, 1 / call r0, &same(«|r1»)",
  "a primitive's argument of another class": "«alloc r1, Point|allocarray r1, int[], 1» / primitive r0, backtrace(r1)",
};

describe("the machine gets stuck on", () => {
  test.each(Object.entries(UNSAFE))("%s", (_, code) => {
    const ending = (side: string) => interpret(allocated(code.replace(/«(.*?)\|(.*?)»/g, side)), recordingHost());
    expect(ending("$1")).toMatchObject({ kind: "stuck", diagnostic: { within: "main", node: expect.anything() } });
    expect(ending("$2")).toMatchObject({ kind: "exited", status: 0 });
  });

  test("a thrown object that is no Throwable", () => {
    const ending = (name: string) => interpret(allocated(`alloc r0, ${name} / throw r0 / .end:`), recordingHost());
    expect(ending("Point").kind).toBe("stuck");
    expect(ending("java.lang.Throwable")).toMatchObject({ kind: "exited", status: 1 });
  });
});

test("virtual registers belong to one activation, and outlive calls and exceptions", () => {
  const program = programOf(
    "mov v0, 40 / call v1, &endless(v0) handle .h(v2) / ret / .h: / add.i32 v0, v0, 2 / primitive exit(v0)",
    `fun fault {} -> Sub(java.lang.Throwable) frame 0
       alloc v0, java.lang.Throwable
       ret v0
     fun endless {v0: i32} -> i32 frame 0
       add.i32 v0, v0, 1
       call v0, &endless(v0)
       ret v0`,
    "virtual",
  );
  expect(interpret(program, recordingHost())).toMatchObject({ kind: "exited", status: 42 });
});

test("fuel ends an endless loop, and is enough when it is exact", () => {
  expect(interpret(allocated("jmp .l / .l: / jmp .l / .end:"), recordingHost(), { fuel: 99 })).toEqual({
    kind: "out-of-fuel",
    steps: 99,
  });
  expect(interpret(allocated("mov r0, 1"), recordingHost(), { fuel: 2 })).toEqual({
    kind: "exited",
    status: 0,
    steps: 2,
  });
});

test("a stepper shows the instruction, the registers, the frame and the calls", () => {
  const machine = stepper(
    allocated("allocarray r2, int[], 3 / mov s1, r2 / mov r1, 7 / call r0, &same(r1) / mov r1, r2"),
    recordingHost(),
  );
  expect(machine.view().stack).toMatchObject([{ function: "main", instruction: "allocarray r2, int[], 3" }]);
  expect(machine.step(4)).toBeUndefined();
  expect(machine.view()).toMatchObject({
    stack: [{ instruction: "mov r0, r1" }, { instruction: "call r0, &same(r1)" }],
    registers: [{ location: "r0" }, { location: "r1", value: "7" }],
  });
  machine.step(2);
  expect(machine.view().registers).toEqual([{ location: "r0", value: "7" }, { location: "r1" }, { location: "r2" }]);
  expect(machine.view().frame).toEqual([{ location: "s1", value: "int[3]" }]);
  expect(machine.step()?.kind).toBe("stuck");
  expect(machine.view()).toMatchObject({ steps: 7, stack: [{ instruction: "mov r1, r2" }] });
});
