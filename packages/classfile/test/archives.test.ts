import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { attempt } from "@grail/core";
import { lacks } from "@grail/corpus";
import { jdkHome } from "@grail/driver/host/tools";
import { afterAll, describe, expect, test } from "vitest";
import {
  type Archive,
  forRelease,
  MANIFEST,
  manifestOf,
  openImage,
  openJar,
  openJmod,
  readClass,
  sourceOfBytes,
  writeJar,
} from "../src/index.ts";

const folder = mkdtempSync(join(tmpdir(), "grail-archives-"));
afterAll(() => rmSync(folder, { recursive: true }));

const jarOf = (files: Record<string, string>) =>
  writeJar(Object.entries(files).map(([path, text]) => ({ path, bytes: Buffer.from(text) })));
const open = (bytes: Uint8Array) => openJar(sourceOfBytes(bytes), "a.jar");
const contents = (archive: Archive) =>
  Object.fromEntries(archive.paths().map((path) => [path, Buffer.from(archive.read(path) ?? []).toString()]));

/** The same jar, whose directory declares this size for its last entry. */
function declaring(jar: Uint8Array, size: number): Uint8Array {
  const bytes = Buffer.from(jar);
  bytes.writeUInt32LE(size, bytes.lastIndexOf("PK\x01\x02") + 24);
  return bytes;
}

describe("jars", () => {
  const numbers = Array.from({ length: 20_000 }, (_, i) => i * i).join();
  const files = { "a/B.class": "b".repeat(1000), "é/empty": "", [MANIFEST]: "Main-Class: a.\r\n B\r\n\r\nName: x\r\n" };

  test("what is written reads back, the manifest first", () => {
    const jar = open(jarOf({ ...files, numbers }));
    expect(contents(jar)).toEqual({ ...files, numbers });
    expect([jar.paths()[0], jar.read("absent")]).toEqual([MANIFEST, undefined]);
    expect(manifestOf(jar)).toEqual(new Map([["main-class", "a.B"]]));
  });

  test("a script may come before the zip", () => {
    expect(contents(open(Buffer.concat([Buffer.from("#!/bin/sh\n"), jarOf(files)])))).toEqual(files);
  });

  test("a multi-release jar shows the newest version that suits", () => {
    const versions = {
      A: "base",
      "META-INF/versions/11/A": "11",
      "META-INF/versions/9/A": "9",
      "META-INF/versions/21/B": "21",
    };
    const jar = open(jarOf({ ...versions, [MANIFEST]: "Multi-Release: true\n" }));
    const seen = [8, 10, 17, 21].map((release) => contents(forRelease(jar, release))).map(({ A, B }) => `${A} ${B}`);
    expect(seen).toEqual(["base undefined", "9 undefined", "11 undefined", "11 21"]);
    expect(contents(forRelease(open(jarOf(versions)), 21))).toEqual({ A: "base" });
  });

  test("sizes past the limits are refused before anything is inflated", () => {
    const inflate = () => expect.unreachable();
    const jar = jarOf({ "A.class": numbers });
    expect(() => open(declaring(jar, 2 ** 31))).toThrow("archive-too-large");
    expect(() => openJar(sourceOfBytes(declaring(jar, 2 ** 26)), "a.jar", { inflate }).read("A.class")).toThrow(
      "archive-too-large",
    );
  });

  test.each([numbers, "b".repeat(1000)])("an entry that lies about its size is corrupt (case %#)", (text) => {
    for (const size of [10, text.length + 1]) {
      expect(() => open(declaring(jarOf({ A: text }), size)).read("A")).toThrow("corrupt-archive");
    }
  });

  test("an encrypted entry is refused", () => {
    const bytes = Buffer.from(jarOf({ A: "secret" }));
    bytes[bytes.lastIndexOf("PK\x01\x02") + 8] = 1;
    expect(() => open(bytes).read("A")).toThrow("unsupported-archive");
  });

  test("a corrupt byte gives a diagnostic or the right contents, and a truncation a diagnostic", () => {
    const jar = jarOf(files);
    for (const [index, byte] of jar.entries()) {
      expect(() => open(jar.subarray(0, index))).toThrow("corrupt-archive");
      const outcome = attempt(() => contents(open(Uint8Array.from(jar).fill(~byte, index, index + 1))));
      if (outcome.ok) for (const text of Object.values(outcome.value)) expect(Object.values(files)).toContain(text);
    }
  });

  test.skipIf(lacks("jar"))("past 65,535 entries it is zip64, both ways with the JDK's tool", () => {
    const entries = Array.from({ length: 66_000 }, (_, i) => ({ path: `${i}`, bytes: new Uint8Array() }));
    writeFileSync(join(folder, "big.jar"), writeJar(entries));
    writeFileSync(join(folder, "extra"), "more");
    execFileSync("jar", ["u0f", "big.jar", "extra"], { cwd: folder });
    const jar = open(readFileSync(join(folder, "big.jar")));
    expect(jar.paths()).toHaveLength(66_001);
    expect(Buffer.from(jar.read("extra") ?? []).toString()).toBe("more");
  });
});

const home = jdkHome() ?? "/no/jdk";

describe.skipIf(lacks(join(home, "jmods/java.sql.jmod")))("the JDK's own archives", () => {
  const path = "java/sql/Date.class";
  const jmod = () => openJmod(sourceOfBytes(readFileSync(join(home, "jmods/java.sql.jmod"))), "java.sql.jmod");

  test("the image finds a class in a few small reads, and holds what the jmod holds", () => {
    const whole = sourceOfBytes(readFileSync(join(home, "lib/modules")));
    let total = 0;
    const read = (offset: number, length: number) => {
      total += length;
      return whole.read(offset, length);
    };
    const bytes = openImage({ size: whole.size, read }, "modules").read(path) ?? new Uint8Array();
    expect(readClass(bytes, path).name).toBe("java/sql/Date");
    expect(total - bytes.length).toBeLessThan(4000);

    const sql = openImage(whole, "modules", { modules: ["java.sql"] });
    expect([...sql.paths(), "module-info.class"].toSorted()).toEqual(jmod().paths().toSorted());
    for (const absent of ["java/lang/String.class", "java/sql/Nothing.class", "é.class"]) {
      expect(sql.read(absent)).toBeUndefined();
    }
  });

  test("other bytes are neither", () => {
    expect(() => openImage(sourceOfBytes(jarOf({ A: "a" })), "modules")).toThrow("not a JDK image");
    expect(() => openJmod(sourceOfBytes(jarOf({ A: "a" })), "a.jmod")).toThrow("not a jmod");
  });
});
