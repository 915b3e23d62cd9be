import { interpret, ljvm } from "@grail/ljvm";
import { type RunOptions, recordingHost } from "@grail/machine";
import { describe, expect, it } from "vitest";
import { LIBRARY, parsed, RUNTIME } from "./fixtures.ts";

function program(main: string, others = "") {
  return parsed(
    `linked Main class Main { field x: int field b: byte method static main(): int = ${main} } ${others} ${RUNTIME}`,
  );
}

/** What main returns, or the code of the fault that it dies of. */
function outcome(main: string, others = "", options: RunOptions = {}) {
  const linked = program(main, others);
  expect(ljvm.verify(linked, LIBRARY)).toEqual([]);
  const ending = interpret(linked, recordingHost(), options);
  if (ending.kind !== "exited") return ending.kind;
  const fault = new RegExp(String.raw`static (\w+)\(.*\n.*\(${ending.status}\)`).exec(RUNTIME);
  return fault?.[1] ?? ending.status;
}

describe("the interpreter", () => {
  it.each([
    ["nullPointer", "length null"],
    ["indexOutOfBounds", "let a = newarray int[] (1) load int a -1"],
    ["negativeSize", "newarray int[][] (0, -1)"],
    ["divisionByZero", "rem long 1L 0L"],
    ["classCast", 'checkcast Main "text"'],
    ["arrayStore", 'let a = newarray Main[] (1) store ref a 0 "text"'],
    ["outOfMemory", "newarray long[][] (100000, 100000)"],
    ["stackOverflow", "invokestatic Main.main(): int ()"],
  ])("raises %s", (fault, code) => {
    expect(outcome(`${code} return 0`)).toBe(fault);
  });

  it("narrows what a small field keeps", () => {
    expect(
      outcome(
        "let m = allocate Main putfield Main.b: byte m 263 let b = getfield Main.b: byte m div int 1 b let r = div int 700 b return r",
      ),
    ).toBe(100);
  });

  it("tells an abstract method from two rival defaults", () => {
    const classes = `interface A { method public f(): void = return } interface B { method public f(): void = return }
      class Both implements A, B { } class Lazy implements A { method public abstract f(): void }`;
    const call = (name: string) =>
      outcome(`let o = allocate ${name} invokeinterface A.f(): void o () return 0`, classes);
    expect([call("Both"), call("Lazy")]).toEqual(["incompatibleClassChange", "abstractMethod"]);
  });

  it("shows a class in a cycle of initialisers its unfinished partner", () => {
    const adds = (name: string, other: string, n: number) => `class ${name} { field static v: int = 1
      method static <clinit>(): void = let a = getstatic ${other}.v: int let b = add int a ${n} putstatic ${name}.v: int b return }`;
    expect(outcome("let v = getstatic A.v: int return v", adds("A", "B", 10) + adds("B", "A", 20))).toBe(31);
  });

  it("remembers that an initialiser failed", () => {
    const classes = "class Bad { method static <clinit>(): void = throw null } class Heir extends Bad { }";
    expect(outcome("initialise Heir return 0", classes)).toBe("initialiserFailed");
    const twice =
      "letrec again(e: java.lang.Throwable) = initialise Heir return 0 in try initialise Heir handle again() then return 0";
    expect(outcome(twice, classes)).toBe("noClassDefinition");
  });

  it("counts only what is live against the heap limit", () => {
    const loop = (kept: string) => `letrec loop(n: int, list: java.lang.Object) =
      let cell = newarray java.lang.Object[] (100) store ref cell 0 ${kept} let m = add int n 1
      if lt int m 1000 then loop(m, cell) else return 0
      in loop(0, null)`;
    expect(outcome(loop("null"), "", { heapLimit: 100_000 })).toBe(0);
    expect(outcome(loop("list"), "", { heapLimit: 100_000 })).toBe("outOfMemory");
  });

  it("runs out of fuel", () => {
    expect(outcome("letrec loop() = loop() in loop()", "", { fuel: 1000 })).toBe("out-of-fuel");
  });

  it.each([
    "add int 1 1.0F",
    "add int 1 unbound",
    'getfield Main.x: int "text"',
    "let m = new Main getfield Main.x: int m",
    "let a = newarray byte[] (1) load int a 0",
    "invokestatic Main.missing(): void ()",
    "letrec f(a: int) = return a in if eq int 0 0 then f(1L) else",
    'if eq int 0 0 then throw "text" else',
    "if eq int 0 0 then resume 1 () else",
  ])("gets stuck on %s", (code) => {
    const ending = interpret(program(`${code} return 0`), recordingHost());
    expect(ending).toMatchObject({ kind: "stuck", diagnostic: { code: "stuck", within: "Main.main" } });
  });
});
