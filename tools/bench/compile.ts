// Measures the compiler itself, each figure beside its peer's from the same run, and prints Markdown tables.
//
//   npx tsx tools/bench/compile.ts [hello] [large] [builds] [check] [scaling] [--rounds N]

import { cpSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { parseArgs } from "node:util";
import { at, entry, required } from "@grail/core";
import { filesIn } from "../../packages/driver/src/host/cache/folder.ts";
import { jdkHome } from "../../packages/driver/src/host/tools.ts";
import { FAMILIES } from "./compile/large-programs.ts";
import { type Command, inTurns, type Step, stepsIn } from "./compile/runs.ts";
import { GRAIL, heading, type Measurement, measure, ROOT, row, SCRATCH } from "./measure.ts";

const SECTIONS: Record<string, () => void> = { hello, large, builds, check, scaling };
const HELLO = join(ROOT, "docs/examples/hello.gr");
const CACHE = join(SCRATCH, "cache");
const JSOUP = "/usr/share/java/jsoup.jar";
const ASM = "/usr/share/java/asm-all.jar";

const { values, positionals } = parseArgs({
  options: { rounds: { type: "string", default: "3" } },
  allowPositionals: true,
});
const rounds = Number(values.rounds);
process.env.GRAIL_CACHE = CACHE;

// The first run builds the toolkit, and fills the caches of its bytecode and of the C runtime. The next do javac's.
measure([GRAIL, "run", HELLO]);
for (const name of ["Hello.java", "Anagrams.java"]) measure([GRAIL, "check", sample(name)]);
for (const name of positionals.length > 0 ? positionals : Object.keys(SECTIONS)) {
  required(SECTIONS[name], `the section '${name}'`)();
}

/** Leaves the cache with only what the toolkit and its tools need to start. */
function forgetPrograms(): void {
  for (const { kind, path } of filesIn(CACHE)) if (["classes", "executable", "library"].includes(kind)) rmSync(path);
}

function sample(name: string): string {
  return join(ROOT, "tools/bench/compile", name);
}

/** Gives a way to put the cache back as this command, run on an empty one, leaves it. */
function cacheAfter(command: Command): () => void {
  const copy = join(SCRATCH, "cache-copy");
  forgetPrograms();
  measure(command);
  rmSync(copy, { recursive: true, force: true });
  cpSync(CACHE, copy, { recursive: true });
  return () => {
    rmSync(CACHE, { recursive: true });
    cpSync(copy, CACHE, { recursive: true });
  };
}

/** A copy of the source whose main method prints one more line. */
function edited(source: string): string {
  const path = join(SCRATCH, basename(source));
  writeFileSync(path, readFileSync(source, "utf8").replace("args) {", "args) { System.out.println(args.length);"));
  return path;
}

function hello(): void {
  const programs = [
    { source: sample("Hello.java"), other: HELLO },
    { source: sample("Tally.java"), other: sample("Dates.java") },
    { source: sample("Dates.java"), other: sample("Tally.java") },
    { source: sample("Soup.java"), other: sample("Tally.java"), classPath: JSOUP },
  ];
  const rows = programs.map(({ source, other, classPath }) => {
    const ours = (file: string): Command => [GRAIL, "run", file, ...(classPath ? ["--classpath", classPath] : [])];
    const theirs = ["java", ...(classPath ? ["-cp", classPath] : []), source];
    const race = (file: string, count: number, prepare?: () => void): Measurement[] =>
      inTurns([ours(file), theirs], count, prepare);
    const races = [
      race(source, rounds, forgetPrograms),
      race(source, 3 * rounds, cacheAfter([GRAIL, "run", other])),
      race(edited(source), 3 * rounds, cacheAfter(ours(source))),
    ];
    measure(ours(source));
    races.push(race(source, 3 * rounds));
    const cells = races.map((runs) => `${seconds(at(runs, 0))}, ${ratio(at(runs, 0).seconds, at(runs, 1).seconds)}`);
    return [basename(source), ...cells];
  });
  printTable(["program", "with no library kept", "after another program", "after an edit", "unchanged"], rows);
}

/** The peer is the same build with a pass option, which compiles the whole program on one thread and keeps nothing. */
function large(): void {
  const rows = [[sample("Tally.java")], [sample("Soup.java"), "--classpath", JSOUP]].map(([source = "", ...more]) => {
    const build = (file: string): Command => [
      GRAIL,
      "build",
      file,
      ...more,
      "--to",
      "native",
      "-o",
      join(SCRATCH, "program"),
    ];
    const whole = [...build(source), "--via", "lilc"];
    const [cold, peer] = inTurns([build(source), whole], rounds, forgetPrograms);
    const [again] = inTurns([build(source)], rounds, cacheAfter(build(source)));
    const cells = [cold, again]
      .map((each) => required(each, "a run"))
      .map((each) => `${seconds(each)}, ${ratio(each.seconds, required(peer, "a run").seconds)}`);
    return [basename(source), seconds(required(peer, "a run")), ...cells];
  });
  printTable(["program", "on one thread", "in slices", "from kept slices"], rows);
}

function builds(): void {
  const folder = join(ROOT, "packages/corpus/programs/java/bench");
  const programs = readdirSync(folder).flatMap((file) => (file.endsWith(".java") ? join(folder, file) : []));
  const steps: Step[] = [];
  const rows = [...programs, join(ROOT, "tools/bench/compile/Anagrams.java")].map((source) => {
    const name = basename(source, ".java");
    const classes = join(SCRATCH, name);
    const commands = [["javac", "-g", "-d", classes, source], buildNative(classes), buildNative(source)];
    const runs = inTurns(commands, rounds, forgetPrograms);
    const [javac, fromClasses, fromSource] = [at(runs, 0), at(runs, 1), at(runs, 2)];
    const own = stepsIn(fromClasses);
    steps.push(...own);
    const share = (part: readonly Step[]): string => percent(total(part, "verify"), 1000 * fromClasses.seconds);
    const times = [fromClasses, fromSource].flatMap((each) => [seconds(each), ratio(each.seconds, javac.seconds)]);
    return [name, seconds(javac), ...times, share(own), share(own.filter(({ language }) => language === "tal"))];
  });
  printTable(["program", "javac", "from classes", "ratio", "from source", "ratio", "all verifiers", "TAL's"], rows);
  printPasses(steps, rows.length);
}

function printPasses(steps: readonly Step[], programs: number): void {
  const byName = new Map<string, Step[]>();
  for (const step of steps) entry(byName, `${step.name} ${step.language}`, () => []).push(step);
  const whole = total(steps, "time") + total(steps, "verify");
  const rows = [...byName.values()].map((same) => {
    const [time, verify] = [total(same, "time"), total(same, "verify")];
    const means = [time, verify].map((each) => `${(each / programs).toFixed(0)} ms`);
    return [at(same, 0).name, at(same, 0).language, ...means, percent(time + verify, whole)];
  });
  printTable(["pass", "language", "mean time", "verifying it", "share"], rows);
}

function check(): void {
  const module = realpathSync(join(required(jdkHome(), "a JDK"), "jmods/java.base.jmod"));
  measure(["javac", "-cp", ASM, "-d", SCRATCH, join(ROOT, "tools/bench/compile/AsmCheck.java")]);
  const runs = inTurns(
    [
      [GRAIL, "check", module],
      ["java", "-cp", `${ASM}:${SCRATCH}`, "AsmCheck", module],
    ],
    rounds,
  );
  const [ours, theirs] = [at(runs, 0), at(runs, 1)];
  printTable(
    ["`grail check java.base.jmod`", "ASM's SimpleVerifier", "ratio of times"],
    [[cost(ours), cost(theirs), ratio(ours.seconds, theirs.seconds)]],
  );
}

function scaling(): void {
  const rows = FAMILIES.map(({ name, size, text }) => {
    const buildOf = (count: number): Measurement => {
      const file = join(SCRATCH, "Main.ljvm");
      writeFileSync(file, text(count));
      return measure(buildNative(file));
    };
    const [small, large] = [buildOf(size / 10), buildOf(size)];
    const ratios = [ratio(large.seconds, small.seconds), ratio(large.megabytes, small.megabytes)];
    return [`${size.toLocaleString("en")} ${name}`, cost(small), cost(large), ...ratios];
  });
  printTable(["program", "a tenth of it", "all of it", "ratio of times", "ratio of memory"], rows);
}

function buildNative(input: string): Command {
  return [GRAIL, "build", input, "--to", "native", "-o", join(SCRATCH, "program"), "--trace"];
}

function total(steps: readonly Step[], part: "time" | "verify"): number {
  return steps.reduce((sum, step) => sum + step[part], 0);
}

function seconds(run: Measurement): string {
  return `${run.seconds.toFixed(2)} s`;
}

function cost(run: Measurement): string {
  return `${seconds(run)}, ${run.megabytes.toFixed(0)} MB`;
}

function ratio(ours: number, theirs: number): string {
  return (ours / theirs).toFixed(2);
}

function percent(part: number, whole: number): string {
  return `${((100 * part) / whole).toFixed(0)}%`;
}

function printTable(names: readonly string[], rows: readonly (readonly string[])[]): void {
  console.log([heading(...names), ...rows.map((cells) => row(...cells)), ""].join("\n"));
}
