// The `grail` command: reads its arguments, runs one subcommand, and gives the exit status.

import { write } from "@grail/driver/host/index";
import { Command, CommanderError } from "commander";
import manifest from "../../../package.json" with { type: "json" };
import { addBuild } from "./commands/build.ts";
import { addCache } from "./commands/cache.ts";
import { addCheck } from "./commands/check.ts";
import { addDiff } from "./commands/diff.ts";
import { addExplore } from "./commands/explore.ts";
import { addFuzz } from "./commands/fuzz.ts";
import { addLab } from "./commands/lab.ts";
import { addMutate } from "./commands/mutate.ts";
import { addPasses } from "./commands/passes.ts";
import { addReduce } from "./commands/reduce.ts";
import { addRun } from "./commands/run.ts";
import { addSchema } from "./commands/schema.ts";
import { addServeLoads } from "./commands/serve-loads.ts";
import type { Invocation } from "./job.ts";
import { Reporter, Status } from "./report.ts";

const COMMANDS: readonly ((grail: Command, invocation: Invocation) => void)[] = [
  addRun,
  addBuild,
  addCheck,
  addDiff,
  addLab,
  addFuzz,
  addReduce,
  addMutate,
  addPasses,
  addSchema,
  addExplore,
  addCache,
  addServeLoads,
];

export async function main(words: readonly string[], workerScript?: URL, digest?: string): Promise<number> {
  const split = words.includes("--") ? words.indexOf("--") : words.length;
  const invocation: Invocation = {
    reporter: new Reporter(),
    programArgs: words.slice(split + 1),
    workerScript,
    digest,
    status: Status.done,
  };
  const grail = new Command("grail")
    .description("Compiles Grail and Java through λJVM, LILC and TAL to x86-64, verifying every stage.")
    .version(manifest.version)
    .option("--stack-trace", "show JavaScript stack traces")
    .on("option:stack-trace", () => {
      invocation.reporter.showStacks = true;
    })
    .configureOutput({ writeOut: (text) => write("stdout", text), writeErr: (text) => write("stderr", text) })
    .exitOverride();
  for (const add of COMMANDS) add(grail, invocation);
  try {
    await grail.parseAsync(words.slice(0, split), { from: "user" });
    return invocation.status;
  } catch (thrown) {
    if (thrown instanceof CommanderError) return thrown.exitCode === 0 ? Status.done : Status.usage;
    return invocation.reporter.failure(thrown);
  }
}
