// `grail fuzz`: tests the pipeline on generated programs, and saves each one that it fails on.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { availableParallelism } from "node:os";
import { textOf } from "@grail/core";
import { languageOf, UsageError } from "@grail/driver";
import { canRunNatively, write, writeFile } from "@grail/driver/host/index";
import type { Finding } from "@grail/fuzz";
import { type Command, Option } from "commander";
import { join } from "pathe";
import type { Invocation } from "../job.ts";
import {
  LARGEST_WHOLE,
  type PipelineFlags,
  type RuntimeFlags,
  wholeFrom,
  withPipelineOptions,
  withRuntimeOptions,
} from "../options.ts";
import { progressBar } from "../progress.ts";
import { type Reporter, Status } from "../report.ts";
import { setupFrom } from "../setup.ts";

const LANGUAGES = ["grail", "ljvm"] as const;
/** More processes than this would only use up memory. */
const JOBS_PER_CORE = 4;

interface FuzzFlags extends PipelineFlags, RuntimeFlags {
  readonly seed: number;
  readonly count: number;
  readonly language?: (typeof LANGUAGES)[number];
  readonly jobs: number;
  readonly output: string;
  readonly keepGoing?: boolean;
}

export function addFuzz(grail: Command, invocation: Invocation): void {
  const command = grail
    .command("fuzz")
    .description("run generated programs through the pipeline and on every engine, and compare them with the JVM")
    .option("--seed <number>", "the first program's seed; the rest follow it", wholeFrom(0), 1)
    .option("--count <number>", "how many programs to try", wholeFrom(1), 100)
    .addOption(new Option("--language <language>", "otherwise even seeds are grail, and odd ljvm").choices(LANGUAGES))
    .option("--jobs <number>", "how many processes share the seeds", wholeFrom(1), 1)
    .option("-o, --output <folder>", "where failing programs are saved", ".")
    .option("--keep-going", "do not stop at the first failure");
  withRuntimeOptions(withPipelineOptions(command)).action(async (flags: FuzzFlags) => {
    const isShared = flags.jobs > 1 && flags.count > 1;
    invocation.status = await (isShared ? inProcesses(flags) : inThisProcess(flags, invocation.reporter));
  });
}

async function inThisProcess(flags: FuzzFlags, reporter: Reporter): Promise<number> {
  const { fuzz, hasJava } = await import("@grail/fuzz");
  const { registry, choices } = await setupFrom(flags);
  const first = choices.exactly?.[0];
  const start = flags.language ?? (first === undefined ? undefined : registry.pass(first, choices.plugins).from);
  const languages = LANGUAGES.filter((each) => start === undefined || each === start);
  if (languages.length === 0)
    throw new UsageError(`programs are generated in grail and ljvm, and '${first}' takes ${start}`);
  if (!hasJava()) reporter.say("notice: there is no java, so each program's own interpreter says what it should do");
  if (!canRunNatively()) reporter.say("notice: native code cannot run here, so it is not tested");
  const { seed, count } = flags;
  const bar = progressBar("fuzzing");
  const onProgress = flags.trace ? (done: number): void => reporter.say(`${done} of ${count} programs tried`) : bar;
  let failures = 0;
  for (const finding of fuzz({ ...flags, languages, registry, choices, onProgress })) {
    bar(count, count);
    report(finding, flags.output, reporter);
    if (!flags.keepGoing) return Status.passFailed;
    failures += finding.seeds.length;
  }
  const oracle = hasJava() ? "the JVM" : "their own interpreter";
  write(
    "stdout",
    `seeds ${seed} to ${seed + count - 1}: ${count - failures} of ${count} programs agree with ${oracle}\n`,
  );
  return failures > 0 ? Status.passFailed : Status.done;
}

function report(finding: Finding, folder: string, reporter: Reporter): void {
  const { seeds, program, failure } = finding;
  const language = languageOf(program);
  const span = seeds.length > 1 ? `${seeds[0]}-${seeds.at(-1)}` : `${seeds[0]}`;
  const path = join(folder, `fuzz-${span}${language.extension}`);
  reporter.failure(failure);
  writeFile(path, textOf(language.print(program)));
  const which = seeds.length > 1 ? `seeds ${seeds.join(", ")}, together under --main Batch,` : `seed ${span}`;
  const form = finding.isLifted ? `${finding.language}, lifted from its class files` : finding.language;
  write("stdout", `${which} in ${form}: the pass '${failure.pass}' fails on ${path}\n`);
}

/** Starts this same command once for each share of the seeds. Of an option that is given twice, the last counts. */
async function inProcesses({ seed, count, jobs }: FuzzFlags): Promise<number> {
  const words = process.argv.slice(1, process.argv.includes("--") ? process.argv.indexOf("--") : undefined);
  const share = Math.ceil(count / Math.min(jobs, JOBS_PER_CORE * availableParallelism()));
  if (seed + count - 1 > LARGEST_WHOLE)
    throw new UsageError(`with --jobs, the last seed may be at most ${LARGEST_WHOLE}`);
  const statuses = Array.from({ length: Math.ceil(count / share) }, async (_, index) => {
    const own = ["--jobs=1", `--seed=${seed + index * share}`, `--count=${Math.min(share, count - index * share)}`];
    const args = [...process.execArgv, ...words, ...own];
    const [status] = await once(spawn(process.execPath, args, { stdio: "inherit" }), "exit");
    return typeof status === "number" ? status : Status.internal;
  });
  return (await Promise.all(statuses)).reduce((worst, status) => Math.max(worst, status));
}
