// Linkage errors, monitors, names and failed initialisers, each as the installed JVM has them.
//
// The classes of linking/before are compiled together with those of linking/gone. Then the latter are deleted, and
// those of linking/after take the place of their earlier versions.

import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { lacks } from "@grail/corpus";
import { compile, observe, plan } from "@grail/driver";
import { scratchFolder } from "@grail/driver/host/files";
import { jvmCommand, load, nativeCommand, observeCommand, writeFolder } from "@grail/driver/host/index";
import { beforeAll, describe, expect, test } from "vitest";

function sources(version, extension) {
  const folder = fileURLToPath(new URL(`linking/${version}`, import.meta.url));
  return readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith(extension))
    .map((name) => join(folder, name));
}

function build(folder) {
  const javac = (files) => execFileSync("javac", ["-nowarn", "-cp", folder, "-d", folder, ...files]);
  const jasmin = (version) => execFileSync("jasmin", ["-d", folder, ...sources(version, ".j")]);
  jasmin("before");
  javac([...sources("before", ".java"), ...sources("gone", ".java")]);
  for (const name of readdirSync(folder)) if (name.startsWith("Gone")) rmSync(join(folder, name));
  javac(sources("after", ".java"));
  jasmin("after");
}

describe.skipIf(lacks("javac") || lacks("jasmin"))("classes that have changed since they were compiled", () => {
  const onJvm = ([java, ...args]) =>
    execFileSync(java, ["-XX:-ShowCodeDetailsInExceptionMessages", ...args], { encoding: "utf8" });
  let folder;
  let expected;

  beforeAll(() => {
    folder = scratchFolder();
    build(folder);
    expected = onJvm(["java", "-cp", folder, "Main"]);
  });

  function lowered({ program, context }, goal, optimise, onWarning) {
    return compile(program, plan(program, goal, { optimise }), { ...context, onWarning });
  }

  test("behave as on the JVM among the inputs, and draw warnings", async () => {
    const loaded = await load([folder], { main: "Main" });
    const warnings = [...loaded.warnings];
    const linked = lowered(loaded, "linked", false, (each) => warnings.push(each));
    expect(observe(linked, loaded.context).stdout).toBe(expected);
    expect(new Set(warnings.map(({ code }) => code))).toEqual(new Set(["linkage-error"]));
    expect(warnings.map(({ message }) => message)).toEqual(
      expect.arrayContaining([
        "this throws java.lang.NoClassDefFoundError if it runs: Gone",
        "Egg is not compiled, since it throws java.lang.ClassCircularityError: Egg",
      ]),
    );
  });

  test.skipIf(lacks("cc"))("behave as on the JVM from the class path, optimised and native", async () => {
    const own = scratchFolder();
    writeFolder(own, [{ path: "Main.class", bytes: readFileSync(join(folder, "Main.class")) }]);
    const loaded = await load([own], { main: "Main", classPath: [folder] });
    expect(observeCommand(nativeCommand(lowered(loaded, "tal", true)), 60).stdout).toBe(expected);
  });

  test("behave as before once rebuilt", async () => {
    const loaded = await load([folder], { main: "Main", platform: true });
    const command = jvmCommand(lowered(loaded, "bytecode", true), loaded.context, [], loaded.resources());
    // A rebuilt `catch` of a class that is not known to be an exception loads it only when something is thrown.
    const beyondCatches = (output) => output.replace(/^catch clause.*\n/gm, "");
    expect(beyondCatches(onJvm(command))).toBe(beyondCatches(expected));
  });
});
