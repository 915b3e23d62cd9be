// The steps that commands have in common: load the inputs, plan the passes, run them, and say so if asked.

import { type Diagnostic, warning } from "@grail/core";
import {
  type AnyPass,
  type AnyProgram,
  type End,
  type Engine,
  isLanguageName,
  isTranslation,
  type Registry,
  type Stage,
  type Target,
} from "@grail/driver";
import { compile } from "@grail/driver/compile";
import { endOf } from "@grail/driver/define/destination";
import type { Loaded, LoadOptions } from "@grail/driver/host/index";
import { load } from "@grail/driver/host/load";
import { plan, stateOf } from "@grail/driver/plan/plan";
import { checkNeeds } from "@grail/driver/properties";
import type { InputFlags, PipelineFlags } from "./options.ts";
import { progressBar } from "./progress.ts";
import type { Reporter } from "./report.ts";
import type { Setup } from "./setup.ts";

/** What a command's action is given beside its own arguments. */
export interface Invocation {
  readonly reporter: Reporter;
  /** What followed `--`. */
  readonly programArgs: readonly string[];
  /** A script that calls `serveAnyTask` when a worker thread starts from it. */
  readonly workerScript?: URL;
  /** Of all the toolkit's code. There is none when it runs from its sources. */
  readonly digest?: string;
  status: number;
}

export async function loadInputs(
  registry: Registry,
  paths: readonly string[],
  flags: InputFlags & { readonly trace?: boolean },
  options: LoadOptions,
  reporter: Reporter,
): Promise<Loaded<AnyProgram>> {
  const started = performance.now();
  const loaded = await load(registry, paths, {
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
        sizeOf(registry, loaded.program),
      ),
    );
  }
  return loaded;
}

/** Class files are lifted to λJVM, unless it is Grail that is wanted. */
export function readingFor(destination: Target | Engine, { choices }: Setup): LoadOptions {
  return { platform: destination.isForJvm?.(choices), decompile: destination.from === "grail" };
}

export function planned({ registry, choices }: Setup, program: AnyProgram, end: End, reporter: Reporter): AnyPass[] {
  const passes = plan(registry, program, end, choices);
  const { plugins = [], filters = [] } = choices;
  const idle = [...plugins.filter((pass) => isMissed(pass, passes)), ...filters].filter(
    (pass) => !passes.includes(pass),
  );
  reporter.diagnostics(idle.map(unused));
  return passes;
}

/**
 * A pass that the user asked for and that never runs would pass for one that changes nothing. That does not go for one
 * that switches itself off, or for the passes that come with a language of which only a part is wanted.
 */
function isMissed({ from, to, when }: AnyPass, passes: readonly AnyPass[]): boolean {
  if (!isLanguageName(from)) return false;
  if (isLanguageName(to)) return when === undefined;
  return passes.some((pass) => pass.from === from && isTranslation(pass) && isLanguageName(pass.to));
}

function unused({ name, to }: AnyPass): Diagnostic {
  const hint = isLanguageName(to) ? undefined : `--via ${to} takes it`;
  return warning("pass-unused", `the pass '${name}' is not on the way to this target`, { hint });
}

/** The program as a target or an engine takes it. */
export function lowered(
  setup: Setup,
  { program, context }: Loaded<AnyProgram>,
  destination: Target | Engine,
  flags: PipelineFlags,
  reporter: Reporter,
): AnyProgram {
  const { registry, choices } = setup;
  const end = endOf(destination, program, choices);
  const passes = planned(setup, program, end, reporter);
  const progress = flags.trace ? undefined : progressBar("compiling");
  let done = 0;
  const result = compile(registry, program, passes, {
    ...context,
    onStage: (stage) => (progress ? progress(++done, passes.length) : reporter.say(traceOf(registry, stage))),
    onWarning: (each) => reporter.diagnostics([each]),
  });
  // A plugin may give more than it declares, so it is the program that is asked, and not the plan.
  const subject = `the ${destination.kind} '${destination.name}'`;
  checkNeeds(subject, end.needs ?? {}, stateOf(registry, result), [...registry.passes, ...(choices.plugins ?? [])]);
  return result;
}

/** Traces a step that is not a pass, such as assembling. */
export function timed<T>(name: string | undefined, flags: PipelineFlags, reporter: Reporter, work: () => T): T {
  const started = performance.now();
  const result = work();
  if (flags.trace && name) reporter.say(traceLine(`(${name})`, "", milliseconds(performance.now() - started), "", ""));
  return result;
}

export function traceOf(registry: Registry, { pass, program, runTime, verifyTime }: Stage<AnyProgram>): string {
  return traceLine(
    pass.name,
    program.language,
    milliseconds(runTime),
    milliseconds(verifyTime),
    sizeOf(registry, program),
  );
}

export function traceLine(name: string, language: string, time: string, verify: string, size: string): string {
  return `${name.padEnd(24)} ${language.padEnd(8)} ${time.padStart(10)} ${verify.padStart(10)} ${size.padStart(8)}`.trimEnd();
}

export function milliseconds(time: number): string {
  return `${time.toFixed(1)} ms`;
}

function sizeOf(registry: Registry, program: AnyProgram): string {
  return String(registry.languageOf(program).size?.(program) ?? "");
}
