// The allocator keeps a program's meaning and its types, and puts its spills where they cost least.

import type { Program } from "@grail/tal";
import { describe, expect, test } from "vitest";
import { regalloc } from "../src/regalloc/index.ts";
import { linesOf, parseVirtual, randomFunctions, shownBy, times } from "./tal-programs.ts";

/** Allocates a program whose `main` shows what `f` makes of these arguments. */
function allocated(functions: string, args: string): Program {
  const virtual = parseVirtual(`${functions}\nfun main {}\ncall v0, &f(${args})\ncall &show(v0)\nret`);
  const program = regalloc(virtual);
  expect(shownBy(program)).toEqual(shownBy(virtual));
  return program;
}

const frameOf = (program: Program) => program.functions.find(({ name }) => name === "f")?.frame;
const usesSlot = (line: string) => /\bs\d/.test(line);

/** From a block's label up to the next of the named ones. */
function between(program: Program, first: string, next: string): string[] {
  const lines = linesOf(program, "f");
  const [start, end] = [first, next].map((name) => lines.findIndex((line) => line.startsWith(`.${name}:`)));
  expect(start).toBeLessThan(end);
  return lines.slice(start + 1, end);
}

describe("moves", () => {
  test("a loop's variables are coalesced with their next values, and a leaf needs no frame", () => {
    const program = allocated(
      `fun f {v0: i32} -> i32
        mov v1, 0
        mov v2, 0
      .loop:
        add.i32 v3, v2, v1
        add.i32 v4, v1, 1
        mov v1, v4
        mov v2, v3
        jlt.i32 v1, v0, .loop
        ret v2`,
      "10",
    );
    expect(shownBy(program)).toEqual([45]);
    expect(frameOf(program)).toBe(0);
    expect(linesOf(program, "f").filter((line) => /^mov r\d+, r/.test(line))).toEqual([]);
  });

  test("arguments that change places go round a cycle without a slot", () => {
    const program = allocated(
      `fun g {v0: i32, v1: i32, v2: i32} -> i32
        sub.i32 v3, v0, v1
        mul.i32 v3, v3, v2
        ret v3
      fun f {v0: i32, v1: i32, v2: i32} -> i32
        call v3, &g(v1, v2, v0)
        ret v3`,
      "2, 7, 3",
    );
    expect(shownBy(program)).toEqual([8]);
    expect(frameOf(program)).toBe(0);
  });

  test("forty arguments, of both files, are passed on in reverse", () => {
    const header = times(20, (n) => `v${n}: i32, x${n}: f64`).join(", ");
    const digest = times(20, (n) => `cvt.f64.i32 v20, x${n}\nmul.i32 v0, v0, v20\nadd.i32 v0, v0, v${n}`).join("\n");
    const reversed = times(20, (n) => `v${19 - n}, x${19 - n}`).join(", ");
    allocated(
      `fun g {${header}} -> i32\n${digest}\nret v0\nfun f {${header}} -> i32\ncall v0, &g(${reversed})\nret v0`,
      times(20, (n) => `${n}, ${2 * n + 3}.0`).join(", "),
    );
  });
});

describe.each([
  ["is not written before a loop", ""],
  [
    "holds an int on one path and a long on another",
    "cvt.i32.i64 v1, v0\njeq.i32 v0, 1, .join\nadd.i32 v1, v0, 1\n.join:",
  ],
])("a register that %s", (_, writes) => {
  test("may be read beyond a dead edge", () => {
    const program = allocated(
      `fun f {v0: i32} -> i32
        ${writes}
        call &show(v0)
        and.i32 v2, v0, 7
      .loop:
        jlt.i32 v0, v0, .never
      .next:
        sub.i32 v2, v2, 1
        mul.i32 v1, v2, v2
        jgt.i32 v1, 0, .loop
        ret v2
      .never:
        add.i32 v2, v2, v1
        jmp .next`,
      "3",
    );
    expect(shownBy(program)).toEqual([3, 0]);
  });
});

describe("spills", () => {
  const loopAround = (middle: string) => `fun f {v0: i32, v1: i32} -> i32
      mov v2, 0
    .loop:
      add.i32 v2, v2, v1
      ${middle}
    .latch:
      jlt.i32 v2, v0, .loop
    .done:
      ret v2`;

  test("a cold call costs the hot path nothing", () => {
    const source = `${loopAround("jeq.i32 v2, 6, .slow")}\n.slow: cold\ncall &show(v2)\njmp .latch`;
    const program = allocated(source, "20, 3");
    expect(shownBy(program)).toEqual([6, 21]);
    const lines = linesOf(program, "f");
    expect(lines.slice(0, lines.indexOf(".slow: cold")).filter(usesSlot)).toEqual([]);
  });

  test("so does a call on a path that can only throw", () => {
    const failing = ".fail:\ncall v3, &fault()\ncall &show(v1)\nthrow v3";
    const program = allocated(`${loopAround("jlt.i32 v2, 0, .fail")}\n${failing}`, "20, 3");
    expect(between(program, "loop", "done").filter(usesSlot)).toEqual([]);
  });

  test("what a loop never changes is stored before it", () => {
    const program = allocated(loopAround("call &show(v2)"), "20, 3");
    expect(between(program, "loop", "done").filter((line) => line.startsWith("mov s"))).toHaveLength(1);
  });

  test("an allocation keeps the registers", () => {
    expect(frameOf(allocated(loopAround("alloc v3, Box"), "20, 3"))).toBe(0);
  });

  test("values that only pass through a loop make room before it", () => {
    const program = allocated(
      `fun f {v0: i32} -> i32
        ${times(30, (n) => `add.i32 v${n + 10}, v0, ${n}`).join("\n")}
        mov v1, 0
      .loop:
        ${times(6, (n) => `add.i32 v${n + 2}, v1, ${n}`).join("\n")}
        ${times(6, (n) => `add.i32 v1, v1, v${n + 2}`).join("\n")}
        jlt.i32 v1, v0, .loop
      .done:
        ${times(30, (n) => `xor.i32 v1, v1, v${n + 10}`).join("\n")}
        ret v1`,
      "1000",
    );
    expect(between(program, "loop", "done").filter(usesSlot)).toEqual([]);
  });

  test("slots are used again, and a constant needs none", () => {
    const steps = times(20, (n) => `add.i32 v${n + 1}, v${n}, v99\ncall &show(v${n})`).join("\n");
    expect(frameOf(allocated(`fun f {v0: i32} -> i32\nmov v99, 5\n${steps}\nret v20`, "1"))).toBe(1);
  });

  test("a handler finds in a slot the old value of the register that the call would have written", () => {
    const program = allocated(
      `fun g {} -> i32
        call v0, &fault()
        throw v0
      fun f {v0: i32} -> i32
        call v0, &g() handle .caught(v1)
      .caught:
        ret v0`,
      "42",
    );
    expect(shownBy(program)).toEqual([42]);
  });
});

describe("control flow", () => {
  test("a loop with two entries", () => {
    const program = allocated(
      `fun f {v0: i32, v1: i32} -> i32
        jlt.i32 v0, v1, .right
      .left:
        call &show(v0)
        add.i32 v0, v0, v1
      .right:
        add.i32 v1, v1, 1
        jlt.i32 v0, 12, .left
        ret v1`,
      "1, 2",
    );
    expect(shownBy(program)).toEqual([1, 4, 8, 6]);
  });

  test("20,000 blocks", { timeout: 120_000 }, () => {
    const diamonds = times(10_000, (n) => {
      const [before, after] = [`v${n}`, `v${n + 1}`];
      return `mov ${after}, ${before}\njlt.i32 ${before}, ${n}, .b${n}\nadd.i32 ${after}, ${before}, 1\n.b${n}:`;
    });
    const program = regalloc(
      parseVirtual(`fun f {v0: i32} -> i32\n${diamonds.join("\n")}\nret v10000\nfun main {}\nret`),
    );
    expect(frameOf(program)).toBe(0);
    expect(linesOf(program, "f").filter((line) => line.startsWith("mov")).length).toBeLessThan(3);
  });

  test.each(times(20, (seed) => seed))("random program %i", (seed) => {
    const virtual = parseVirtual(randomFunctions(seed));
    expect(shownBy(regalloc(virtual))).toEqual(shownBy(virtual));
  });
});
