// A class that fitted the format fits it again, unless a pass has added to it.

import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { readClass } from "@grail/classfile";
import { lacks } from "@grail/corpus";
import { beforeAll, describe, expect, test } from "vitest";
import { grail, scratch } from "../grail.ts";
import { java, jdk, ok, rebuild } from "./tools.ts";

const file = scratch();
const times = (count: number, text: (index: number) => string) =>
  Array.from({ length: count }, (_, i) => text(i)).join(" ");

function compile(name: string, members: string) {
  const main = "public static void main(String[] args) { System.out.println(f(args.length + 3)); }";
  jdk("javac", "-d", file(name), file(`${name}.java`, `public class ${name} { ${members} ${main} }`));
  return java("-cp", file(name), name);
}

describe.skipIf(lacks("javac"))("a long constant that is used 18,000 times", () => {
  let expected: Awaited<ReturnType<typeof java>>;
  beforeAll(async () => {
    const sums = times(180, () => `x = x ${times(50, () => "* k + k")};`);
    expected = await compile("Reused", `static long f(long x) { long k = 123456789012L; ${sums} return x; }`);
  });

  test("fits again from λJVM's text, where no original is at hand", async () => {
    expect(await grail("build", file("Reused"), "--to", "ljvm", "-o", file("Reused.ljvm"))).toEqual(ok(""));
    expect(await java("-jar", await rebuild(file("Reused.ljvm"), "-O2"))).toEqual(expected);
  });
});

describe.skipIf(lacks("javac"))("a method that the emitter would write longer than javac did", () => {
  let expected: Awaited<ReturnType<typeof java>>;
  beforeAll(async () => {
    const updates = times(7000, () => "a[x] += x;");
    const members = `static int[] a = new int[9]; static int g() { return 1111; }
      static String f(int x) { ${updates} x += 2 * a.length * 1; return a[3] + " " + x + " " + g(); }`;
    expected = await compile("Updates", members);
  });

  const replacing = (from: string, to: string) => [
    "--plugin",
    file(
      `replace${from}.mjs`,
      `export default { name: "replace", from: "ljvm", to: "ljvm",
        run: (program) => JSON.parse(JSON.stringify(program).replaceAll('"value":${from}}', '"value":${to}}')) };`,
    ),
  ];

  test("fits again, and runs on the JVM", async () => {
    expect(await java("-jar", await rebuild(file("Updates"), "-O2"))).toEqual(expected);
    expect(await grail("run", file("Updates"), "--on", "jvm", "-O0")).toEqual(expected);
  });

  test("fits again beside a method that a pass has changed", async () => {
    const rebuilt = await rebuild(file("Updates"), "-O2", ...replacing("1111", "222222"));
    expect(await java("-jar", rebuilt)).toEqual(ok(expected.stdout.replace("1111", "222222")));
  });

  test("never gets its old code back once a pass has changed it", async () => {
    const built = await grail("build", file("Updates"), "--to", "jar", "-o", file("no.jar"), ...replacing("2", "7"));
    expect(built).toMatchObject({ status: 1, stderr: expect.stringContaining("error[class-file-limit]") });
  });
});

test.skipIf(lacks("jasmin"))("a full constant pool is full again, though frames would add to it", async () => {
  const source = (fields: number) => `.class public Full | .super java/lang/Object
    ${times(fields, (i) => `| .field static f${i} I`)}
    | .method public static main([Ljava/lang/String;)V | .limit stack 1 | .limit locals 1
    | aload_0 | ifnull Done | nop | Done: | return | .end method |`;
  const assemble = (fields: number) => {
    execFileSync("jasmin", ["-d", file("full"), file("Full.j", source(fields).replaceAll("|", "\n"))]);
    return readClass(readFileSync(file("full/Full.class")), "Full").pool.size;
  };
  expect(assemble(65_536 - assemble(1))).toBe(65_535);
  expect(await java("-jar", await rebuild(file("full"), "-O0"))).toEqual(ok(""));
});
