// Measures the compiler itself, each figure beside its peer's from the same run, and prints Markdown tables.
//
//   npx tsx tools/bench/compile.ts [hello] [builds] [check] [scaling] [--rounds N]

import { mkdtempSync, readdirSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { at, entry, required } from "../../packages/core/src/index.ts";
import { jdkHome } from "../../packages/driver/src/host/tools.ts";
import { FAMILIES } from "./compile/large-programs.ts";
import { type Command, inTurns, type Measurement, measure, type Step, stepsIn } from "./compile/measure.ts";

const SECTIONS: Record<string, () => void> = { hello, builds, check, scaling };
const ASM = "/usr/share/java/asm-all.jar";

const { values, positionals } = parseArgs({
  options: { rounds: { type: "string", default: "3" } },
  allowPositionals: true,
});
const rounds = Number(values.rounds);
const scratch = mkdtempSync(join(tmpdir(), "grail-bench-"));
const runHello = grail("run", inCheckout("docs/examples/hello.gr"));

try {
  // The first run builds the toolkit, and fills the caches of its bytecode and of the C runtime.
  measure(runHello);
  for (const name of positionals.length > 0 ? positionals : Object.keys(SECTIONS)) {
    required(SECTIONS[name], `the section '${name}'`)();
  }
} finally {
  rmSync(scratch, { recursive: true });
}

function hello(): void {
  const java = ["java", inCheckout("tools/bench/compile/Hello.java")];
  const runs = inTurns([runHello, java], 3 * rounds);
  const [ours, theirs] = [at(runs, 0), at(runs, 1)];
  printTable(
    ["`grail run hello.gr`", "`java Hello.java`", "ratio"],
    [[seconds(ours), seconds(theirs), ratio(ours.seconds, theirs.seconds)]],
  );
}

function builds(): void {
  const folder = inCheckout("packages/corpus/programs/java/bench");
  const programs = readdirSync(folder).flatMap((file) => (file.endsWith(".java") ? join(folder, file) : []));
  const steps: Step[] = [];
  const rows = [...programs, inCheckout("tools/bench/compile/Anagrams.java")].map((source) => {
    const name = basename(source, ".java");
    const classes = join(scratch, name);
    const runs = inTurns([["javac", "-g", "-d", classes, source], buildNative(classes), buildNative(source)], rounds);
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
  measure(["javac", "-cp", ASM, "-d", scratch, inCheckout("tools/bench/compile/AsmCheck.java")]);
  const runs = inTurns([grail("check", module), ["java", "-cp", `${ASM}:${scratch}`, "AsmCheck", module]], rounds);
  const [ours, theirs] = [at(runs, 0), at(runs, 1)];
  printTable(
    ["`grail check java.base.jmod`", "ASM's SimpleVerifier", "ratio of times"],
    [[cost(ours), cost(theirs), ratio(ours.seconds, theirs.seconds)]],
  );
}

function scaling(): void {
  const rows = FAMILIES.map(({ name, size, text }) => {
    const buildOf = (count: number): Measurement => {
      const file = join(scratch, "Main.ljvm");
      writeFileSync(file, text(count));
      return measure(buildNative(file));
    };
    const [small, large] = [buildOf(size / 10), buildOf(size)];
    const ratios = [ratio(large.seconds, small.seconds), ratio(large.megabytes, small.megabytes)];
    return [`${size.toLocaleString("en")} ${name}`, cost(small), cost(large), ...ratios];
  });
  printTable(["program", "a tenth of it", "all of it", "ratio of times", "ratio of memory"], rows);
}

function inCheckout(path: string): string {
  return fileURLToPath(new URL(`../../${path}`, import.meta.url));
}

function grail(...args: string[]): Command {
  return [inCheckout("tools/grail"), ...args];
}

function buildNative(input: string): Command {
  return grail("build", input, "--to", "native", "-o", join(scratch, "program"), "--trace");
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

function printTable(heading: readonly string[], rows: readonly (readonly string[])[]): void {
  for (const row of [heading, heading.map(() => "---"), ...rows]) console.log(`| ${row.join(" | ")} |`);
  console.log();
}
