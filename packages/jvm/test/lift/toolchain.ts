// Makes class files with the installed tools, and lifts them against the installed JDK.

import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type ClassFile, readClass } from "@grail/classfile";
import { isError } from "@grail/core";
import { ClassPath } from "@grail/driver/class-path";
import { jdkClasses } from "@grail/driver/host/containers";
import { programOf, verifyClass } from "@grail/ljvm";
import { Hierarchy } from "@grail/model";
import { afterAll, expect } from "vitest";
import { liftClass } from "../../src/lift/index.ts";

export const jdk = new ClassPath([jdkClasses() ?? (() => undefined)]);

/** A folder that lasts as long as the suite that asks for it. */
export function scratch(): string {
  const folder = mkdtempSync(join(tmpdir(), "grail-lift-"));
  afterAll(() => rmSync(folder, { recursive: true }));
  return folder;
}

export function run(folder: string, command: string, ...args: string[]): string {
  return execFileSync(command, args, { cwd: folder, encoding: "utf8", stdio: "pipe" });
}

/** Writes the sources, runs a compiler on them, and reads every class that it makes. */
export function compile(folder: string, [command, ...options]: [string, ...string[]], sources: Record<string, string>) {
  for (const [name, text] of Object.entries(sources)) writeFileSync(join(folder, name), text);
  run(folder, command, ...options, "-d", ".", ...Object.keys(sources));
  const names = readdirSync(folder).filter((name) => name.endsWith(".class"));
  return names.map((name) => readClass(readFileSync(join(folder, name)), name));
}

/** Lifts classes that must be accepted, by the lifter and then by λJVM's verifier. */
export function liftAll(files: readonly ClassFile[]) {
  const hierarchy = new Hierarchy(files, jdk);
  return programOf(
    files.map((file) => {
      const lifted = liftClass(file, hierarchy);
      expect(lifted.diagnostics.filter(isError)).toEqual([]);
      expect(verifyClass(lifted.class, { hierarchy })).toEqual([]);
      return lifted.class;
    }),
  );
}

export function methodIn(program: ReturnType<typeof liftAll>, name: string) {
  const blocks = program.classes.flatMap(({ methods }) => methods).find((each) => each.name === name)?.blocks ?? [];
  expect(blocks).not.toEqual([]);
  return { blocks, tails: blocks.map(({ tail }) => tail), body: blocks.flatMap(({ body }) => body) };
}

export function fixture(name: string): string {
  return readFileSync(new URL(name, import.meta.url), "utf8");
}
