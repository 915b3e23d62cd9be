// Races native executables against HotSpot, as whole processes, in turns.
//
//   npx tsx tools/bench/run.ts [--rounds N] [--chart FILE.svg] [--without-each] [--levels] [NAME...]

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { at } from "@grail/core";
import { programs, type TestFile } from "@grail/corpus";
import { wholePipeline } from "@grail/driver";
import { chart } from "./chart.ts";
import { GRAIL, geometricMean, heading, type Measurement, measure, median, row, SCRATCH } from "./measure.ts";

const { values: flags, positionals: names } = parseArgs({
  allowPositionals: true,
  options: {
    rounds: { type: "string", default: "3" },
    chart: { type: "string" },
    "without-each": { type: "boolean" },
    levels: { type: "boolean" },
  },
});
const chosen = programs("java/bench").filter(({ name }) => names.length === 0 || names.includes(name));
if (chosen.length === 0) throw new Error(`no benchmark is named ${names.join(" or ")}`);

function classesOf({ name }: TestFile): string {
  return join(SCRATCH, name);
}

function native(program: TestFile, ...options: string[]): string[] {
  const path = join(SCRATCH, [program.name, "native", ...options].join("_"));
  measure([GRAIL, "build", classesOf(program), "--main", program.name, "--to", "native", "-o", path, ...options]);
  return [path];
}

/** The serial collector is the one that suits a single thread, and the one with the least memory. */
function hotSpot(program: TestFile, ...options: string[]): string[] {
  return ["java", "-XX:+UseSerialGC", ...options, "-cp", classesOf(program), program.name];
}

/** Each round runs every command once, so that whatever else the machine does falls on all of them alike. */
function race(program: TestFile, commands: readonly string[][]): Measurement[][] {
  return Array.from({ length: Number(flags.rounds) }, () =>
    commands.map((command) => {
      const result = measure(command);
      if (result.stdout !== program.output) throw new Error(`${command.join(" ")} printed the wrong result`);
      return result;
    }),
  );
}

function ratio(rounds: readonly Measurement[][], of: "seconds" | "megabytes", over: number, under: number): number {
  return median(rounds.map((round) => at(round, over)[of] / at(round, under)[of]));
}

function againstHotSpot(): void {
  console.log(heading("program", "seconds", "time over HotSpot", "over C1 only", "MB", "memory over HotSpot"));
  const results = chosen.map((program) => {
    const rounds = race(program, [native(program), hotSpot(program), hotSpot(program, "-XX:TieredStopAtLevel=1")]);
    const own = (of: "seconds" | "megabytes"): number => median(rounds.map((round) => at(round, 0)[of]));
    const [time, overC1, memory] = [
      ratio(rounds, "seconds", 0, 1),
      ratio(rounds, "seconds", 0, 2),
      ratio(rounds, "megabytes", 0, 1),
    ];
    console.log(row(program.name, own("seconds"), time, overC1, own("megabytes").toFixed(0), memory));
    return { name: program.name, time, overC1, memory };
  });
  const mean = (of: "time" | "overC1" | "memory"): number => geometricMean(results.map((result) => result[of]));
  console.log(row("**geometric mean**", "", mean("time"), mean("overC1"), "", mean("memory")));
  if (flags.chart) writeFileSync(flags.chart, chart([...results, { name: "geometric mean", time: mean("time") }]));
}

function levels(): void {
  console.log(heading("program", "-O1 over -O2"));
  const ratios = chosen.map((program) => {
    const slowdown = ratio(race(program, [native(program), native(program, "-O1")]), "seconds", 1, 0);
    console.log(row(program.name, slowdown));
    return slowdown;
  });
  console.log(row("**geometric mean**", geometricMean(ratios)));
}

function withoutEachPass(): void {
  const needed = new Set(wholePipeline({ optimise: false }));
  const optional = wholePipeline().filter((pass) => !needed.has(pass));
  const variants = [...optional.map(({ name }) => ["--skip", name]), ["-O0"]];
  const slowdowns = chosen.map((program) => {
    const rounds = race(program, [native(program), ...variants.map((options) => native(program, ...options))]);
    return variants.map((_, index) => ratio(rounds, "seconds", index + 1, 0));
  });
  console.log(heading("without", "mean time over -O2", "worst", "on"));
  variants.forEach(([option, pass], index) => {
    const column = slowdowns.map((each) => at(each, index));
    const worst = Math.max(...column);
    console.log(
      row(
        pass ? `\`${pass}\`` : `all (\`${option}\`)`,
        geometricMean(column),
        worst,
        at(chosen, column.indexOf(worst)).name,
      ),
    );
  });
}

for (const program of chosen) measure(["javac", "-nowarn", "-d", classesOf(program), program.path]);
if (flags["without-each"]) withoutEachPass();
else if (flags.levels) levels();
else againstHotSpot();
