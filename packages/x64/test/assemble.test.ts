// The listing: what its lines carry, how it narrows, and that nothing in a program can get out of being data.

import { accepted, showName, showString, textOf } from "@grail/core";
import { certify } from "@grail/tal";
import { assemble } from "@grail/x64";
import { describe, expect, test } from "vitest";
import { build, cannotRun, onMachine, programOf, run } from "./harness.ts";

const SQUARE = `fun square {r1: i32} -> i32 frame 0 method "Maths.square" source "Maths.gr"
  mul.i32 r0, r1, r1   @3
  ret r0               @4
fun main {} frame 0
  ret`;

test("a narrowed listing has one method's instructions, each with its node, origin and owner", () => {
  const program = programOf(SQUARE);
  const listing = assemble(accepted(certify(program)), { only: ({ method }) => method === "Maths.square" });
  expect(textOf(listing)).toBe("Maths.square:\n\tmovl %edi, %ebx\n\timull %edi, %ebx\n\tret\n");
  const multiply = program.functions.find(({ name }) => name === "square")?.blocks[0]?.body[0];
  expect(listing[2]?.node).toBe(multiply);
  expect(listing[2]).toMatchObject({ origin: { line: 3 }, owner: { method: "Maths.square", file: "Maths.gr" } });
});

const HOSTILE = [
  ...[
    'x"\n.error "injected"\n',
    "a.b\n.abort",
    "a.b;.abort",
    "a.b#",
    "a.b/*",
    "back\\",
    "a.b\r",
    "nul\0.x",
    "é.😀",
    "\ud800",
  ],
  ...[
    "sin",
    "grail_throw",
    "grail_cards",
    "%rax",
    ".L0",
    ".text",
    "1f",
    "$1.x",
    "a.",
    "a..2",
    "a.b",
    "a.b..2",
    "a<.>b",
    "<.>",
    "a@plt.x",
  ],
  `a${"x".repeat(300)}.y`,
];

describe.skipIf(cannotRun)("names and strings stay data", () => {
  test("as functions, methods, files, globals, classes and constants", () => {
    const parts = HOSTILE.map((text, index) => {
      const [name, string] = [showName(text), showString(text)];
      const type = showName(`C${index}${text.replace(/[.;[/]/g, "")}`);
      return `class ${type} {}\nvtable ${type} {\n tag ${type}\n}\nstatic ${name}: int
        fun ${name} {} frame 1 method ${string} source ${string}
          setglobal ${name}, ${index}     @1 inlined ${string} ${string} @2
          alloc r0, ${type}               @3
          mov r0, ${string}
          load r0, [r0 + 8]
          jz r0, .done
          load.i32 r1, [r0 + 8]
          sub.i32 r1, r1, 1
          jlt.i32 r1, 0, .done
          load.u16 r2, [r0 + 16 + r1*2]
          getglobal r3, ${name}
          shl.i32 r3, r3, 16
          add.i32 r1, r2, r3
          call &show(r1)                  @4
        .done:
          ret`;
    });
    const calls = HOSTILE.map((text) => `call &${showName(text)}()`).join("\n");
    const program = programOf(
      `${parts.join("\n")}\nfun main {} frame 0\n${calls}\nmov f0, 0.0\nprimitive f0, sin(f0)\nret`,
    );
    const expected = HOSTILE.map(
      (text, index) => `${(index * 2 ** 16 + text.charCodeAt(text.length - 1)).toString(16).padStart(16, "0")}\n`,
    );
    expect(onMachine(program)).toEqual({ status: 0, stdout: expected.join("") });
    expect(run([build(program)])).toEqual({ status: 0, stdout: expected.join(""), stderr: "" });
    expect(textOf(assemble(accepted(certify(program))))).toMatch(/^[\t\n -~]*$/);
  });
});
