// What inference shows to people, and that it copes with very large functions.

import { textOf } from "@grail/core";
import { describe, expect, it } from "vitest";
import { parse } from "../src/parse.ts";
import { inferredStates, printWithTypes } from "../src/states.ts";
import { verify } from "../src/verify.ts";
import { programOf } from "./check/programs.ts";

describe("inferred states", () => {
  const program = programOf(`
    fun f {r1: Sub(Shape[]), r2: i32} frame 1
      load.i32 r3, [r1 + 8]
      jnb.i32 r2, r3, .done
      load r1, [r1 + 16 + r2*8]
      mov s0, r1
      call &start()
      setglobal Main.shape, s0
    .done:
      ret`);
  const only = ({ method }: { method: string }) => method === "f";

  it("are plain data", () => {
    const states = inferredStates(program, only);
    const [load, , call] = (program.functions[0]?.blocks[1]?.body ?? []).map((each) => states.get(each));
    expect(load).toEqual({
      locations: [
        { location: "r1", type: "Ins(a)", value: "#1" },
        { location: "r2", type: "i32", value: "#2" },
      ],
      classes: ["a << Shape[]"],
      facts: ["1 <= length(#1)", "0 <= #2", "#2 < length(#1)"],
    });
    expect(call).toMatchObject({ classes: ["b << Shape", "b << elem(a)"], roots: ["s0"] });
  });

  it("are comments in a listing that still parses", () => {
    const text = textOf(printWithTypes(program));
    expect(text).toContain("; roots: s0");
    expect(parse({ file: "typed.tal", text })).toMatchObject({ value: { program } });
  });
});

it("says what was expected and what was found", () => {
  const program = programOf(`
    fun f {r1: Sub(Shape), r2: Sub(Shape)}
      load r3, [r2 + 0]
      load r3, [r3 + 40]
      call r3(r1)
      ret`);
  expect(verify(program)).toMatchObject([
    { code: "type-mismatch", within: "f", expected: "Sub(a) where a << Shape", found: "Ins(b) where b << Shape" },
  ]);
});

describe("a large function", () => {
  const repeat = (count: number, text: (index: number) => string) =>
    Array.from({ length: count }, (_, index) => text(index)).join("\n");

  it("may have a thousand counted loops in a row", () => {
    const loop = (index: number) => `
        mov r2, 0
      .loop${index}:
        jge.i32 r2, r3, .done${index}
        store.i32 [r1 + 16 + r2*4], 0
        add.i32 r2, r2, 1
        jmp .loop${index}
      .done${index}:`;
    expect(verify(programOf(`fun f {r1: Sub(int[])}\n load.i32 r3, [r1 + 8]\n${repeat(1000, loop)}\n ret`))).toEqual(
      [],
    );
  });

  it("may have a thousand loops in a row that are left from the middle", () => {
    const loop = (index: number) => `
        alloc r4, Circle
      .loop${index}:
        getglobal r2, Main.count
        jeq.i32 r2, 0, .on${index}
        jeq.i32 r2, 1, .done${index}
      .on${index}:
        setglobal Main.shape, r4
        getglobal r4, Main.shape
        jmp .loop${index}
      .done${index}:`;
    expect(verify(programOf(`fun f {}\n${repeat(1000, loop)}\n ret`))).toEqual([]);
  });

  it("may have 5,000 nested branches", () => {
    const down = repeat(5000, (index) => `getglobal r1, Main.shape\n jz r1, .out${index}`);
    const up = repeat(5000, (index) => `.out${4999 - index}:\n setglobal Main.shape, r1`);
    expect(verify(programOf(`fun f {}\n${down}\n${up}\n ret`))).toEqual([]);
  });
});

it("infers again for an unchanged function whose callee has changed", () => {
  const program = programOf(`
    fun f {r1: Sub(Circle), r2: i32} -> Sub(Circle)
      mov r0, r1
      jeq.i32 r2, 0, .done
      call r0, &make()
    .done:
      ret r0
    fun make {} -> Sub(Shape)
      alloc r0, Circle
      ret r0`);
  const result = { kind: "sub", bounds: ["Circle"] } as const;
  const functions = program.functions.map((func) => (func.name === "make" ? { ...func, result } : func));
  expect(verify(program)).toMatchObject([{ code: "type-mismatch" }]);
  expect(verify({ ...program, functions })).toEqual([]);
  expect(verify({ ...program })).toMatchObject([{ code: "type-mismatch" }]);
});
