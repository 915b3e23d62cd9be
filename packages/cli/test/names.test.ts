// A program's names and strings stay data: in assembly, in file paths, in manifests and in commands.

import { existsSync, readdirSync, readFileSync } from "node:fs";
import { MANIFEST, manifestOf, openJar, sourceOfBytes, writeJar } from "@grail/classfile";
import { showName, showString } from "@grail/core";
import { lacks } from "@grail/corpus";
import { describe, expect, test } from "vitest";
import { grail, grailWith, scratch } from "./grail.ts";

const file = scratch();
const ok = (stdout: string) => ({ status: 0, stdout, stderr: "" });

/** If any of this were taken for assembly, it would not assemble. */
const ODD = "a\"b'c\n\tud2 ud2 #\r`$(x) %s é";
const TEXT = `${ODD}\\\n.error "escaped" */ ../\0`;

function program(owner: string, member: string) {
  const [C, m] = [showName(owner), showName(member)];
  return `public class ${C} {
    source ${showString(`../${TEXT}`)}
    field static ${m}: java.lang.String = ${showString(TEXT)}
    method <init>(): void = invokespecial java.lang.Object.<init>(): void this () return
    method ${m}(): java.lang.String = ${m}:
      let ${m} = getstatic ${C}.${m}: java.lang.String @3 inlined ${showString(TEXT)} ${showString(TEXT)} @4
      return ${m}
    method public static main(args: java.lang.String[]): void =
      let out = getstatic java.lang.System.out: java.io.PrintStream @1
      let object = new ${C}
      invokespecial ${C}.<init>(): void object ()
      let text = invokevirtual ${C}.${m}(): java.lang.String object () @2
      invokevirtual java.io.PrintStream.print(java.lang.String): void out (text)
      return
  }`;
}

describe("quotes, newlines and backslashes in every name", () => {
  const source = file(`${ODD}.ljvm`, program(`${ODD}\\`, `${ODD}\\`));

  test.each(["ljvm", "lilc", "tal"])("survive %s, as text and as JSON", async (language) => {
    for (const [extension, ...options] of [[language], ["json", "--json"]]) {
      const written = file(`odd-${language}.${extension}`);
      expect(await grail("build", source, "-O0", "--to", language, "-o", written, ...options)).toEqual(ok(""));
      expect(await grail("run", written, "--on", language)).toEqual(ok(TEXT));
    }
  });

  test.skipIf(lacks("cc"))("survive the assembler and the linker", async () => {
    expect(await grail("run", source, "-O0", "--on", "native")).toEqual(ok(TEXT));
    expect(await grailWith({ cwd: file("") }, "build", source, "--to", "native", "--output=-o $(x) @y")).toEqual(
      ok(""),
    );
    expect(existsSync(file("-o $(x) @y"))).toBe(true);
  });

  test("add nothing to a manifest", async () => {
    const input = file("manifest.ljvm", program("A\nClass-Path: x", "m"));
    expect(await grail("build", input, "--to", "jar", "-o", file("odd.jar"))).toEqual(ok(""));
    expect([...manifestOf(openJar(sourceOfBytes(readFileSync(file("odd.jar"))), MANIFEST)).keys()]).toEqual([
      "manifest-version",
    ]);
  });

  test.skipIf(lacks("java"))("reach the JVM as one argument, and never as an option", async () => {
    const name = ODD.replace("é", "");
    expect(await grail("run", file("jvm.ljvm", program(name, ODD)), "--on", "jvm")).toEqual(ok(TEXT));
    expect(await grail("run", file("option.ljvm", program("-version", "m")), "--on", "jvm")).toMatchObject({
      status: 2,
      stdout: "",
    });
  });
});

describe("nothing is written outside the output folder", () => {
  const refuses = async (input: string, to: string) => {
    const { status, stderr } = await grail("build", input, "--to", to, "-o", file("deep/down/out"));
    expect([status, stderr]).toEqual([1, expect.stringContaining("error[")]);
    expect(readdirSync(file("deep"), { recursive: true })).toEqual(["down"]);
  };

  test.each(["../Up", "/Root", "a\\b", "C:x", "a\0b"])("for a class named %j", async (name) => {
    const input = file("escape.ljvm", program(name, "m"));
    await refuses(input, "class");
    await refuses(input, "jar");
  });

  test.each(["../up.txt", "a/../../up.txt", "..\\up.txt"])("for a resource named %j", async (path) => {
    const carrier = file("carrier.jar", writeJar([{ path, bytes: Buffer.from("x") }]));
    const { status, stderr } = await grail(
      "build",
      file("plain.ljvm", program("A", "m")),
      carrier,
      "--to",
      "class",
      "-o",
      file("deep/down/out"),
    );
    expect([status, stderr]).toEqual([1, expect.stringContaining("error[unsafe-path]")]);
    expect(readdirSync(file("deep"), { recursive: true })).toEqual(["down"]);
  });
});
