import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  accepted,
  attempt,
  decodeSource,
  error,
  framesOf,
  Names,
  nearest,
  parseWith,
  renderDiagnostic,
  showFrame,
  showName,
  showOrigin,
  showString,
  sourceOf,
} from "../src/index.ts";

const parse = (text, rule, comments = "java") => parseWith(sourceOf("t", text), comments, rule);
const anyText = fc.array(fc.nat(0xffff)).map((codes) => String.fromCharCode(...codes));

describe("the lexer", () => {
  test("reads back any string and any name, lone surrogates included", () => {
    fc.assert(
      fc.property(anyText, (text) => {
        const { program } = accepted(parse(`${showString(text)} ${showName(text)}`, (c) => [c.string(), c.name()]));
        expect(program).toEqual([text, text]);
      }),
      { seed: 3 },
    );
  });

  test("takes Java's escapes", () => {
    expect(accepted(parse(String.raw`"\101\7\477\uu0041\s"`, (c) => c.string())).program).toBe("A\x07'7A ");
  });

  test.each([
    ['a /* "/*" */ b', "unterminated-comment", 3],
    ['a "b', "unterminated-string", 3],
    ['a "\\q"', "bad-escape", 4],
    ["a ~", "unexpected-character", 3],
    ["a b", "syntax", 3],
  ])("blames the right column of %s", (text, code, column) => {
    expect(parse(text, (c) => c.name()).diagnostics).toMatchObject([{ code, span: { line: 1, column } }]);
  });
});

describe("decoding", () => {
  const text = "class λ\r\n{}\r";
  const little = Buffer.from(text, "utf16le");
  test.each([
    ["UTF-8", Buffer.from(text)],
    ["UTF-8 with a mark", Buffer.from(`\uFEFF${text}`)],
    ["UTF-16LE", little],
    ["UTF-16LE with a mark", Buffer.from(`\uFEFF${text}`, "utf16le")],
    ["UTF-16BE", Buffer.from(little).swap16()],
    ["UTF-16BE with a mark", Buffer.from(`\uFEFF${text}`, "utf16le").swap16()],
  ])("reads %s", (_, bytes) => {
    expect(decodeSource("t", bytes).text).toBe("class λ\n{}\n");
  });

  test("points at the first byte that is not text", () => {
    const outcome = attempt(() => decodeSource("t", Buffer.from("one\n// caf\xe9\n", "latin1")));
    expect(outcome.diagnostics).toMatchObject([{ code: "not-text", span: { line: 2, column: 7 } }]);
  });
});

test("a diagnostic shows its line, with a caret that follows tabs and no control characters", () => {
  const span = { file: "a.gr", line: 1, column: 6, length: 2 };
  const shown = renderDiagnostic(error("oops", "bad \x1b[2J", { span, expected: "int" }), { lines: ["\tval xy = 1"] });
  expect(shown.split("\n")).toEqual([
    "a.gr:1:6: error[oops]: bad \uFFFD[2J",
    "  1 | \tval xy = 1",
    "    | \t    ^^",
    "  expected: int",
  ]);
});

test("an inlined origin survives text, and stands for two frames", () => {
  const origin = { line: 7, inlined: { method: "A.f", file: "A.java", call: { line: 12, column: 3 } } };
  expect(accepted(parse(showOrigin(origin), (c) => c.origin())).program).toEqual(origin);
  expect(framesOf("B.g", "B.gr", origin).map(showFrame)).toEqual(["A.f(A.java:7)", "B.g(B.gr:12)"]);
});

test("fresh names keep their stem and never repeat", () => {
  const names = new Names(["i", "i'2"]);
  expect(["i", "i'1", "j"].map((hint) => names.fresh(hint))).toEqual(["i'1", "i'3", "j"]);
});

test("a slip gets a suggestion, and a different word gets none", () => {
  expect(nearest("lenght", ["charAt", "length"])).toBe("length");
  expect(nearest("width", ["charAt", "length"])).toBeUndefined();
});
