import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { codeOf, mnemonicOf, readClass } from "@grail/classfile";
import { accepted, at, required, sourceOf } from "@grail/core";
import { lacks } from "@grail/corpus";
import { emitClass } from "@grail/jvm/emit/index";
import { type Class, hierarchyOf, ljvm, programOf } from "@grail/ljvm";
import { NO_LIBRARY } from "@grail/model";
import { defunctionalise } from "@grail/opt/ljvm/defunctionalise";
import { beforeAll, describe, expect, it } from "vitest";

const CASES = readFileSync(new URL("Cases.ljvm", import.meta.url), "utf8");

const parsed = (text: string) => accepted(ljvm.parse(sourceOf("test.ljvm", text))).program;
const EXCEPTIONS = parsed(`
  class java.lang.NullPointerException extends java.lang.Throwable {}
  class java.lang.ArithmeticException extends java.lang.Throwable {}`).classes;
const bytesOf = (owner: Class) => emitClass(owner, hierarchyOf(programOf([owner, ...EXCEPTIONS])));
const repeated = (count: number, line: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => line(index)).join("\n");

function verified(text: string): Class {
  const program = parsed(text);
  expect(ljvm.verify(program, NO_LIBRARY)).toEqual([]);
  return at(defunctionalise(program).classes, 0);
}

function codeIn(text: string, name: string) {
  const file = readClass(bytesOf(verified(text)), "test");
  const method = required(
    file.methods.find((each) => each.name === name),
    name,
  );
  return required(codeOf(file, method), "code");
}

/** A loop whose body takes four bytes for each of `additions`, and is jumped over and back across. */
const longLoop = (additions: number) => `method static farBranch(): int =
  letrec loop(turn: int, s0: int) = if ge int turn 2 then return s0 else
    ${repeated(additions, (i) => `let s${i + 1} = xor int s${i} ${i === 0 ? 5 : 1000}`)}
    let later = add int turn 1
    let sum = add int s${additions} 1
    loop(later, sum)
  in loop(0, 0)`;

const LARGE = `public class Large {
  ${longLoop(9001)}
  method static manyConstants(): long =
    let s0 = copy 0L
    ${repeated(300, (i) => `let n${i} = convert int to long ${100_000 + i} let t${i} = add long s${i} n${i} let s${i + 1} = add long t${i} ${2 + i}L`)}
    return s300
  method static manyLocals(): int =
    ${repeated(300, (i) => `let v${i} = negate int ${-i}`)}
    let s0 = copy 0
    letrec sum() = ${repeated(300, (i) => `let s${i + 1} = add int s${i} v${i}`)} return s300
    in if eq int v0 0 then sum() else sum()
}`;

describe.skipIf(lacks("java"))("emitted classes on HotSpot", () => {
  let output: string[] = [];

  beforeAll(() => {
    const folder = mkdtempSync(join(tmpdir(), "emit-"));
    const old = { ...verified(CASES.replaceAll("Cases", "Old")), classVersion: { major: 45, minor: 3 } };
    const classes = [verified(CASES), old, verified(LARGE)];
    try {
      for (const owner of classes) writeFileSync(join(folder, `${owner.name}.class`), bytesOf(owner));
      const compiling = [
        "-XX:CompileCommand=quiet",
        "-XX:CompileCommand=compileonly,Cases::*",
        "-Xcomp",
        "-XX:+PrintCompilation",
      ];
      const runner = fileURLToPath(new URL("Runner.java", import.meta.url));
      const args = [...compiling, "-Xlog:monitormismatch", "-cp", folder, runner, "Cases", "Old", "Large"];
      output = execFileSync("java", args, { encoding: "utf8" }).split("\n");
    } finally {
      rmSync(folder, { recursive: true });
    }
  });

  const cases = [...CASES.matchAll(/; = (\S+)\. .*\n\s*method static (\w+)/g)].map(([, result, name]) => ({
    name,
    result,
  }));

  it.each(cases)("give $result for $name, with frames and without", ({ name, result }) => {
    expect(output).toContain(`Cases.${name} = ${result}`);
    expect(output).toContain(`Old.${name} = ${result}`);
  });

  it("branch over 32 KB, and use 600 constants and 300 slots", () => {
    const results = ["farBranch = 4", "manyConstants = 30090300", "manyLocals = 44850"];
    expect(output).toEqual(expect.arrayContaining(results.map((result) => `Large.${result}`)));
  });

  it("are compiled, locks and all", () => {
    expect(output.filter((line) => line.includes("Cases::locked"))).not.toEqual([]);
    expect(output.filter((line) => /SKIPPED|monitor/i.test(line))).toEqual([]);
  });
});

describe("the emitter", () => {
  const mnemonics = (method: string) =>
    codeIn(`class A { method static f${method} }`, "f")
      .instructions.map(({ opcode }) => mnemonicOf(opcode))
      .join(" ");

  it("writes a counted loop as javac does", () => {
    const loop = `(a: int[]): int = letrec loop(s: int, i: int) =
      let n = length a
      if lt int i n then let j = add int i 1 let x = load int a i let t = add int s x loop(t, j) else return s
      in loop(0, 0)`;
    expect(mnemonics(loop)).toBe(
      "iconst_0 iconst_0 istore_2 istore_1 iload_2 aload_0 arraylength if_icmpge iload_1 aload_0 iload_2 iaload iadd istore_1 iinc goto iload_1 ireturn",
    );
  });

  it("constructs an object and fills an array on the stack", () => {
    const body = `(): A = let o = new A let a = newarray int[] (1) store int a 0 5 invokespecial A.<init>(int[]): void o (a) return o`;
    expect(mnemonics(body)).toBe("new dup iconst_1 newarray dup iconst_0 iconst_5 iastore invokespecial areturn");
  });

  it("initialises a class by new where it can, and otherwise by reflection", () => {
    expect(mnemonics("(): void = initialise A return")).toBe("new pop return");
    expect(mnemonics("(): void = initialise Absent return")).toBe("ldc invokestatic pop return");
  });

  it("turns a chain of class tests into typed catches", () => {
    const { handlers, instructions } = codeIn(CASES, "typedCatch");
    expect(new Set(handlers.map((each) => each.class))).toEqual(
      new Set(["java/lang/NullPointerException", "java/lang/ArithmeticException"]),
    );
    expect(instructions.filter(({ instruction }) => /instanceof|checkcast/.test(instruction.kind))).toEqual([]);
  });

  it("keeps the test for a missing class, which may be an interface", () => {
    const text = CASES.replace("instanceof java.lang.NullPointerException", "instanceof missing.Marker");
    expect(codeIn(text, "typedCatch").handlers.map((each) => each.class)).not.toContain("missing/Marker");
  });

  it("keeps lines, and counts inlined code as its call", () => {
    const { lines } = codeIn(
      'class A { method static f(): void = nullcheck "a" @3 nullcheck "b" @9 inlined "B.g" "B.java" @4 return @5 }',
      "f",
    );
    expect(lines.map(({ line }) => line)).toEqual([3, 4, 5]);
  });

  it.each([
    ["version 69 0", "return", 69],
    ["version 45 3", "return", 45],
    ["version 45 3", "ldc class A return", 49],
  ])("gives a class of %s with `%s` version %i", (version, body, major) => {
    const owner = verified(`class A { ${version} method static f(): void = ${body} }`);
    expect(readClass(bytesOf(owner), "test").version.major).toBe(major);
  });

  it.each([
    ["class-file-limit", longLoop(34_000)],
    ["class-file-limit", `method static native f(${repeated(128, () => "long").replaceAll("\n", ", ")}): void`],
    ["linked-only", "method static f(): void = allocate A return"],
    ["linked-only", 'method f(): void = invokespecial java.lang.Object.hashCode(): int "" () return'],
    ["linked-only", "method f(): void = invokespecial A.<init>(): void this () return"],
    ["linked-only", 'method f(): void = invokespecial java.lang.String.trim(): java.lang.String "" () return'],
    [
      "has-subroutine",
      "method static f(): void = letrec s(k: continuation()) = return and b() = return in jsr s() then b()",
    ],
  ])("refuses with %s (%#)", (code, method) => {
    const program = parsed(`class A { ${method} } class java.lang.String { } class java.lang.Object { }`);
    expect(() => emitClass(at(program.classes, 0), hierarchyOf(program))).toThrow(code);
  });
});
