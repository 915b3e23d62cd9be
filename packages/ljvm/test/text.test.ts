import { readFileSync } from "node:fs";
import { textOf } from "@grail/core";
import { testFiles } from "@grail/corpus";
import { ljvm } from "@grail/ljvm";
import { describe, expect, it } from "vitest";
import { LIBRARY, parsed } from "./fixtures.ts";

const everything = readFileSync(new URL("everything.ljvm", import.meta.url), "utf8");
const samples = testFiles(new URL("verify/", import.meta.url), ".ljvm").filter(({ name }) => name !== "syntax");

describe("the text", () => {
  it("is printed as it was written", () => {
    expect(textOf(ljvm.print(parsed(everything)))).toBe(everything);
  });

  it.each(samples)("of $name reads back, errors and all", ({ source }) => {
    const program = parsed(source.text);
    expect(parsed(textOf(ljvm.print(program)))).toEqual(program);
  });

  it("nests 10,000 branches, which is 20,000 blocks", () => {
    const term = `${"if lt int n 0 then\n".repeat(10_000)}return\n${"else return\n".repeat(10_000)}`;
    const program = parsed(`class Deep { method static f(n: int): void = ${term} }`);
    expect(ljvm.verify(program, LIBRARY)).toEqual([]);
    expect(ljvm.size(parsed(textOf(ljvm.print(program))))).toBe(20_001);
  });
});

describe("the JSON", () => {
  const json = JSON.stringify(parsed(everything));

  it("of every construct is accepted", async () => {
    const schema = await ljvm.schema();
    expect(schema.check(JSON.parse(json))).toEqual({ ok: true, value: parsed(everything) });
    expect(JSON.stringify(schema.jsonSchema())).toContain("invokedynamic");
  });

  it.each([
    ['"kind":"copy"', '"kind":"copy","extra":1'],
    ['"kind":"copy"', '"kind":"move"'],
    ['"descriptor":"(Z)V"', '"descriptor":"(Z"'],
    ['"hex":"00ff"', '"hex":"0"'],
    ['"key":2', '"key":2147483648'],
    ['"name":"odd name/int"', '"name":"[I"'],
    ['"name":"final"', '"name":"a.b"'],
  ])("is refused once %s becomes %s", async (before, after) => {
    expect(json).toContain(before);
    expect((await ljvm.schema()).check(JSON.parse(json.replace(before, after))).ok).toBe(false);
  });
});
