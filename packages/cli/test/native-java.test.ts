// Real Java as executables: a library's jar unchanged, stack traces, and what gdb and the loader see.

import { fileURLToPath } from "node:url";
import { lacks } from "@grail/corpus";
import { beforeAll, describe, expect, test } from "vitest";
import { grail, run, scratch } from "./grail.ts";

const file = scratch();
const JZLIB = "/usr/share/java/jzlib.jar";

describe.skipIf(lacks("javac") || lacks("cc"))("native Java", () => {
  test.skipIf(lacks(JZLIB))("jzlib deflates to the same bytes as on HotSpot, and inflates them", async () => {
    const driver = fileURLToPath(new URL("Squeeze.java", import.meta.url));
    const [ours, theirs] = await Promise.all([
      grail("run", driver, "--classpath", JZLIB),
      run("java", ["-cp", JZLIB, driver]),
    ]);
    expect(theirs.stdout).toContain("inflates to the same: true");
    expect(ours).toEqual(theirs);
  });

  describe("a program that dies inside inlined calls", () => {
    beforeAll(async () => {
      const source = `public class Fall {
        static int inner(int[] a, int i) {
          return a[i];
        }
        static int outer(int[] a, int i) { return inner(a, i) + 1; }
        public static void main(String[] args) {
          for (int i = 0; ; i++) System.out.println(outer(new int[2], i));
        }
      }`;
      await run("javac", ["-d", file("classes"), file("Fall.java", source)]);
      await grail("build", file("classes"), "--to", "native", "-o", file("fall"));
    });

    test("prints the trace that java does", async () => {
      expect(await run(file("fall"), [])).toEqual(await run("java", ["-cp", file("classes"), "Fall"]));
    });

    test("needs only libc", async () => {
      const needed = [...(await run("readelf", ["-d", file("fall")])).stdout.matchAll(/NEEDED.*\[(\w+)/g)].map(
        ([, name]) => name,
      );
      expect(needed).toEqual(["libc"]);
    });

    test.skipIf(lacks("gdb"))("shows gdb its method names and source lines", async () => {
      const commands = ["break Fall.java:3", "run", "backtrace"].flatMap((each) => ["-ex", each]);
      expect((await run("gdb", ["-batch", "-nx", ...commands, file("fall")])).stdout).toMatch(
        /#0 .*Fall\.\w+ .*Fall\.java:3/,
      );
    });
  });

  test("a thread is refused at compile time, with the chain of calls", async () => {
    const source = `public class Spawn {
      static void start() { new Thread().start(); }
      public static void main(String[] args) { start(); }
    }`;
    const { status, stderr } = await grail("run", file("Spawn.java", source));
    expect(stderr).toMatch(/Spawn\.java:2:\d+: error\[unsupported-feature\].*threads.*Spawn\.main\(Spawn\.java:3\)/s);
    expect(status).toBe(1);
  });
});
