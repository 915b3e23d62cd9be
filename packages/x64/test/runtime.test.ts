// The runtime: the collector, the limits, stack traces and the primitives, also under UBSan and valgrind.

import { readFileSync } from "node:fs";
import { lacks } from "@grail/corpus";
import { describe, expect, test } from "vitest";
import { build, cannotRun, numbersIn, onMachine, programOf, run } from "./harness.ts";

const source = (name: string) => readFileSync(new URL(`programs/${name}.tal`, import.meta.url), "utf8");
const load = (name: string) => programOf(source(name));

const SMALL_HEAP = { heapLimit: 4 * 2 ** 20 };
const SANITISED = ["-O1", "-fsanitize=undefined", "-fno-sanitize-recover=all"];

/** Every primitive that takes an array or an index, on null and on ranges in and out of bounds. */
function abuse(): string {
  const edges = [-(2 ** 31), -1, 0, 3, 8, 9, 2 ** 31 - 1];
  const ranges = edges.flatMap((offset) => edges.map((count) => [offset, count]));
  const [bytes, ints, objects, others] = ["s0", "s1", "s2", "s3"];
  const call = (name: string, ...args: unknown[]) => {
    const registers = args.map((_, index) => `r${index + 1}`);
    const moves = args.map((arg, index) => `mov ${registers[index]}, ${arg}\n`).join("");
    const [to, shown] = name === "write" ? ["", ""] : ["r0, ", "mov r1, r0\n call &show(r1)"];
    return `${moves} primitive ${to}${name}(${registers.join(", ")})\n ${shown}`;
  };
  const anything = ["null", '"text"', bytes, ints, objects, others];
  const calls = [
    ...["null", bytes].flatMap((array) => [
      ...ranges.flatMap((range) => [call("read", array, ...range), call("write", 1, array, ...range)]),
      ...[-1, 0, 1, 2].flatMap((index) => [call("argument", index, array), call("write", 7, bytes, 0, 8)]),
      ...[-1, 2 ** 31 - 1].map((number) => call("frameText", number, array)),
    ]),
    ...ranges.flatMap(([at, count]) => [
      call("copyArray", ints, at, ints, 1, count),
      call("copyArray", objects, 1, objects, at, count),
    ]),
    ...anything.flatMap((from) => [
      call("identityHash", from),
      ...anything.map((to) => call("copyArray", from, 0, to, 0, 1)),
    ]),
    call("backtrace", "null"),
  ];
  const arrays = ["byte", "int", "java.lang.Object", "java.lang.String"];
  return `vtable java.lang.String[] {\n tag java.lang.String[]\n element java.lang.String\n}
    fun main {} frame 4
    ${arrays.map((type, slot) => `allocarray r0, ${type}[], 8\n mov s${slot}, r0`).join("\n")}
    ${calls.join("\n")}
    mov r1, 259
    primitive exit(r1)
    ret`;
}

describe.skipIf(cannotRun)("the runtime", () => {
  const builds = { plain: [{}, []], "under stress": [{ gcStress: true }, []], "under UBSan": [{}, SANITISED] } as const;

  describe.each(Object.entries(builds))("%s", (_, [options, flags]) => {
    const native = (name: string, more = {}, env = {}) =>
      run([build(load(name), { ...options, ...more }, [...flags])], env);

    test("keeps all that is live", () => {
      const expected = survivors();
      expect(numbersIn(expected.stdout)).toEqual([99 + 12000, expect.any(Number)]);
      expect(native("collector")).toEqual({ ...expected, stderr: "" });
    });

    test("overflows the stack again and again", () => {
      const { status, stdout } = native("stack", {}, { GRAIL_STACK: "2m" });
      expect([status, numbersIn(stdout)]).toEqual([0, [8, 15000]]);
    });

    test("runs out of memory again and again", () => {
      const { status, stdout } = native("heap", SMALL_HEAP);
      expect([status, numbersIn(stdout)]).toEqual([0, [12]]);
    });

    test("has primitives that are safe on every argument", () => {
      const program = programOf(abuse());
      const [args, input] = [["a long first argument", ""], "twenty bytes of text"];
      const expected = onMachine(program, {}, args, input);
      expect(expected.status).toBe(3);
      expect(run([build(program, options, [...flags]), ...args], {}, input)).toEqual({ ...expected, stderr: "" });
    });
  });

  let known: ReturnType<typeof onMachine> | undefined;
  const survivors = () => {
    known ??= onMachine(load("collector"));
    return known;
  };

  test("has the limits that the TAL machine has", () => {
    expect(numbersIn(onMachine(load("stack")).stdout)).toEqual([8, 15000]);
    expect(numbersIn(onMachine(load("heap"), SMALL_HEAP).stdout)).toEqual([12]);
  });

  test("keeps all that is live beyond 4 GB, where cards are shared", () => {
    // The ballast is never written, so it takes up addresses and no memory.
    const ballast = "static ballast: int[]\n$&\n allocarray r0, int[], 1100000000\n setglobal ballast, r0";
    const program = programOf(source("collector").replace(/^fun main .*$/m, ballast));
    expect(run([build(program, { heapLimit: 2 ** 33, gcStress: true })])).toEqual({ ...survivors(), stderr: "" });
  });

  test("takes its heap limit from the environment first", () => {
    const executable = build(load("collector"), { heapLimit: 2 ** 19 });
    expect(run([executable]).status).toBe(1);
    expect(run([executable], { GRAIL_HEAP: "8M" }).stdout).toBe(survivors().stdout);
  });

  test.for([
    ["cbrt", [3375], 15],
    ["log10", [1e15], 15],
    ["tanh", [0.5], 0.46211715726000974],
    ["pow", [-2, 3], -8],
    ["floor", [-0.5], -1],
  ])("still has the retired primitive %s", ([name, args, expected]) => {
    const moves = args.map((arg, index) => `mov f${index}, ${arg.toFixed(1)}`);
    const call = `primitive f0, ${name}(${args.map((_, index) => `f${index}`).join(", ")})`;
    const shown = ["primitive r0, doubleToBits(f0)", "mov r1, r0", "call &print(r1)", "ret"];
    const program = programOf(["fun main {} frame 0", ...moves, call, ...shown].join("\n"));
    const stdout = `${Buffer.from(Float64Array.of(expected).buffer).reverse().toString("hex")}\n`;
    expect(run([build(program)])).toMatchObject({ status: 0, stdout });
    expect(onMachine(program)).toEqual({ status: 0, stdout });
  });

  test("ends a program that cannot even make its StackOverflowError", () => {
    const program = programOf(
      "fun main {} frame 0\n call r0, &endless()\n ret\nfun endless {} -> Sub(java.lang.Throwable) frame 0\n call r0, &endless()\n ret r0",
    );
    const doomed = { ...program, entries: { ...program.entries, stackOverflow: "endless" } };
    expect(run([build(doomed)])).toMatchObject({ status: 1, stderr: expect.stringContaining("StackOverflowError") });
    expect(onMachine(doomed).status).toBe(1);
  });

  test("traces the stack through inlined calls, and flushes its output when an exception ends it", () => {
    const frames = [
      "demo.Tiny.get(Tiny.java:7)",
      "demo.Inner.run(Inner.java:21)",
      "demo.Outer.run(Outer.java:12)",
      "main(Unknown Source)",
    ];
    const expected = { status: 1, stdout: `${frames.join("\n")}\n` };
    expect(run([build(load("trace"))])).toMatchObject(expected);
    expect(onMachine(load("trace"))).toEqual(expected);
  });

  test.skipIf(lacks("gdb"))("shows gdb method names and source lines", () => {
    const commands = ["break grail_backtrace", "run", "backtrace"].flatMap((command) => ["-ex", command]);
    const { stdout } = run(["gdb", "-nx", "-batch", ...commands, build(load("trace"))]);
    expect(stdout).toMatch(/demo\.Inner\.run \(\) at Tiny\.java:7\n.*demo\.Outer\.run \(\) at Outer\.java:12\n/);
  });

  test.skipIf(lacks("valgrind"))("gives valgrind nothing to report", () => {
    const valgrind = ["valgrind", "--quiet", "--error-exitcode=9"];
    expect(run([...valgrind, build(load("collector"))], { GRAIL_HEAP: "8m" })).toEqual({ ...survivors(), stderr: "" });
  });

  test.skipIf(lacks("/usr/bin/time"))("allocates 10 GB with 10 MB live in under 200 MB", () => {
    const { stdout, stderr } = run(["/usr/bin/time", "--format=%M", build(load("garbage"))]);
    expect(numbersIn(stdout)).toEqual([10_000_000]);
    expect(Number(stderr) * 1024).toBeLessThan(200e6);
  });
});
