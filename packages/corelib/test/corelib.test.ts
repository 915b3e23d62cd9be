// The compiled library is current, well typed, and agrees with the machine about what they share.

import { codeOf, readClass } from "@grail/classfile";
import { corelibClass, corelibNames } from "@grail/corelib";
import { lacks } from "@grail/corpus";
import { ClassPath, CORELIB, lift } from "@grail/driver";
import { classPathOf } from "@grail/driver/host/index";
import { ljvm } from "@grail/ljvm";
import { FAULTS, Hierarchy, HOST, is, PRIMITIVES, RETIRED_PRIMITIVES, resolveMethod, START } from "@grail/model";
import { expect, test } from "vitest";
import compiled from "../compiled/classes.json" with { type: "json" };
import { hashOfSources } from "../scripts/sources.ts";

const alone = new ClassPath([CORELIB]);

test("the classes were compiled from these sources (if not: pnpm --filter @grail/corelib compile)", () => {
  expect(compiled.sources).toBe(hashOfSources());
});

test("only its own classes are found", () => {
  expect(["java/util/ArrayList", "constructor", ""].map(corelibClass)).toEqual([undefined, undefined, undefined]);
});

test("the host declares exactly the primitives", () => {
  const natives = alone.header(HOST).methods.filter((method) => is("native", method));
  expect(Object.fromEntries(natives.map(({ name, descriptor }) => [name, descriptor]))).toEqual(PRIMITIVES);
});

test("no class calls a retired primitive", () => {
  const classes = corelibNames().map((name) => readClass(corelibClass(name), name));
  const called = classes
    .flatMap((each) => each.methods.flatMap((method) => codeOf(each, method)?.instructions ?? []))
    .filter(({ instruction }) => instruction.method?.owner === HOST)
    .map(({ instruction }) => instruction.method.name);
  const inUse = Object.keys(PRIMITIVES).filter((name) => !(name in RETIRED_PRIMITIVES));
  expect(new Set(called)).toEqual(new Set(inUse));
});

test("the start and every fault are there, with no initialiser to run first", () => {
  const hierarchy = new Hierarchy([], alone);
  for (const method of [START, ...Object.values(FAULTS)]) {
    expect(resolveMethod(hierarchy, method)).toMatchObject(method);
    expect(alone.header(method.owner).methods.map(({ name }) => name)).not.toContain("<clinit>");
  }
});

test.skipIf(lacks("java"))("every method lifts and verifies", () => {
  const library = classPathOf([], false);
  const { program, warnings } = lift(
    corelibNames().map((name) => readClass(corelibClass(name), name)),
    library,
  );
  expect([...warnings, ...ljvm.verify(program, library)]).toEqual([]);
});
