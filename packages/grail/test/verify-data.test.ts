// Faults that the parser cannot write, though JSON or a pass can.

import { accepted, sourceOf } from "@grail/core";
import { classPathOf } from "@grail/driver/host/inputs";
import { expect, test } from "vitest";
import { grail } from "../src/index.ts";

const library = classPathOf([], false);

function codesOf(member: string, changes: object = {}) {
  const { program } = accepted(grail.parse(sourceOf("a.gr", `class A { ${member} }`)));
  const classes = program.classes.map((owner) => ({
    ...owner,
    methods: owner.methods.map((method) => ({ ...method, ...changes })),
  }));
  return grail.verify({ ...program, classes }, library).map(({ code }) => code);
}

const method = "method static void f (int n) = let in () end";

test("a method names each of its parameters", () => {
  expect(codesOf(method)).toEqual([]);
  expect(codesOf(method, { parameters: [] })).toEqual(["argument-count"]);
});

test("a method that is not abstract has a body", () => {
  expect(codesOf(method, { body: undefined })).toEqual(["bad-modifiers"]);
});

test("an array has at most 255 dimensions", () => {
  const making = (dimensions: number) =>
    `method static void f () = let val a = empty 1 int${"[]".repeat(dimensions - 1)} in () end`;
  expect([codesOf(making(255)), codesOf(making(256))]).toEqual([[], ["unsupported-type"]]);
});
