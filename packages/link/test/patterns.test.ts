// Call sites as javac 21 to 25 writes them. The expected places are those that SwitchBootstraps specifies.

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { lacks } from "@grail/corpus";
import { compile, observe, plan } from "@grail/driver";
import { scratchFolder } from "@grail/driver/host/files";
import { load } from "@grail/driver/host/index";
import { expect, test } from "vitest";

test.skipIf(lacks("java"))(
  "a switch on patterns finds the first label that fits, from where it is told to",
  async () => {
    const bootstrap = (owner, name, rest, result) =>
      `invokestatic ${owner}.${name}(java.lang.invoke.MethodHandles$Lookup, java.lang.String, ${rest}): ${result}`;
    const site = (name, type, labels) =>
      `invokedynamic ${name}(${type}, int): int by ${bootstrap("java.lang.runtime.SwitchBootstraps", name, "java.lang.invoke.MethodType, java.lang.Object[]", "java.lang.invoke.CallSite")} {${labels}}`;
    const constants = "java.lang.invoke.ConstantBootstraps";
    const made = (type, args) =>
      `dynamic invoke: ${type} by ${bootstrap(constants, "invoke", "java.lang.Class, java.lang.invoke.MethodHandle, java.lang.Object[]", "java.lang.Object")} {methodhandle invokestatic ${type}.of(): ${type}, ${args}}`;
    const UNIT = "java.util.concurrent.TimeUnit";
    const days = made("java.lang.Enum$EnumDesc", `${made("java.lang.constant.ClassDesc", `"${UNIT}"`)}, "DAYS"`);
    const int = `dynamic I: java.lang.Class by ${bootstrap(constants, "primitiveClass", "java.lang.Class", "java.lang.Class")} {}`;
    const mixed = site("typeSwitch", "java.lang.Object", `"a", 97, class java.lang.CharSequence, ${days}`);
    const cases = [
      [mixed, "null, 0", -1],
      [mixed, '"a", 0', 0],
      [mixed, '"a", 1', 2],
      [mixed, '"a", 3', 4],
      [mixed, "letter, 0", 1],
      [mixed, "number, 0", 1],
      [mixed, "days, 0", 3],
      [mixed, "hours, 0", 4],
      [site("enumSwitch", UNIT, `"DAYS", class ${UNIT}`), "days, 0", 0],
      [site("enumSwitch", UNIT, `"DAYS", class ${UNIT}`), "hours, 0", 1],
      [site("typeSwitch", "int", `${int}, ${int}`), "5, 1", 1],
    ];
    const shown = ([call, args], index) => `
    let found${index} = ${call} (${args})
    invokevirtual java.io.PrintStream.println(int): void out (found${index})`;
    const path = join(scratchFolder(), "Patterns.ljvm");
    writeFileSync(
      path,
      `class Patterns { method public static main(args: java.lang.String[]): void =
      let out = getstatic java.lang.System.out: java.io.PrintStream
      let days = getstatic ${UNIT}.DAYS: ${UNIT}
      let hours = getstatic ${UNIT}.HOURS: ${UNIT}
      let letter = invokestatic java.lang.Character.valueOf(char): java.lang.Character (97)
      let number = invokestatic java.lang.Integer.valueOf(int): java.lang.Integer (97)
      ${cases.map(shown).join("")}
      return }`,
    );
    const { program, context } = await load([path]);
    const { stdout } = observe(compile(program, plan(program, "linked"), context), context);
    expect(stdout.trim().split("\n").map(Number)).toEqual(cases.map(([, , place]) => place));
  },
);
