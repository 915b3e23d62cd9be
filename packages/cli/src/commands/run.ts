// `grail run`: compiles a program as far as an engine needs, and runs it there.

import { type Goal, goalOnJvm, interpret } from "@grail/driver";
import { canRunNatively, jvmCommand, nativeCommand, runAttached, terminalHost } from "@grail/driver/host/index";
import { withHeapLimit } from "@grail/driver/host/jvm";
import { type Command, Option } from "commander";
import { type Invocation, loadInputs, lowered, timed } from "../job.ts";
import {
  choicesFrom,
  type InputFlags,
  type PipelineFlags,
  type RuntimeFlags,
  withInputOptions,
  withPipelineOptions,
  withRuntimeOptions,
} from "../options.ts";
import { Status } from "../report.ts";

const ENGINES = ["grail", "ljvm", "lilc", "tal", "jvm", "native"] as const;

interface RunFlags extends InputFlags, PipelineFlags, RuntimeFlags {
  readonly on?: (typeof ENGINES)[number];
}

export function addRun(grail: Command, invocation: Invocation): void {
  const command = grail
    .command("run")
    .description("compile a program, verifying each stage, and run its main method")
    .usage("INPUT... [options] [-- ARGS]")
    .argument("<input...>")
    .addOption(new Option("--on <engine>", "native where there is a C compiler, and otherwise tal").choices(ENGINES));
  withRuntimeOptions(withPipelineOptions(withInputOptions(command))).action(
    async (inputs: string[], flags: RunFlags) => {
      invocation.status = await run(inputs, flags, invocation);
    },
  );
}

async function run(inputs: readonly string[], flags: RunFlags, { reporter, programArgs }: Invocation): Promise<number> {
  const engine = flags.on ?? (canRunNatively() ? "native" : "tal");
  const choices = await choicesFrom(flags);
  const loaded = await loadInputs(
    inputs,
    flags,
    { platform: engine === "jvm", decompile: engine === "grail" },
    reporter,
  );
  const goals = { grail: "grail", ljvm: "linked", lilc: "lilc", tal: "tal", native: "tal" } satisfies Record<
    string,
    Goal
  >;
  const goal = engine === "jvm" ? goalOnJvm(loaded.program, choices) : goals[engine];
  const program = lowered(loaded, goal, choices, flags, reporter);
  if (engine === "jvm" || engine === "native") {
    const command = timed(engine === "jvm" ? "class files" : "x64 and cc", flags, reporter, () =>
      engine === "jvm"
        ? jvmCommand(program, loaded.context, loaded.classPath, loaded.resources())
        : nativeCommand(program, flags),
    );
    const limited = engine === "jvm" ? withHeapLimit(command, flags.heapLimit) : command;
    return runAttached([...limited, ...programArgs]);
  }
  const ending = interpret(program, loaded.context, terminalHost(programArgs), { heapLimit: flags.heapLimit });
  if (ending.kind === "exited") return ending.status;
  if (ending.kind === "stuck") reporter.diagnostics([ending.diagnostic]);
  return Status.internal;
}
