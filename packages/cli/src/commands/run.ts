// `grail run`: compiles a program as far as an engine needs, and runs it there.

import { required } from "@grail/core";
import { launchOf, usualEngine } from "@grail/driver/host/engines";
import { BUILT_IN_ON_NODE, runAttached, terminalHost } from "@grail/driver/host/index";
import type { Command } from "commander";
import { type Invocation, loadInputs, lowered, readingFor, timed } from "../job.ts";
import {
  type InputFlags,
  openChoice,
  type PipelineFlags,
  type RuntimeFlags,
  withInputOptions,
  withPipelineOptions,
  withRuntimeOptions,
} from "../options.ts";
import { Status } from "../report.ts";
import { setupFrom } from "../setup.ts";

interface RunFlags extends InputFlags, PipelineFlags, RuntimeFlags {
  readonly on?: string;
}

export function addRun(grail: Command, invocation: Invocation): void {
  const command = grail
    .command("run")
    .description("compile a program, verifying each stage, and run its main method")
    .usage("INPUT... [options] [-- ARGS]")
    .argument("<input...>")
    .addOption(
      openChoice(
        "--on <engine>",
        "native where there is a C compiler, and otherwise tal; a plugin may add more",
        BUILT_IN_ON_NODE.engines,
      ),
    );
  withRuntimeOptions(withPipelineOptions(withInputOptions(command))).action(
    async (inputs: string[], flags: RunFlags) => {
      invocation.status = await run(inputs, flags, invocation);
    },
  );
}

async function run(inputs: readonly string[], flags: RunFlags, { reporter, programArgs }: Invocation): Promise<number> {
  const setup = await setupFrom(flags);
  const { registry, choices } = setup;
  const chosen = flags.on === undefined ? undefined : registry.engine(flags.on);
  const input = await loadInputs(registry, inputs, flags, chosen ? readingFor(chosen, setup) : {}, reporter);
  const engine = chosen ?? usualEngine(registry, input.program, choices);
  const program = lowered(setup, input, engine, flags, reporter);
  const { context, classPath, resources } = input;
  const launch = launchOf({ ...flags, ...context, classPath, resources });
  const command = timed(engine.work, flags, reporter, () => engine.command?.(program, launch));
  if (command) return runAttached([...command, ...programArgs]);
  const ending = required(
    engine.interpret?.(program, context, terminalHost(programArgs), { heapLimit: flags.heapLimit }),
    "an engine's ending",
  );
  if (ending.kind === "exited") return ending.status;
  if (ending.kind === "stuck") reporter.diagnostics([ending.diagnostic]);
  return Status.internal;
}
