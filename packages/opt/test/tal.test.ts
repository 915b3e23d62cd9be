// The passes over TAL. Each result must verify and show what the original shows.

import type { Program } from "@grail/tal";
import { describe, expect, test } from "vitest";
import { linesOf, parseVirtual, randomFunctions, shownBy, times } from "../../lower/test/tal-programs.ts";
import { convertIfs } from "../src/tal/convert-ifs.ts";
import { layOutBlocks } from "../src/tal/lay-out-blocks.ts";
import { threadJumps } from "../src/tal/thread-jumps.ts";

/** The lines of `f` after the pass, without its header. */
function after(pass: (program: Program) => Program, body: string): string[] {
  const calls = ["1, 2", "2, 1", "0, 0", "-3, 7"].map((args) => `call v0, &f(${args})\ncall &show(v0)`).join("\n");
  const program = parseVirtual(`fun f {v0: i32, v1: i32} -> i32\n${body}\nfun main {}\n${calls}\nret`);
  expect(shownBy(pass(program))).toEqual(shownBy(program));
  return linesOf(pass(program), "f").slice(1);
}

const mnemonics = (lines: string[]) =>
  lines.flatMap((line) => /^\w+/.exec(line) ?? []).filter((word) => word !== "mov");

describe("convert-ifs", () => {
  test("a maximum", () => {
    const lines = after(convertIfs, "jge.i32 v0, v1, .done\nmov v0, v1\n.done:\nret v0");
    expect(mnemonics(lines)).toEqual(["select", "ret"]);
  });

  test("two choices that read each other", () => {
    const swap = "jge.i32 v0, v1, .done\nmov v2, v0\nmov v0, v1\nmov v1, v2\n.done:\nsub.i32 v0, v0, v1\nret v0";
    expect(mnemonics(after(convertIfs, swap))).toEqual(["select", "select", "sub", "ret"]);
  });

  test("an arm that could fault stays behind its test", () => {
    const lines = after(convertIfs, "jeq.i32 v1, 0, .done\ndiv.i32 v0, v0, v1\n.done:\nret v0");
    expect(mnemonics(lines)).toEqual(["jeq", "div", "ret"]);
  });

  test("a branch that a proof rests on stays, and the one beside it goes", () => {
    const lines = after(
      convertIfs,
      `  jge.i32 v0, v1, .larger
         mov v0, v1
       .larger:
         jne.i32 v1, 0, .divide
         mov v1, 1
       .divide:
         div.i32 v0, v0, v1
         ret v0`,
    );
    expect(mnemonics(lines)).toEqual(["select", "jne", "div", "ret"]);
  });
});

describe("thread-jumps", () => {
  const flagged = (result: string) =>
    `jlt.i32 v0, v1, .less\nmov v2, 0\njmp .test\n.less:\nmov v2, 1\n.test:\njne.i32 v2, 0, .yes\n.no:\nret 5\n.yes:\nret ${result}`;

  test("a flag that is only tested disappears", () => {
    expect(after(threadJumps, flagged("6"))).toEqual(["jlt.i32 v0, v1, .yes", ".no:", "ret 5", ".yes:", "ret 6"]);
  });

  test("one that is used again keeps its value", () => {
    expect(after(threadJumps, flagged("v2"))).toContain("mov v2, 1");
  });

  test("an empty loop stays", () => {
    expect(after(threadJumps, "jlt.i32 v0, 99, .out\n.a:\njmp .b\n.b:\njmp .a\n.out:\nret 0")).toContain("jmp .a");
  });
});

test("lay-out-blocks keeps a loop together with its test last, and puts cold code at the end", () => {
  const lines = after(
    layOutBlocks,
    `  mov v2, 0
     .head:
       jlt.i32 v2, v1, .body
     .done:
       ret v2
     .body:
       jge.i32 v2, 0, .step
     .fail:
       call v3, &fault()
       throw v3
     .step:
       add.i32 v2, v2, 2
       jmp .head`,
  );
  expect(lines.filter((line) => line.startsWith("."))).toEqual([".body:", ".step:", ".head:", ".done:", ".fail:"]);
});

test("lay-out-blocks returns where it would have jumped to a return", () => {
  const lines = after(
    layOutBlocks,
    "jlt.i32 v0, v1, .less\nneg.i32 v0, v0\njmp .out\n.less:\nmov v0, v1\n.out:\nret v0",
  );
  expect(mnemonics(lines)).toEqual(["jlt", "neg", "ret", "ret"]);
});

test.each(times(8, (seed) => 100 + seed))("all of them on random program %i", (seed) => {
  const program = parseVirtual(randomFunctions(seed));
  expect(shownBy(layOutBlocks(convertIfs(threadJumps(program))))).toEqual(shownBy(program));
});
