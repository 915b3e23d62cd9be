import { lacks } from "@grail/corpus";
import { beforeAll, describe, expect, test } from "vitest";
import { compile, liftAll, methodIn, scratch } from "./toolchain.ts";

const times = (count: number, text: (index: number) => string) =>
  Array.from({ length: count }, (_, i) => text(i)).join("\n");

const BODIES = {
  blocks: times(10_000, (i) => `iload_0 | ifeq L${i} | nop | L${i}:`),
  branches: `${times(5000, (i) => `iload_0 | ifeq L${i}`)} | ${times(5000, (i) => `nop | L${4999 - i}:`)}`,
  loops: `${times(1000, (i) => `L${i}: | iinc 0 1`)} | ${times(1000, (i) => `iload_0 | ifeq L${999 - i}`)}`,
  far: `iload_0 | ifeq Near | goto_w Far | Near: | ${times(12_000, () => "iinc 0 1")} | Far:`,
  handlers: times(
    500,
    (i) => `.catch java/lang/Error from A${i} to B${i} using B${i} | A${i}: | aconst_null | athrow | B${i}: | pop`,
  ),
  subroutines: times(500, (i) => `jsr S${i} | goto L${i} | S${i}: | astore_1 | iinc 0 1 | ret 1 | L${i}:`),
  constants: times(300, (i) => `ldc2_w ${5_000_000_000 + i} | l2i | ldc ${100_000 + i} | iadd | istore_0`),
};

describe.skipIf(lacks("jasmin"))("large methods", () => {
  const folder = scratch();
  let program: ReturnType<typeof liftAll>;
  beforeAll(() => {
    const methods = Object.entries(BODIES).map(
      ([name, body]) =>
        `.method static ${name}(I)I | .limit stack 2 | .limit locals 2 | ${body} | iload_0 | ireturn | .end method`,
    );
    const source = `.class Large | .super java/lang/Object | ${methods.join("|")} |`.replaceAll("|", "\n");
    program = liftAll(compile(folder, ["jasmin"], { "Large.j": source }));
  });

  test.each([
    ["blocks", "if", 10_000],
    ["branches", "if", 5000],
    ["loops", "if", 1000],
    ["handlers", "try", 500],
    ["subroutines", "resume", 500],
  ])("%s: every %s of %i is there", (name, kind, count) => {
    expect(methodIn(program, name).tails.filter((tail) => tail.kind === kind)).toHaveLength(count);
  });

  test("a branch may span more than 32 KB", () => {
    expect(
      methodIn(program, "far")
        .blocks.map(({ body }) => body.length)
        .toSorted(),
    ).toEqual([0, 0, 0, 12_000]);
  });

  test("longs take two places in the pool without shifting the constants after them", () => {
    const operands = methodIn(program, "constants").body.map(({ args }) => args.at(-1));
    expect(operands).toEqual(
      Array.from({ length: 300 }, (_, i) => [
        { kind: "long", value: `${5_000_000_000 + i}` },
        { kind: "int", value: 100_000 + i },
      ]).flat(),
    );
  });
});
