// What the package promises: its names, and the types that keep a pipeline in order.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { expect, test, vi } from "vitest";
import { ROOT, scratch } from "../../cli/test/grail.ts";
import { RELEASES } from "./releases.ts";
import { exportsOf } from "./surface.ts";

const file = scratch();
const read = (path) => readFileSync(join(ROOT, path), "utf8");
const subpaths = Object.keys(JSON.parse(read("package.json")).exports).filter((each) => !each.endsWith(".json"));
const entryOf = (subpath) => join(ROOT, "packages/toolkit/src", `${subpath === "." ? "index" : subpath}.ts`);

const mistakes = file(
  "mistakes.ts",
  `import { builtIn, definePass, pipeline } from ${JSON.stringify(entryOf("."))};
  pipeline("grail").add(builtIn.grailToLjvm).add(builtIn.link).add(builtIn.ljvmToLilc);
  pipeline("grail").add(builtIn.grailToLjvm).add(builtIn.lilcToTal);
  definePass({ name: "a", from: "tal", to: "tal", run: (program) => ({ ...program, functions: [] }) });
  definePass({ name: "b", from: "lilc", to: "tal", run: (program) => program });
  definePass({ name: "c", from: "java", to: "tal", run: () => { throw 0; } });`,
);
const { options } = ts.convertCompilerOptionsFromJson(JSON.parse(read("tsconfig.base.json")).compilerOptions, ROOT);
const program = ts.createProgram([mistakes, ...subpaths.map(entryOf)], { ...options, types: [] });

test("the exports are the promised ones", async () => {
  const checker = program.getTypeChecker();
  const lines = subpaths.flatMap((subpath) =>
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entryOf(subpath))))
      .map(({ name }) => `grail-toolkit${subpath.slice(1)} ${name}\n`),
  );
  await expect(lines.sort().join("")).toMatchFileSnapshot("api.txt");
});

test.each(RELEASES)("every export of release $version is still there", ({ lost }) => {
  const names = subpaths.flatMap((subpath) => exportsOf(program, entryOf(subpath), `grail-toolkit${subpath.slice(1)}`));
  expect(lost("exports", names)).toEqual([]);
});

test("a plugin is given every subpath", () => {
  const given = ["plugins", "modules"].flatMap((name) => [
    ...read(`packages/toolkit/src/${name}.ts`).matchAll(/"grail-toolkit(.*?)":/g),
  ]);
  expect(given.map(([, subpath]) => `.${subpath}`).sort()).toEqual(subpaths.toSorted());
});

test("stages that do not match are type errors", () => {
  const errors = program.getSemanticDiagnostics(program.getSourceFile(mistakes));
  expect(errors.map(({ file, start }) => file.getLineAndCharacterOfPosition(start).line + 1)).toEqual([3, 5, 6]);
});

test("an error from a second copy of the toolkit is understood", async () => {
  const [core, failures] = [await import("@grail/core/base/diagnostic"), await import("@grail/driver/failures")];
  const second = {
    ...(await vi.importActual("../../core/src/base/diagnostic.ts?second")),
    ...(await vi.importActual("../../driver/src/failures.ts?second")),
  };
  expect(second.Rejection).not.toBe(core.Rejection);
  expect(new second.Rejection([]) instanceof core.Rejection).toBe(true);
  expect(new second.UsageError("m") instanceof failures.UsageError).toBe(true);
  expect(new second.PassFailure("p", "m") instanceof failures.PassFailure).toBe(true);
  expect(new second.UsageError("m") instanceof failures.PassFailure).toBe(false);
});
