// The planner, on languages that it has never heard of.

import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { BUILT_IN, defineEngine, defineLanguage, definePass, defineTarget, toolchainWith } from "../src/index.ts";

const language = (name, rest) => defineLanguage({ name, verify: () => [], ...rest });
const pass = (name, from, to, rest) => definePass({ name, from, to, run: () => ({ language: to }), ...rest });
const detour = (name) => [language(name), pass(`to-${name}`, "ljvm", name), pass(`from-${name}`, name, "tal")];

function planned(additions, from, to, choices) {
  const passes = toolchainWith(additions).plan({ language: from }, to, { optimise: false, ...choices });
  return passes.map(({ name }) => name).join(" ");
}

function refusal(work) {
  try {
    return work();
  } catch ({ message, hint, notes = [] }) {
    return [message, hint, ...notes];
  }
}

describe("a route", () => {
  const two = [...detour("a"), ...detour("b")];
  const forked = [language("top"), pass("to-grail", "top", "grail"), pass("to-lilc", "top", "lilc")];

  test("is the built-in one, until another is asked for", () => {
    expect(planned(two, "ljvm", "tal")).toBe("defunctionalise link ljvm-to-lilc lilc-to-tal regalloc");
    expect(planned(two, "ljvm", "tal", { via: ["b"] })).toBe("defunctionalise link to-b from-b regalloc");
  });

  test("leaves a language before a pass that gives what it must lack", () => {
    const open = [language("a"), pass("to-a", "ljvm", "a", { needs: { linked: false } })];
    expect(planned(open, "ljvm", "a")).toBe("defunctionalise to-a");
  });

  test("has no pass for what a translation has given already", () => {
    const direct = [language("a"), pass("from-a", "a", "tal", { gives: { allocated: true } })];
    expect(planned(direct, "a", "tal")).toBe("from-a");
  });

  test("that is ambiguous lists the choices, and either option settles it", () => {
    expect(refusal(() => planned(forked, "top", "lilc"))).toEqual([
      "there are 2 routes from top to lilc",
      "choose one with --via LANGUAGE, or rule one out with --skip PASS",
      "top -> lilc (to-lilc)",
      "top -> grail -> ljvm -> lilc (to-grail, grail-to-ljvm, ljvm-to-lilc)",
    ]);
    expect(planned(forked, "top", "lilc", { via: ["ljvm"] })).toMatch(/^to-grail /);
    expect(planned(forked, "top", "lilc", { skip: ["to-grail"] })).toBe("to-lilc");
  });

  test("that does not exist lists those that do", () => {
    expect(refusal(() => planned(two, "a", "b"))).toEqual(["there is no route from a to b", "a leads to tal"]);
    expect(refusal(() => planned(detour("a"), "ljvm", "tal", { via: ["a", "lilc"] }))).toEqual([
      "no route from ljvm to tal goes through a and lilc",
      "these are the routes",
      "ljvm -> a -> tal (to-a, from-a)",
      "ljvm -> lilc -> tal (ljvm-to-lilc, lilc-to-tal)",
    ]);
  });
});

describe("a plugin's property", () => {
  const flat = language("a", { properties: { flat: { holds: (program) => program.flat === true } } });
  const flatten = pass("flatten", "a", "a", { gives: { flat: true } });
  const lower = pass("lower", "a", "lilc", { needs: { flat: true } });

  test("places a pass", () => {
    const early = pass("early", "a", "a", { needs: { flat: false } });
    expect(planned([flat, flatten, early, lower], "a", "lilc")).toBe("early flatten lower");
  });

  test("names the pass that would give it", () => {
    expect(() => planned([flat, flatten, lower], "a", "lilc", { skip: ["flatten"] })).toThrow(
      "the pass 'lower' needs 'flatten' before it",
    );
  });

  test("is checked of the pass that claims to give it", () => {
    expect(() => toolchainWith([flat]).compile({ language: "a" }, [flatten], {})).toThrow(
      "the pass 'flatten' gave a program that is not flat",
    );
  });
});

test.each([
  [[language("lilc")], "the name of the language 'lilc' is taken", "grail, ljvm, lilc, tal"],
  [[language("a"), language("a")], "the name of the language 'a' is taken", "tal, a"],
  [[language("a", { extension: ".gr" })], "the extension .gr of the language 'a' is taken", ".gr, .ljvm"],
  [[defineTarget({ name: "tal", from: "lilc", print() {} })], "the name of the target 'tal' is taken", "lilc"],
  [[defineEngine({ name: "e", from: "a", command() {} })], "names the language 'a'", "grail, ljvm, lilc, tal"],
  [[pass("p", "tal", "tal", { needs: { linked: true } })], "which tal does not have", "allocated"],
])("a definition is refused with its choices: %#", (additions, message, choices) => {
  expect(refusal(() => planned(additions, "grail", "tal"))).toEqual([
    expect.stringContaining(message),
    expect.stringContaining(choices),
  ]);
});

test("no file but the table of passes names a pass", () => {
  const source = new URL("../src/", import.meta.url);
  const names = BUILT_IN.passes.map(({ name }) => name).join("|");
  const naming = [
    new RegExp(`["'\`](${names})["'\`]`),
    /\bbuiltIn\.\w+\b(?!\()/,
    /from "@grail\/(lower|opt(?!\/\w+\/analysis))/,
    /import \{[^}]*\blink\b/,
  ];
  const files = readdirSync(source, { recursive: true }).filter((path) => path.endsWith(".ts"));
  const namesOne = (path) => naming.some((way) => way.test(readFileSync(new URL(path, source), "utf8")));
  expect(files.filter(namesOne)).toEqual(["passes.ts"]);
});
