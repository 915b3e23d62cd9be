// The passes in docs/examples/passes do what they say.

import { dirname } from "node:path";
import { lacks } from "@grail/corpus";
import { expect, test } from "vitest";
import { example, grail, run, scratch } from "../../cli/test/grail.ts";

const file = scratch();
const pass = (name) => example(`passes/${name}`);

test.skipIf(lacks("javac"))("count-calls.ts makes a jar report its calls", async () => {
  const source = `public class Fib {
    static int fib(int n) { return n < 2 ? n : fib(n - 1) + fib(n - 2); }
    public static void main(String[] args) { System.out.println(fib(10)); System.exit(0); }
  }`;
  const [classes, jar, counted] = [dirname(file("classes/Fib.class")), file("fib.jar"), file("counted.jar")];
  await run("javac", ["-d", classes, file("Fib.java", source)]);
  await run("jar", ["cfe", jar, "Fib", "-C", classes, "."]);
  const built = await grail(
    "build",
    jar,
    pass("Calls.java"),
    "--plugin",
    pass("count-calls.ts"),
    "--to",
    "jar",
    "-o",
    counted,
  );
  expect(built).toEqual({ status: 0, stdout: "", stderr: "" });
  expect(await run("java", ["-jar", counted])).toEqual({
    status: 0,
    stdout: "55\n",
    stderr: "     177 Fib.fib(I)I\n       1 Fib.main([Ljava/lang/String;)V\n",
  });
});

test.skipIf(lacks("javac"))("spill-everything.ts allocates handlers, floats and long argument lists", async () => {
  const source = `public class Spill {
    static double sum(int a, int b, int c, int d, int e, int f, int g, int h, long i, float j, double k) {
      return a + b + c + d + e + f + g + h + i + j + k;
    }
    static int over(int n) { try { return 12 / n; } catch (ArithmeticException e) { return -1; } }
    public static void main(String[] args) {
      System.out.println((int) sum(1, 2, 3, 4, 5, 6, 7, 8, 9, 0.5f, 1.5) + " " + over(args.length) + " " + over(4));
    }
  }`;
  const options = ["-O0", "--plugin", pass("spill-everything.ts")];
  expect(await grail("run", file("Spill.java", source), ...options)).toEqual({
    status: 0,
    stdout: "47 -1 3\n",
    stderr: "",
  });
  expect((await grail("passes", ...options)).stdout).toMatch(/^regalloc .* keeps every value in a frame slot$/m);
});

test.skipIf(lacks("python3"))("shift.py turns a multiplication into a shift", async () => {
  const source = file(
    "times.gr",
    `class Times { method public static void main (string[] args) = let
      val n = length args
      val n = mul n 8
      val out = getstatic <java.io.PrintStream java.lang.System.out>
    in invokevirtual out <void java.io.PrintStream.println(int)> (n) end }`,
  );
  const options = ["-O0", "--filter", `ljvm=python3 '${pass("shift.py")}'`];
  expect((await grail("build", source, "--to", "ljvm", ...options)).stdout).toMatch(/= shl int n 3/);
  expect(await grail("run", source, ...options, "--", "a", "b")).toEqual({ status: 0, stdout: "16\n", stderr: "" });
});
