import { accepted, sourceOf, textOf } from "@grail/core";
import { programs, testFiles } from "@grail/corpus";
import { describe, expect, test } from "vitest";
import { floatLiteral, readFloat } from "../src/floats.ts";
import { grail } from "../src/index.ts";

const parse = (text: string, file = "elsewhere.gr") => accepted(grail.parse(sourceOf(file, text))).program;
const twins = testFiles(new URL("errors/", import.meta.url), ".gr").filter(({ name }) => name.endsWith(".ok"));
const ODD = `class \`int\`.\`a b\` extends \`in\` {
  field static \`string\` \`x-y\`
  method static \`end\` \`f g\` (int \`val\`, int _ok) = let
    val \`é\` = checkcast \`in\` \`val\`  val length = "\\ud800\\0"  val add = length
    fun \`then\` () = -0.0
  in if length = add then \`then\`() else length end }`.replace("_ok", "`_ok`");

describe.each([...programs("grail/run"), ...twins, { name: "odd names", source: sourceOf("odd.gr", ODD) }])(
  "$name",
  ({ source }) => {
    const program = parse(source.text, source.file);

    test("survives text and JSON, origins included", async () => {
      expect(parse(textOf(grail.print(program)))).toStrictEqual(program);
      expect((await grail.schema()).check(JSON.parse(JSON.stringify(program)))).toEqual({ ok: true, value: program });
    });
  },
);

test("a line directive appears only where counting would go wrong", () => {
  const plain = textOf(
    grail.print(parse("class A { method static int f () = let val n = 1 in n end }"), { origins: false }),
  );
  expect(plain).not.toContain("//");
  expect(textOf(grail.print(parse(plain)))).not.toContain("//@ line");
  expect(textOf(grail.print(parse(`\n\n${plain}`))).match(/\/\/@ line \d+/g)).toEqual(["//@ line 6"]);
});

test("a class keeps the name of its file, without the folder", () => {
  expect(parse("class A { }", "some/folder/A.gr").classes[0].source).toBe("A.gr");
});

test("a listing can be narrowed to one method", () => {
  const program = parse("class A { method void f () = let in () end method void g () = let in () end } class B { }");
  const text = textOf(grail.print(program, { only: ({ method }) => method === "A.g", origins: false }));
  expect(text).toBe("class A {\n  method void g () =\n  let\n  in\n    ()\n  end\n}\n");
});

test("a float literal is rounded once", () => {
  // Each is, as a double, exactly between two floats. The expected values are those of Float.parseFloat.
  expect(readFloat("1.00000017881393432617187499")).toBe(1 + 2 ** -23);
  expect(readFloat("1.000000178813934326171875")).toBe(1 + 2 ** -22);
  expect(readFloat("-1.00000005960464477539062501")).toBe(-1 - 2 ** -23);
  expect(readFloat(floatLiteral("7.038531e-26"))).toBe(Math.fround(7.038531e-26));
});

describe("the schema", () => {
  const json = JSON.stringify(parse("class A { method static float f (int n) = let val m = add n 7 in 1.5 end }"));

  test.each([
    ['"version":1', '"version":2'],
    ['"name":"A"', '"name":"a.A"'],
    ['"name":"m"', '"name":"m","extra":1'],
    ['"kind":"int"', '"kind":"int","extra":1'],
    ['"line":1', '"line":1,"extra":1'],
    ['"result":{', '"result":{"name":"x",'],
    ['"funs":[]', '"funs":[],"extra":1'],
    ['"(I)F"', '"(I)"'],
    ['"parameters":["n"]', '"parameters":[]'],
    ['"value":7', '"value":2147483648'],
    ['"1.5"', '"NaN"'],
    ['"access":8', '"access":3'],
    ['"args":["n",', '"args":['],
  ])("rejects %s changed to %s", async (before, after) => {
    expect(json).toContain(before);
    expect((await grail.schema()).check(JSON.parse(json.replace(before, after))).ok).toBe(false);
  });

  test("is published as JSON Schema", async () => {
    expect((await grail.schema()).jsonSchema()).toMatchObject({ required: ["classes", "language", "version"] });
  });
});
