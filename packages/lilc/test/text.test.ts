import { accepted, sourceOf, textOf } from "@grail/core";
import { testFiles } from "@grail/corpus";
import { lilc, type Program } from "@grail/lilc";
import fc from "fast-check";
import { expect, test } from "vitest";
import { programOf } from "./programs.ts";

const files = ["verify", "run"].flatMap((name) => testFiles(new URL(`${name}/`, import.meta.url), ".lilc"));
const reread = (program: Program) =>
  accepted(lilc.parse(sourceOf("printed.lilc", textOf(lilc.print(program))))).program;
const asJson = (value: unknown) => JSON.parse(JSON.stringify(value));

test.each(files)("$name survives text and JSON", async ({ source }) => {
  const program = programOf(source.text);
  expect(reread(program)).toEqual(program);
  expect((await lilc.schema()).check(asJson(program))).toEqual({ ok: true, value: program });
});

test("origins and provenance survive", () => {
  const program = programOf(`
    fun f(i: int): void method "A.f" source "A.java" library cold block start =
      let x = -0.0 @3:4 inlined "B.g" "B.java" @9
      switch i @4
        else done()
    cold block done() = return @5`);
  expect(program.functions[0].blocks.map(({ tail }) => tail.origin)).toEqual([{ line: 4 }, { line: 5 }]);
  expect(reread(program)).toEqual(program);
});

test("any name survives, wherever it stands", () => {
  const template = JSON.stringify(
    programOf(`
      class NAME { field NAME: NAME[] }
      fun NAME[%NAME << NAME & elem(%NAME)](NAME: exists %NAME >> NAME. {NAME: %NAME?}): NAME block NAME =
        NAME.NAME := NAME
        let NAME = NAME
        NAME[NAME] := tag(NAME)
        static NAME := &NAME
        open (%NAME, NAME) = NAME
        call NAME[NAME, %NAME](NAME)
        NAME as NAME
        let NAME = pack NAME as NAME in NAME
        jump NAME(NAME)
      block NAME() requires NAME <= length(NAME) + -1 =
        return NAME`),
  );
  const words =
    "a tag length let block as in int Tag R exists elem array null NaN mutable requires method void then case";
  const names = fc.oneof(
    fc.constantFrom(...words.split(" ")),
    fc.stringMatching(/^[^.;[/]{1,4}$/),
    fc.constant("\ud800é\n"),
  );
  fc.assert(
    fc.property(names, (name) => {
      const program = JSON.parse(template.replaceAll("NAME", () => JSON.stringify(name).slice(1, -1)));
      expect(reread(program)).toEqual(program);
    }),
    { seed: 1, numRuns: 120 },
  );
});

test("the schema rejects what is malformed", async () => {
  const schema = await lilc.schema();
  const text = JSON.stringify(programOf("fun f(): long = return 1L"));
  const edits = [
    ['"kind":"return"', '"kind":"return","extra":1'],
    ['"value":"1"', '"value":"9223372036854775808"'],
    ['"value":3', '"value":3.5'],
    ['"name":"Circle"', '"name":"Cir.cle"'],
    ['"descriptor":"I"', '"descriptor":"V"'],
    ['"version":1', '"version":2'],
    ['"result":"J"', `"result":${'{"kind":"nullable","type":'.repeat(5000)}"J"${"}".repeat(5000)}`],
  ];
  for (const [from, to] of edits)
    expect(schema.check(JSON.parse(text.replace(from, to))).ok, to.slice(0, 40)).toBe(false);
  expect(JSON.stringify(schema.jsonSchema())).toContain("ifEqTag");
});
