// `grail mutate`: changes verified code, and checks that each mutant is rejected or runs safely.

import { entry, textOf } from "@grail/core";
import { asBuiltIn, languageOf } from "@grail/driver";
import { BUILT_IN_ON_NODE, canRunNatively, write, writeFile } from "@grail/driver/host/index";
import type { MutantReport, MutatedStage } from "@grail/fuzz";
import { type Command, Option } from "commander";
import { join } from "pathe";
import { type Invocation, loadInputs } from "../job.ts";
import { type InputFlags, positive, wholeFrom, withInputOptions } from "../options.ts";
import { progressBar } from "../progress.ts";
import { Status } from "../report.ts";
import { table } from "../table.ts";

const STAGES: readonly MutatedStage[] = ["ljvm", "lilc", "tal", "allocated", "interface"];

interface MutateFlags extends InputFlags {
  readonly seed: number;
  readonly count: number;
  readonly stage?: MutatedStage;
  readonly nativeEvery: number;
  readonly timeout: number;
  readonly waive?: string;
  readonly by: "stage" | "mutation" | "error";
  readonly output: string;
  readonly keepGoing?: boolean;
}

const COLUMNS = ["mutants", "rejected", "ran safely", "lowered", "natively too", "failed"] as const;

type Tally = Map<(typeof COLUMNS)[number], number>;

export function addMutate(grail: Command, invocation: Invocation): void {
  const command = grail
    .command("mutate")
    .description("test the verifiers: each small change to verified code must be rejected, or run safely and lower")
    .argument("[input...]", "the program to mutate; otherwise programs are generated")
    .option("--seed <number>", "the first seed; the rest follow it", wholeFrom(0), 1)
    .option("--count <number>", "how many mutants to try", wholeFrom(1), 1600)
    .addOption(new Option("--stage <stage>", "mutate this stage alone").choices(STAGES))
    .option("--native-every <number>", "run one in this many safe mutants natively too", wholeFrom(0), 25)
    .option("--timeout <seconds>", "how long one mutant may take before it counts as a failure", positive, 60)
    .option("--waive <a,b,c>", "overlook errors with these codes, to see what their rules prevent")
    .addOption(
      new Option("--by <column>", "what the rows count").choices(["stage", "mutation", "error"]).default("stage"),
    )
    .option("-o, --output <folder>", "where failing mutants are saved", ".")
    .option("--keep-going", "do not stop at the first failure");
  withInputOptions(command).action(async (inputs: string[], flags: MutateFlags) => {
    invocation.status = await run(inputs, flags, invocation);
  });
}

async function run(inputs: readonly string[], flags: MutateFlags, { reporter, digest }: Invocation): Promise<number> {
  const { mutate } = await import("@grail/fuzz");
  const loaded = inputs.length > 0 ? await loadInputs(BUILT_IN_ON_NODE, inputs, flags, {}, reporter) : undefined;
  const input = loaded && { ...loaded, program: asBuiltIn(loaded.program) };
  if (!canRunNatively()) reporter.say("notice: native code cannot run here, so it is not tested");
  const stages = flags.stage ? [flags.stage] : STAGES;
  const rows = new Map<string, Tally>();
  const total: Tally = new Map();
  const bar = progressBar("mutating");
  for (const report of mutate({ ...flags, input, digest, stages, waive: flags.waive?.split(",") })) {
    for (const tally of [entry(rows, rowOf(report, flags), (): Tally => new Map()), total]) count(tally, report);
    bar(total.get("mutants") ?? 0, flags.count);
    if (report.fate.kind !== "failed") continue;
    bar(flags.count, flags.count);
    save(report, report.fate.how, flags.output);
    if (!flags.keepGoing) break;
  }
  const cells = [...rows, ["all", total] as const].map(([name, tally]) => [
    name,
    ...COLUMNS.map((column) => String(tally.get(column) ?? 0)),
  ]);
  write("stdout", table([[flags.by, ...COLUMNS], ...cells]));
  return total.has("failed") ? Status.internal : Status.done;
}

function rowOf(report: MutantReport, { by }: MutateFlags): string {
  if (by !== "error") return report[by];
  return report.fate.kind === "rejected" ? report.fate.code : "(none)";
}

function count(tally: Tally, { fate, lowered, ranNatively }: MutantReport): void {
  const outcome = fate.kind === "ran" ? "ran safely" : fate.kind;
  for (const column of ["mutants", outcome, lowered && "lowered", ranNatively && "natively too"] as const) {
    if (column) tally.set(column, (tally.get(column) ?? 0) + 1);
  }
}

function save({ seed, stage, number, mutation, within, program }: MutantReport, how: string, folder: string): void {
  const language = languageOf(program);
  const path = join(folder, `mutant-${seed}-${stage}-${number}${language.extension}`);
  writeFile(path, textOf(language.print(program)));
  write("stdout", `${path}, from ${mutation} in ${within}, ${how}\n`);
}
