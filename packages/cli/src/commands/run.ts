// `grail run`: compiles a program as far as an engine needs, and runs it there.

import { required } from "@grail/core";
import type { AnyProgram } from "@grail/driver";
import { keptExecutable } from "@grail/driver/host/cache/executables";
import { launchOf, usualEngine } from "@grail/driver/host/engines";
import { BUILT_IN_ON_NODE, runAttached, terminalHost } from "@grail/driver/host/index";
import type { Command as Launched } from "@grail/driver/host/tools";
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
import { type Setup, setupFrom } from "../setup.ts";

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

async function run(inputs: readonly string[], flags: RunFlags, invocation: Invocation): Promise<number> {
  const { reporter, programArgs } = invocation;
  const setup = await setupFrom(flags);
  const { registry, choices } = setup;
  const chosen = flags.on === undefined ? undefined : registry.engine(flags.on);
  const input = await loadInputs(registry, inputs, flags, chosen ? readingFor(chosen, setup) : {}, reporter);
  const engine = chosen ?? usualEngine(registry, input.program, choices);
  const { context, classPath, resources } = input;
  const compile = (): AnyProgram => lowered(setup, input, engine, flags, reporter);
  const launch = (program: AnyProgram): Launched | undefined =>
    timed(engine.work, flags, reporter, () =>
      engine.command?.(program, launchOf({ ...flags, ...context, classPath, resources })),
    );
  const recipe = engine.name === "native" ? recipeOf(flags, setup, invocation) : undefined;
  if (recipe) {
    const earlier = reporter.warnings.length;
    const executable = keptExecutable(input, {
      recipe,
      build: () => ({ path: required(launch(compile()), "a command")[0], warnings: reporter.warnings.slice(earlier) }),
      repeat: (warnings) => reporter.diagnostics(warnings),
    });
    return runAttached([executable, ...programArgs]);
  }
  const program = compile();
  const command = launch(program);
  if (command) return runAttached([...command, ...programArgs]);
  const ending = required(
    engine.interpret?.(program, context, terminalHost(programArgs), { heapLimit: flags.heapLimit }),
    "an engine's ending",
  );
  if (ending.kind === "exited") return ending.status;
  if (ending.kind === "stuck") reporter.diagnostics([ending.diagnostic]);
  return Status.internal;
}

/**
 * What decides an executable, beside the program and its library. That is unknown if the user's code has a part in the
 * build. A trace asks to see the passes run.
 */
function recipeOf(flags: RunFlags, { choices }: Setup, { digest }: Invocation): unknown[] | undefined {
  if (digest === undefined || flags.plugin || flags.replace || flags.filter || flags.trace) return undefined;
  return [digest, choices, flags.gcStress, flags.heapLimit];
}
