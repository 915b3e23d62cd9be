// Every operator and conversion on boundary values, against what the installed JVM computes.

import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { accepted, parseWith, sourceOf } from "@grail/core";
import { lacks } from "@grail/corpus";
import { expect, test } from "vitest";
import {
  acceptLiteral,
  binaryFunction,
  binarySignature,
  canConvert,
  convert,
  needsDivisor,
  negate,
  numericConstant,
  numericValue,
  showLiteral,
} from "../src/index.ts";

const FLOATS = [
  0,
  -0,
  1,
  -1.5,
  0.1,
  3e9,
  -3e9,
  1e19,
  16777217,
  1e-45,
  3.4028235e38,
  1e300,
  5e-324,
  Infinity,
  -Infinity,
  NaN,
];
const VALUES = {
  I: [0, 1, -1, 7, -7, 31, 33, 65, 200, 40000, 16777217, 2 ** 31 - 1, -(2 ** 31)],
  J: [
    0n,
    1n,
    -1n,
    7n,
    2n ** 31n,
    2n ** 53n + 1n,
    2n ** 60n + 2n ** 36n + 1n,
    -(2n ** 60n) - 2n ** 36n - 1n,
    2n ** 63n - 1n,
    -(2n ** 63n),
  ],
  F: FLOATS.map(Math.fround),
  D: FLOATS,
};
const JAVA = { I: "int", J: "long", F: "float", D: "double", B: "byte", C: "char", S: "short" };
const SYMBOLS = {
  add: "+",
  sub: "-",
  mul: "*",
  div: "/",
  rem: "%",
  shl: "<<",
  shr: ">>",
  ushr: ">>>",
  and: "&",
  or: "|",
  xor: "^",
};

const text = (value) => (Object.is(value, -0) ? "-0" : String(value));
const table = (type) => {
  const literal = { I: text, J: (v) => `${v}L` }[type] ?? ((v) => `(${JAVA[type]}) Double.parseDouble("${text(v)}")`);
  return `static ${JAVA[type]}[] ${type} = {${VALUES[type].map(literal)}};`;
};

/** Each case is a Java loop that prints results, beside our results in the same order. */
const cases = Object.keys(VALUES).flatMap((type) => {
  const each = `for (var a : ${type})`;
  const binaries = Object.entries(SYMBOLS).flatMap(([operator, symbol]) => {
    const right = binarySignature(operator, type)?.right;
    if (!right) return [];
    const guard = needsDivisor(operator, type);
    const divisors = VALUES[right].filter((b) => !guard || Number(b) !== 0);
    const ours = VALUES[type].flatMap((a) => divisors.map((b) => binaryFunction(operator, type)(a, b)));
    return [{ java: `${each} for (var b : ${right}) ${guard ? "if (b != 0)" : ""} show(a ${symbol} b);`, ours }];
  });
  const conversions = Object.keys(JAVA)
    .filter((to) => canConvert(type, to))
    .map((to) => ({ java: `${each} show((${JAVA[to]}) a);`, ours: VALUES[type].map((a) => convert(to, a)) }));
  return [...binaries, ...conversions, { java: `${each} show(-a);`, ours: VALUES[type].map((a) => negate(type, a)) }];
});

test.skipIf(lacks("java"))("arithmetic agrees with the JVM's", () => {
  const folder = mkdtempSync(join(tmpdir(), "grail-test-"));
  const source = `class T { ${Object.keys(VALUES).map(table).join("\n")}
    static void show(long x) { System.out.println(x); }
    static void show(double x) { System.out.println(x); }
    public static void main(String[] args) { ${cases.map(({ java }) => java).join("\n")} } }`;
  writeFileSync(join(folder, "T.java"), source);
  const printed = execFileSync("java", [join(folder, "T.java")], { encoding: "utf8" })
    .trim()
    .split("\n");
  rmSync(folder, { recursive: true });
  const ours = cases.flatMap(({ java, ours }) => ours.map((value) => [java, value]));
  expect(ours).toEqual(
    printed.map((line, i) => [ours[i][0], typeof ours[i][1] === "bigint" ? BigInt(line) : Number(line)]),
  );
});

test("every boundary value survives JSON and text", () => {
  for (const [type, values] of Object.entries(VALUES)) {
    for (const value of values) {
      const shown = showLiteral(JSON.parse(JSON.stringify(numericConstant(type, value))));
      const { program } = accepted(parseWith(sourceOf("t", shown), "assembly", acceptLiteral));
      expect([program.kind, numericValue(program)]).toEqual([JAVA[type], value]);
    }
  }
});
