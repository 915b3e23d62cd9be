// A rebuilt class loads no class that the original left alone, and catches the same errors when one is not there.

import { execFileSync } from "node:child_process";
import { readdirSync, renameSync } from "node:fs";
import { lacks } from "@grail/corpus";
import { beforeAll, describe, expect, test } from "vitest";
import { scratch } from "../grail.ts";
import { fixture, java, jdk, LEVELS, ok, rebuild } from "./tools.ts";

const file = scratch();

describe.skipIf(lacks("javac") || lacks("jasmin"))("without a library that was there for the build", () => {
  const probe = (classes: string, main: string) => java("-cp", `${classes}:${file("changed")}`, main);
  let expected: Awaited<ReturnType<typeof java>>;

  beforeAll(async () => {
    const hidden = (access: string) => file(`${access}/Hidden.java`, `package library; ${access} class Hidden {}`);
    jdk("javac", "-d", file("own"), fixture("Probes.java"), hidden("public"));
    jdk("javac", "-d", file("changed"), hidden("final"));
    execFileSync("jasmin", ["-d", file("own"), fixture("Old.j")]);
    for (const name of readdirSync(file("own")).filter((each) => /Absent|library/.test(each)))
      renameSync(file(`own/${name}`), file(`optional/${name}`));
    expected = await probe(file("own"), "Probes");
    expect(expected.stdout).toMatch(/^caught: caught.*out of reach: caught\njoins: null\nno exception: done/s);
    expect(await probe(file("own"), "Old")).toEqual(ok(""));
  });

  test.each(LEVELS)("a program rebuilt at %s behaves as it did", async (level) => {
    const rebuilt = await rebuild(file("own"), level, "--classpath", file("optional"));
    expect(await probe(rebuilt, "Probes")).toEqual(expected);
    expect(await probe(rebuilt, "Old")).toEqual(ok(""));
  });
});
