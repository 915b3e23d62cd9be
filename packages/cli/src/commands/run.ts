// `grail run`: compiles a program as far as an engine needs, and runs it there.

import { required } from "@grail/core";
import { type AnyProgram, type Engine, UsageError } from "@grail/driver";
import { type Built, keptExecutable } from "@grail/driver/host/cache/executables";
import { launchOf, usualEngine } from "@grail/driver/host/engines";
import { scratchFolder } from "@grail/driver/host/files";
import { BUILT_IN_ON_NODE, type Loaded, runAttached, terminalHost } from "@grail/driver/host/index";
import type { Command as Launched } from "@grail/driver/host/tools";
import { TAL } from "@grail/driver/host/units/forms";
import { interpretLoadable } from "@grail/driver/host/units/machine";
import { intruderOn } from "@grail/driver/host/units/workshop";
import type { Ending } from "@grail/machine";
import { merge } from "@grail/objects/merge";
import type { Command } from "commander";
import { join } from "pathe";
import { buildExecutable } from "../executable.ts";
import { type Invocation, loadInputs, lowered, readingFor, timed } from "../job.ts";
import {
  type InputFlags,
  type LinkFlags,
  openChoice,
  type PipelineFlags,
  type RuntimeFlags,
  withInputOptions,
  withLinkOptions,
  withPipelineOptions,
  withRuntimeOptions,
} from "../options.ts";
import { Status } from "../report.ts";
import { hasPassOption, linkedSeparately, needsUnits, takesUnits } from "../separately.ts";
import { type Setup, setupFrom } from "../setup.ts";

interface RunFlags extends InputFlags, PipelineFlags, RuntimeFlags, LinkFlags {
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
  withLinkOptions(withRuntimeOptions(withPipelineOptions(withInputOptions(command)))).action(
    async (inputs: string[], flags: RunFlags) => {
      invocation.status = await run(inputs, { ...flags, O: flags.O ?? usualLevel(flags) }, invocation);
    },
  );
}

/** A trace, like a pass option, asks to see the passes at work on the whole program. */
function usualLevel(flags: RunFlags): RunFlags["O"] {
  return hasPassOption(flags) || flags.trace ? "2" : "1";
}

interface Run {
  readonly setup: Setup;
  readonly input: Loaded<AnyProgram>;
  readonly engine: Engine;
  readonly flags: RunFlags;
  readonly invocation: Invocation;
}

async function run(inputs: readonly string[], flags: RunFlags, invocation: Invocation): Promise<number> {
  const { reporter, programArgs } = invocation;
  const setup = await setupFrom(flags);
  const { registry, choices } = setup;
  const chosen = flags.on === undefined ? undefined : registry.engine(flags.on);
  const reading = { ...(chosen && readingFor(chosen, setup)), takesObjects: !chosen || takesUnits(chosen) };
  const input = await loadInputs(registry, inputs, flags, reading, reporter);
  const engine = chosen ?? usualEngine(registry, input.program, choices);
  if (needsUnits(input, flags) && !takesUnits(engine))
    throw new UsageError(`objects and --loadable need the engine native or tal, and not ${engine.name}`);
  const job = { setup, input, engine, flags, invocation };
  if (engine.name === "native") return runAttached([executableFor(job), ...programArgs]);

  const linked = takesUnits(engine) ? linkedSeparately(TAL, setup, input, flags, invocation) : undefined;
  const [host, options] = [terminalHost(programArgs), { heapLimit: flags.heapLimit }];
  if (linked && flags.loadable) return statusOf(await interpretLoadable(linked.workshop, linked, host, options), job);
  const program = linked ? merge(linked.linkage) : lowered(setup, input, engine, flags, reporter);
  const command = commandFor(program, job);
  if (command) return runAttached([...command, ...programArgs]);
  return statusOf(required(engine.interpret?.(program, input.context, host, options), "an engine's ending"), job);
}

function commandFor(program: AnyProgram, { input, engine, flags, invocation }: Run): Launched | undefined {
  const { context, classPath, resources } = input;
  return timed(engine.work, flags, invocation.reporter, () =>
    engine.command?.(program, launchOf({ ...flags, ...context, classPath, resources })),
  );
}

function statusOf(ending: Ending, { invocation }: Run): number {
  if (ending.kind === "exited") return ending.status;
  if (ending.kind === "stuck") invocation.reporter.diagnostics([ending.diagnostic]);
  return Status.internal;
}

function executableFor(job: Run): string {
  const { setup, input, engine, flags, invocation } = job;
  const { reporter } = invocation;
  const earlier = reporter.warnings.length;
  const build = (): Built => {
    const path = join(scratchFolder(), "program");
    const lookups = buildExecutable(setup, input, engine, path, flags, invocation);
    return { path, lookups, warnings: reporter.warnings.slice(earlier) };
  };
  const recipe = recipeOf(job);
  return recipe
    ? keptExecutable(input, { recipe, build, repeat: (warnings) => reporter.diagnostics(warnings) })
    : build().path;
}

/**
 * What decides an executable, beside the program and its library. That is unknown if the user's code has a part in the
 * build. A trace asks to see the passes run, and a loadable executable holds paths and resources too.
 */
function recipeOf({ flags, setup, input, invocation: { digest } }: Run): unknown[] | undefined {
  if (digest === undefined || flags.plugin || flags.replace || flags.filter || flags.trace || flags.loadable)
    return undefined;
  return [digest, setup.choices, flags.O, flags.gcStress, flags.heapLimit, intruderOn(input.classPath)];
}
