import { textOf } from "@grail/core";
import { BlockBuilder, jumpTo, ljvm, type Program, repairScopes, rewriteBindings, rewriteMethods } from "@grail/ljvm";
import { intConstant } from "@grail/model";
import { describe, expect, it } from "vitest";
import { LIBRARY, parsed } from "./fixtures.ts";

const method = (body: string) => parsed(`class A { method static f(n: int): java.lang.Object = ${body} }`);

function bodyOf(program: Program) {
  expect(ljvm.verify(program, LIBRARY)).toEqual([]);
  return textOf(ljvm.print(program, { origins: false }).slice(4, -1))
    .replace(/\s+/g, " ")
    .trim();
}

describe("the pass kit", () => {
  it("adds a parameter where two bindings of a live variable meet", () => {
    const broken = method(`let x = copy "a" let dead = copy 1
      letrec loop() = if eq int n 0 then out: return x else more: let x = newarray int[] (n) let dead = copy 2 loop()
      in loop()`);
    expect(bodyOf(rewriteMethods(broken, repairScopes))).toContain("letrec loop(x'1: {java.lang.String, int[]}) =");
  });

  it("rewrites an operation under a handler as it does any other", () => {
    const before = method(
      "letrec h(e: java.lang.Throwable) = return e in try newarray int[] (n) handle h() then ok(a: int[]): return a",
    );
    const after = rewriteBindings(before, (binding, { fresh }) => {
      if (binding.kind !== "newarray") return undefined;
      const name = fresh("n");
      return [
        { kind: "negate", type: "I", args: [binding.args[0]], name },
        { ...binding, args: [name] },
      ];
    });
    expect(bodyOf(after)).toMatch(/^let n'1 = negate int n .* in try newarray int\[\] \(n'1\) handle h\(\)/);
  });

  it("builds blocks whose names do not clash", () => {
    const body = new BlockBuilder();
    const [n, array, e] = [
      body.parameter("n", "I"),
      body.parameter("n", "[I"),
      body.parameter("e", "Ljava/lang/Throwable;"),
    ];
    const failed = body.label("failed");
    body.begin(body.label("entry"), [n]);
    const size = body.bind("n", { kind: "binary", operator: "add", type: "I", args: [n.name, intConstant(1)] });
    body.attempt({ kind: "newarray", type: "[I", args: [size] }, jumpTo(failed), array);
    body.end({ kind: "return", args: [array.name] });
    body.begin(failed, [e]);
    body.end({ kind: "return", args: [e.name] });
    expect(bodyOf(rewriteMethods(method("return null"), () => body.blocks))).toContain("let n'2 = add int n 1");
  });
});
