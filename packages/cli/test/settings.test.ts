// The flags and variables that bound a run, at their extremes: each works, or gets a clear error.

import { readdirSync } from "node:fs";
import { lacks } from "@grail/corpus";
import { beforeAll, describe, expect, test } from "vitest";
import { grail, grailWith, run, scratch } from "./grail.ts";

const file = scratch();
const refusal = (words) => ({ status: 2, stdout: "", stderr: expect.stringContaining(words) });

const GREEDY = `public class Greedy {
  static Object[] kept;
  public static void main(String[] args) {
    if (args.length == 0) for (;;) kept = new Object[] {kept, new int[100]};
    try {
      kept = new Object[2_000_000_000];
    } catch (OutOfMemoryError e) {
      System.out.println(new byte[1_500_000_000].length);
    }
  }
}`;

describe.skipIf(lacks("javac") || lacks("cc"))("--heap-limit", () => {
  const greedy = file("Greedy.class");
  beforeAll(() => run("javac", [file("Greedy.java", GREEDY)]));

  test.for([
    ["ljvm", "1"],
    ["lilc", "3"],
    ["tal", "1000001"],
    ["native", "2"],
    ["jvm", "1"],
  ])("on %s, a program that fills a heap of %s says so", async ([engine, size]) => {
    const { status, stderr } = await grail("run", greedy, "--on", engine, "--heap-limit", size);
    expect([status, stderr]).toEqual([1, expect.stringContaining("java.lang.OutOfMemoryError")]);
  });

  test("the JVM is held to it", async () => {
    const source = "public class Wide { public static void main(String[] a) { byte[] b = new byte[40_000_000]; } }";
    const statusIn = async (size) =>
      (await grail("run", file("Wide.java", source), "-O0", "--on", "jvm", "--heap-limit", size)).status;
    expect([await statusIn("16m"), await statusIn("128m")]).toEqual([1, 0]);
  });

  test.for(["ljvm", "lilc", "tal"])("on %s, a limit beyond what JavaScript can hold", async (engine) => {
    const found = await grail("run", greedy, "--on", engine, "--heap-limit", "999999999999g", "--", "at once");
    expect(found).toEqual({ status: 0, stdout: "1500000000\n", stderr: "" });
  });

  test("diff does not blame a pass for a heap that the input overfills", async () => {
    const source =
      "public class Roomy { public static void main(String[] a) { System.out.println(new int[99999].length); } }";
    const found = await grail("diff", file("Roomy.java", source), "--heap-limit", "1");
    expect(found).toMatchObject({ status: 2, stderr: expect.stringContaining("raise --heap-limit") });
  });
});

test.for([
  ...["0", "-1", "", "1.5m", "lots", "1000000000000"].map((value) => ["--heap-limit", value]),
  ...["0", "-1", "", "NaN", "1e999"].map((value) => ["--fuel", value]),
  ["--pass-timeout", "0"],
])("%s '%s' is refused", async ([flag, value]) => {
  expect(await grail("diff", "any.gr", `${flag}=${value}`)).toEqual(refusal(flag));
});

test("jobs are refused seeds that they could not be told", async () => {
  expect(await grail("fuzz", "--seed=999999999", "--count=2", "--jobs=999999999")).toEqual(refusal("the last seed"));
});

describe.skipIf(lacks("cc"))("folders", () => {
  const program = file("Quiet.gr", "class Quiet { method public static void main (string[] args) = let in () end }");
  const within = (env) => grailWith({ cwd: file("here/."), env: { ...process.env, ...env } }, "run", program);

  test("an empty variable counts as unset", async () => {
    file("here/mark", "");
    expect(await within({ GRAIL_CACHE: "", XDG_CACHE_HOME: "", HOME: file("home") })).toMatchObject({ status: 0 });
    expect([readdirSync(file("here")), readdirSync(file("home/.cache"))]).toEqual([["mark"], ["grail-toolkit"]]);
  });

  test("with nowhere to write, the temporary folder is named", async () => {
    expect(await within({ GRAIL_CACHE: program, TMPDIR: file("absent") })).toEqual(refusal("temporary folder"));
  });
});
