// The shortcuts that make builds quick: code that is not verified twice, and library code that is not optimised.

import { accepted, sourceOf } from "@grail/core";
import { type Program as Ljvm, ljvm, rewriteMethods } from "@grail/ljvm";
import { NO_LIBRARY } from "@grail/model";
import { type Program as Tal, tal } from "@grail/tal";
import { describe, expect, it } from "vitest";
import { ClassPath, CORELIB } from "../src/class-path.ts";
import { compile, plan } from "../src/index.ts";

const SOURCE = `
  public class Main {
    method public static main(args: java.lang.String[]): void =
      let out = getstatic java.lang.System.out: java.io.PrintStream
      let count = length args
      letrec loop(i: int) =
        if lt int i count then
          let word = load ref args i
          invokevirtual java.io.PrintStream.println(java.lang.String): void out (word)
          let next = add int i 1
          loop(next)
        else return
      in loop(0)
  }`;

const library = new ClassPath([CORELIB]);
const input = accepted(ljvm.parse(sourceOf("Main.ljvm", SOURCE))).program;
const linked = compile(input, plan(input, "linked", {}), { library }) as Ljvm;
const allocated = compile(input, plan(input, "tal", {}), { library }) as Tal;

describe("λJVM's reverify", () => {
  const codes = (program: Ljvm) => ljvm.reverify?.(program, linked, NO_LIBRARY).map(({ code }) => code);
  const withMain = (body: Ljvm["classes"][0]["methods"][0]["blocks"] & object) =>
    rewriteMethods(linked, (blocks, { name }, owner) => (name === "main" && owner.name === "Main" ? body : blocks));
  const mainOf = (code: string) => {
    const text = `class Main { method static main(args: java.lang.String[]): void = ${code} }`;
    return accepted(ljvm.parse(sourceOf("Main.ljvm", text))).program.classes[0]?.methods[0]?.blocks ?? [];
  };

  it("checks the code that changed", () => {
    expect(codes(withMain(mainOf("return")))).toEqual([]);
    expect(codes(withMain(mainOf("let x = add int args 1 return")))).toEqual(["type-mismatch"]);
  });

  it("asks for the faults that new code can raise", () => {
    expect(codes(withMain(mainOf("let n = length args let x = div int 1 n return")))).toEqual(["missing-runtime"]);
  });

  it("checks unchanged code against changed declarations", () => {
    const classes = linked.classes.map((each) => (each.name === "java/lang/System" ? { ...each, fields: [] } : each));
    expect(codes({ ...linked, classes })).toContain("unknown-member");
  });
});

describe("TAL's reverify", () => {
  type Func = Tal["functions"][0];
  const changing = (name: string, change: (func: Func) => Func): Tal => ({
    ...allocated,
    functions: allocated.functions.map((func) => (func.name === name ? change(func) : func)),
  });
  const codes = (program: Tal) => tal.reverify?.(program, allocated, NO_LIBRARY).map(({ code }) => code);

  it("accepts the same blocks in another order", () => {
    const reversed = (func: Func) => ({
      ...func,
      blocks: [...func.blocks.slice(0, 1), ...func.blocks.slice(1).reverse()],
    });
    expect(codes(changing("Main.main", reversed))).toEqual([]);
  });

  it("is not misled by the certificate of a function whose tests have been turned round", () => {
    const turned = (func: Func): Func => ({
      ...func,
      blocks: func.blocks.map((block) => {
        const { tail } = block;
        const isOnInts = tail.kind === "branch" && tail.type === "I";
        return isOnInts ? { ...block, tail: { ...tail, ifTrue: tail.ifFalse, ifFalse: tail.ifTrue } } : block;
      }),
    });
    expect(codes(changing("Main.main", turned))).toContain("out-of-bounds");
  });

  it("checks unchanged callers against a changed signature", () => {
    const demanding = (func: Func): Func => ({
      ...func,
      parameters: [...func.parameters, { location: "r2", type: "I" }],
    });
    expect(codes(changing("Main.main", demanding))).toContain("argument-count");
  });
});

it("marks what only failure leads to as cold, down to TAL and through its text", () => {
  const uninlined = plan(input, "tal", {}).filter(({ name }) => name !== "inline");
  const text = tal
    .print(compile(input, uninlined, { library }) as Tal)
    .map((line) => line.text)
    .join("\n");
  const { functions } = accepted(tal.parse(sourceOf("Main.tal", text))).program;
  const cold = functions.filter((each) => each.cold).map(({ method }) => method);
  expect(cold).toContain("grail.Faults.indexOutOfBounds");
  expect(cold).not.toContain("Main.main");
  expect(cold).not.toContain("grail.Utf8.encode");
  expect(functions.map(({ method }) => method)).toContain("grail.Utf8.encode");
});
