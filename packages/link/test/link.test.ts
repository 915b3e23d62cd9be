// What the linker keeps, what it refuses, and what linking again does.

import { spawnSync } from "node:child_process";
import { attempt } from "@grail/core";
import { corelibClass } from "@grail/corelib";
import { lacks, programs, testFiles } from "@grail/corpus";
import { classFilesOf, compile, definePass, passNamed, plan } from "@grail/driver";
import { scratchFolder } from "@grail/driver/host/files";
import { load, writeFolder } from "@grail/driver/host/index";
import { expandDynamic, link } from "@grail/link";
import { PATCHED, patchOf } from "@grail/link/patches";
import { interpret, ljvm, operationsOf, rewriteBindings } from "@grail/ljvm";
import { recordingHost } from "@grail/machine/host";
import { is } from "@grail/model";
import { inline } from "@grail/opt/ljvm/inline/index";
import { openConstructors } from "@grail/opt/ljvm/open-constructors";
import { beforeAll, describe, expect, test } from "vitest";

const DYNAMIC = ["LambdaForms", "RecordsAndInners", "SwitchesAndConcat"];
const corpus = [...programs("java/language"), ...programs("java/library")].filter(({ name }) =>
  [...DYNAMIC, "ClassesAndTraces", "ClassInitOrder"].includes(name),
);

describe.skipIf(lacks("javac"))("the linker", () => {
  let program;
  let library;

  beforeAll(async () => {
    const files = [...testFiles(new URL("programs/", import.meta.url), ".java"), ...corpus];
    const loaded = await load(files.map(({ path }) => path));
    program = loaded.program;
    library = loaded.context.library;
  });

  const linked = (main, from = program) => link(from, { main, library });
  const methodsOf = ({ classes }) =>
    classes.flatMap((each) => each.methods.filter(({ blocks }) => blocks).map(({ name }) => `${each.name}.${name}`));

  function run(closed, args = []) {
    expect(ljvm.verify(closed, library)).toEqual([]);
    const host = recordingHost(args);
    return { status: interpret(closed, host).status, stdout: host.text("stdout"), stderr: host.text("stderr") };
  }

  function onJvm(open, main, args = []) {
    const folder = scratchFolder();
    writeFolder(folder, classFilesOf(open, library));
    const { status, stdout, stderr } = spawnSync("java", ["-Xshare:auto", "-cp", folder, main, ...args], {
      encoding: "utf8",
    });
    return { status, stdout, stderr };
  }

  test("keeps little of a small program, and needs no JDK for it", () => {
    const hello = linked("Hello");
    expect(run(hello).stdout).toBe("hello from Hello\n");
    expect(methodsOf(hello)).not.toContain("Hello.unused");
    expect(ljvm.size(hello)).toBeLessThan(1100);
    expect(hello.classes.filter(({ name }) => !corelibClass(name)).map(({ name }) => name)).toEqual(["Hello"]);
  });

  test("keeps hundreds of methods for collections and printf, and no regex engine for simple patterns", () => {
    const everyday = linked("Everyday");
    expect(run(everyday)).toEqual(onJvm(program, "Everyday"));
    expect(methodsOf(everyday).length).toBeLessThan(600);
    expect(methodsOf(everyday).filter((name) => name.includes("regex"))).toEqual([]);
  });

  test("keeps the very methods that the program names, if asked", () => {
    expect(methodsOf(link(program, { main: "Everyday", library, verbatim: true }))).toContain("java/lang/String.split");
  });

  test.for(corpus)("$name behaves as on the JVM, and a second link changes nothing", ({ name, output }) => {
    const once = linked(name);
    expect(run(once).stdout).toBe(output);
    expect(linked(name, once)).toEqual(once);
  });

  test("an uncaught exception is reported as the JVM reports it", () => {
    expect(run(linked("Uncaught"), ["é"])).toEqual(onJvm(program, "Uncaught", ["x"]));
  });

  test("a second link adds what a pass has begun to use, and drops what it no longer uses", () => {
    const shown = { owner: "java/lang/String", name: "valueOf", descriptor: "(Ljava/lang/Object;)Ljava/lang/String;" };
    const box = { owner: "java/lang/Double", name: "valueOf", descriptor: "(D)Ljava/lang/Double;" };
    const changed = rewriteBindings(linked("Hello"), (binding, { owner, fresh }) => {
      if (owner.name !== "Hello" || binding.method?.name !== "getName") return undefined;
      const name = fresh("box");
      return [
        { kind: "invoke", dispatch: "static", method: box, args: [{ kind: "double", value: "2.5" }], name },
        { ...binding, dispatch: "static", method: shown, args: [name] },
      ];
    });
    expect(run(linked("Hello", changed)).stdout).toBe("hello from 2.5\n");

    const silent = rewriteBindings(changed, (_, { owner }) => (owner.name === "Hello" ? [] : undefined));
    const main = silent.classes[0].methods.filter(({ name }) => name === "main");
    const pruned = linked("Hello", {
      ...silent,
      classes: silent.classes.with(0, { ...silent.classes[0], methods: main }),
    });
    expect(methodsOf(pruned).length).toBeLessThan(methodsOf(changed).length);
    expect(run(pruned).status).toBe(0);
  });

  test("library code that a second link adds throws, if it does not fit a class that has been changed", () => {
    const name = "java/lang/Double";
    const box = { owner: name, name: "valueOf", descriptor: "(D)Ljava/lang/Double;" };
    const boxing = rewriteBindings(linked("Hello"), (binding, { owner }) =>
      owner.name === "Hello" && binding.field?.name === "out"
        ? [{ kind: "invoke", dispatch: "static", method: box, args: [{ kind: "double", value: "2.5" }] }, binding]
        : undefined,
    );
    const below = (superclass) => {
      const declared = { ...library.declaration(name), superclass, methods: [], fields: [], library: true };
      const { attributes: _, ...bare } = declared;
      return run(
        linked("Hello", { ...boxing, classes: [...boxing.classes.filter((each) => each.name !== name), bare] }),
      );
    };
    expect(below("java/lang/Number")).toMatchObject({ status: 0, stdout: "hello from Hello\n" });
    expect(below("java/lang/Throwable").stderr).toMatch(/LinkageError: .*Double.<init>.* does not fit this program's/);
  });

  describe("after a user's pass", () => {
    const spare = { owner: "Hello", name: "spare", descriptor: "()V" };
    const pass = (name, run) => definePass({ name, from: "ljvm", to: "ljvm", run });
    const callSpare = pass("call-spare", (input) =>
      rewriteBindings(input, (binding, { owner, method }) =>
        owner.name === "Hello" && method.name === "main" && binding.field?.name === "out"
          ? [{ kind: "invoke", dispatch: "static", method: spare, args: [] }, binding]
          : undefined,
      ),
    );
    const copy = pass("copy", (input) => structuredClone(input));
    const through = (...passes) =>
      compile(program, [...plan(program, "linked", { optimise: false }), ...passes], { library, main: "Hello" });

    test("the program's own pruned methods come back, even if an earlier pass made every object anew", () => {
      expect(run(through(copy, passNamed("prune"), callSpare)).stdout).toBe("SPARE\nhello from Hello\n");
    });

    test("a method that the pass removed stays removed", () => {
      const remove = pass("remove", (input) => ({
        ...input,
        classes: input.classes.map((each) => ({
          ...each,
          methods: each.methods.filter(({ name }) => name !== "spare"),
        })),
      }));
      expect(() => through(callSpare, remove)).toThrow(/'remove' gave ljvm that does not link/);
    });
  });

  test("a class that a pass adds after inlining is known to Class", () => {
    const changed = rewriteBindings(inline(openConstructors(linked("Hello"))), (binding, { owner, fresh }) => {
      if (owner.name !== "Hello" || binding.kind !== "getstatic" || binding.field.name !== "out") return undefined;
      const [out, grid] = [fresh("out"), fresh("grid")];
      const println = { owner: "java/io/PrintStream", name: "println", descriptor: "(Ljava/lang/Object;)V" };
      return [
        { ...binding, name: out },
        { kind: "newarray", type: "[[D", args: [{ kind: "int", value: 0 }], name: grid },
        { kind: "invoke", dispatch: "virtual", method: println, args: [out, grid] },
        binding,
      ];
    });
    expect(run(linked("Hello", changed)).stdout).toMatch(/^\[\[D@\w+\nhello from Hello\n$/);
  });

  test("the program's own use of what is unsupported is an error, with its chain of calls", () => {
    const { diagnostics } = attempt(() => linked("Unsupported"));
    expect(diagnostics.map(({ span, code, message }) => [span.line, code, /needs (.*),/.exec(message)?.[1]])).toEqual([
      [13, "unsupported-feature", "reflection"],
      [14, "unsupported-feature", "class loading"],
      [15, "unsupported-feature", "JNI"],
      [16, "unsupported-feature", "files"],
      [17, "missing-member", undefined],
      [7, "unsupported-feature", "threads"],
      [2, "unsupported-feature", "threads"],
    ]);
    expect(diagnostics.at(-1).notes).toEqual([
      "called from Unsupported.start(Unsupported.java:7)",
      "called from Unsupported.main(Unsupported.java:12)",
    ]);
  });

  test("the library's use of it throws, if it is ever run", () => {
    const { status, stdout, stderr } = run(linked("InLibrary"));
    expect([status, stdout]).toEqual([1, "before\n"]);
    expect(stderr).toMatch(/LinkageError: java.security.SecureRandom needs the security API/);
  });

  test.for(["Uncaught$Fragile", "Nowhere"])("%s has no main", (main) => {
    expect(attempt(() => linked(main)).diagnostics.map(({ code }) => code)).toEqual(["no-main"]);
  });

  test.for([...PATCHED])("every patch of %s replaces one of its methods", (owner) => {
    const replaceable = library
      .header(owner)
      .methods.map(
        (each) => each.name + (is("static", each) ? each.descriptor : `(L${owner};${each.descriptor.slice(1)}`),
      );
    const patches = library.header(patchOf(owner)).methods.filter(({ name }) => name !== "<init>");
    expect(replaceable).toEqual(expect.arrayContaining(patches.map(({ name, descriptor }) => name + descriptor)));
  });

  test.for(corpus.filter(({ name }) => DYNAMIC.includes(name)))(
    "$name runs on the JVM with no invokedynamic",
    ({ name, output }) => {
      const own = { ...program, classes: program.classes.filter((each) => each.name.startsWith(name)) };
      const plain = expandDynamic(own, library);
      const operations = plain.classes.flatMap(({ methods }) =>
        methods.flatMap(({ blocks = [] }) => blocks.flatMap(operationsOf)),
      );
      expect(operations.filter(({ kind }) => kind === "invokedynamic")).toEqual([]);
      expect(ljvm.verify(plain, library)).toEqual([]);
      expect(onJvm(plain, name)).toEqual({ status: 0, stdout: output, stderr: "" });
    },
  );
});
