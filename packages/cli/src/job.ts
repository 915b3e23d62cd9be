// The steps that commands have in common: load the inputs, plan the passes, run them, and say so if asked.

import { warning } from "@grail/core";
import { type Choices, compile, type Goal, languageOf, type Pass, type Program, plan, type Stage } from "@grail/driver";
import { type Loaded, type LoadOptions, load } from "@grail/driver/host/index";
import type { InputFlags, PipelineFlags } from "./options.ts";
import { progressBar } from "./progress.ts";
import type { Reporter } from "./report.ts";

/** What a command's action is given beside its own arguments. */
export interface Invocation {
  readonly reporter: Reporter;
  /** What followed `--`. */
  readonly programArgs: readonly string[];
  /** A script that calls `serveChecks` when a worker thread starts from it. */
  readonly workerScript?: URL;
  status: number;
}

export async function loadInputs(
  paths: readonly string[],
  flags: InputFlags & { readonly trace?: boolean },
  options: LoadOptions,
  reporter: Reporter,
): Promise<Loaded> {
  const started = performance.now();
  const loaded = await load(paths, {
    ...options,
    main: flags.main,
    classPath: flags.classpath,
    onSource: (source) => reporter.sources.set(source.file, source),
    onProgress: progressBar("lifting"),
  });
  reporter.diagnostics(loaded.warnings);
  if (flags.trace) {
    reporter.say(traceLine("pass", "language", "time", "verify", "size"));
    reporter.say(
      traceLine(
        "(read)",
        loaded.program.language,
        milliseconds(performance.now() - started),
        "",
        sizeOf(loaded.program),
      ),
    );
  }
  return loaded;
}

/** A pass that the user asked for and that never runs would pass for one that changes nothing. */
export function planned(program: Program, goal: Goal, choices: Choices, reporter: Reporter): Pass[] {
  const passes = plan(program, goal, choices);
  const idle = [...(choices.plugins ?? []), ...(choices.filters ?? [])].filter((pass) => !passes.includes(pass));
  reporter.diagnostics(
    idle.map(({ name }) => warning("pass-unused", `the pass '${name}' is not on the way to this target`)),
  );
  return passes;
}

export function lowered(
  { program, context }: Loaded,
  goal: Goal,
  choices: Choices,
  flags: PipelineFlags,
  reporter: Reporter,
): Program {
  const passes = planned(program, goal, choices, reporter);
  const progress = flags.trace ? undefined : progressBar("compiling");
  let done = 0;
  const onStage = (stage: Stage): void => (progress ? progress(++done, passes.length) : reporter.say(traceOf(stage)));
  return compile(program, passes, { ...context, onStage, onWarning: (each) => reporter.diagnostics([each]) });
}

/** Traces a step that is not a pass, such as assembling. */
export function timed<T>(name: string, flags: PipelineFlags, reporter: Reporter, work: () => T): T {
  const started = performance.now();
  const result = work();
  if (flags.trace) reporter.say(traceLine(`(${name})`, "", milliseconds(performance.now() - started), "", ""));
  return result;
}

function traceOf({ pass, program, runTime, verifyTime }: Stage): string {
  return traceLine(pass.name, program.language, milliseconds(runTime), milliseconds(verifyTime), sizeOf(program));
}

function traceLine(name: string, language: string, time: string, verify: string, size: string): string {
  return `${name.padEnd(24)} ${language.padEnd(8)} ${time.padStart(10)} ${verify.padStart(10)} ${size.padStart(8)}`.trimEnd();
}

function milliseconds(time: number): string {
  return `${time.toFixed(1)} ms`;
}

function sizeOf(program: Program): string {
  return String(languageOf(program).size(program));
}
