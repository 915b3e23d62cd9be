// Holds docs/trust.md to the source: the trusted base is the size that it says, and the checker borrows nothing else.

import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { expect, test } from "vitest";

const PACKAGES = new URL("../../", import.meta.url);
const read = (path: string) => readFileSync(new URL(path, PACKAGES), "utf8");

function filesAt(path: string) {
  if (!path.endsWith("/")) return [path];
  return readdirSync(new URL(path, PACKAGES)).flatMap((name) => (name.endsWith(".json") ? [] : path + name));
}

function sizeOf(files: string[]) {
  const lines = files.flatMap((file) => read(file).trimEnd().split("\n"));
  return { lines: lines.length, code: lines.filter((line) => !/^\s*(\/\/|\/\*|\*[ /]|$)/.test(line)).length };
}

const parts = [...read("../docs/trust.md").matchAll(/^\| (the [^|]+) \| (`[^|]+`) \| ([\d,]+) \| ([\d,]+) \|$/gm)].map(
  ([, name, paths, ...figures]) => {
    const [lines, code] = figures.map((figure) => Number(figure.replace(",", "")));
    return { name, files: paths.replaceAll("`", "").split(", ").flatMap(filesAt), lines, code };
  },
);
const checker = parts.filter(({ name }) => name.startsWith("the checker")).flatMap(({ files }) => files);

test.each(parts)("$name has the size that the manual gives", ({ files, lines, code }) => {
  const size = sizeOf(files);
  expect(Math.abs(size.lines - lines), `it has ${size.lines} lines`).toBeLessThan(lines / 10);
  expect(Math.abs(size.code - code), `it has ${size.code} lines of code`).toBeLessThan(code / 10);
});

test("the TAL checker, with all that it borrows, has under 3,500 lines of code", () => {
  expect(checker).toContain("tal/src/check/index.ts");
  expect(sizeOf(checker).code).toBeLessThan(3500);
});

test("outside that count, it takes from TAL and LILC only the wording of messages, and its untrusted prover", () => {
  const imported = checker.flatMap((file) =>
    [...read(file).matchAll(/^import (?!type )[^;]*? from "(\.[^"]+|@grail\/lilc[^"]*)";/gm)].map(([, from]) =>
      from.startsWith(".") ? posix.join(posix.dirname(file), from) : `${from.replace("@grail/lilc", "lilc/src")}.ts`,
    ),
  );
  expect(new Set(imported.filter((file) => !checker.includes(file)))).toEqual(
    new Set([
      "tal/src/show.ts",
      "tal/src/print-types.ts",
      "tal/src/infer/passed-over.ts",
      "tal/src/infer/remembered.ts",
    ]),
  );
});
