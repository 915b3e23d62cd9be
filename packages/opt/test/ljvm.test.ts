// Each pass over λJVM does its job, and leaves a program that prints what the JVM does.

import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { accepted, at, dominators, loops, sourceOf } from "@grail/core";
import { lacks, programs } from "@grail/corpus";
import { compile, observe, plan } from "@grail/driver";
import { load } from "@grail/driver/host/index";
import { flowGraph as lilcGraph } from "@grail/lilc";
import { flowGraph, ljvm, operationsOf } from "@grail/ljvm";
import { beforeAll, describe, expect, test } from "vitest";
import { simplify } from "../src/ljvm/simplify/index.ts";

// Each subject is called twice from cold code, so that it stays a method of its own.
const SUBJECTS = `
class Subjects {
  record Pair(int a, int b) { Pair swapped() { return new Pair(b, a); } }
  interface Step { int next(int n); }
  static class Double implements Step { public int next(int n) { return 2 * n; } }
  interface Pick { int of(int a, int b); }
  static class First implements Pick { public int of(int a, int b) { return a; } }
  static class Last implements Pick { public int of(int a, int b) { return b; } }

  int scale = 3;
  int[] data = {1, 2, 3};

  static int folded(int n) { int k = 6; if (k * 7 == 42) return n * 1 + (k - 6); return n / 0; }
  static int paired(int n) { int s = 0; for (int i = 0; i < n; i++) s += new Pair(i, n).swapped().a(); return s; }
  static int stepped(Step step, int n) { int s = 1; while (s < n) s = step.next(s); return s; }
  static int picked(Pick pick, int n) {
    int s = 0;
    for (int i = 0; i < n; i++) for (int j = 0; j < n; j++) s += pick.of(i, 2 * j);
    return s;
  }
  int scaled() { int s = 0; for (int i = 0; i < data.length; i++) s += data[i] * scale; return s; }
  static double column(double[][] rows, int row, int n) {
    double s = 0;
    for (int k = 0; k < n; k++) s += rows[row][k] / 4;
    return s;
  }
  static int mixed(int n) { return (n * 31 + 7) ^ (n >> 3) ^ (n << 5); }
  static int twiceMixed(int n) { return mixed(n) + mixed(n + 1); }
  static int hashed(int n) { int s = 0; for (int i = 0; i < n; i++) s += twiceMixed(i); return s; }
  double total;
  void add(double[] terms) { for (double term : terms) total += term; }
  static void spread(double[] into, int at, double[] from) {
    for (int i = 0; i < from.length; i++) { into[at] += from[i]; from[i] = into[at] + 1; }
  }
  static Pair late(int n) { return new Pair(System.identityHashCode(null), n); }
  int reread(int[] into) { into[0] = scale; into[1] = scale; return into[1] + scale; }

  public static void main(String[] args) {
    Subjects one = new Subjects();
    System.out.println(folded(args.length + 1) + paired(4) + stepped(new Double(), 5) + picked(new First(), 2));
    System.out.println(folded(2) + paired(5) + stepped(new Double(), 9) + picked(new Last(), 3));
    System.out.println(one.scaled() + one.reread(new int[2]) + one.scaled() + one.reread(new int[3]));
    System.out.println(column(new double[][] {{1, 2}}, 0, 2) + column(null, 5, 0) + late(1).b() + late(2).b());
    double[] terms = {1, 2, 4};
    one.add(terms);
    spread(terms, 1, terms);
    spread(terms, 0, new double[] {8, 16});
    one.add(terms);
    System.out.println(one.total + hashed(0) + hashed(0));
  }
}`;

describe.skipIf(lacks("javac"))("the λJVM passes", () => {
  const stages = new Map();
  let context;

  beforeAll(async () => {
    const folder = mkdtempSync(join(tmpdir(), "grail-test-"));
    writeFileSync(join(folder, "Subjects.java"), SUBJECTS);
    const loaded = await load([join(folder, "Subjects.java")]);
    rmSync(folder, { recursive: true });
    context = loaded.context;
    const onStage = ({ pass, program }) => stages.set(pass.name, program);
    stages.set("end", compile(loaded.program, plan(loaded.program, "linked"), { ...context, onStage }));
  });

  const blocksOf = (stage, name) =>
    stages
      .get(stage)
      .classes.find((each) => each.name === "Subjects")
      .methods.find((each) => each.name === name).blocks;
  const kinds = (blocks) => blocks.flatMap(operationsOf).map(({ kind }) => kind);
  function inLoops(blocks) {
    const graph = flowGraph(blocks);
    return loops(graph, dominators(graph)).all.flatMap(({ nodes }) => nodes.map((index) => at(blocks, index)));
  }

  test("simplify folds constants and the branches that they settle", () => {
    expect(blocksOf("simplify", "folded")).toMatchObject([{ body: [], tail: { kind: "return", args: ["n"] } }]);
  });

  test("devirtualise calls the only implementation directly", () => {
    const calls = blocksOf("devirtualise", "stepped")
      .flatMap(operationsOf)
      .filter(({ kind }) => kind === "invoke");
    expect(calls).toMatchObject([{ dispatch: "special", method: { owner: "Subjects$Double" } }]);
  });

  test("inline puts two small targets behind one class test", () => {
    const found = kinds(blocksOf("inline", "picked"));
    expect(found).not.toContain("invoke");
    expect(found.filter((kind) => kind === "instanceof")).toHaveLength(1);
  });

  test("inline treats a method that a loop calls as hot", () => {
    expect(kinds(blocksOf("inline", "twiceMixed"))).not.toContain("invoke");
  });

  test("replace-scalars removes objects that inlining kept from escaping", () => {
    expect(kinds(blocksOf("inline", "paired"))).toContain("allocate");
    expect(kinds(blocksOf("replace-scalars", "paired"))).toEqual(["binary", "binary"]);
  });

  test("hoist-invariants reads fields once, before the loop", () => {
    expect(kinds(inLoops(blocksOf("link", "scaled")))).toContain("getfield");
    expect(kinds(inLoops(blocksOf("hoist-invariants", "scaled")))).not.toContain("getfield");
  });

  test("number-values reads a field once across array stores, and forwards a store", () => {
    expect(kinds(blocksOf("number-values", "reread"))).toEqual(["getfield", "store", "store", "binary"]);
  });

  test("after peel-loops, a row is loaded once, and a division by four has become a product", () => {
    const loads = (stage) => kinds(inLoops(blocksOf(stage, "column"))).filter((kind) => kind === "load").length;
    expect([loads("replace-scalars"), loads("number-values")]).toEqual([2, 1]);
    expect(
      blocksOf("end", "column")
        .flatMap(operationsOf)
        .map(({ operator }) => operator),
    ).not.toContain("div");
  });

  test("carry-loads keeps a running total in a variable, unless another write may reach it", () => {
    const reads = (stage, name) => kinds(inLoops(blocksOf(stage, name))).filter((kind) => /load|getfield/.test(kind));
    expect(reads("hoist-invariants", "add")).toEqual(["load", "getfield"]);
    expect(reads("carry-loads", "add")).toEqual(["load"]);
    expect(reads("carry-loads", "spread")).toEqual(["load", "load"]);
  });

  test("sink-allocations allocates after the constructor's arguments are ready", () => {
    const allocatesFirst = (stage) => kinds(blocksOf(stage, "late"))[0] === "allocate";
    expect([allocatesFirst("hoist-invariants"), allocatesFirst("sink-allocations")]).toEqual([true, false]);
  });

  test("the result prints what the JVM does", () => {
    expect(observe(stages.get("end"), context).stdout).toBe("27\n61\n48\n3.75\n58.0\n");
  });

  test("no pass falls into a trap", async () => {
    const { path, output } = programs("java/language").find(({ name }) => name === "OptimiserTraps");
    const { program, context } = await load([path]);
    const printed = [];
    const onStage = (stage) => printed.push([stage.pass.name, observe(stage.program, context).stdout]);
    compile(program, plan(program, "linked"), { ...context, onStage });
    expect(printed).toEqual(printed.map(([name]) => [name, output]));
  });
});

describe("simplify, on a loop's parameters", () => {
  function afterSimplify(turn) {
    const text = `ljvm 1
      class Loop {
        method static run(a: int, b: int, n: int): int =
          letrec test(x: int, y: int, i: int) =
            letrec turn(x1: int, y1: int) =
              let next = add int i 1
              ${turn}
            in if lt int i n then turn(x, y) else
              let sum = sub int x y
              return sum
          in test(a, b, 0)
      }`;
    const [{ methods }] = simplify(accepted(ljvm.parse(sourceOf("Loop.ljvm", text))).program).classes;
    return methods[0].blocks.find(({ name }) => name === "test").parameters.map(({ name }) => name);
  }

  test("drops those that come back unchanged", () => {
    expect(afterSimplify("test(x1, y1, next)")).toEqual(["i"]);
  });

  test("keeps one that changes", () => {
    expect(afterSimplify("test(x1, next, next)")).toEqual(["y", "i"]);
  });

  test("keeps two that change places", () => {
    expect(afterSimplify("test(y1, x1, next)")).toEqual(["x", "y", "i"]);
  });
});

describe.skipIf(lacks("javac"))("version-loops", () => {
  const { path } = programs("java/language").find(({ name }) => name === "CountedLoops");
  let lowered;
  beforeAll(async () => {
    const { program, context } = await load([path]);
    const passes = plan(program, "lilc").filter(({ name }) => name !== "inline");
    lowered = compile(program, passes, context);
  });

  /** How many bounds checks each of a method's loops is left with. */
  function checksIn(name) {
    const func = lowered.functions.find(({ method }) => method === `CountedLoops.${name}`);
    const graph = lilcGraph(func);
    const checks = ({ nodes }) => nodes.filter((index) => func.blocks[index].tail.test === "below").length;
    return loops(graph, dominators(graph)).all.map(checks).toSorted();
  }

  test.for(["scaled", "smoothed", "shiftedUp", "inclusive"])(
    "leaves %s a loop without checks, and one with",
    (name) => {
      const [fast, slow] = checksIn(name);
      expect(fast).toBe(0);
      expect(slow).toBeGreaterThan(0);
    },
  );

  test("does not copy a loop that runs to its array's length", () => {
    expect(checksIn("summed")).toEqual([0]);
  });
});
