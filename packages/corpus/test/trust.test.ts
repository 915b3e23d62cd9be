// Holds docs/trust.md to the source: the trusted base is the size that it says, and the checker borrows nothing else.

import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { expect, test } from "vitest";

const PACKAGES = new URL("../../", import.meta.url);
const read = (path: string) => readFileSync(new URL(path, PACKAGES), "utf8");

function filesAt(path: string) {
  return readdirSync(new URL(path, PACKAGES)).flatMap((name) => (/\.(ts|c|h)$/.test(name) ? path + name : []));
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

/** Lets the bundler drop a whole file of which nothing is used, though an index names it. */
const withoutSideEffects = {
  name: "without-side-effects",
  setup: (bundler) =>
    bundler.onResolve({ filter: /./ }, async ({ path, resolveDir, kind, pluginData: isInner }) =>
      isInner
        ? undefined
        : { ...(await bundler.resolve(path, { resolveDir, kind, pluginData: true })), sideEffects: false },
    ),
};

test("outside that count, it runs only the wording of its messages", async () => {
  const { metafile } = await build({
    entryPoints: ["./tal/src/check/index.ts"],
    absWorkingDir: fileURLToPath(PACKAGES),
    bundle: true,
    format: "esm",
    write: false,
    metafile: true,
    plugins: [withoutSideEffects],
  });
  const [{ inputs }] = Object.values(metafile.outputs);
  const outside = Object.keys(inputs).filter((file) => inputs[file].bytesInOutput > 0 && !checker.includes(file));
  expect(outside.sort()).toEqual([
    "core/src/lexer.ts",
    "core/src/printer.ts",
    "model/src/notation.ts",
    "tables/src/text/print.ts",
    "tal/src/print-types.ts",
    "tal/src/show.ts",
    "tal/src/text/mnemonics.ts",
  ]);
});
