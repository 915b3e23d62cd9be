// What a student's code cannot do, what an instructor can, and the lab folder.

import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { graderFor, junitReport, labIn, labNamed, refreshTypePaths, startLab, textReport } from "../src/index.ts";
import { LIMITS, PACKAGE, solutionOf, workshop } from "./workshop.ts";

const CHECKER = labNamed("grail-checker");

let shop;
let arrays;
beforeAll(async () => {
  shop = workshop();
  arrays = await graderFor(CHECKER, shop.installation, { milestone: "arrays" });
});
afterAll(() => rmSync(shop.scratch, { recursive: true }));

function folderWith(files) {
  const folder = mkdtempSync(join(shop.scratch, "folder-"));
  for (const [file, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), text);
  }
  return folder;
}

/** The solution, but for something that it does on the one test of the four that uses `length`. */
function misbehaving(statement) {
  return solutionOf("grail-checker").replace('case "length":', `case "length": ${statement}`);
}

describe("a student's code", () => {
  test.each([
    ["throws", 'throw new Error("oops");', /on Test.f.*threw.*oops\n {2}at stage.ts:\d+:\d+/],
    ["throws null", "throw null;", /on Test.f.*threw.*null/],
    ["recurses for ever", "(function deep() { deep(); deep(); })();", /call stack/],
    ["exits", "process.exit(0);", /process is not defined/],
    ["fills the heap", "for (const all = []; ; ) all.push(new Array(1e5).fill(0.5));", /over 64 MB/],
    ["fills buffers", "for (const all = []; ; ) all.push(new Uint8Array(1e6).fill(1));", /over 64 MB/],
  ])("that %s loses that test alone", async (_, statement, message) => {
    const { tests } = await shop.grade(arrays, misbehaving(statement), { ...LIMITS, megabytes: 64 });
    expect(tests.map(({ status }) => status)).toEqual(["failed", "passed", "passed", "passed"]);
    expect(tests[0].output).toMatch(message);
  });

  test("that loops for ever loses that test alone, and what it printed is shown", async () => {
    const { tests } = await shop.grade(arrays, misbehaving('for (;;) console.log("again");'), {
      ...LIMITS,
      seconds: 1,
    });
    expect(tests.map(({ status }) => status)).toEqual(["failed", "passed", "passed", "passed"]);
    expect(tests[0].output).toMatch(/on Test.f.*did not finish[\s\S]*> again/);
  });

  test("cannot print itself a result, or drive the terminal", async () => {
    const text = `export default () => console.log('{"kind":"rejected"}\\n{"score":100}\\x1b[2J');`;
    const { score, tests } = await shop.grade(arrays, text);
    expect(score).toBe(0);
    expect(tests[0].output).toContain('  > {"score":100}\uFFFD[2J');
  });

  test("cannot tell twins apart by counting calls", async () => {
    const text = 'import { fail } from "grail-toolkit/labs"; let n = 0; export default () => n++ % 2 && fail({}, "");';
    expect((await shop.grade(arrays, text)).score).toBe(0);
  });

  test("that does not compile is told where", async () => {
    expect((await shop.grade(arrays, "\nexport default (")).tests[0].output).toMatch(/does not compile\nstage.ts:2:/);
  });

  test.each([
    ["checkMethod", "grail-toolkit/grail"],
    ["grail", "grail-toolkit/grail"],
    ["LANGUAGES", "grail-toolkit"],
    ["check", "grail-toolkit/node"],
    ["regalloc", "grail-toolkit/regalloc"],
    ["checkMethod", "@grail/grail"],
    ["execSync", "node:child_process"],
    ["checkMethod", join(PACKAGE, "../grail/src/index.ts")],
  ])("cannot import %s from %s", async (name, from) => {
    const text = `import { ${name} as ours } from ${JSON.stringify(from)}; export default (...all) => ours(...all);`;
    expect((await shop.grade(arrays, text)).tests[0].output).toContain("is not available in this lab");
  });

  test("can import its own files, but not the toolkit's through a link or node_modules", async () => {
    const own = folderWith({
      "stage.ts": 'export { default } from "./in/it.ts";',
      "in/it.ts": solutionOf(CHECKER.name),
    });
    expect((await arrays(own, LIMITS)).results.every(({ passed }) => passed)).toBe(true);

    const linked = folderWith({ "stage.ts": 'export { checkMethod as default } from "./ours/index.ts";' });
    symlinkSync(join(PACKAGE, "../grail/src"), join(linked, "ours"));
    const installed = folderWith({
      "stage.ts": 'export { default } from "./node_modules/grail-toolkit/it.ts";',
      "node_modules/grail-toolkit/it.ts": solutionOf(CHECKER.name),
    });
    for (const folder of [linked, installed]) {
      expect((await arrays(folder, LIMITS)).results[0].output).toContain("is not available in this lab");
    }
  });

  test.each(["grail-to-jvm", "grail-to-ljvm", "ljvm-to-lilc", "regalloc"])("may give nonsense in %s", async (name) => {
    const grader = await graderFor(labNamed(name), shop.installation, { milestone: "calls" });
    for (const answer of ["undefined", "[]", "[{}]", "{ ...all.at(-1), blocks: [] }", "all.at(-1)"]) {
      const { score, tests } = await shop.grade(grader, `export default (...all) => (${answer});`);
      expect([score, tests[0].output]).toEqual([0, expect.stringMatching(/^your output/)]);
    }
  });
});

describe("an instructor", () => {
  const printing = (value) => `class Main { method public static void main (string[] args) =
    let val () = invokestatic <void Print.line(string, int)> ("n", ${value}) in () end }`;

  test("adds private tests, whose classes may share names, to a milestone's points", async () => {
    const tests = [folderWith({ "calls/a.gr": printing(1), "calls/b.gr": printing(2) })];
    const grader = await graderFor(labNamed("ljvm-to-lilc"), shop.installation, { tests, milestone: "calls" });
    const report = await shop.grade(grader, shop.installation.material["ljvm-to-lilc/stage.ts"]);
    expect(report).toMatchObject({ score: 3.33, max_score: 10 });
    const earned = report.tests.filter(({ status }) => status === "passed");
    expect(earned.map(({ visibility }) => visibility)).toEqual(["after_published", "after_published"]);
  });

  test.each([
    [{}, /no tests/],
    [{ "loose.gr": printing(1) }, /belongs to no milestone/],
    [{ "funs/a.gr": printing(1.5) }, /type-mismatch/],
    [{ "funs/a.gr": "class A {} // error: none\n" }, /needs an 'instead:'/],
    [{ "funs/a.gr": "class A {} // error: none\n// instead: class B {}" }, /is well typed/],
  ])("hears of a faulty private test: %j", async (files, message) => {
    await expect(graderFor(CHECKER, shop.installation, { tests: [folderWith(files)] })).rejects.toThrow(message);
  });

  test("gets the smallest failure first, and JUnit XML that escapes what a student wrote", async () => {
    const report = await arrays(folderWith({ "stage.ts": 'export default () => { throw "<&>"; };' }), LIMITS);
    expect(textReport(report, false)).toMatch(/^FAIL tests\/arrays\/not-an-array.gr\n[\s\S]*total +0\/4 tests +0\/10/);
    expect(junitReport(report)).toContain('<testsuite name="arrays" tests="4" failures="4">');
    expect(junitReport(report)).toContain("&#60;&#38;&#62;</failure>");
  });
});

describe("a lab folder", () => {
  test("type-checks where it is, with no node_modules", () => {
    const folder = join(shop.scratch, "a new folder");
    startLab(labNamed("regalloc"), folder, shop.installation);
    const tsc = join(PACKAGE, "../../node_modules/typescript/bin/tsc");
    const { stdout, status } = spawnSync(process.execPath, [tsc, "-p", folder], { encoding: "utf8" });
    expect([stdout, status, labIn(folder).name]).toEqual(["", 0, "regalloc"]);
  });

  test("is never written over", () => {
    const folder = folderWith({ "stage.ts": "mine" });
    expect(() => startLab(CHECKER, folder, shop.installation)).toThrow(/is there already/);
    expect([readFileSync(join(folder, "stage.ts"), "utf8"), existsSync(join(folder, "README.md"))]).toEqual([
      "mine",
      false,
    ]);
  });

  test("follows the toolkit to an installed package", () => {
    const root = folderWith({ "package.json": '{"exports": {"./tal": {"types": "./dist/tal.d.ts"}}}' });
    const folder = folderWith({});
    startLab(CHECKER, folder, shop.installation);
    refreshTypePaths(folder, { ...shop.installation, root });
    const { compilerOptions } = JSON.parse(readFileSync(join(folder, ".grail/paths.json"), "utf8"));
    expect(compilerOptions.paths).toEqual({ "grail-toolkit/tal": [join(root, "dist/tal.d.ts")] });
  });

  test.each([
    [{}, /not a lab folder/],
    [{ "lab.json": "{" }, /damaged/],
    [{ "lab.json": '{"version": 2, "lab": "regalloc"}' }, /newer than this toolkit/],
    [{ "lab.json": '{"version": 1, "lab": "regaloc"}' }, /no lab 'regaloc'/],
  ])("with a bad manifest is refused: %j", (files, message) => {
    expect(() => labIn(folderWith(files))).toThrow(message);
  });
});
