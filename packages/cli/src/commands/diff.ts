// `grail diff`: names the first pass that changes what a program does.

import { ENDLESS, UsageError } from "@grail/driver";
import { diff } from "@grail/driver/host/diff";
import { readFile, write } from "@grail/driver/host/index";
import { farthestFrom } from "@grail/driver/plan/plan";
import type { Command } from "commander";
import { type Invocation, loadInputs, planned } from "../job.ts";
import {
  type InputFlags,
  type PipelineFlags,
  positive,
  type RuntimeFlags,
  withInputOptions,
  withPipelineOptions,
  withRuntimeOptions,
} from "../options.ts";
import { setupFrom } from "../setup.ts";

interface DiffFlags extends InputFlags, PipelineFlags, RuntimeFlags {
  readonly input?: string;
  readonly fuel: number;
}

export function addDiff(grail: Command, { reporter, programArgs }: Invocation): void {
  const command = grail
    .command("diff")
    .description(
      "run a program after every pass and on every engine, and name the first pass that changes what it does",
    )
    .usage("INPUT... [options] [-- ARGS]")
    .argument("<input...>")
    .option("--input <file>", "what every run reads from standard input")
    .option("--fuel <steps>", "give up on a program that runs more instructions than this", positive, 1e9);
  withRuntimeOptions(withPipelineOptions(withInputOptions(command))).action(
    async (inputs: string[], flags: DiffFlags) => {
      const setup = await setupFrom(flags);
      const { registry, choices } = setup;
      const { program, context, classPath } = await loadInputs(registry, inputs, flags, {}, reporter);
      const passes = planned(setup, program, farthestFrom(registry, program.language, choices), reporter);
      const behaviour = diff(registry, program, passes, {
        ...context,
        classPath,
        gcStress: flags.gcStress,
        heapLimit: flags.heapLimit,
        fuel: flags.fuel,
        args: programArgs,
        input: flags.input === undefined ? undefined : readFile(flags.input),
        onWarning: (each) => reporter.diagnostics([each]),
        onRun(step, engine, { ending, steps }) {
          const cost = steps === undefined ? "" : ` after ${steps} steps`;
          write("stdout", `${step.padEnd(24)} ${engine.padEnd(7)} ${ending}${cost}\n`);
        },
      });
      if (behaviour.ending === ENDLESS)
        throw new UsageError("the program runs too long to compare", "raise --fuel, or give it less to do");
      write("stdout", "no pass changes what the program does\n");
    },
  );
}
