// Installs the package in an empty folder, and uses it as a newcomer would. It fails if any step does.
//
//   node tools/try-install.js tarball   from `npm pack` of the working tree; a test runs this
//   node tools/try-install.js git       from the last commit, which npm must first clone and build

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { copyFileSync, cpSync, existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { ROOT } from "./setup.js";

const [route] = process.argv.slice(2);
if (route !== "tarball" && route !== "git") {
  console.error("usage: node tools/try-install.js tarball|git");
  process.exit(2);
}

const folder = mkdtempSync(join(tmpdir(), "grail-install-"));
process.once("exit", () => rmSync(folder, { recursive: true }));
const installed = join(folder, "node_modules/grail-toolkit");
const example = (name) => join(installed, "docs/examples", name);

/** Gives what the command printed. */
function run(command, args, cwd = folder) {
  // A test runner's NODE_PATH would let the package find the checkout's modules.
  const env = { ...process.env, NODE_PATH: "", GRAIL_CACHE: join(folder, "cache") };
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, env, encoding: "utf8" });
  assert.equal(status, 0, `${command} ${args.join(" ")}\n${stdout}${stderr}`);
  return stdout;
}

const grail = (...args) => run(join(folder, "node_modules/.bin/grail"), args);
const typeCheck = (...args) => run(join(ROOT, "node_modules/.bin/tsc"), ["--noEmit", ...args]);

function step(name, work) {
  const started = performance.now();
  work();
  console.log(`${name}: ok in ${((performance.now() - started) / 1000).toFixed(1)} s`);
}

function packed() {
  const file = run("npm", ["pack", "--silent", "--pack-destination", folder], ROOT);
  return join(folder, file.trim());
}

const SCRIPT = `
import { builtIn, ClassPath, CORELIB, compile, observe, parseText, pipeline, Rejection } from "grail-toolkit";
import { Rejection as Same, sourceOf } from "grail-toolkit/core";
import { loadPlugin } from "grail-toolkit/node";
import schema from "grail-toolkit/schemas/tal.json";

const context = { library: new ClassPath([CORELIB]) };
const text = "class A { method public static void main (string[] a) = let in () end }";
const { passes } = pipeline("grail").add(builtIn.grailToLjvm).add(builtIn.link);
const { ending } = observe(compile(parseText(sourceOf("a.gr", text), "grail").program, passes, context), context);
loadPlugin("spill-everything.ts").then(([pass]) => console.log(ending, Rejection === Same, schema.type, pass?.name));

// @ts-expect-error This pass takes LILC.
export const mismatched = () => pipeline("grail").add(builtIn.lilcToTal);
`;

const CALC_SCRIPT = `
import { builtIn, ClassPath, CORELIB, definePass, pipelineFrom, toolchainWith } from "grail-toolkit";
import { sourceOf } from "grail-toolkit/core";
import { lower } from "./stages/calc/lower.ts";
import { calc, calcToLjvm } from "./stages/calc/plugin.ts";
import type { Calc } from "./stages/calc/syntax.ts";

const { parseText, compile, observe } = toolchainWith([calc]);
const context = { library: new ClassPath([CORELIB]) };
const { program } = parseText(sourceOf("a.calc", "print 6 * 7;"), "calc");
const { passes } = pipelineFrom<Calc>("calc").add(calcToLjvm).add(builtIn.link).add(builtIn.ljvmToLilc);
console.log(observe(compile(program, passes, context), context).stdout);

// @ts-expect-error This pass takes λJVM.
export const mismatched = () => pipelineFrom<Calc>("calc").add(builtIn.link);
// @ts-expect-error The function gives λJVM.
export const mislabelled = () => definePass({ name: "a", from: "calc", to: "lilc", run: lower });
`;

step("install", () => {
  // With no "type", this folder's TypeScript is CommonJS, which is the harder case.
  writeFileSync(join(folder, "package.json"), "{}\n");
  const source = route === "git" ? `git+${pathToFileURL(ROOT).href.replace(/\/$/, "")}` : packed();
  run("npm", ["install", "--prefer-offline", "--no-audit", "--no-fund", source]);
  const held = readdirSync(installed).filter((name) => name !== "node_modules");
  assert.deepEqual(held.sort(), ["README.md", "dist", "docs", "package.json"]);
});

const engine = process.platform === "linux" && process.arch === "x64" && !spawnSync("cc").error ? "native" : "tal";

step("run", () => {
  assert.equal(grail("run", example("hello.gr"), "--on", engine), "Hello, verified world\n");
});

step("plugin", () => {
  copyFileSync(example("passes/spill-everything.ts"), join(folder, "spill-everything.ts"));
  assert.equal(grail("run", example("hello.gr"), "--plugin", "spill-everything.ts"), "Hello, verified world\n");
});

step("stage", () => {
  cpSync(example("stages"), join(folder, "stages"), { recursive: true });
  assert.equal(grail("run", "stages/gcd.calc", "--plugin", "stages/calc/plugin.ts", "--on", engine), "21\n4\ntrue\n");
  writeFileSync(join(folder, "calc.ts"), CALC_SCRIPT);
  assert.equal(run(join(folder, "node_modules/.bin/tsx"), ["calc.ts"]), "42\n\n");
});

step("library", () => {
  writeFileSync(join(folder, "script.ts"), SCRIPT);
  assert.equal(run(join(folder, "node_modules/.bin/tsx"), ["script.ts"]), "exits with status 0 true object regalloc\n");
  const program = 'import { loadPlugin } from "grail-toolkit/node"; await loadPlugin("spill-everything.ts");';
  run(process.execPath, ["--input-type=module", "--eval", program]);
});

step("types", () => {
  copyFileSync(example("passes/count-calls.ts"), join(folder, "count-calls.mts"));
  const subpaths = ["classfile", "grail", "labs", "lilc"];
  writeFileSync(
    join(folder, "rest.ts"),
    subpaths.map((name) => `export * as ${name} from "grail-toolkit/${name}";\n`).join(""),
  );
  const files = ["script.ts", "spill-everything.ts", "count-calls.mts", "rest.ts"];
  const stages = ["calc.ts", "stages/javascript.ts", "stages/squares.ts"];
  const options = ["--strict", "--module", "node16", "--target", "es2023", "--resolveJsonModule"];
  typeCheck(...options, "--allowImportingTsExtensions", ...files, ...stages);
});

step("explorer", () => {
  grail("explore", "--export", "site");
  assert.ok(existsSync(join(folder, "site/index.html")));
});

step("lab", () => {
  grail("lab", "start", "grail-to-ljvm", "lab");
  const { score, max_score } = JSON.parse(grail("lab", "grade", "lab", "--json"));
  assert.ok(score > 0 && score < max_score / 4, `the starter scores ${score} of ${max_score}`);
  typeCheck("-p", "lab");
});
