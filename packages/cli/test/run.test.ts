// `run` and `build`, on every engine and through every file format.

import { readFileSync, statSync } from "node:fs";
import { lacks, programs } from "@grail/corpus";
import { describe, expect, test } from "vitest";
import { example, grail, grailWith, run, scratch } from "./grail.ts";

const file = scratch();
const [noJava, noCc] = [lacks("java"), lacks("cc")];
const ENGINES = ["grail", "ljvm", "lilc", "tal", ...(noJava ? [] : ["jvm"]), ...(noCc ? [] : ["native"])];
const named = (folder, name) => programs(folder).find((each) => each.name === name);

function expectOutcome({ status, stdout, stderr }, { output, throws }) {
  expect({ status, stdout }).toEqual({ status: throws ? 1 : 0, stdout: output });
  expect(stderr).toMatch(throws ? new RegExp(`^Exception in thread "main" ${throws}`) : /^$/);
}

describe.each(ENGINES)("on %s", (engine) => {
  test.for([named("grail/run", "fault_cast"), ...programs("grail/long")])("$name", async (program) => {
    expectOutcome(await grail("run", program.path, "--on", engine), program);
  });
});

test("the examples print what they should", async () => {
  expect((await grail("run", example("hello.gr"))).stdout).toBe("Hello, verified world\n");
  expect((await grail("run", example("primes.gr"))).stdout.trim().split("\n").join()).toBe("2,3,5,7,11,13,17,19,23,29");
});

describe.each(["grail", "ljvm", "lilc", "tal"])("a program saved as %s", (language) => {
  test.for(["text", "json"])("runs from its %s", async (form) => {
    const saved = file(`shapes.${form === "json" ? `${language}.json` : language.replace("grail", "gr")}`);
    await grail("build", example("shapes.gr"), "--to", language, "-o", saved, ...(form === "json" ? ["--json"] : []));
    expect(await grail("run", saved, "--on", language)).toEqual({ status: 0, stdout: "98\n0\n", stderr: "" });
  });
});

describe.skipIf(noCc)("an executable", () => {
  test("runs by itself, and the same input gives the same bytes", async () => {
    await grail("build", example("shapes.gr"), "--to", "native", "-o", file("out/shapes"));
    expect(statSync(file("out/shapes")).mode & 0o100).not.toBe(0);
    expect((await run(file("out/shapes"), [])).stdout).toBe("98\n0\n");
    const [first, second] = await Promise.all([1, 2].map(() => grail("build", example("shapes.gr"), "--to", "asm")));
    expect(first.stdout).toContain("Square.area");
    expect(first).toEqual(second);
    await grail("build", example("shapes.gr"), "--to", "native", "-o", file("out/again"));
    expect(readFileSync(file("out/again")).equals(readFileSync(file("out/shapes")))).toBe(true);
  });
});

describe.skipIf(noJava)("Java", () => {
  const echo = file(
    "Echo.java",
    `public class Echo {
      public static void main(String[] args) throws Exception {
        System.out.println(String.join("|", args) + System.in.read());
        System.exit(7);
      }
    }`,
  );

  test.for(ENGINES.filter((each) => each !== "grail" && each !== "lilc"))(
    "gets arguments and input, and gives a status, on %s",
    async (engine) => {
      const done = await grailWith(
        { input: "A", env: { ...process.env, LC_ALL: "C.UTF-8" } },
        "run",
        echo,
        "--on",
        engine,
        "--",
        "--on",
        "é b",
        "",
      );
      expect(done).toEqual({ status: 7, stdout: "--on|é b|65\n", stderr: "" });
    },
  );

  test("the example prints what java does", async () => {
    expect(await grail("run", example("Words.java"))).toEqual(await run("java", [example("Words.java")]));
  });

  test("javac's errors become diagnostics", async () => {
    const { status, stderr } = await grail("run", file("Bad.java", "class Bad {\n  int x = y;\n}\n"));
    expect(status).toBe(1);
    expect(stderr).toMatch(/Bad\.java:2:11: error\[javac\]: cannot find symbol/);
  });

  test("a Grail jar runs with java -jar, and its classes decompile to the same bytes", async () => {
    await grail("build", example("shapes.gr"), "--to", "jar", "-o", file("shapes.jar"));
    expect((await run("java", ["-jar", file("shapes.jar")])).stdout).toBe("98\n0\n");
    await grail("build", example("shapes.gr"), "--to", "class", "-o", file("first"));
    await grail("build", file("first/Square.class"), "--to", "grail", "-o", file("again.gr"));
    await grail("build", file("again.gr"), "--classpath", file("first"), "--to", "class", "-o", file("second"));
    expect(readFileSync(file("second/Square.class"))).toEqual(readFileSync(file("first/Square.class")));
  });
});

test("Grail runs with neither a JDK nor a C compiler", async () => {
  const bare = { env: { PATH: file("empty"), GRAIL_CACHE: file("cache") } };
  expect(await grailWith(bare, "run", example("shapes.gr"))).toEqual({ status: 0, stdout: "98\n0\n", stderr: "" });
  const refused = await grailWith(bare, "run", example("shapes.gr"), "--on", "native");
  expect(refused).toMatchObject({ status: 2, stderr: expect.stringContaining("needs cc") });
});
