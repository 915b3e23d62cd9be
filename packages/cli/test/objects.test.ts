// Objects, from the command line: building, checking, linking and loading them, and what bad ones draw.

import { execFileSync } from "node:child_process";
import { chmodSync, cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { lacks } from "@grail/corpus";
import { bytesOf, jsonIn } from "@grail/objects/format/file";
import { beforeAll, describe, expect, test } from "vitest";
import { example, grail, grailWith, ROOT, run, scratch } from "./grail.ts";

const file = scratch();
const prints = (stdout) => ({ status: 0, stdout, stderr: "" });
const refuses = (...parts) => ({
  status: 1,
  stdout: "",
  stderr: expect.stringMatching(new RegExp(parts.join(".*"), "s")),
});

async function objectOf(name, ...args) {
  const path = file(`${name}.talo`);
  expect(await grail("build", ...args, "--to", "object", "-o", path)).toEqual(prints(""));
  return path;
}

/** Has a right checksum, and whatever contents `edit` leaves. */
function forged(path, name, edit) {
  const { contents } = jsonIn(readFileSync(path), path);
  edit(contents);
  return file(name, bytesOf(contents));
}

const CIRCLE =
  "public int radius = 2; public int size() { return radius; } public static int twice(int n) { return 2 * n; }";
const circle = (name, body = CIRCLE, kind = "public class") =>
  objectOf(name, file(`${name}/Circle.java`, `${kind} Circle { ${body} }`));

describe.skipIf(lacks("cc") || lacks("javac"))("objects", () => {
  const MAIN = `public class Main extends Circle {
    public static void main(String[] args) { Circle c = new Main(); System.out.println(c.size() + " " + twice(c.radius)); }
    static void unreached() { System.out.println("a needle"); }
  }`;
  let [library, main, source] = [];

  beforeAll(async () => {
    library = await circle("circle");
    source = file("Main.java", MAIN);
    main = await objectOf("main", source, "--classpath", library);
  });

  test("are checked and listed alone", async () => {
    expect((await grail("check", main)).stdout).toMatch(/^1 class, \d+ methods: verified/);
    const { stdout } = await grail("build", main, "--to", "tal");
    expect(stdout).toMatch(
      /^; defines Main\n.*; assumes class Circle.*; imports fun Circle.`twice\(I\)I` \(i32\) -> i32\n.*\nfun Main/s,
    );
  });

  test("run with each other and with sources, on both engines, and as a whole program of TAL", async () => {
    const whole = file("whole.tal");
    await grail("build", main, library, "--to", "tal", "--main", "Main", "-o", whole);
    for (const args of [
      [main, library],
      [library, main, "--on", "tal"],
      [source, library, "-O0"],
      [main, "--classpath", library],
      [whole],
    ]) {
      expect(await grail("run", ...args)).toEqual(prints("2 4\n"));
    }
    expect(await grail("run", await objectOf("shapes", example("shapes.gr")))).toEqual(prints("98\n0\n"));
  });

  test("may hold what is unsupported, which throws if it runs", async () => {
    const text = `public class Net {
      public static void main(String[] args) throws Exception { if (args.length > 0) new java.net.URL(args[0]); }
    }`;
    const built = await grail("build", file("Net.java", text), "--to", "object", "-o", file("net.talo"));
    expect(built).toMatchObject({ status: 0, stderr: expect.stringMatching(/warning.*needs networking/) });
    expect(await grail("run", file("net.talo"))).toEqual(prints(""));
    expect(await grail("run", file("net.talo"), "--", "x")).toEqual(refuses("LinkageError", "needs networking"));
  });

  test("leave unreached functions out of an executable", async () => {
    await grail("build", main, library, "--to", "native", "-o", file("program"));
    const symbols = execFileSync("nm", [file("program")], { encoding: "utf8" });
    expect([symbols.includes("Circle.size"), symbols.includes("Main.unreached")]).toEqual([true, false]);
  });

  test("link with a class whose code, order and static members have changed", async () => {
    const body =
      "static int more; public static int twice(int n) { return half(n); } private static int half(int n) { return n / 2; }";
    const changed = await circle("compatible", `${body} public int size() { return -radius; } public int radius = 8;`);
    expect(await grail("run", main, changed)).toEqual(prints("-8 4\n"));
  });

  test.each([
    ["field", CIRCLE.replace("int radius = 2", "short radius = 2"), undefined, "radius: int", "radius: short"],
    ["added", `${CIRCLE} long more;`, undefined, "nothing there", "more: long"],
    ["override", `${CIRCLE} public String toString() { return ""; }`, undefined, "nothing there", "toString"],
    ["initialiser", `${CIRCLE} static { System.gc(); }`, undefined, "nothing there", "<clinit>"],
    ["signature", CIRCLE.replace("int twice(int", "long twice(long"), undefined, "twice\\(int\\)", "twice\\(long\\)"],
    ["final", CIRCLE, "public final class", "has class Circle", "has final class Circle"],
  ])("refuse another version of a class: %s", async (name, body, kind, assumed, found) => {
    const other = await circle(name, body, kind);
    expect(await grail("run", main, other)).toEqual(
      refuses("class-mismatch", "main.talo", assumed, `${name}.talo`, found),
    );
  });

  test("refuse a duplicate, and an import that nothing defines", async () => {
    const copy = file("copy.talo", readFileSync(library));
    expect(await grail("run", main, library, copy)).toEqual(
      refuses("duplicate-class", "Circle", "circle.talo", "copy.talo"),
    );
    expect(await grail("run", main)).toEqual(refuses("unresolved-import", "main.talo", "Circle"));
  });

  test("survive a change of line ends", async () => {
    expect(
      (await grail("check", file("crlf.talo", readFileSync(library, "utf8").replaceAll("\n", "\r\n")))).status,
    ).toBe(0);
  });

  test("refuse a file that is damaged, newer, or none at all", async () => {
    const bytes = readFileSync(library);
    for (const [content, code] of [
      [bytes.subarray(0, -20), "damaged-object"],
      [bytes.map((byte, index) => (index === bytes.length >> 1 ? byte ^ 1 : byte)), "damaged-object"],
      [bytes.toString().replace("talo 1", "talo 2"), "unsupported-version"],
      ["", "not-an-object"],
    ]) {
      for (const command of ["check", "run"])
        expect(await grail(command, file("bad.talo", content))).toEqual(refuses(code, "bad.talo"));
    }
  });

  test.each([
    [
      "code",
      "bad-offset",
      ({ program }) => {
        for (const { body } of program.functions.flatMap(({ blocks }) => blocks))
          for (const { address } of body) if (address) address.offset += 4000;
      },
    ],
    [
      "certificate",
      "(unset-location|bad-certificate|clobbered-register)",
      (contents) => contents.certificates.splice(0),
    ],
    ["shape", "schema", ({ program }) => Object.assign(program, { displayWidth: "32" })],
    ["header", "damaged-object", ({ source }) => Object.assign(source.classes[0], { superclass: "java/lang/Number" })],
    ["member", "duplicate-member", ({ source }) => source.classes[0].fields.push(source.classes[0].fields[0])],
    [
      "initialiser",
      "bad-member",
      ({ source }) => source.classes[0].methods.push({ access: 0, name: "<clinit>", descriptor: "()V" }),
    ],
    ["start", "damaged-object", ({ source }) => Object.assign(source, { main: "Circle" })],
    ...["java/lang/System.gc()V", "[I.$classId()I", "grail.Linked.type(V)Ljava/lang/Class;"].map((name, index) => [
      `import${index}`,
      "damaged-object",
      ({ imports }) => imports.functions.push({ name, parameters: [] }),
    ]),
    [
      "symbol",
      "damaged-object",
      ({ program }) =>
        Object.assign(
          program.functions.find(({ name }) => name.includes("twice")),
          { name: "a;b.$classId()I" },
        ),
    ],
  ])("refuse a forged %s", async (name, code, edit) => {
    expect(await grail("check", forged(library, `${name}.talo`, edit))).toEqual(refuses(code, `${name}.talo`));
  });

  test("refuse an object that checks alone, and lies about what it assumes", async () => {
    const liar = forged(main, "liar.talo", ({ source, program }) => {
      source.assumptions = [];
      program.classes.find(({ name }) => name === "Circle").fields.push({ label: "beyond", descriptor: "Z" });
    });
    expect((await grail("check", liar)).status).toBe(0);
    expect(await grail("run", liar, library)).toEqual(refuses("class-mismatch", "beyond"));
  });

  test("say where they cannot be used", async () => {
    for (const args of [
      ["run", main, library, "--on", "jvm"],
      ["run", main, library, "--filter", "tal=cat"],
      ["run", example("shapes.gr"), "--loadable", "--on", "lilc"],
      ["diff", main],
      ["build", main, "--to", "object", "-o", file("again.talo")],
      ["build", join(ROOT, "packages/toolkit/test/none.talo"), "--to", "tal"],
    ]) {
      expect([args, (await grail(...args)).status]).toEqual([args, 2]);
    }
  });
});

describe.skipIf(lacks("cc") || lacks("javac"))("a loadable program", () => {
  const TASKS = [
    "Allocates",
    "Borrows",
    "Throws",
    "Recurses",
    "BadStart",
    "BadStart",
    "BadConstructor",
    "Hidden",
    "Particular",
    "Vague",
  ];
  const NAMES = [
    "second.Cube",
    ...TASKS.map((name) => `first.Tasks$${name}`),
    "api.Shape",
    "Host$Own",
    "java.util.Stack",
    "[I",
    "no.Such",
    "shapes",
  ];
  const folders = ["host", "first", "second"].map((name) => file(`classes/${name}`));
  const [host, first, second] = folders;
  const from = (...paths) => ({ env: { ...process.env, GRAIL_LOAD_PATH: paths.join(delimiter) } });
  let [expected, objects] = [];

  beforeAll(async () => {
    cpSync(fileURLToPath(new URL("loading", import.meta.url)), file("classes"), { recursive: true });
    for (const folder of folders) {
      const sources = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(".java"));
      execFileSync("javac", ["-cp", folders.join(delimiter), "-d", folder, ...sources], { cwd: folder });
    }
    expected = prints(execFileSync("java", ["-cp", folders.join(delimiter), "Host", ...NAMES], { encoding: "utf8" }));
    objects = [
      await objectOf("one/first", first, "--classpath", host),
      await objectOf("two/second", second, "--classpath", [host, first].join(delimiter)),
    ];
    expect(await grail("build", host, "--loadable", "--gc-stress", "--to", "native", "-o", file("host"))).toEqual(
      prints(""),
    );
  });

  test("does what java does with the same classes on its class path", async () => {
    expect(await run(file("host"), NAMES, from(file("absent"), ...objects.map(dirname)))).toEqual(expected);
  });

  test("on the TAL machine too", async () => {
    expect(
      await grailWith(from(...objects.map(dirname)), "run", host, "--loadable", "--on", "tal", "--", ...NAMES),
    ).toEqual(expected);
  });

  test("catches a LinkageError for each bad object, and can then load a good one", async () => {
    const good = readFileSync(objects[0]);
    const stale = file("stale/api/Shape.java", "package api; public interface Shape { double area(); int corners(); }");
    execFileSync("javac", [
      "-d",
      file("stale"),
      stale,
      file("stale/Old.java", "public abstract class Old implements api.Shape {}"),
    ]);
    await objectOf("bad/old", file("stale/Old.class"));
    await objectOf("bad/twice", file("Twice.java", "public class Twice {} class Host {}"));
    const needy = await objectOf(
      "bad/needy",
      file("Needy.java", "public class Needy extends Circle {}"),
      "--classpath",
      await circle("unlisted"),
    );
    const damaged = await objectOf("bad/damaged", file("Damaged.java", "public class Damaged {}"));
    writeFileSync(damaged, readFileSync(damaged).subarray(0, -9));
    const cheat = await objectOf("bad/cheat", file("Cheat.java", "public class Cheat { int n = 1; }"));
    forged(cheat, "bad/cheat.talo", ({ program }) => program.classes.find(({ name }) => name === "Cheat").fields.pop());
    file("bad/first.talo", good);
    const { stdout } = await run(
      file("host"),
      ["Old", "Twice", "Needy", "Damaged", "Cheat", "first.Tasks$Allocates"],
      from(dirname(needy)),
    );
    expect(stdout.split("\n")).toEqual([
      expect.stringMatching(/^Old: java.lang.IncompatibleClassChangeError: .*old.talo.*corners.*describe/),
      expect.stringMatching(
        /^Twice: java.lang.LinkageError: Host belongs to both the running program and .*twice.talo/,
      ),
      expect.stringMatching(/^Needy: java.lang.NoClassDefFoundError: .*needy.talo needs the class Circle/),
      expect.stringMatching(/^Damaged: java.lang.LinkageError: .*damaged.talo is damaged/),
      expect.stringMatching(/^Cheat: java.lang.LinkageError: .*cheat.talo: nothing is known to lie at/),
      expect.stringContaining("Allocates below class api.Task"),
      "first.Tasks$Allocates gave 27007",
      "1 ran",
      "",
    ]);
  });

  test("catches a LinkageError on the TAL machine too, for an object that stops the compiler", async () => {
    const orphan = await objectOf("orphan/orphan", file("Orphan.java", "public class Orphan {}"));
    forged(orphan, "orphan/orphan.talo", ({ source, program }) => {
      const declaration = program.classes.find(({ name }) => name === "Orphan");
      program.classes.push({ ...declaration, name: "Gone" });
      declaration.parent = source.classes[0].superclass = "Gone";
    });
    expect(await grailWith(from(orphan), "run", host, "--loadable", "--on", "tal", "--", "Orphan")).toEqual(
      prints(expect.stringMatching(/^Orphan: java.lang.(LinkageError|NoClassDefFoundError)/)),
    );
  });

  test("loads with an assembler that adds notes", async () => {
    const real = execFileSync("sh", ["-c", "command -v cc"], { encoding: "utf8" }).trim();
    chmodSync(file("noting/cc", `#!/bin/sh\nexec '${real}' -Wa,-mx86-used-note=yes "$@"\n`), 0o755);
    const env = { ...from(...objects).env, PATH: file("noting") + delimiter + process.env.PATH };
    expect(await run(file("host"), NAMES, { env })).toEqual(expected);
  });

  test("loads with its output closed", async () => {
    const options = { ...from(...objects), timeout: 60_000 };
    const { status } = await run("sh", ["-c", 'exec "$0" "$@" >&-', file("host"), ...NAMES], options);
    expect(status).toBe(0);
  });

  test("is not built from an object whose class does not load, or that asks for tables that there are not", async () => {
    const source = file(
      "maker/Maker.java",
      `public class Maker {
      public static void main(String[] args) throws Exception { Class.forName(args[0]).getConstructor().newInstance(); }
    }`,
    );
    const plain = await objectOf("maker/plain", file("Plain.java", "public class Plain {}"));
    const overriding = forged(plain, "overriding.talo", ({ source: { classes } }) =>
      classes[0].methods.push({ access: 1, name: "getClass", descriptor: "()Ljava/lang/Class;" }),
    );
    const greedy = forged(plain, "greedy.talo", ({ program, imports }) => {
      const name = "grail/Tables$$5";
      program.classes.push({
        name,
        kind: "final",
        parent: "java/lang/Object",
        interfaces: [],
        fields: [],
        methods: [],
      });
      imports.vtables.push(name);
      program.functions[0].blocks[0].body.push({ kind: "move", to: "r12", args: [{ kind: "vtable", class: name }] });
    });
    for (const [object, code] of [
      [overriding, "unfit-class"],
      [greedy, "unresolved-import"],
    ]) {
      expect(await grail("run", source, object, "--loadable", "--on", "tal")).toEqual(refuses(code));
    }
  });

  test("needs the toolkit only for a class that it lacks", async () => {
    const { stdout } = await run(file("host"), ["Host$Own", "first.Square"], {
      env: { ...process.env, GRAIL_TOOLKIT: file("none") },
    });
    expect(stdout).toMatch(/the host's own\nfirst.Square: java.lang.LinkageError: the toolkit cannot be reached/);
  });

  test("is the only kind that may load classes", async () => {
    expect(await grail("run", host)).toEqual(refuses("unsupported-feature", "needs class loading"));
  });
});
