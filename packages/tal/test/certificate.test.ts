// The checker believes nothing that inference says, and what it certifies is what the collector needs.

import { accepted } from "@grail/core";
import { describe, expect, it } from "vitest";
import type { Certificate, Claim, Precondition } from "../src/check/certificate.ts";
import { check } from "../src/check/index.ts";
import { SHAPES } from "../src/check/values.ts";
import { infer } from "../src/infer/index.ts";
import type { Func, Program } from "../src/syntax.ts";
import { certify, verify } from "../src/verify.ts";
import { programOf } from "./check/programs.ts";

/** The codes that the checker reports when the certificate of the function `f` is tampered with. */
function forged(program: Program, forge: (honest: Certificate) => Certificate) {
  const outcome = check(program, (context, func) => (func.name === "f" ? forge : keep)(infer(context, func)));
  return outcome.ok ? [] : [...new Set(outcome.diagnostics.map(({ code }) => code))];
}

const keep = (certificate: Certificate) => certificate;

function atJoins(change: (honest: Precondition) => Partial<Precondition>) {
  return ({ liveness, preconditions }: Certificate) => ({
    liveness,
    preconditions: new Map([...preconditions].map(([block, { ...each }]) => [block, { ...each, ...change(each) }])),
  });
}

const claiming = (claim: Claim) => atJoins(({ claims }) => ({ claims: [...claims, claim] }));

const B = { kind: "variable", name: "b" } as const;

/** Binds `b << Circle` at each join. */
const abstracting = (names, parameters, values, bounds = {}) =>
  atJoins(() => ({
    abstraction: { forall: [{ name: "b", upper: ["Circle"], ...bounds }], names, parameters, values },
  }));

describe("a forged certificate", () => {
  // Blocks: 0 tests r3, 1 changes r1 and r3, 2 is the join, whose phis are r1 and r3.
  const diamond = programOf(`
    fun f[a] {r1: Sub(Circle), r2: Sub(Shape)?, r3: i32}
      jlt.i32 r3, 0, .join
      mov r1, r2
      add.i32 r3, r3, 1
    .join:
      setglobal Main.shape, r1
      setglobal Main.count, r3
      ret`);
  const phis = (change: object) =>
    atJoins((honest) => ({ phis: new Map([...honest.phis].map(([number, phi]) => [number, { ...phi, ...change }])) }));

  it("is not needed for an honest program", () => {
    expect(
      forged(
        diamond,
        atJoins(() => ({})),
      ),
    ).toEqual([]);
    expect(forged(diamond, abstracting(["b"], [], []))).toEqual([]);
  });

  it.each<[string, (honest: Certificate) => Certificate]>([
    ["that a nullable phi is not null", claiming({ kind: "nonNull", symbol: "2:0" })],
    [
      "a bound that one edge lacks",
      claiming({ kind: "subclass", sub: { kind: "variable", name: "2:0" }, sup: "Circle", given: "2:0" }),
    ],
    ["a variable disguised as a class", claiming({ kind: "subclass", sub: ".2:0", sup: ".2:0", given: "2:0" })],
    [
      "a false range",
      claiming({ kind: "atMost", left: { offset: 0 }, right: { base: { kind: "value", symbol: "2:1" }, offset: 0 } }),
    ],
    ["a false divisor", claiming({ kind: "nonZero", symbol: "2:1" })],
    ["an offset that is no integer", claiming({ kind: "atMost", left: { offset: 0 }, right: { offset: 0.5 } })],
    [
      "arithmetic on a pointer",
      claiming({
        kind: "atMost",
        left: { offset: -(2 ** 31) },
        right: { base: { kind: "value", symbol: "2:0" }, offset: 0 },
      }),
    ],
    ["a type that one edge lacks", claiming({ kind: "type", symbol: "2:0", type: { kind: "sub", bounds: ["Shape"] } })],
    [
      "a class that one edge cannot choose",
      abstracting(["b"], [{ kind: "sub", bounds: [B], nullable: true }], ["2:0"]),
    ],
    ["classes that no edge can choose", abstracting(["b"], [], [], { lower: ["Square"] })],
    ["a variable that is in scope already", abstracting(["a"], [], [])],
    ["a symbol of one arm", claiming({ kind: "nonNull", symbol: "1.1" })],
    ["that a changed location is inherited", atJoins(() => ({ inherited: new Map([["r1", "0:0"]]) }))],
    [
      "one phi for different values",
      atJoins((honest) => ({
        phis: new Map(
          [...honest.phis].map(([number, phi]) => [number, { ...phi, locations: [...phi.locations, "r2"] }]),
        ),
      })),
    ],
    ["a parent that one edge avoids", atJoins(() => ({ parent: 1 }))],
    ["that a join heads a loop", atJoins(() => ({ parent: undefined }))],
    ["nothing about a join", ({ liveness }) => ({ liveness, preconditions: new Map() })],
  ])("cannot claim %s", (_, forge) => {
    expect(forged(diamond, forge)).toEqual(["bad-certificate"]);
  });

  it("cannot change the shape of a phi, or drop its null", () => {
    expect(forged(diamond, phis({ shape: SHAPES.object, nullable: true }))).not.toEqual([]);
    expect(forged(diamond, phis({ nullable: false }))).toEqual(["bad-certificate"]);
  });

  it("cannot restate the signature", () => {
    const restated = (honest: Certificate) => ({
      ...honest,
      preconditions: new Map([...honest.preconditions].flatMap((each) => [each, [0, each[1]] as const])),
    });
    expect(forged(diamond, restated)).toEqual(["bad-certificate"]);

    const phis = new Map([[0, { locations: ["r1"], shape: SHAPES.object, nullable: false }]]);
    const claims = [{ kind: "subclass", sub: { kind: "variable", name: "0:0" }, sup: "Shape", given: "0:0" }] as const;
    const preconditions = new Map([[0, { phis, inherited: new Map(), lost: new Map(), claims }]]);
    const intAsShape = programOf("fun f {r1: i32}\n setglobal Main.shape, r1\n ret");
    expect(forged(intAsShape, (honest) => ({ ...honest, preconditions }))).toEqual(["bad-certificate"]);
  });

  const afterJoin = (instruction: string) =>
    programOf(`fun f {r1: i32} frame 1\n jlt.i32 r1, 0, .join\n mov r1, 1\n.join:\n ${instruction}\n ret`);

  it("cannot widen the frame by calling a slot lost", () => {
    const losing = (slot: string) => atJoins(() => ({ lost: new Map([[slot, { lost: "join" }]]) }));
    expect(forged(afterJoin("mov s0, r1"), losing("s0"))).toEqual([]);
    expect(forged(afterJoin("mov s1, r1"), losing("s1"))).toEqual(["outside-frame"]);
  });

  it("cannot disguise a value as a lost one", () => {
    const value = { lost: "join", symbol: "x", shape: SHAPES.object, of: "Circle", nullable: false } as const;
    const forge = atJoins(() => ({ lost: new Map([["r7", value]]) }));
    expect(forged(afterJoin("setglobal Main.shape, r7"), forge)).toEqual(["join-conflict"]);
  });

  it("cannot put a value where there is no location, even in a block that no edge reaches", () => {
    const program = programOf("fun f {r1: i32}\n ret\n.dead:\n mov r99, r99\n ret");
    const precondition = {
      parent: 0,
      phis: new Map(),
      inherited: new Map([["r99", "0:0"]]),
      lost: new Map(),
      claims: [],
    };
    const reviving = (block: number) => (honest: Certificate) => ({
      ...honest,
      preconditions: new Map([[block, precondition]]),
    });
    expect(forged(program, reviving(1))).toEqual(["bad-location"]);
    expect(forged(program, reviving(2))).toEqual([]);
  });

  it("cannot hide a reference from the collector and then use it", () => {
    const program = programOf(`
      fun f {r1: Sub(Shape)}
        alloc r0, Circle
        setglobal Main.shape, r1
        ret`);
    expect(forged(program, keep)).toEqual([]);
    const hidden = (honest: Certificate) => ({ ...honest, liveness: { ...honest.liveness, across: [] } });
    expect(forged(program, hidden)).toEqual(["unset-location"]);
  });
});

describe("what is certified", () => {
  it("has the live objects as roots, and nothing else", () => {
    const { functions } = accepted(
      certify(
        programOf(`
          fun f {r1: Sub(Shape), r2: Sub(Shape)?, r3: i64} frame 5
            load r4, [r1 + 0]
            mov s0, r1
            mov s1, r2
            mov s2, r3
            mov s3, r4
            mov s4, r1
            mov a0, r2
            alloc r0, Circle
            storeref [r0 + 24], a0
            storeref [r0 + 24], r1
            call &start() handle .failed
            setglobal Main.shape, s0
            mov r0, s2
            mov r0, s3
            ret
          .failed:
            setglobal Main.shape, s1
            ret`),
      ),
    );
    const roots = [...(functions[0]?.blocks[0]?.roots ?? [])].map(([position, each]) => [position, each.toSorted()]);
    expect(roots).toEqual([
      [7, ["a0", "r1", "s0", "s1"]],
      [10, ["s0", "s1"]],
    ]);
  });

  it("leaves out dead edges and the blocks behind them", () => {
    const certified = accepted(certify(programOf("fun f {r1: Sub(Shape)}\n jz r1, .dead\n ret\n.dead:\n throw r1")));
    expect(certified.functions[0]?.blocks.map(({ followed }) => followed)).toEqual([[false, true], []]);
    expect(certified.referenceOffsets("Circle")).toEqual([24]);
    expect(certified.referenceGlobals()).toEqual(["Main.shape"]);
  });

  it("remembers a cast after hundreds of other looks at the same display", () => {
    const cast = "load r2, [r1 + 0]\n load r3, [r2 + 32]\n jne.ptr r3, tag(Circle), .no\n";
    const rest = `${"load r3, [r2 + 24]\n".repeat(500)} load.i64 r4, [r1 + 16]\n.no:\n ret`;
    expect(verify(programOf(`fun f {r1: Sub(Shape)}\n ${cast}${rest}`))).toEqual([]);
    expect(verify(programOf(`fun f {r1: Sub(Shape)}\n ${cast.replace("Circle", "Square")}${rest}`))).toMatchObject([
      { code: "bad-offset" },
    ]);
  });

  it("is worked out once for a program", () => {
    const program = programOf("");
    expect(certify(program)).toBe(certify(program));
  });
});

describe("what no text can say", () => {
  const program = programOf("fun f {}\n ret");
  const codesWith = (change: Partial<Func>) => {
    const functions = program.functions.map((func) => (func.name === "f" ? { ...func, ...change } : func));
    return verify({ ...program, functions }).map(({ code }) => code);
  };

  it("a function with no blocks", () => {
    expect(codesWith({ blocks: [] })).toEqual(["no-blocks"]);
  });

  const renamed = (text: string, from: string, to: string) => {
    const json = JSON.stringify(programOf(text)).replaceAll(JSON.stringify(from), JSON.stringify(to));
    return verify(JSON.parse(json)).map(({ code }) => code);
  };

  it("a class with the name of a parameter's class variable", () => {
    const text = `class X {}
      vtable X { tag X display X, X }
      fun f {r1: Sub(Circle)}
        alloc r0, X
        setglobal Main.shape, r0
        ret`;
    expect(renamed(text, "X", "Y")).toEqual(["type-mismatch"]);
    expect(renamed(text, "X", ".0:0")).toEqual(["class-shape"]);
  });

  it("an array class that is declared", () => {
    expect(renamed("class X {}", "X", "Y")).toEqual([]);
    expect(renamed("class X {}", "X", "[J")).toEqual(["class-shape"]);
  });

  it("a second class with no parent", () => {
    const classes = program.classes.map((each) => (each.name === "Circle" ? { ...each, parent: undefined } : each));
    expect(verify({ ...program, classes })).toMatchObject([{ code: "bad-parent" }]);
  });

  it("a primitive as an intrinsic, though it clobbers registers", () => {
    const text = "fun f {f0: f64}\n sqrt f1, f0\n ret";
    expect(renamed(text, "sqrt", "sqrt")).toEqual([]);
    expect(renamed(text, "sqrt", "sin")).toEqual(["bad-operator"]);
  });

  it("a vtable for an array of what is no type", () => {
    expect(renamed("", "[I", "[J")).toEqual([]);
    expect(renamed("", "[I", "[V")).toEqual(["unknown-class"]);
  });

  it.each([
    [{ kind: "int", value: 2 ** 31 - 1 }, []],
    [{ kind: "int", value: 2 ** 31 }, ["bad-constant"]],
    [{ kind: "int", value: 0.5 }, ["bad-constant"]],
    [{ kind: "long", value: "-9223372036854775808" }, []],
    [{ kind: "long", value: "9223372036854775808" }, ["bad-constant"]],
    [{ kind: "long", value: "one" }, ["bad-constant"]],
  ] as const)("the constant %j", (constant, codes) => {
    const body = [{ kind: "move", to: "r0", args: [constant] }] as const;
    expect(codesWith({ blocks: [{ name: "entry", body, tail: { kind: "return", args: [] } }] })).toEqual(codes);
  });
});
