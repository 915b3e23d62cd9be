// Class files in and out, in every container that they come in.

import { execFileSync } from "node:child_process";
import { cpSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { codeOf, MANIFEST, openJar, readClass, sourceOfBytes, writeJar } from "@grail/classfile";
import { required } from "@grail/core";
import { lacks, programs } from "@grail/corpus";
import { beforeAll, describe, expect, test } from "vitest";
import { grail, run, scratch } from "./grail.ts";

const file = scratch();
const QUICK = "-XX:TieredStopAtLevel=1";
const jdk = (tool: string, ...args: string[]) => execFileSync(tool, [`-J${QUICK}`, ...args], { stdio: "pipe" });
const java = (...args: string[]) => run("java", [QUICK, "-Dfile.encoding=UTF-8", ...args]);
const ok = (stdout: string) => ({ status: 0, stdout, stderr: "" });

function javac(folder: string, source: string, ...options: string[]) {
  jdk("javac", ...options, "-d", file(folder), file(`${folder}-source/Source.java`, source));
  return entriesIn(file(folder));
}

function entriesIn(folder: string) {
  const paths = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((path) => path.endsWith(".class"));
  return Object.fromEntries(paths.map((path) => [path, readFileSync(join(folder, path))]));
}

const under = (folder: string, entries: object) =>
  Object.fromEntries(Object.entries(entries).map(([path, bytes]) => [folder + path, bytes]));
const jar = (name: string, entries: Record<string, string | Uint8Array>) =>
  file(name, writeJar(Object.entries(entries).map(([path, bytes]) => ({ path, bytes: Buffer.from(bytes) }))));
const opened = (path: string) => openJar(sourceOfBytes(readFileSync(path)), path);

async function checked(...args: string[]) {
  const { status, stdout, stderr } = await grail("check", "--json", ...args);
  expect(stderr).toBe("");
  const report = JSON.parse(stdout);
  return { status, ...report, codes: report.diagnostics.map(({ code }) => code) };
}

async function rebuild(input: string, ...options: string[]) {
  expect(await grail("build", input, "--to", "jar", "-o", `${input}.out.jar`, ...options)).toEqual(ok(""));
  return `${input}.out.jar`;
}

const APP = `package app;
class Base { String name() { return "base"; } }
class Left extends Base { String name() { return "left"; } }
class Main {
  static int sum(int[] values, boolean twice) {
    int total = 0;
    for (int index = 0; index < values.length; index++) total += values[index];
    return twice ? 2 * total : total;
  }
  public static void main(String[] args) {
    Base chosen = args.length == 0 ? new Left() : new Base();
    System.out.println(chosen.name() + sum(new int[] {1, 2}, true));
  }
}`;
const RUNS_MAIN = { [MANIFEST]: "Manifest-Version: 1.0\r\nMain-Class: app.Main\r\nMulti-Release: true\r\n\r\n" };

describe.skipIf(lacks("javac"))("a small application", () => {
  let app: Record<string, Buffer>;
  const without = (path: string) => Object.fromEntries(Object.entries(app).filter(([each]) => each !== path));
  beforeAll(() => {
    app = javac("app", APP, "-g");
  });

  test("is checked as a folder, as a lone class, as a jmod and inside a Spring Boot jar", async () => {
    cpSync(file("app"), file("module"), { recursive: true });
    jdk("javac", "-d", file("module"), file("module-info.java", "module app {}"));
    jdk("jmod", "create", "--class-path", file("module"), file("app.jmod"));
    const boot = jar("boot.jar", under("BOOT-INF/classes/", app));
    for (const input of [file("app"), file("app.jmod"), boot]) {
      expect(await grail("check", input)).toEqual(ok("3 classes, 7 methods: verified\n"));
    }
    expect(await grail("check", file("app/app/Main.class"))).toEqual(ok("1 class, 3 methods: verified\n"));
    expect(await java("-p", await rebuild(file("app.jmod")), "-m", "app/app.Main")).toEqual(ok("left6\n"));
    expect(opened(await rebuild(boot)).paths()).toContain("BOOT-INF/classes/app/Main.class");
  });

  test("goes to λJVM text and on to a folder of classes, with the names of its variables", async () => {
    expect(await grail("build", file("app"), "--to", "ljvm", "-o", file("app.ljvm"))).toEqual(ok(""));
    expect(await grail("build", file("app.ljvm"), "--to", "class", "-o", file("again"))).toEqual(ok(""));
    expect(await java("-cp", file("again"), "app.Main")).toEqual(ok("left6\n"));
    const main = readClass(readFileSync(file("again/app/Main.class")), "Main");
    const variables = main.methods.flatMap((each) => (each.name === "sum" && codeOf(main, each)?.variables) || []);
    const described = new Set(variables.map(({ name, descriptor }) => `${name} ${descriptor}`));
    expect(described).toEqual(new Set(["values [I", "twice Z", "total I", "index I"]));
  });

  test("gains no variable tables if it had none", async () => {
    const rebuilt = opened(await rebuild(jar("bare.jar", javac("bare", APP))));
    expect(Buffer.from(rebuilt.read("app/Main.class") ?? []).includes("LocalVariableTable")).toBe(false);
  });

  test("keeps its resources, in a jar of more than 65,535 entries", async () => {
    const resources = Object.fromEntries(Array.from({ length: 66_000 }, (_, i) => [`r/${i}`, i === 7 ? "seven" : ""]));
    const rebuilt = await rebuild(jar("zip64.jar", { ...RUNS_MAIN, ...app, ...resources }));
    expect(await java("-jar", rebuilt)).toEqual(ok("left6\n"));
    expect([opened(rebuilt).paths().length, Buffer.from(opened(rebuilt).read("r/7") ?? []).toString()]).toEqual([
      66_004,
      "seven",
    ]);
  });

  test("loses its signature, with a warning, and still runs", async () => {
    const signed = jar("signed.jar", { ...RUNS_MAIN, ...app });
    const store = ["-keystore", file("keys"), "-storepass", "throwaway"];
    jdk("keytool", "-genkeypair", "-keyalg", "EC", "-alias", "test", "-dname", "CN=Test", ...store);
    jdk("jarsigner", ...store, signed, "test");
    const { status, stderr } = await grail("build", signed, "--to", "jar", "-o", file("unsigned.jar"));
    expect([status, stderr]).toEqual([0, expect.stringContaining("warning[signature-dropped]")]);
    expect(await java("-jar", file("unsigned.jar"))).toEqual(ok("left6\n"));
  });

  test("has each release of a multi-release jar checked against its own hierarchy", async () => {
    const newer = javac(
      "newer",
      `package app; class Base extends Exception { String name() { return "newer"; } void raise() throws Base { throw this; } }
       class Left extends Base { Object helper = new Helper(); } class Helper {}`,
    );
    const versions = {
      ...under("META-INF/versions/11/", newer),
      ...under("META-INF/versions/21/", { "app/Left.class": newer["app/Left.class"] }),
    };
    const input = jar("releases.jar", { ...RUNS_MAIN, ...app, ...versions });
    expect(await checked(input)).toMatchObject({ classes: 7, codes: [] });
    expect(await java("-jar", await rebuild(input))).toEqual(ok("newer6\n"));
    expect(await grail("run", input, "--on", "ljvm")).toEqual(ok("newer6\n"));
    expect(await checked(file("app"), file("newer"))).toMatchObject({ classes: 6, rejected: 0 });
  });

  test("draws one warning for a class that is missing, and runs once that is supplied", async () => {
    const input = jar("partial.jar", without("app/Base.class"));
    const report = await checked(input);
    expect(report).toMatchObject({ status: 0, rejected: 0, codes: ["missing-class"] });
    expect(report.diagnostics[0].message).toMatch(/^app\.Base .* assumed/);
    const { stderr } = await grail("build", input, "--to", "jar", "-o", file("partial2.jar"));
    expect(stderr.match(/missing-class/g)).toHaveLength(1);
    expect(await java("-cp", `${file("partial2.jar")}:${file("app")}`, "app.Main")).toEqual(ok("left6\n"));
    expect(await checked(input, "--classpath", file("app"))).toMatchObject({ codes: [] });
  });

  test.each([
    ["truncated", (bytes: Buffer) => bytes.subarray(0, 100)],
    ["unsupported-version", (bytes: Buffer) => Buffer.from(bytes).fill(70, 7, 8)],
    ["archive-too-large", () => Buffer.alloc(33 * 2 ** 20)],
  ])("has one class rejected as %s, and the others checked", async (code, damage) => {
    const input = jar(`${code}.jar`, { ...app, "app/Base.class": damage(app["app/Base.class"]) });
    expect(await checked(input)).toMatchObject({ status: 1, classes: 3, methods: 5, rejected: 1, codes: [code] });
    const status = code === "unsupported-version" ? 0 : 1;
    expect(await grail("build", input, "--to", "jar", "-o", file("none.jar"))).toMatchObject({ status });
  });

  test("has a cycle rejected, and the other classes checked", async () => {
    const cycle = javac("cycle", "package app; class Base extends Left {} class Left {}");
    const report = await checked(jar("cycle.jar", { ...app, "app/Base.class": cycle["app/Base.class"] }));
    expect(report).toMatchObject({
      status: 1,
      methods: 6,
      rejected: 2,
      codes: ["cyclic-hierarchy", "cyclic-hierarchy"],
    });
  });

  test("is read at Java 25's version", async () => {
    const newest = Object.entries(app).map(([path, bytes]) => [path, Buffer.from(bytes).fill(69, 7, 8)]);
    const rebuilt = opened(await rebuild(jar("newest.jar", Object.fromEntries(newest))));
    expect(readClass(required(rebuilt.read("app/Main.class"), "Main"), "Main").version.major).toBe(69);
  });
});

describe.skipIf(lacks("javac"))("rebuilt at -O2", () => {
  const all = [...programs("java/language"), ...programs("java/library")];
  let rebuilt: string;
  beforeAll(async () => {
    jdk("javac", "-g", "-encoding", "UTF-8", "-d", file("corpus"), ...all.map(({ path }) => path));
    rebuilt = await rebuild(file("corpus"), "-O2");
  });

  test.each(all)("$name prints the same on the JVM", async ({ name, output }) => {
    expect((await java("-cp", rebuilt, name)).stdout).toBe(output);
  });
});

test.skipIf(lacks("/usr/share/java/commons-lang3.jar"))("commons-lang3 verifies", async () => {
  expect(await checked("/usr/share/java/commons-lang3.jar")).toMatchObject({ status: 0, rejected: 0, codes: [] });
});

describe.skipIf(lacks("java"))("what javac 17 never writes", () => {
  const PRINT = "invokevirtual java.io.PrintStream.println(long): void out";
  const main = (body: string) => `method public static main(args: java.lang.String[]): void =
    let out = getstatic java.lang.System.out: java.io.PrintStream
    ${body}`;

  test("a NaN keeps its bits through class files, text and JSON", async () => {
    const source = `public class Bits { field static odd: float = NaNF#4290772993
      ${main(`let bits = invokestatic java.lang.Double.doubleToRawLongBits(double): long (NaN#9221120237041090561)
        ${PRINT} (bits)
        return`)} }`;
    const rebuilt = await rebuild(await rebuild(file("Bits.ljvm", source)));
    expect(await java("-jar", rebuilt)).toEqual(ok("9221120237041090561\n"));
    await grail("build", rebuilt, "--to", "ljvm", "--json", "-o", file("Bits.json"));
    expect((await grail("build", file("Bits.json"), "--to", "ljvm")).stdout).toContain("= NaNF#4290772993");
    expect((await grail("check", file("One.ljvm", source.replace("4290772993", "1")))).stderr).toContain(
      "bits of a NaN",
    );
  });

  test.skipIf(lacks("jasmin"))(
    "a constructor may loop, lock, catch, throw and set fields before super(), as in Java 25",
    async () => {
      const source = `.class public Early | .super java/lang/Object | .field share I
      .method public <init>(I)V | .limit stack 3 | .limit locals 3
        .catch java/lang/ArithmeticException from A to B using C | .catch all from A to D using E
        iload_1 | ifge Lock | aconst_null | athrow
        Lock: | ldc "lock" | dup | astore_2 | monitorenter
        A: | aload_0 | bipush 42 | iload_1 | idiv | putfield Early/share I | B: | aload_2 | monitorexit | goto F
        C: | pop | iinc 1 2 | goto A | D:
        E: | aload_2 | monitorexit | athrow
        F: | aload_0 | invokespecial java/lang/Object/<init>()V | return
      .end method
      .method public static main([Ljava/lang/String;)V | .limit stack 4 | .limit locals 1
        getstatic java/lang/System/out Ljava/io/PrintStream; | new Early | dup | iconst_0 | invokespecial Early/<init>(I)V
        getfield Early/share I | invokevirtual java/io/PrintStream/println(I)V | return
      .end method |`;
      execFileSync("jasmin", ["-d", dirname(file("early/Early.class")), file("Early.j", source.replaceAll("|", "\n"))]);
      expect(await java("-cp", file("early"), "Early")).toEqual(ok("21\n"));
      const modern = jar("early.jar", {
        "Early.class": readFileSync(file("early/Early.class")).fill(0, 4, 7).fill(61, 7, 8),
      });
      expect(await java("-cp", await rebuild(modern), "Early")).toEqual(ok("21\n"));
      expect(await grail("run", modern)).toEqual(ok("21\n"));
    },
  );

  test.skipIf(lacks("jasmin"))(
    "a handler may cover a whole constructor, super() and all, up to version 50",
    async () => {
      const source = `.class public Guarded | .super java/util/ArrayList
      .method public <init>(I)V | .limit stack 3 | .limit locals 2 | .catch all from A to B using C
        A: | aload_0 | iload_1 | invokespecial java/util/ArrayList/<init>(I)V | iconst_1 | iload_1 | idiv | pop | B: | return
        C: | getstatic java/lang/System/out Ljava/io/PrintStream; | iload_1 | invokevirtual java/io/PrintStream/println(I)V | athrow
      .end method
      .method public static main([Ljava/lang/String;)V | .limit stack 3 | .limit locals 1
        new Guarded | iconst_1 | invokespecial Guarded/<init>(I)V | new Guarded | iconst_m1 | invokespecial Guarded/<init>(I)V | return
      .end method |`;
      execFileSync("jasmin", [
        "-d",
        dirname(file("old/Guarded.class")),
        file("Guarded.j", source.replaceAll("|", "\n")),
      ]);
      const outcome = { status: 1, stdout: "-1\n", stderr: expect.stringContaining("IllegalArgumentException") };
      expect(await java("-cp", file("old"), "Guarded")).toEqual(outcome);
      expect(await java("-jar", await rebuild(file("old")))).toEqual(outcome);
      expect(await grail("run", file("old"), "--on", "tal")).toEqual(outcome);
      const modern = file("new/Guarded.class", readFileSync(file("old/Guarded.class")).fill(0, 4, 7).fill(51, 7, 8));
      expect((await checked(modern)).codes).toContain("failed-construction");
    },
  );
});
