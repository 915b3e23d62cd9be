// Past each stated limit comes a diagnostic. Below them, very large programs compile, print, read back and run.

import { truncateSync } from "node:fs";
import { lacks } from "@grail/corpus";
import { describe, expect, test } from "vitest";
import { grail, scratch } from "./grail.ts";

const file = scratch();
const ok = (stdout: string) => ({ status: 0, stdout, stderr: "" });
const times = (count: number, text: (index: number) => string) =>
  Array.from({ length: count }, (_, i) => text(i)).join("\n");

describe("refused", () => {
  const refusal = (code: string) => ({ status: 1, stdout: "", stderr: expect.stringContaining(`error[${code}]`) });

  test.each(["gr", "json", "class", "jar"])("a .%s file of more than 500 MiB", async (extension) => {
    const path = file(`sparse.${extension}`, "");
    truncateSync(path, 500 * 2 ** 20 + 1);
    expect(await grail("check", path)).toMatchObject({ status: 1, stderr: refusal("too-large").stderr });
  });

  test.each([
    ["ljvm", `class A { method f(): void = letrec g(k: ${"continuation(".repeat(100_000)}`],
    ["json", `{"language": "tal", "classes": ${"[".repeat(100_000)}${"]".repeat(100_000)}}`],
  ])("nesting without end in .%s", async (extension, text) => {
    expect(await grail("check", file(`deep.${extension}`, text))).toEqual(refusal("too-deep"));
  });
});

/** `f` is given a number that no optimiser knows: 7. */
const withMain = (members: string) => `public class Large {
  ${members}
  method public static main(args: java.lang.String[]): void =
    let count = length args
    let seven = add int count 7
    let result = invokestatic Large.f(int): int (seven)
    let out = getstatic java.lang.System.out: java.io.PrintStream
    invokevirtual java.io.PrintStream.println(int): void out (result)
    return
}`;

const LARGE = [
  {
    name: "20,000 blocks",
    prints: 7 + 9_999,
    fitsClassFile: false,
    text: withMain(`method static f(x: int): int =
      letrec ${times(10_000, (i) => `b${i}(x${i}: int) = if eq int x${i} ${i} then b${i + 1}(x${i}) else let y${i} = add int x${i} 1 b${i + 1}(y${i}) and`)}
      b10000(last: int) = let less = sub int last 1 return less
      in b0(x)`),
  },
  {
    name: "5,000 nested branches",
    prints: 4_993,
    fitsClassFile: true,
    text: withMain(`method static f(x: int): int =
      ${times(5000, (i) => `if ne int x ${5000 - i} then`)} return -1
      ${times(5000, (i) => `else return ${4999 - i}`)}`),
  },
  {
    name: "a hierarchy 500 deep",
    prints: 451,
    fitsClassFile: true,
    text: `${times(500, (i) => {
      const above = i === 0 ? "java.lang.Object" : `C${i - 1}`;
      return `class C${i} extends ${above} {
        field f${i}: int
        method <init>(): void = invokespecial ${above}.<init>(): void this () return
        ${i % 50 === 0 ? `method depth(): int = return ${i}` : ""} }`;
    })}
    ${withMain(`method static f(x: int): int =
      letrec use(c: C0) =
        let depth = invokevirtual C0.depth(): int c ()
        let isDeep = instanceof C498 c
        let sum = add int depth isDeep
        return sum
      in if eq int x 7 then let deep = new C499 invokespecial C499.<init>(): void deep () use(deep)
      else let shallow = new C3 invokespecial C3.<init>(): void shallow () use(shallow)`)}`,
  },
];

describe.each(LARGE)("$name", ({ prints, fitsClassFile, text }) => {
  const path = (extension: string, content?: string) => file(`large${prints}.${extension}`, content);
  const source = path("ljvm", text);

  test("is printed and read back at every stage, and runs", async () => {
    let input = source;
    for (const language of ["ljvm", "lilc", "tal"]) {
      // The way to LILC runs every pass over λJVM, so none need run twice.
      const level = language === "ljvm" ? "-O0" : "-O2";
      expect(await grail("build", input, level, "--to", language, "-o", path(`out.${language}`))).toEqual(ok(""));
      input = path(`out.${language}`);
    }
    expect(await grail("run", input)).toEqual(ok(`${prints}\n`));
  });

  test.skipIf(lacks("java"))(fitsClassFile ? "runs on the JVM" : "is too long for a class file", async () => {
    const refused = { status: 1, stdout: "", stderr: expect.stringContaining("error[class-file-limit]") };
    expect(await grail("run", source, "--on", "jvm")).toEqual(fitsClassFile ? ok(`${prints}\n`) : refused);
  });
});
