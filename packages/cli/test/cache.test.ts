// A run that draws on the cache behaves as one that does not. Stand-ins for the tools count the work that is done.

import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import {
  chmodSync,
  copyFileSync,
  existsSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  truncateSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { delimiter, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { lacks } from "@grail/corpus";
import { findTool, jdkHome } from "@grail/driver/host/tools";
import { describe, expect, test } from "vitest";
import { example, grailWith, ROOT, run, scratch } from "./grail.ts";

const file = scratch();
const prints = (stdout) => ({ status: 0, stdout, stderr: "" });
const SHAPES = prints("98\n0\n");
const main = (body) => `public class Main { public static void main(String[] args) { ${body} } }`;

/** A folder with a cache of its own, and a `cc` and a `javac` that note each call. */
function place(name) {
  const here = (path, content) => file(`${name}/${path}`, content);
  for (const [tool, word] of [
    ["cc", "$1"],
    ["javac", "javac"],
  ]) {
    chmodSync(
      here(`jdk/bin/${tool}`, `#!/bin/sh\necho ${word} >>'${here("log")}'\nexec '${findTool(tool)}' "$@"\n`),
      0o755,
    );
  }
  symlinkSync(join(jdkHome(), "lib"), here("jdk/lib"));
  const cache = here("cache");
  const env = {
    ...process.env,
    JAVA_HOME: "",
    GRAIL_CACHE: cache,
    PATH: here("jdk/bin") + delimiter + process.env.PATH,
  };
  const WORK = { javac: "javac", "-no-pie": "link", "-std=gnu11": "runtime" };
  return {
    here,
    env,
    grail: (...args) => grailWith({ env }, ...args),
    entries: (kind = "") => readdirSync(cache).flatMap((each) => (each.startsWith(kind) ? join(cache, each) : [])),
    /** Since the last time that it was asked. */
    work() {
      const lines = existsSync(here("log")) ? readFileSync(here("log"), "utf8").trim().split("\n") : [];
      rmSync(here("log"), { force: true });
      return lines.map((line) => WORK[line]);
    },
    library(folder, source) {
      execFileSync("javac", ["-d", here(folder), here("sources/Lib.java", `public class Lib { ${source} }`)]);
    },
  };
}

describe.skipIf(lacks("cc") || lacks("java"))("the cache", () => {
  test("a program is compiled again only as far as it has changed", async () => {
    const { here, grail, work } = place("edits");
    const run = (text, ...more) => grail("run", here("Main.java", text), ...more);
    const text = main("System.out.println(args.length + 1);");
    expect([await run(text), work()]).toEqual([prints("1\n"), ["javac", "runtime", "link"]]);
    expect([await run(text, "--", "a"), work()]).toEqual([prints("2\n"), []]);
    expect([await run(`${text} // a remark`), work()]).toEqual([prints("1\n"), ["javac"]]);
    expect([await run(text.replace("+ 1", "+ 7")), work()]).toEqual([prints("7\n"), ["javac", "link"]]);
    for (const option of [
      "-O0",
      "--gc-stress",
      "--heap-limit=64m",
      "--skip=inline",
      "--filter=tal=cat",
      "--filter=tal=cat",
    ]) {
      expect([option, await run(text, option), work()]).toEqual([option, prints("1\n"), ["link"]]);
    }
    expect((await run(text, "--trace")).stderr).toContain("regalloc");
  });

  test("a change on the class path is seen, even a constant that javac copies", async () => {
    const { here, grail, work, library } = place("paths");
    const source = here("Main.java", main('System.out.println(Lib.A + " " + Lib.b());'));
    const run = () => grail("run", source, "--classpath", [here("first"), here("second")].join(delimiter));
    const lib = (a, b) => `public static final int A = ${a}; public static int b() { return ${b}; }`;
    here("first/unrelated.txt", "");
    library("second", lib(1, 2));
    expect([await run(), await run(), work()]).toEqual([
      prints("1 2\n"),
      prints("1 2\n"),
      ["javac", "runtime", "link"],
    ]);
    library("second", lib(1, 3));
    expect(await run()).toEqual(prints("1 3\n"));
    library("first", lib(4, 5));
    expect(await run()).toEqual(prints("4 5\n"));
    // Of a class and its source, javac takes the newer.
    const beside = here("first/Lib.java", `public class Lib { ${lib(6, 7)} }`);
    utimesSync(beside, 1, 1);
    expect(await run()).toEqual(prints("4 5\n"));
    utimesSync(beside, 2 ** 32, 2 ** 32);
    expect(await run()).toEqual(prints("6 7\n"));
  });

  test("so is one in a jar that only a manifest names", async () => {
    const { here, grail, library } = place("manifests");
    execFileSync("jar", ["cfm", here("outer.jar"), here("manifest", "Class-Path: inner/\n")]);
    const source = here("Main.java", main("System.out.println(Lib.A);"));
    for (const value of [1, 2]) {
      library("inner", `public static final int A = ${value};`);
      expect(await grail("run", source, "--classpath", here("outer.jar"))).toEqual(prints(`${value}\n`));
    }
  });

  test("library code is compiled once, and again only if a class that it was compiled against has changed", async () => {
    const { here, grail, library } = place("units");
    const compiled = async (body, stdout) => {
      const done = await grail("run", here("Main.java", main(body)), "--classpath", here("lib"), "-O1", "--trace");
      expect(done).toMatchObject({ status: 0, stdout });
      return [...done.stderr.matchAll(/^\(library\).* (\d+)$/gm)].reduce((sum, [, count]) => sum + Number(count), 0);
    };
    const USER = "public static long read() { return new Part().second; }";
    library("lib", `${USER} } class Part { long second = 2;`);
    expect(await compiled("System.out.println(Lib.read());", "2\n")).toBeGreaterThan(50);
    expect(await compiled("System.out.println(Lib.read() + 1);", "3\n")).toBe(0);
    const unchanged = readFileSync(here("lib/Lib.class"));
    library("lib", `${USER} } class Part { long first = 9, second = 4;`);
    expect(readFileSync(here("lib/Lib.class"))).toEqual(unchanged);
    expect(await compiled("System.out.println(Lib.read());", "4\n")).toBe(2);
  });

  test("a large program is the same built in slices, on any number of cores, and from kept ones", async () => {
    const { here, env, entries } = place("slices");
    const source = join(ROOT, "packages/corpus/programs/java/bench/LedgerMaps.java");
    const build = async (name, ...prefix) => {
      const [command, ...args] = [...prefix, process.execPath, join(ROOT, "dist/grail.cjs")];
      expect(await run(command, [...args, "build", source, "--to", "native", "-o", here(name)], { env })).toEqual(
        prints(""),
      );
      return readFileSync(here(name));
    };
    const cold = await build("cold");
    const kept = entries("library");
    expect(kept.length).toBeGreaterThan(2);
    expect([(await build("warm")).equals(cold), entries("library")]).toEqual([true, kept]);
    for (const path of kept) rmSync(path);
    expect((await build("alone", "taskset", "-c", "0")).equals(cold)).toBe(true);
    expect(await run(here("cold"), [])).toEqual(await run("java", [source]));
  });

  test("warnings are repeated, and a class that was missing is found once it is there", async () => {
    const { here, grail, work, library } = place("missing");
    library("lib", "public static int b() { return 8; }");
    const source = here("Main.java", main("System.out.println(Lib.b());"));
    execFileSync("javac", ["-cp", here("lib"), "-d", here("classes"), source]);
    here("later/unrelated.txt", "");
    const run = () => grail("run", here("classes"), "--classpath", here("later"));
    const first = await run();
    expect(first).toMatchObject({ status: 1, stderr: expect.stringMatching(/warning\[linkage-error].*NoClassDef/s) });
    expect([await run(), work()]).toEqual([first, ["runtime", "link"]]);
    copyFileSync(here("lib/Lib.class"), here("later/Lib.class"));
    expect(await run()).toEqual(prints("8\n"));
  });

  test("an entry that is cut short, damaged or another's is not used", async () => {
    const { here, grail, work, entries } = place("damage");
    const run = () => grail("run", here("Main.java", main("System.out.println(5);")));
    await grail("run", example("shapes.gr"));
    const stranger = readFileSync(entries("executable")[0]);
    await run();
    const flip = (bytes) => bytes.map((byte, index) => (index === bytes.length >> 1 ? byte ^ 1 : byte));
    for (const spoil of [
      (path) => truncateSync(path, statSync(path).size - 1),
      (path) => truncateSync(path, 0),
      (path) => writeFileSync(path, flip(readFileSync(path))),
      (path) => writeFileSync(path, stranger),
    ]) {
      work();
      entries().forEach(spoil);
      expect([await run(), work()]).toEqual([prints("5\n"), ["javac", "runtime", "link"]]);
    }
    expect([await run(), work()]).toEqual([prints("5\n"), []]);
  });

  test("builds that are killed, and eight at once that evict each other's entries, end in right programs", async () => {
    const { here, env } = place("crowd");
    const sources = [0, 1, 2, 3].map((n) => here(`${n}/Main.java`, main(`System.out.println(${n});`)));
    for (const [index, source] of sources.entries()) {
      const options = { env: { ...env, TMPDIR: here("") }, stdio: "ignore" };
      const child = spawn(process.execPath, [join(ROOT, "dist/grail.cjs"), "run", source], options);
      await Promise.all([once(child, "exit"), sleep(400 * (index + 1)).then(() => child.kill("SIGKILL"))]);
    }
    const tight = { env: { ...env, GRAIL_CACHE_LIMIT: "300k" } };
    const runs = await Promise.all([...sources, ...sources].map((source) => grailWith(tight, "run", source)));
    expect(runs).toEqual(runs.map((_, index) => prints(`${index % 4}\n`)));
  });

  test("it keeps within its limit, and what was used last", async () => {
    const { grail, env, work, entries } = place("limit");
    const size = (kind) => entries(kind).reduce((sum, path) => sum + statSync(path).size, 0);
    const shapes = (heap, limit) =>
      grailWith(
        { env: { ...env, GRAIL_CACHE_LIMIT: `${limit}` } },
        "run",
        example("shapes.gr"),
        `--heap-limit=${heap}m`,
      );
    await grail("run", example("shapes.gr"), "--heap-limit=10m");
    const limit = size() + size("executable") + 1000;
    for (const heap of [11, 10, 12]) expect(await shapes(heap, limit)).toEqual(SHAPES);
    expect(size()).toBeLessThanOrEqual(limit);
    work();
    expect([await shapes(10, limit), work()]).toEqual([SHAPES, []]);
    expect([await shapes(11, limit), work()]).toEqual([SHAPES, ["link"]]);
    expect([await shapes(11, 0), work()]).toEqual([SHAPES, ["runtime", "link"]]);
    expect(await shapes(11, "lots")).toMatchObject({ status: 2, stderr: expect.stringContaining("GRAIL_CACHE_LIMIT") });
  });

  test("one that cannot be written only makes the build slower", async () => {
    const { here, env } = place("blocked");
    const blocked = { env: { ...env, GRAIL_CACHE: join(here("file", ""), "cache") } };
    expect(await grailWith(blocked, "run", example("shapes.gr"))).toEqual(SHAPES);
  });

  test("`grail cache` shows it, and clears it of our files alone", async () => {
    const { here, grail, entries } = place("command");
    expect((await grail("cache")).stdout).toContain(`${here("cache")} holds 0 B, and may hold 512.0 MiB`);
    await grail("run", example("shapes.gr"));
    expect((await grail("cache")).stdout).toMatch(/^executable +1 +\d.*\nlibrary +[1-9].*\nclasses +0 +0 B/m);
    here(`cache/runtime-${"0".repeat(24)}.o`, "from the first release");
    here(`cache/.classes-${"0".repeat(64)}.99.tmp`, "a draft");
    const others = [here("cache/classes-of-2026", ""), here("cache/notes.txt", "")];
    expect(await grail("cache", "clear")).toMatchObject({ status: 0, stdout: expect.stringContaining("removed") });
    expect(entries()).toEqual(others);
    expect((await grail("cache", "empty")).status).toBe(2);
  });
});
