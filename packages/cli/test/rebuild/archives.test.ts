// A rebuilt jar differs from its original in its classes alone.

import { chmodSync, mkdirSync, readFileSync, statSync } from "node:fs";
import { MANIFEST, openJar, sourceOfBytes, writeZip } from "@grail/classfile";
import { lacks } from "@grail/corpus";
import { beforeAll, describe, expect, test } from "vitest";
import { grail, run, scratch } from "../grail.ts";
import { fixture, java, jdk, ok, rebuild } from "./tools.ts";

const file = scratch();
const zip = (name: string, entries: [string, string | Uint8Array][]) =>
  file(name, writeZip({ entries: entries.map(([path, bytes]) => ({ path, bytes: Buffer.from(bytes) })) }));
const entriesIn = (path: string) =>
  (openJar(sourceOfBytes(readFileSync(path)), path).whole?.().entries ?? []).map(
    ({ path, bytes }): [string, Buffer] => [path, Buffer.from(bytes)],
  );

describe.skipIf(lacks("javac"))("a rebuilt jar", () => {
  const zips = (...args: string[]) => java("-cp", file("own"), "Zips", ...args);
  let hello: Buffer;

  beforeAll(async () => {
    const source = "class Hello { public static void main(String[] args) { System.out.println(6 * 7); } }";
    jdk("javac", "-d", file("own"), fixture("Zips.java"), file("Hello.java", source));
    hello = readFileSync(file("own/Hello.class"));
    await zips("make", file("made.jar"));
    file("odd.jar", Buffer.from(readFileSync(file("made.jar"), "latin1").replaceAll("twin-2", "twin-1"), "latin1"));
  });

  test("keeps its entries' order, methods, times, comments and extra fields, and its twins and folders", async () => {
    const expected = await zips("show", file("odd.jar"));
    expect(expected.stdout).toMatch(/^the whole archive\n.*nested.jar, 0.*twin-1, 8.*twin-1, 0/s);
    expect(await zips("show", await rebuild(file("odd.jar"), "-O2"))).toEqual(expected);
  });

  test.each([
    ["leave it out", (script: Buffer) => script.length],
    ["count it", () => 0],
  ])("keeps a launcher, with offsets that %s, and can still be run", async (name, originOf) => {
    const launcher = Buffer.from('#!/bin/sh\nexec java -jar "$0" "$@"\n');
    const envelope = { launcher, origin: originOf(launcher), comment: Buffer.from("c"), trailer: Buffer.from("") };
    const input = file(`${name}.jar`, writeZip({ entries: [{ path: "Hello.class", bytes: hello }], envelope }));
    chmodSync(input, 0o755);
    const output = await rebuild(input, "-O2");
    expect(await run(output, [])).toEqual(ok("42\n"));
    expect(openJar(sourceOfBytes(readFileSync(output)), output).whole?.().envelope).toEqual(envelope);
  });

  test("takes its main class from --main, and the rest of its manifest from the input", async () => {
    const manifest = (main: string) =>
      `Manifest-Version: 1.0\n${main}Class-Path: a.j\n ar\n\nName: x\nMain-Class: y\n\n`;
    for (const [index, main] of ["main-class: some.Oth\n er\n", ""].entries()) {
      const input = zip(`main${index}.jar`, [
        ["Hello.class", hello],
        [index === 0 ? MANIFEST : MANIFEST.toLowerCase(), manifest(main)],
      ]);
      const output = await rebuild(input, "-O0", "--main", "Hello");
      expect(entriesIn(output).map(([, bytes]) => String(bytes))).toEqual([
        expect.anything(),
        manifest("Main-Class: Hello\n"),
      ]);
      if (index === 0) expect(await java("-jar", output)).toEqual(ok("42\n"));
    }
  });

  test("loses the digests with the signature", async () => {
    const main = "Manifest-Version: 1.0\r\n\r\n";
    const sections =
      "Name: Hello.class\r\nSHA-256-Digest: a\r\n b\r\n\r\nName: p/\r\nSHA1-Digest: c\r\nSealed: true\r\n\r\n";
    const input = zip("signed.jar", [
      [MANIFEST, main + sections],
      ["META-INF/A.SF", ""],
      ["META-INF/A.RSA", ""],
      ["Hello.class", hello],
    ]);
    await grail("build", input, "--to", "jar", "-o", file("unsigned.jar"));
    expect(entriesIn(file("unsigned.jar"))).toEqual([
      [MANIFEST, Buffer.from(`${main}Name: p/\r\nSealed: true\r\n\r\n`)],
      ["Hello.class", expect.anything()],
    ]);
  });

  test("has a copy of whatever only has the name of a class, with a warning for each", async () => {
    const tooNew = Buffer.from(hello).fill(70, 7, 8);
    const strays: [string, Buffer][] = [
      ["notes.class", Buffer.from("some text")],
      ["empty.class", Buffer.from("")],
      ["META-INF/versions/26/Hello.class", tooNew],
      ["backup/Hello.class", hello],
      ["samples/Zips.class", readFileSync(file("own/Zips.class"))],
      ["samples/Cut.class", hello.subarray(0, 50)],
      ["Hello.class", Buffer.from("hidden by the next")],
    ];
    const input = zip("strays.jar", [...strays, ["Hello.class", hello]]);
    const { status, stderr } = await grail("build", input, "--to", "jar", "-o", file("copied.jar"));
    expect([status, stderr.match(/warning\[class-as-resource\]/g)?.length]).toEqual([0, strays.length]);
    expect(entriesIn(file("copied.jar")).slice(2, -1)).toEqual(strays);
    expect(await java("-jar", file("copied.jar"))).toEqual(ok("42\n"));
    const checked = await grail("check", zip("checked.jar", [...strays.slice(0, 3), ["Hello.class", hello]]));
    expect(checked).toMatchObject({ status: 0, stdout: expect.stringMatching(/^1 class/) });
    expect(await grail("run", input, "--on", "jvm")).toMatchObject({ status: 0, stdout: "42\n" });
    const alone = await grail("build", zip("new.jar", [["Hello.class", tooNew]]), "--to", "jar", "-o", file("no.jar"));
    expect(alone).toMatchObject({ status: 1, stderr: expect.stringContaining("error[unsupported-version]") });
  });

  test("leaves a class in the folder that it was in, and gains no manifest that would say nothing", async () => {
    await grail("build", file("A.ljvm", "class A {}"), "--to", "class", "-o", file("a"));
    const input = zip("nested.jar", [["plugins/A.class", readFileSync(file("a/A.class"))]]);
    expect(entriesIn(await rebuild(input, "-O0")).map(([path]) => path)).toEqual(["plugins/A.class"]);
  });

  test("has a folder's empty folders, and gives them back", async () => {
    file("tree/Hello.class", hello);
    mkdirSync(file("tree/logs/old"));
    await grail("build", await rebuild(file("tree"), "-O0"), "--to", "class", "-o", file("again"));
    expect(statSync(`${file("again")}/logs/old`).isDirectory()).toBe(true);
  });
});
