// `grail lab`, as a student and an instructor would run it.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { copyFileSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { grail, ROOT, scratch } from "./grail.ts";

const file = scratch();

test("lists the eight labs", async () => {
  const labs = JSON.parse((await grail("lab", "list", "--json")).stdout);
  expect(new Set(labs.map(({ name }) => name)).size).toBe(8);
});

test("starts a lab once, and grades it in every form", async () => {
  const [folder, results, junit] = [file("once"), file("results.json"), file("junit.xml")];
  expect((await grail("lab", "start", "tal-checker", folder)).status).toBe(0);
  expect((await grail("lab", "start", "tal-checker", folder)).status).toBe(2);
  const { status, stdout } = await grail("lab", "grade", folder, "--json", "--gradescope", results, "--junit", junit);
  expect([status, JSON.parse(stdout).max_score, readFileSync(results, "utf8")]).toEqual([0, 100, stdout]);
  expect(readFileSync(junit, "utf8")).toContain('<testsuites name="tal-checker"');
});

test("with --watch, grades again when the code changes", async () => {
  const folder = file("watched");
  await grail("lab", "start", "grail-checker", folder);
  const child = spawn(process.execPath, [join(ROOT, "dist/grail.cjs"), "lab", "grade", folder, "--watch"]);
  try {
    expect(String(await once(child.stdout, "data"))).toMatch(/^FAIL/);
    copyFileSync(join(ROOT, "packages/labs/test/solutions/grail-checker.ts"), join(folder, "stage.ts"));
    for await (const chunk of child.stdout) if (String(chunk).includes("100/100 points")) return;
    expect.unreachable("the command ended");
  } finally {
    child.kill();
  }
});
