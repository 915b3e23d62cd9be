import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { attempt } from "@grail/core";
import { lacks } from "@grail/corpus";
import { Access, intConstant, type Loadable, type MethodHandle, numericConstant, OBJECT } from "@grail/model";
import { describe, expect, test } from "vitest";
import { codeOf, mnemonicOf, readClass } from "../src/index.ts";
import { InstructionReader } from "../src/instructions.ts";
import { MNEMONICS } from "../src/opcodes.ts";
import {
  type Assembler,
  type Frame,
  Label,
  type MethodDefinition,
  type Straight,
  writeClass,
} from "../src/write/index.ts";

type Emit = (code: Assembler) => void;

const method = (name: string, descriptor: string, code: Emit) => ({
  access: Access.public | Access.static,
  name,
  descriptor,
  code,
});
const classWith = (...methods: MethodDefinition[]) =>
  writeClass({
    version: { major: 55, minor: 0 },
    access: Access.public,
    name: "T",
    superclass: OBJECT,
    interfaces: [],
    fields: [],
    methods,
  });

function assembled(emit: Emit) {
  const file = readClass(classWith(method("f", "()V", emit)), "T");
  return codeOf(file, file.methods[0]) ?? expect.unreachable();
}

const emitting = (instructions: readonly Straight[]) => (code: Assembler) => {
  for (const instruction of instructions) code.emit(instruction);
};
const push = (constant: Loadable): Straight => ({ kind: "constant", constant });
const nops = (count: number) => emitting(Array(count).fill({ kind: "nop" }));

test("every instruction without operands is written as it is read", () => {
  const { pool } = readClass(classWith(), "T");
  const decoded = [...MNEMONICS.keys()].flatMap((opcode) => {
    const outcome = attempt(() => new InstructionReader(Uint8Array.of(opcode), pool).next());
    return outcome.ok ? [outcome.value] : [];
  });
  const written = assembled(emitting(decoded.map(({ instruction }) => instruction as Straight))).instructions;
  expect(decoded).toHaveLength(147);
  expect(written.map(({ opcode }) => opcode)).toEqual(decoded.map(({ opcode }) => opcode));
});

test("constants and operands survive, each in its shortest form", () => {
  const member = { owner: "A", name: "m", descriptor: "(J)V" };
  const bootstrap: MethodHandle = { kind: "methodHandle", behaviour: "invokestatic", member, onInterface: true };
  const inner: Loadable = { kind: "dynamic", name: "c", descriptor: "J", bootstrap, arguments: [intConstant(1)] };
  const cases: [string, Straight][] = [
    ["bipush", push(intConstant(-128))],
    ["sipush", push(intConstant(128))],
    ["ldc", push(intConstant(-32769))],
    ["ldc", push(numericConstant("F", -0))],
    ["ldc", push(numericConstant("F", Number.NaN))],
    ["ldc2_w", push(numericConstant("D", -0))],
    ["ldc2_w", push(numericConstant("J", -(2n ** 63n)))],
    ["ldc", push({ kind: "string", value: "\0 é — 😀 \ud800 \uffff" })],
    ["ldc", push({ kind: "class", name: "[I" })],
    ["ldc", push({ kind: "methodType", descriptor: "()V" })],
    ["ldc", push(bootstrap)],
    ["ldc2_w", push(inner)],
    ["invokedynamic", { kind: "invokedynamic", site: { name: "d", descriptor: "()V", bootstrap, arguments: [inner] } }],
    ["invokeinterface", { kind: "invoke", dispatch: "interface", method: member, onInterface: true }],
    ["dload", { kind: "load", type: "D", slot: 255 }],
    ["astore", { kind: "store", type: "L", slot: 256 }],
    ["iinc", { kind: "iinc", slot: 4, by: -128 }],
    ["iinc", { kind: "iinc", slot: 4, by: -129 }],
    ["newarray", { kind: "newarray", type: "[Z", dimensions: 1 }],
    ["anewarray", { kind: "newarray", type: "[[J", dimensions: 1 }],
    ["multianewarray", { kind: "newarray", type: "[[[LA;", dimensions: 2 }],
    ...Array.from({ length: 150 }, (_, i): [string, Straight] => ["ldc2_w", push(numericConstant("J", i + 2))]),
    ["ldc_w", push(intConstant(1 << 20))],
  ];
  const { instructions, maxLocals } = assembled(emitting(cases.map(([, instruction]) => instruction)));
  expect(instructions.map(({ opcode, instruction }) => [mnemonicOf(opcode), instruction])).toEqual(cases);
  expect(maxLocals).toBe(257);
});

test("lengthening one jump can put another out of reach", () => {
  const jumps = (gap: number) =>
    assembled((code) => {
      const [near, far] = [new Label(), new Label()];
      code.goto(near);
      code.goto(far);
      nops(gap)(code);
      code.place(near, { locals: [], stack: [] });
      nops(100)(code);
      code.place(far, { locals: [], stack: [] });
      code.emit({ kind: "return", type: "V" });
    })
      .instructions.slice(0, 2)
      .map(({ opcode }) => mnemonicOf(opcode));
  expect(jumps(32_759)).toEqual(["goto", "goto_w"]);
  expect(jumps(32_760)).toEqual(["goto_w", "goto_w"]);
});

test("an empty range is dropped", () => {
  const { handlers, variables } = assembled((code) => {
    const here = new Label();
    code.place(here, { locals: [], stack: [] });
    code.handler({ start: here, end: code.here(), target: here });
    code.variable({ start: here, end: here, slot: 0, name: "x", descriptor: "I" });
    code.emit({ kind: "return", type: "V" });
  });
  expect([handlers, variables]).toEqual([[], []]);
});

test.each([
  ["bytes of code", nops(65_536)],
  ["bytes in one string", emitting([push({ kind: "string", value: "€".repeat(21_846) })])],
  ["constants", emitting(Array.from({ length: 33_000 }, (_, i) => push(numericConstant("J", i + 2))))],
  ["local variables", emitting([{ kind: "load", type: "J", slot: 65_534 }])],
])("too many %s is an error that names the method", (what, emit) => {
  expect(attempt(() => assembled(emit))).toMatchObject({
    diagnostics: [{ code: "class-file-limit", message: expect.stringContaining(what), within: "T.f" }],
  });
});

describe.skipIf(lacks("java"))("on HotSpot", () => {
  const INT: Frame = { locals: ["I"], stack: [] };
  const argument: Straight = { kind: "load", type: "I", slot: 0 };
  const give = (value: number) => emitting([push(intConstant(value)), { kind: "return", type: "I" }]);

  const farBranch: Emit = (code) => {
    const far = new Label();
    code.emit(argument);
    code.branch({ test: "lt", type: "I", operands: 1 }, far, () => INT);
    nops(40_000)(code);
    emitting([argument, { kind: "return", type: "I" }])(code);
    code.place(far, { locals: [], stack: [] });
    give(99)(code);
  };

  const switching = (keys: number[]) => (code: Assembler) => {
    const otherwise = new Label();
    const cases = keys.map((key) => ({ key, target: new Label() }));
    nops(keys.length)(code);
    code.emit(argument);
    code.switch(cases, otherwise);
    for (const { key, target } of [...cases, { key: 0, target: otherwise }]) {
      code.place(target, INT);
      give(key * 10)(code);
    }
  };

  /** Carries a long, and an object that awaits its constructor, across a branch; then divides under a handler. */
  const frames: Emit = (code) => {
    const [join, caught] = [new Label(), new Label()];
    emitting([push(numericConstant("J", 7)), { kind: "store", type: "J", slot: 2 }])(code);
    const allocation = code.here();
    emitting([{ kind: "new", class: OBJECT }, argument])(code);
    code.branch({ test: "eq", type: "I", operands: 1 }, join);
    code.place(join, { locals: ["I", undefined, "J"], stack: [allocation] });
    code.emit({
      kind: "invoke",
      dispatch: "special",
      method: { owner: OBJECT, name: "<init>", descriptor: "()V" },
      onInterface: false,
    });
    const start = code.here();
    emitting([
      push(intConstant(12)),
      argument,
      { kind: "binary", operator: "div", type: "I" },
      { kind: "return", type: "I" },
    ])(code);
    code.place(caught, { locals: ["I", undefined, "J"], stack: ["Ljava/lang/ArithmeticException;"] });
    code.handler({ start, end: caught, target: caught, class: "java/lang/ArithmeticException" });
    emitting([
      { kind: "load", type: "J", slot: 2 },
      { kind: "convert", from: "J", to: "I" },
      { kind: "return", type: "I" },
    ])(code);
  };

  test("far branches, switches, handlers and frames verify and run", () => {
    const subjects = { farBranch, table: switching([3, 1, -1, 2]), lookup: switching([1000, -1]), frames };
    const calls = [
      ["farBranch", -1],
      ["farBranch", 5],
      ["table", -1],
      ["table", 0],
      ["table", 3],
      ["lookup", 1000],
      ["lookup", 3],
      ["frames", 4],
      ["frames", 0],
    ] as const;
    const main = calls.flatMap(([name, value]): Straight[] => [
      { kind: "getstatic", field: { owner: "java/lang/System", name: "out", descriptor: "Ljava/io/PrintStream;" } },
      push(intConstant(value)),
      { kind: "invoke", dispatch: "static", method: { owner: "T", name, descriptor: "(I)I" }, onInterface: false },
      {
        kind: "invoke",
        dispatch: "virtual",
        method: { owner: "java/io/PrintStream", name: "println", descriptor: "(I)V" },
        onInterface: false,
      },
    ]);
    const bytes = classWith(
      method("main", "([Ljava/lang/String;)V", emitting([...main, { kind: "return", type: "V" }])),
      ...Object.entries(subjects).map(([name, code]) => method(name, "(I)I", code)),
    );
    const folder = mkdtempSync(join(tmpdir(), "grail-write-"));
    writeFileSync(join(folder, "T.class"), bytes);
    const { stdout, stderr } = spawnSync("java", ["-Xverify:all", "-cp", folder, "T"], { encoding: "utf8" });
    rmSync(folder, { recursive: true });
    expect(stderr).toBe("");
    expect(stdout.trim().split("\n").map(Number)).toEqual([99, 5, -10, 0, 30, 10_000, 0, 3, 7]);
  });
});
