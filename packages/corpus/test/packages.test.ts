// Each package is complete, and has its place in the manual. dependency-cruiser checks what it imports.

import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { LAYERS } from "../../../.dependency-cruiser.js";

const root = new URL("../../../", import.meta.url);
const read = (path) => readFileSync(new URL(path, root), "utf8");

test.each(readdirSync(new URL("packages/", root)))("%s has the three targets, a README and tests", (name) => {
  const { scripts } = JSON.parse(read(`packages/${name}/package.json`));
  expect(Object.keys(scripts)).toEqual(expect.arrayContaining(["test", "lint", "typecheck"]));
  expect(readdirSync(new URL(`packages/${name}/`, root))).toEqual(expect.arrayContaining(["README.md", "test"]));
});

test("the manual gives the layers that are enforced", () => {
  const rows = [...read("docs/architecture.md").matchAll(/^\| (\d+) \| `(\w+)` \|/gm)];
  expect(rows.map(([, height, name]) => [Number(height), name])).toEqual(
    LAYERS.flatMap((layer, height) => layer.map((name) => [height, name])),
  );
});
