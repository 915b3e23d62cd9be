import { expect, test } from "vitest";
import { endOf } from "../src/define/destination.ts";
import { BUILT_IN_ON_NODE } from "../src/host/index.ts";
import { definePass, passNamed, pipeline, plan } from "../src/index.ts";

const grail = { language: "grail", version: 1, classes: [] };
const names = (...args) => plan(...args).map(({ name }) => name);
const own = (name, from, to = from, rest = {}) => definePass({ name, from, to, run: (program) => program, ...rest });
const PLAIN = ["grail-to-ljvm", "defunctionalise", "link", "ljvm-to-lilc", "lilc-to-tal", "regalloc"];

test("-O0 is the translations alone, and -O2 has them in the same order", () => {
  expect(names(grail, "tal", { optimise: false })).toEqual(PLAIN);
  expect(names(grail, "tal").filter((name) => PLAIN.includes(name))).toEqual(PLAIN);
});

test("class files get no pass that needs the whole program", () => {
  expect(names({ language: "ljvm" }, "bytecode")).toEqual(["defunctionalise", "simplify"]);
});

test("TAL that has its registers is left alone", () => {
  expect(names({ language: "tal", registers: "x86-64" }, "tal")).toEqual([]);
});

test("a plugin runs last in its language, or where it asks to, or in the place of its namesake", () => {
  const replacement = own("regalloc", "tal");
  const plugins = [
    own("late", "ljvm"),
    own("early", "ljvm", "ljvm", { before: "link" }),
    own("last", "tal"),
    replacement,
  ];
  const passes = plan(grail, "tal", { optimise: false, plugins, filters: [own("filter", "ljvm")] });
  expect(passes.map(({ name }) => name).join(" ")).toBe(
    "grail-to-ljvm defunctionalise early link late filter ljvm-to-lilc lilc-to-tal regalloc last",
  );
  expect(passes).toContain(replacement);
});

test("Grail goes straight to class files unless there is a pass for its λJVM", () => {
  const endWith = (plugin) => endOf(BUILT_IN_ON_NODE.target("class"), grail, { plugins: [plugin] });
  expect(endWith(own("mine", "grail"))).toEqual({ language: "grail" });
  expect(endWith(own("mine", "ljvm"))).toEqual({ language: "ljvm", needs: { linked: false } });
});

test.each([
  [
    { exactly: ["grail-to-ljvm", "lilc-to-tal"] },
    "the pass 'lilc-to-tal' takes lilc, but 'grail-to-ljvm' before it gives ljvm",
  ],
  [{ exactly: ["grail-to-ljvm"] }, "these passes end in ljvm, and tal is needed"],
  [{ exactly: ["grail-to-ljvm", "ljvm-to-lilc", "lilc-to-tal"] }, "needs 'link' before it"],
  [{ skip: ["inlnie"] }, "there is no pass 'inlnie'"],
  [{ plugins: [own("regalloc", "lilc")] }, "its place is from tal to tal"],
  [{ plugins: [own("shortcut", "grail", "tal")] }, "goes from grail to tal"],
])("%j is refused", (choices, message) => {
  expect(() => plan(grail, "tal", choices)).toThrow(message);
});

test("a pipeline checks its order when it is built, for those who write JavaScript", () => {
  expect(pipeline("grail").add(passNamed("grail-to-ljvm")).to).toBe("ljvm");
  expect(() => pipeline("grail").add(passNamed("regalloc"))).toThrow("takes tal, but the input is grail");
});
