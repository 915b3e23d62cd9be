// A `ret` may return from any subroutine around it, wherever the address has been in the meantime.

import { execFileSync } from "node:child_process";
import { lacks } from "@grail/corpus";
import { beforeAll, describe, expect, test } from "vitest";
import { grail, scratch } from "../grail.ts";
import { java, LEVELS, rebuild } from "./tools.ts";

const file = scratch();

/** What follows the label `Outer`. Local 0 is the result, and the caller may have something left to drop. */
const SUBROUTINES = [
  ["jsr Inner | iinc 0 100 | iload_0 | ireturn | Inner: | iinc 0 1 | pop | astore_1 | ret 1"],
  ["astore_1 | jsr Inner | iinc 0 100 | iload_0 | ireturn | Inner: | astore_2 | iinc 0 2 | ret 1"],
  ["jsr Inner | iconst_0 | ireturn | Inner: | astore_2 | astore_1 | iinc 0 3 | ret 1"],
  ["jsr Inner | iconst_0 | ireturn | Inner: | swap | astore_1 | iinc 0 4 | ret 1", "pop"],
  ["jsr Inner | iinc 0 50 | ret 1 | Inner: | astore_2 | astore_1 | iinc 0 5 | ret 2"],
  ["jsr Inner | astore_1 | ret 1 | Inner: | astore_1 | iinc 0 6 | ret 1"],
  ["jsr Middle | Middle: | jsr Inner | Inner: | pop2 | lconst_1 | dup2_x1 | pop2 | astore_1 | l2i | istore_0 | ret 1"],
  [
    "jsr Inner | iinc 0 100 | iload_0 | ireturn | Inner: | astore_2 | astore_1 | iinc 0 7 | iload_0 | bipush 10 | if_icmpgt Back | ret 1 | Back: | ret 2",
  ],
];

describe.skipIf(lacks("jasmin"))("a ret that skips a level", () => {
  let expected: Awaited<ReturnType<typeof java>>;

  beforeAll(async () => {
    const methods = SUBROUTINES.map(
      ([body, drop = "nop"], index) => `.method static f${index}(I)I | .limit stack 5 | .limit locals 3
        jsr Outer | ${drop} | iinc 0 1 | jsr Outer | ${drop} | iload_0 | ireturn | Outer: | ${body} | .end method`,
    );
    const calls = SUBROUTINES.map(
      (_, index) => `getstatic java/lang/System/out Ljava/io/PrintStream; | iconst_0 | invokestatic Skips/f${index}(I)I
        invokevirtual java/io/PrintStream/println(I)V`,
    );
    const source = `.class public Skips | .super java/lang/Object | ${methods.join("|")}
      .method public static main([Ljava/lang/String;)V | .limit stack 2 | .limit locals 1 | ${calls.join("|")}
      return | .end method |`;
    execFileSync("jasmin", ["-d", file("skips"), file("Skips.j", source.replaceAll("|", "\n"))]);
    expected = await java("-cp", file("skips"), "Skips");
    expect(expected).toMatchObject({ status: 0, stderr: "" });
  });

  test.each(LEVELS)("gives the JVM's results when rebuilt at %s", async (level) => {
    expect(await java("-jar", await rebuild(file("skips"), level))).toEqual(expected);
  });

  test("gives them when interpreted", async () => {
    expect(await grail("run", file("skips"), "--on", "ljvm")).toEqual(expected);
  });
});
