import { accepted, sourceOf } from "@grail/core";
import { programs, testFiles } from "@grail/corpus";
import { classPathOf } from "@grail/driver/host/inputs";
import { grail } from "@grail/grail";
import { ljvm } from "@grail/ljvm";
import { expect, test } from "vitest";
import { grailToLjvm, translateMethod } from "../src/grail-to-ljvm/index.ts";

const library = classPathOf([], false);
const twins = testFiles(new URL("../../grail/test/errors/", import.meta.url), ".gr").filter(({ name }) =>
  name.endsWith(".ok"),
);

test.each([...programs("grail/run"), ...programs("grail/library"), ...twins])(
  "$name becomes well-typed λJVM",
  ({ source }) => {
    expect(ljvm.verify(grailToLjvm(accepted(grail.parse(source)).program, library), library)).toEqual([]);
  },
);

const COUNTDOWN = `class A { method static int f (int n) = let
  fun loop (int n) = let
    val n = sub n 1
  in if n > 0 then loop(n)
  else n end
in loop(n) end }`;
const { program } = accepted(grail.parse(sourceOf("A.gr", COUNTDOWN)));

test("names and origins survive", () => {
  const [{ source, methods }] = grailToLjvm(program, library).classes;
  expect(source).toBe("A.gr");
  expect(methods[0].blocks).toMatchObject([
    { parameters: [{ name: "n" }], tail: { jump: { target: "loop", args: ["n"] }, origin: { line: 6 } } },
    {
      name: "loop",
      body: [{ name: "n'2", args: ["n'1", { value: 1 }], origin: { line: 3 } }],
      tail: { ifTrue: { target: "loop", args: ["n'2"] }, origin: { line: 4 } },
    },
    { tail: { kind: "return", args: ["n'2"], origin: { line: 5 } } },
  ]);
});

test("the translation of a method can be replaced", () => {
  const reversed: typeof translateMethod = (...given) => translateMethod(...given).toReversed();
  expect(grailToLjvm(program, library, reversed).classes[0].methods[0].blocks?.at(-1)?.name).toBe("entry");
});
