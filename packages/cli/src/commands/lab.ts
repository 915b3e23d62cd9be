// `grail lab`: lists the course labs, starts one in a folder, and grades it.

import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { UsageError } from "@grail/driver";
import { isFolder } from "@grail/driver/host/files";
import { write, writeFile } from "@grail/driver/host/index";
import type { Installation } from "@grail/labs";
import type { Command } from "commander";
import type { Invocation } from "../job.ts";
import { positive } from "../options.ts";
import { isInteractive, type Reporter } from "../report.ts";
import { table } from "../table.ts";

interface GradeFlags {
  readonly json?: boolean;
  readonly verbose?: boolean;
  readonly watch?: boolean;
  readonly milestone?: string;
  readonly lab?: string;
  readonly tests?: readonly string[];
  readonly gradescope?: string;
  readonly junit?: string;
  readonly timeout: number;
  readonly memory: number;
}

/** All of it lies beside the bundle. */
function installation(): Installation {
  const beside = (path: string): string => fileURLToPath(new URL(path, import.meta.url));
  const material = JSON.parse(readFileSync(beside("labs.json"), "utf8"));
  return { root: beside(".."), material, runner: beside("lab-runner.cjs") };
}

export function addLab(grail: Command, { reporter }: Invocation): void {
  const lab = grail.command("lab").description("list, start and grade course labs");
  lab
    .command("list")
    .description("list the labs")
    .option("--json", "print [{name, title, weeks, milestones}]")
    .action(list);
  lab
    .command("start")
    .description("write a lab's handout, starter and tests into a folder")
    .argument("<name>")
    .argument("<folder>")
    .action((name: string, folder: string) => start(name, folder, reporter));
  lab
    .command("grade")
    .description("run the stage in a lab folder on the lab's tests, and score it")
    .argument("[folder]", "the lab folder", ".")
    .option("--json", "print {score, max_score, tests}")
    .option("--verbose", "show every failure in full")
    .option("--watch", "grade again whenever the code changes")
    .option("--milestone <name>", "grade one milestone alone")
    .option("--lab <name>", "grade as this lab, whatever the folder's lab.json says")
    .option("--tests <folder>", "add private tests", (folder, others: string[] = []) => [...others, folder])
    .option("--gradescope <file>", "write Gradescope's results.json")
    .option("--junit <file>", "write JUnit XML")
    .option("--timeout <seconds>", "how much processor time the stage may take on one method", positive, 2)
    .option("--memory <megabytes>", "how much memory the stage may take", positive, 512)
    .action((folder: string, flags: GradeFlags) => grade(folder, flags, reporter));
}

async function list(flags: { readonly json?: boolean }): Promise<void> {
  const { LABS } = await import("@grail/labs");
  const labs = LABS.map(({ name, title, weeks, milestones }) => ({ name, title, weeks, milestones }));
  const rows = labs.map(({ name, title, weeks }) => [name, weeks === 1 ? "1 week" : `${weeks} weeks`, title]);
  write("stdout", flags.json ? `${JSON.stringify(labs)}\n` : table(rows));
}

async function start(name: string, folder: string, reporter: Reporter): Promise<void> {
  const { labNamed, startLab } = await import("@grail/labs");
  startLab(labNamed(name), folder, installation());
  reporter.say(`${folder} is ready: read README.md there, edit stage.ts, and run 'grail lab grade ${folder} --watch'`);
}

async function grade(folder: string, flags: GradeFlags, reporter: Reporter): Promise<void> {
  const labs = await import("@grail/labs");
  if (!isFolder(folder)) throw new UsageError(`${folder} is not a folder`, "name the folder that holds stage.ts");
  const lab = flags.lab === undefined ? labs.labIn(folder) : labs.labNamed(flags.lab);
  if (flags.lab === undefined) labs.refreshTypePaths(folder, installation());
  const grader = await labs.graderFor(lab, installation(), flags);

  async function gradeOnce(): Promise<void> {
    const report = await grader(folder, { seconds: flags.timeout, megabytes: flags.memory });
    if (flags.watch && isInteractive()) write("stderr", "\x1b[2J\x1b[H");
    if (flags.gradescope !== undefined) writeFile(flags.gradescope, labs.jsonReport(report));
    if (flags.junit !== undefined) writeFile(flags.junit, labs.junitReport(report));
    write("stdout", flags.json ? labs.jsonReport(report) : labs.textReport(report, flags.verbose ?? false));
    if (flags.watch) reporter.say(`watching ${folder} for changes`);
  }
  await (flags.watch ? labs.watch(folder, gradeOnce) : gradeOnce());
}
