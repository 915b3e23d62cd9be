// `grail reduce`: shrinks a program on which a pass fails to a few lines on which it still does.

import { textOf } from "@grail/core";
import { isBuiltIn, languageOf, type Program, UsageError } from "@grail/driver";
import { write, writeFile } from "@grail/driver/host/index";
import type { Command } from "commander";
import { type Invocation, loadInputs } from "../job.ts";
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

interface ReduceFlags extends InputFlags, PipelineFlags, RuntimeFlags {
  readonly output?: string;
  readonly fuel: number;
}

export function addReduce(grail: Command, { reporter }: Invocation): void {
  const command = grail
    .command("reduce")
    .description("shrink a program on which a pass fails, keeping it verified and failing in the same way")
    .argument("<input...>")
    .option("-o, --output <path>", "where to write the result, in place of standard output")
    .option("--fuel <steps>", "give up on a program that runs more instructions than this", positive, 1e9);
  withRuntimeOptions(withPipelineOptions(withInputOptions(command))).action(
    async (inputs: string[], flags: ReduceFlags) => {
      const { reduce } = await import("@grail/fuzz");
      const { registry, choices } = await setupFrom(flags);
      const { program, context, classPath } = await loadInputs(
        registry,
        inputs,
        { ...flags, trace: false },
        {},
        reporter,
      );
      if (!isBuiltIn(program))
        throw new UsageError(`reduce takes Grail, λJVM or class files, and not ${program.language}`);
      const lines = (each: Program): number => languageOf(each).print(each).length;
      const { gcStress, heapLimit, fuel } = flags;
      const onSmaller = flags.trace ? (each: Program): void => reporter.say(`${lines(each)} lines`) : undefined;
      const reduced = reduce(program, {
        ...context,
        classPath,
        registry,
        choices,
        gcStress,
        heapLimit,
        fuel,
        onSmaller,
      });
      if (!reduced) {
        const hint = "give the same pipeline options as when it failed, and enough --fuel";
        throw new UsageError("no pass fails on this program, so there is nothing to reduce", hint);
      }
      const text = textOf(languageOf(reduced.program).print(reduced.program));
      if (flags.output === undefined) write("stdout", text);
      else writeFile(flags.output, text);
      reporter.say(`from ${lines(program)} lines to ${lines(reduced.program)}, and still ${reduced.failure.message}`);
    },
  );
}
