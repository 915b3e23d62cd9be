// Plugins and commands in the pipeline, and what the user is told when one goes wrong.

import { describe, expect, test } from "vitest";
import { example, grail, scratch } from "../../cli/test/grail.ts";

const file = scratch();
const [HELLO, SHAPES] = [example("hello.gr"), example("shapes.gr")];

/** A λJVM plugin whose `run` has this body. */
const plugin = (name, body, fields = "") =>
  file(
    `${name}.ts`,
    `import { definePass } from "grail-toolkit";
    import { rewriteBindings, rewriteMethods } from "grail-toolkit/ljvm";
    export default definePass({ name: "${name}", from: "ljvm", to: "ljvm", ${fields} run(program) { ${body} } });`,
  );

describe.concurrent("loading", () => {
  test("any kind of module, in any kind of folder, imports the running toolkit", async () => {
    const pass = (name) => `definePass({ name: "${name}", from: "tal", to: "tal", run: (program) => program })`;
    const asImport = (name) => `import { definePass } from "grail-toolkit"; export default ${pass(name)};`;
    const asRequire = (name) => `const { definePass } = require("grail-toolkit"); module.exports = ${pass(name)};`;
    file("esm/package.json", '{ "type": "module" }');
    file("stale/node_modules/grail-toolkit/index.js", "throw new Error('the wrong copy');");
    file("stale/helper.ts", asImport("stale/indirect.ts"));
    const imports = ["esm/a.ts", "esm/a.js", "esm/a.cts", "bare/a.ts", "bare/a.js", "bare/a.mts", "odd #name/a.mjs"];
    const sources = [
      ...[...imports, "stale/a.ts", "stale/a.mjs"].map((name) => [name, asImport(name.replace(" ", ""))]),
      ...["esm/b.cjs", "bare/b.js"].map((name) => [name, asRequire(name)]),
      ["stale/indirect.ts", 'export { default as pass } from "./helper.ts";'],
    ];
    const options = sources.flatMap(([name, text]) => ["--plugin", file(name, text)]);
    const { stdout, stderr } = await grail("passes", "--json", ...options);
    expect(stderr).toBe("");
    const names = JSON.parse(stdout).map(({ name }) => name);
    expect(names.slice(-sources.length)).toEqual(sources.map(([name]) => name.replace(" ", "")));
  });

  test.for([
    ["none.ts", "export const x = 1;", 2, /none\.ts exports no pass/],
    ["half.ts", 'export default { name: "a", from: "java" };', 2, /needs a 'from' and a 'to'/],
    ["syntax.ts", "export default {", 3, /syntax\.ts' could not be loaded.*syntax\.ts:1/s],
    ["quits.ts", "process.exit(0);", 3, /quits\.ts' called process\.exit\(0\)/],
    [
      "astray.ts",
      'export default { name: "a", from: "tal", to: "tal", before: "link", run: (p) => p };',
      2,
      /'link' after it takes ljvm/,
    ],
  ])("%s is refused", async ([name, text, status, message]) => {
    expect(await grail("passes", "--plugin", file(name, text))).toEqual({
      status,
      stdout: "",
      stderr: expect.stringMatching(message),
    });
  });

  test.for([
    ["spins.cts", "for (;;);"],
    ["spins.mts", "await null; for (;;);"],
    ["waits.mts", "await new Promise(() => setInterval(() => {}, 1000));"],
    ["blocks.cts", 'require("node:child_process").execSync("sleep 600 | cat", { stdio: "inherit" });'],
  ])("%s is stopped", async ([name, text]) => {
    expect(await grail("passes", "--pass-timeout", "0.2", "--plugin", file(name, text))).toEqual({
      status: 3,
      stdout: "",
      stderr: expect.stringContaining(`${name}' did not load in 10 s`),
    });
  });

  test("a pass keeps its place when the one that it runs before is left out", async () => {
    const { stdout } = await grail(
      "passes",
      "-O0",
      "--plugin",
      plugin("early", "return program;", 'before: "simplify",'),
    );
    expect(stdout).toMatch(/^early .*\nlink /m);
  });
});

describe.concurrent("commands", () => {
  test("cat changes nothing, in any language", async () => {
    const filters = ["grail", "ljvm", "lilc", "tal"].flatMap((language) => ["--filter", `${language}=cat`]);
    // A space makes the text differ, so that it is really read back.
    const spaced = filters.map((each) => each.replace("=cat", "=printf ' '; cat"));
    const [plain, ...filtered] = await Promise.all(
      [[], filters, spaced].map((each) => grail("build", SHAPES, "--to", "asm", ...each)),
    );
    expect(plain.status).toBe(0);
    expect(filtered).toEqual([plain, plain]);
  });

  test("a pass that waits for a command of its own is stopped, and so is the command", async () => {
    const waits = plugin("waits", 'require("node:child_process").execSync("sleep 600 | cat", { stdio: "inherit" });');
    const { status, stderr } = await grail("run", HELLO, "--plugin", waits, "--pass-timeout", "0.2");
    expect([status, stderr]).toEqual([3, expect.stringContaining("'waits' did not finish in 0.2 s")]);
  });

  // A process that was left behind would hold standard error open, and write to it in the end.
  test.for([
    ["runs out of time", "", ["--pass-timeout", "0.2"], 3],
    ["is interrupted", "kill -INT $PPID;", [], "SIGINT"],
  ])("nothing is left of a pipeline that %s", async ([, first, options, expected]) => {
    const filter = `grail=${first} (sleep 30; echo left over >&2) | cat`;
    const { status, stderr } = await grail("run", HELLO, "--filter", filter, ...options);
    expect(status).toBe(expected);
    expect(stderr).not.toMatch(/^left over/m);
  });

  test.for([
    [["--filter", "tal=echo {}"], 3, "'--filter tal=echo {}' gave data that is not a program"],
    [["--filter", "ljvm=echo hello"], 3, "'--filter ljvm=echo hello' did not print JSON"],
    [["--filter", "grail=true"], 3, "'--filter grail=true' printed nothing"],
    [["--filter", "grail=exit 7"], 3, "failed with status 7"],
    [["--filter", "grail=exec sleep 60", "--pass-timeout", "0.2"], 3, "did not finish in 0.2 s"],
    [["--replace", "regalloc=cat"], 3, "'regalloc' left the registers virtual"],
    [["--replace", "grail-to-ljvm=cat"], 3, "'grail-to-ljvm' gave grail, and not ljvm"],
    [["--replace", "regaloc=cat"], 2, "did you mean 'regalloc'?"],
    [
      ["--passes", "grail-to-ljvm,lilc-to-tal"],
      2,
      "'lilc-to-tal' takes lilc, but 'grail-to-ljvm' before it gives ljvm",
    ],
  ])("%s is named", async ([options, status, message]) => {
    expect(await grail("run", HELLO, "-O0", ...options)).toEqual({
      status,
      stdout: "",
      stderr: expect.stringContaining(message),
    });
  });
});

describe.concurrent("a faulty plugin", () => {
  test.for([
    ["throws", 'throw new Error("oh no");', /crashed: oh no.*thrown from \S*throws\.ts:3:/s],
    ["hangs", "for (;;);", /did not finish in 0\.2 s/],
    ["exits", "process.exit(0);", /called process\.exit\(0\)/],
    ["mutates", "program.classes.pop(); return program;", /mutated its input/],
    ["forgets", 'console.log("a"); process.stdout.write("b");', /returned nothing/],
    ["promises", "return Promise.resolve(program);", /returned a promise/],
    [
      "garbles",
      "return { ...program, classes: [{ ...program.classes[0], name: 1 }] };",
      /classes\.0\.name must be a string/,
    ],
  ])("that %s is named", async ([name, body, message]) => {
    const limit = name === "hangs" ? ["--pass-timeout", "0.2"] : [];
    const result = await grail("build", HELLO, "--to", "ljvm", ...limit, "--plugin", plugin(name, body));
    expect(result).toEqual({ status: 3, stdout: "", stderr: expect.stringMatching(message) });
    expect(result.stderr).toContain(`the pass '${name}'`);
  });

  const onMul = (change) =>
    `return rewriteBindings(program, (b, { owner }) => b.operator === "mul" && !owner.library ? [{ ...b, ${change} }] : undefined);`;

  test("that gives ill-typed code is shown the method, the rule and the line", async () => {
    const wrong = plugin("mistypes", onMul('args: [b.args[0], { kind: "string", value: "two" }]'));
    const { status, stderr } = await grail("run", SHAPES, "-O0", "--plugin", wrong);
    expect(status).toBe(3);
    expect(stderr).toMatch(
      /the pass 'mistypes' gave ljvm that does not verify\nmistypes\.ljvm:\d+:\d+: error\[[a-z-]+\]/,
    );
    expect(stderr).toMatch(/mul int \S+ "two".*\n +\| +\^/);
    for (const part of [/Square\.area/, /expected: +int/, /found: +java\.lang\.String/]) expect(stderr).toMatch(part);
  });

  test("that is well typed and wrong is caught by diff", async () => {
    const { status, stderr } = await grail("diff", SHAPES, "-O0", "--plugin", plugin("adds", onMul('operator: "add"')));
    expect(status).toBe(3);
    expect(stderr).toContain("the pass 'adds' changed what the program does");
  });
});

describe.concurrent("a pass that gives a class its first instance", () => {
  const source = file(
    "describe.gr",
    `class Describe {
      method public static void main (string[] args) = let
        val given = checkcast java.lang.Object args
        val isBuffer = instanceof java.lang.StringBuffer given
        val out = getstatic <java.io.PrintStream java.lang.System.out>
      in invokevirtual out <void java.io.PrintStream.println(int)> (isBuffer) end
    }`,
  );
  // The test of the class is given a new StringBuffer. Optimisation would have settled it as false.
  const body = `
    const type = "java/lang/StringBuffer";
    const make = (name) => [
      { kind: "new", class: type, args: [], name },
      { kind: "invoke", dispatch: "special", method: { owner: type, name: "<init>", descriptor: "()V" }, args: [name] },
    ];
    const isMain = (method, owner) => owner.name === "Describe" && method.name === "main";
    const tested = rewriteBindings(program, (b, { method, owner }) =>
      isMain(method, owner) && b.kind === "instanceof" && b.class === type ? [{ ...b, args: ["made"] }] : undefined);
    return rewriteMethods(tested, ([first, ...rest], method, owner) =>
      [isMain(method, owner) ? { ...first, body: [...make("made"), ...first.body] } : first, ...rest]);`;
  const late = plugin("late", body);

  test("undoes the optimisation that counted on there being none", async () => {
    const stderr = expect.stringMatching(/'late' adds instances of java.lang.StringBuffer.*before: "link"/s);
    expect(await grail("run", source, "--plugin", late)).toEqual({ status: 0, stdout: "1\n", stderr });
  });

  test("costs nothing before link", async () => {
    const early = plugin("before-link", body, 'before: "link",');
    expect(await grail("run", source, "--plugin", early)).toEqual({ status: 0, stdout: "1\n", stderr: "" });
  });

  test("is refused if the input came linked", async () => {
    const linked = file("linked.ljvm");
    await grail("build", source, "--to", "ljvm", "--after", "prune", "-o", linked);
    const stderr = expect.stringMatching(/'late' adds instances.*before: "link"/s);
    expect(await grail("run", linked, "--plugin", late)).toEqual({ status: 3, stdout: "", stderr });
  });
});
