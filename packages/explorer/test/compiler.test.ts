// What the worker does, without a browser.

import { readFileSync } from "node:fs";
import { textOf } from "@grail/core";
import { ClassPath, CORELIB, compile, languageOf, parseText, plan } from "@grail/driver";
import { describe, expect, test } from "vitest";
import { Compilation, Compiler } from "../src/compiler/compilation.ts";
import { libraryOf } from "../src/compiler/library.ts";
import { answer } from "../src/compiler/questions.ts";
import { Run } from "../src/compiler/run.ts";
import { Session } from "../src/compiler/session.ts";
import { LESSONS } from "../src/lessons.ts";
import { fragmentOf, workspaceIn } from "../src/link.ts";
import { litLines } from "../src/pointing.ts";
import { projectOf, withEdit } from "../src/project.ts";

const compiler = new Compiler(libraryOf([]));

function example(name, optimise = false) {
  const text = readFileSync(new URL(`../examples/${name}.gr`, import.meta.url), "utf8");
  return projectOf({ kind: "text", language: "grail", file: `${name}.gr`, text }, optimise);
}

function compiled(project) {
  const compilation = new Compilation(compiler, project);
  const panes = Object.fromEntries([...compilation.panes()].filter(Boolean).map((pane) => [pane.name, pane]));
  const lines = (name) => panes[name].contents.text.split("\n");
  return {
    panes,
    lines,
    compilation,
    verdicts: Object.values(panes).map(({ name, verdict }) => `${name} ${verdict}`),
    lineOf: (name, pattern) => lines(name).findIndex((line) => pattern.test(line)),
    edited(language, find, replace) {
      const { text, whole } = panes[language].contents;
      expect(text).toMatch(find);
      return compiled(withEdit(project, language, { text: text.replace(find, replace), whole }));
    },
    run() {
      const { program, sheet } = compilation.readings.get("tal");
      const run = new Run(program, sheet, { args: "", stdin: "" });
      while (!run.runSlice());
      return run.report(false);
    },
  };
}

const ALL_WELL = ["grail verified", "ljvm verified", "bytecode shown", "lilc verified", "tal verified", "asm shown"];

function litFrom({ panes, lines, lineOf }, from, pattern, to) {
  const pointed = panes[from].contents.tags[lineOf(from, pattern)];
  return [...litLines(panes[to].contents.tags, pointed).keys()].map((line) => lines(to)[line].trim());
}

describe.each(LESSONS)("$title", ({ name, optimise, breakages = [] }) => {
  test("compiles, with the library folded away", () => {
    const { verdicts, panes } = compiled(example(name, optimise));
    expect(verdicts).toEqual(ALL_WELL);
    expect(panes.tal.contents.text).not.toMatch(/ library$|\$classId/m);
  });

  test.each(breakages)("is rejected once broken in $language", ({ language, find, replace }) => {
    const broken = compiled(example(name)).edited(language, find, replace);
    const [problem] = broken.panes[language].problems;
    const faulty = { "wrong-this": /call/, "tag-test": /pack|load/, "bounds-check": /r\[i\]|\*4/ }[name];
    expect(broken.lines(language)[problem.span.line - 1]).toMatch(faulty);
    expect(broken.panes.asm.verdict).toBe("waiting");
    if (language === "tal") expect(broken.run().status).toBe("stuck");
  });
});

test.each([false, true])("after other compilations, the TAL is still the driver's (optimised: %s)", (optimise) => {
  const project = example("virtual-call", optimise);
  compiled(project);
  const input = { ...project.input, text: `\n${project.input.text.replace("add n n", "mul n 3")}` };
  // A further field moves `side`, and so changes the code of methods whose source is as it was.
  const moved = {
    ...input,
    text: input.text
      .replace("field int side", "field int pad field int side")
      .replace("putfield this <int Square.side> side", "putfield this <int Square.pad> side"),
  };
  for (const each of [input, moved]) {
    const { program } = compiled({ ...project, input: each }).compilation.readings.get("tal");
    const source = parseText(each, "grail").program;
    const fresh = compile(source, plan(source, "tal", { optimise }), { library: new ClassPath([CORELIB]) });
    expect(textOf(languageOf(program).print(program))).toBe(textOf(languageOf(fresh).print(fresh)));
  }
});

test.each([
  ["grail", /add n n/, "mul n n"],
  ["ljvm", /add int n n/, "mul int n n"],
  ["lilc", /add int n, n/, "mul int n, n"],
  ["tal", /add\.i32/, "mul.i32"],
])("later stages follow from an edit to %s, and stay linked to the source", (language, find, replace) => {
  const result = compiled(example("virtual-call")).edited(language, find, replace);
  expect(result.verdicts).toEqual(ALL_WELL);
  expect(result.run().output).toEqual([{ stream: "stdout", text: "2401\n0\n" }]);
  expect(litFrom(result, "asm", /imul/, "grail")).toEqual([language === "grail" ? "mul n n" : "add n n"]);
});

test("a syntax error in a folded pane is marked on its own line", () => {
  const before = compiled(example("virtual-call"));
  const [problem] = before.edited("tal", /add\.i32/, "add.i33").panes.tal.problems;
  expect(problem.span.line - 1).toBe(before.lineOf("tal", /add\.i32/));
});

test("an unfolded pane can be edited, vtables and all", () => {
  const whole = compiled({ ...example("virtual-call"), unfolded: ["lilc"] });
  const broken = whole.edited("lilc", /method Dot\.area\n/, "method Square.area\n");
  expect(broken.panes.lilc.verdict).toBe("rejected");
  expect(broken.lines("lilc")[broken.panes.lilc.problems[0].span.line - 1]).toMatch(/vtable Dot/);
});

test("a linked input without origins is folded, and is its own source", () => {
  const { text } = compiled({ ...example("virtual-call"), unfolded: ["lilc"] }).panes.lilc.contents;
  const result = compiled(projectOf({ kind: "text", language: "lilc", file: "a.lilc", text }));
  expect(result.verdicts).toEqual(["grail absent", "ljvm absent", "bytecode absent", ...ALL_WELL.slice(3)]);
  expect(result.panes.lilc.contents.whole).toBe(false);
  expect(litFrom(result, "tal", /add\.i32/, "lilc")).toEqual(["let result = add int n, n"]);
});

test("a program that cannot be linked still has its first stages", () => {
  const { panes } = compiled(example("sum")).edited("grail", /void main/, "void other");
  expect([panes.ljvm.verdict, panes.lilc.summary, panes.tal.verdict]).toEqual(["verified", "no-main", "waiting"]);
});

test("the state has the facts that make an unchecked load safe, and a pass's switch and diff tell the same story", () => {
  const project = example("sum", true);
  const { compilation, lineOf, panes } = compiled(project);
  const { state } = answer(compilation, { kind: "state", line: lineOf("tal", /\*4\]/) });
  expect(state.facts.join()).toMatch(/#\d+ < length\(#\d+\)/);
  const { diff } = answer(compilation, { kind: "diff", pass: "remove-bounds-checks" });
  expect(diff.some(({ kind, before }) => kind === "changed" && /if below/.test(before))).toBe(true);
  const checks = ({ lilc }) => lilc.contents.text.split("if below").length;
  expect(checks(compiled({ ...project, flipped: ["remove-bounds-checks"] }).panes)).toBeGreaterThan(checks(panes));
});

test("the state at a call has the collector's roots", () => {
  const { compilation, lineOf } = compiled(example("roots"));
  const { state } = answer(compilation, { kind: "state", line: lineOf("tal", /call .*Cell\.<init>/) });
  const cells = state.locations.filter(({ location, type }) => location.startsWith("s") && type.includes("Cell"));
  expect(cells).toHaveLength(2);
  expect(state.roots.toSorted()).toEqual(cells.map(({ location }) => location));
});

test("switching a translation off ends the pipeline, and switching regalloc off leaves virtual registers", () => {
  expect(compiled({ ...example("sum"), flipped: ["lilc-to-tal"] }).panes.tal.summary).toMatch(
    /lilc-to-tal is switched off/,
  );
  const virtual = compiled({ ...example("sum"), flipped: ["regalloc"] });
  expect(virtual.panes.tal.contents.text).toMatch(/\bv0\b/);
  expect(virtual.run().output[0].text).toBe("42\n");
});

test("a newer request ends an older compilation", async () => {
  const replies = [];
  const session = new Session(
    (reply) => replies.push(reply),
    () => new Promise(setImmediate),
  );
  const first = session.receive({ kind: "compile", id: 1, project: example("sum") });
  await new Promise(setImmediate);
  await Promise.all([first, session.receive({ kind: "compile", id: 2, project: example("roots") })]);
  const of = (wanted) => replies.filter(({ id }) => id === wanted).map(({ kind, pane }) => pane?.name ?? kind);
  expect(of(1)).toEqual(["grail"]);
  expect(of(2)).toEqual(["grail", "ljvm", "bytecode", "lilc", "tal", "asm", "done"]);
});

test("a link gives its workspace back, and a damaged one gives nothing", () => {
  const settings = { panes: ["tal"], wrapped: [], tab: "graph", theme: "dark", size: 20, args: "λ", stdin: "\ud800" };
  const workspace = { project: withEdit(example("sum"), "tal", { text: "; ünï", whole: false }), settings };
  const fragment = fragmentOf(workspace);
  expect(workspaceIn(fragment)).toEqual(workspace);
  const misshapen = fragmentOf({ ...workspace, settings: { ...settings, panes: ["nonsense"] } });
  for (const damaged of [fragment.slice(0, -20), "#v1=", "#v1=%", "#top", misshapen])
    expect(workspaceIn(damaged)).toBeUndefined();
});
