import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type ClassFile, readClass } from "@grail/classfile";
import { attempt } from "@grail/core";
import { lacks } from "@grail/corpus";
import { hierarchyOf, type Program, verifyMethod } from "@grail/ljvm";
import { Hierarchy } from "@grail/model";
import { defunctionalise } from "@grail/opt/ljvm/defunctionalise";
import { beforeAll, describe, expect, test } from "vitest";
import { emitClass } from "../../src/emit/index.ts";
import { liftClass, liftMethod } from "../../src/lift/index.ts";
import { compile, fixture, jdk, liftAll, methodIn, run, scratch } from "./toolchain.ts";

/** Compiles one fixture for a suite, and tests that HotSpot runs it alike before and after a trip through λJVM. */
function lifted(file: string, compiler: [string, ...string[]]) {
  const [original, rebuilt] = [scratch(), scratch()];
  const main = file.replace(/\..*/, "");
  let files: ClassFile[];
  let program: Program;
  beforeAll(() => {
    files = compile(original, compiler, { [file]: fixture(file) });
    program = liftAll(files);
  });
  test("keeps its behaviour on HotSpot", () => {
    const plain = defunctionalise(program, jdk);
    for (const each of plain.classes) {
      writeFileSync(join(rebuilt, `${each.name}.class`), emitClass(each, hierarchyOf(plain, jdk)));
    }
    expect(run(rebuilt, "java", "-cp", ".", main)).toBe(run(original, "java", "-cp", ".", main));
  });
  const bytes = () => readFileSync(join(original, `${main}.class`));
  return { bytes, files: () => files, program: () => program, method: (name: string) => methodIn(program, name) };
}

function* mutants(bytes: Uint8Array) {
  for (const [index, byte] of bytes.entries()) {
    if (index % 5 === 0) yield Uint8Array.from(bytes).fill(byte + 1, index, index + 1);
  }
}

describe.skipIf(lacks("javac"))("javac's output", () => {
  const { files, program, method } = lifted("Shapes.java", ["javac", "-g", "-encoding", "UTF-8"]);

  test("a loop takes only the variables that it changes, under their own names", () => {
    const parameters = method("sum").blocks.map((block) => block.parameters.map(({ name }) => name));
    expect(parameters).toEqual([["limit", "step"], ["total", "i"], [], []]);
    expect(method("sum").body[0]).toMatchObject({ name: "unchanged", operator: "mul", origin: { line: 9 } });
  });

  test("a loop that swaps its variables passes them crosswise", () => {
    const { blocks, tails } = method("swaps");
    const [a, b] = blocks[1]?.parameters.map(({ name }) => name) ?? [];
    expect(tails[2]).toMatchObject({ jump: { args: [b, a, expect.any(String)] } });
  });

  test("comparisons fuse with their branches, and none on floats is negated", () => {
    const { tails, body } = method("compares");
    const tests = tails.flatMap((tail) => (tail.kind === "if" ? `${tail.test} ${tail.type}` : []));
    expect(tests).toEqual(["gt F", "le F", "lt D", "ge D", "ge J", "eq F", "ne D"]);
    expect(body.every((each) => each.kind === "binary" && each.operator === "add")).toBe(true);
  });

  test("a join has a set type, and needs no coercion", () => {
    const { blocks, body } = method("joins");
    const type = { kind: "set", members: ["Ljava/util/ArrayList;", "Ljava/util/LinkedList;"] };
    expect(blocks.at(-1)?.parameters).toEqual([{ name: "list", type }]);
    expect(body.map(({ kind }) => kind)).not.toContain("coerce");
  });

  test("an uninitialised object is passed once to each block on its way", () => {
    const counts = method("constructs").blocks.map(
      ({ parameters }) =>
        parameters.filter(({ type }) => typeof type === "object" && type.kind === "uninitialised").length,
    );
    expect(counts).toEqual([0, 1, 1, 1]);
  });

  test("code that cannot throw loses its handler", () => {
    expect(method("cannotThrow").tails.map(({ kind }) => kind)).toEqual(["return"]);
  });

  test("operations share one chain of tests, and a caught throw is a jump", () => {
    const { tails, body } = method("catches");
    const guarded = tails.filter((tail) => tail.kind === "try");
    expect(guarded.map(({ operation }) => operation.kind)).toEqual(["load", "binary", "new", "invoke", "nullcheck"]);
    expect(new Set(guarded.map(({ handler }) => handler.target)).size).toBe(1);
    expect(body.filter(({ kind }) => kind === "instanceof")).toHaveLength(3);
    expect(tails.filter(({ kind }) => kind === "throw")).toHaveLength(1);
  });

  test("baload knows an array of booleans", () => {
    expect(method("flags").body).toMatchObject([{ kind: "load", element: "Z" }]);
  });

  test("constants survive modified UTF-8", () => {
    const value = "nul\0 dash\u2014 emoji\u{1F600} lone\uD800";
    expect(program().classes[0]?.fields[0]?.constant).toEqual({ kind: "string", value });
  });

  test("a missing class is assumed to fit, and is recorded", () => {
    const hierarchy = new Hierarchy(files(), {
      header: (name) => (name.endsWith("List") ? undefined : jdk.header(name)),
    });
    expect(files().flatMap((file) => liftClass(file, hierarchy).diagnostics)).toEqual([]);
    expect(hierarchy.missing).toContain("java/util/ArrayList");
  });

  test("a cyclic hierarchy is reported, and the methods are still lifted", () => {
    const [result] = files().map((file) => {
      const cyclic = { ...file, interfaces: [file.name] };
      return liftClass(cyclic, new Hierarchy([cyclic], jdk));
    });
    expect(result).toMatchObject({ diagnostics: [{ code: "cyclic-hierarchy", within: "Shapes" }], rejected: 0 });
  });

  test("one method lifts alone as it does in its class", () => {
    const lift = (name: string) =>
      files().flatMap((file) => liftMethod(file, { name, descriptor: "(II)I" }, new Hierarchy(files(), jdk)));
    expect(lift("sum")).toEqual(method("sum").blocks);
    expect(() => lift("absent")).toThrow("missing-code");
  });
});

describe.skipIf(lacks("jasmin"))("odd bytecode", () => {
  const { bytes, files, method } = lifted("Oddities.j", ["jasmin"]);

  test("a continuation takes the stack and the locals that the subroutine changes, and no others", () => {
    const types = method("polymorphic").blocks.flatMap(({ parameters }) => parameters.map(({ type }) => type));
    expect(types.filter((type) => typeof type === "object")).toEqual([
      { kind: "continuation", parameters: ["I", "I"] },
    ]);
  });

  test("a jsr that is never returned to is a jump", () => {
    expect(method("neverReturns").tails.filter(({ kind }) => kind === "jsr")).toHaveLength(1);
  });

  test("a newer class may have no jsr, nor take an array for an interface", () => {
    const newer = files().map((file) => ({ ...file, version: { major: 51, minor: 0 } }));
    const codes = newer.flatMap((file) =>
      liftClass(file, new Hierarchy(newer, jdk)).diagnostics.map(({ code }) => code),
    );
    expect(codes).toEqual(["bad-opcode", "bad-opcode", "bad-opcode", "type-mismatch"]);
  });

  test("a changed byte neither crashes the lifter nor gives λJVM that is ill typed", () => {
    for (const mutant of mutants(bytes())) {
      const read = attempt(() => readClass(mutant, "Oddities.class"));
      if (!read.ok) continue;
      const hierarchy = new Hierarchy([read.value], jdk);
      const result = liftClass(read.value, hierarchy);
      const faults = result.class.methods.flatMap((each) => verifyMethod(result.class, each, { hierarchy }));
      if (result.diagnostics.length === 0) expect(faults).toEqual([]);
    }
  });

  test("an interface that cannot be proved is a coercion", () => {
    expect(method("unfused").body).toContainEqual(
      expect.objectContaining({ kind: "coerce", class: "java/lang/CharSequence" }),
    );
  });
});

describe.skipIf(lacks("ecj"))("ecj's output for Java 1.4", () => {
  const { method } = lifted("Finally.java", ["ecj", "-1.4", "-g", "-nowarn"]);

  test("finally blocks are continuations", () => {
    expect(method("loops").tails.map(({ kind }) => kind)).toEqual(expect.arrayContaining(["jsr", "resume"]));
  });
});
