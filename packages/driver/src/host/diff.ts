// Runs a program after every pass and on every engine, to find the first step that changes what it does.

import { required, warning } from "@grail/core";
import { type Behaviour, differences, ENDLESS, type Observation, ranOutOfMemory, record } from "../behaviour.ts";
import { type CompileOptions, compile } from "../compile.ts";
import { endOf, type NativeOptions } from "../define/destination.ts";
import type { Engine } from "../define/engine.ts";
import { having } from "../define/language.ts";
import { PassFailure, UsageError } from "../failures.ts";
import { observe } from "../interpret.ts";
import type { AnyProgram, Program } from "../languages.ts";
import { type AnyPass, isTranslation } from "../pass.ts";
import { stateOf } from "../plan/plan.ts";
import { unmet } from "../properties.ts";
import type { Registry } from "../registry.ts";
import { isAvailable, launchOf } from "./engines.ts";
import { observeCommand } from "./tools.ts";

export interface DiffOptions<P extends AnyProgram = Program>
  extends Omit<CompileOptions<P>, "onStage">,
    NativeOptions,
    Observation {
  /** What `java` needs beside the program. */
  readonly classPath?: readonly string[];
  /** Told of each run that agreed, and of the first, which the others are held to. */
  onRun?(step: string, engine: string, behaviour: Behaviour): void;
}

/** A lower stage takes more steps than the one above it, but not this many more: past that, it is taken to be endless. */
const SLOWDOWN = 50;
const SPARE_STEPS = 5_000_000;

/** Throws a `PassFailure` that names the first pass or back end whose result behaves differently from the input. */
export function diff(
  registry: Registry,
  input: AnyProgram,
  passes: readonly AnyPass[],
  options: DiffOptions<AnyProgram>,
): Behaviour {
  having(registry.languageOf(input), "interpret", "diff");
  const started = performance.now();
  const expected = observe(registry, input, options, options);
  const seconds = 20 + (performance.now() - started) / 100;
  options.onRun?.("input", input.language, expected);
  if (expected.ending === ENDLESS) return expected;

  let [latest, behaviour] = [input, expected];
  /** The passes since the last run, whose output could not be run. */
  let untried: string[] = [];
  const fuel = (): number => (behaviour.steps ?? 0) * SLOWDOWN + SPARE_STEPS;

  function compare(step: string, engine: string, found: Behaviour): void {
    const notes = differences(expected, found);
    if (notes.length > 0 && options.heapLimit !== undefined && ranOutOfMemory(expected))
      throw new UsageError("the program runs out of memory before any pass", "raise --heap-limit");
    const doubt = untried.length > 0 ? [`or else ${untried.join(" or ")} did, whose output could not be run`] : [];
    if (notes.length > 0) {
      throw new PassFailure(step, "changed what the program does", {
        notes: [...doubt, `on the engine ${engine}`, ...notes],
      });
    }
    untried = [];
    options.onRun?.(step, engine, found);
  }

  /** The JVM is a second opinion on the input. The other engines take the last program in their language. */
  function tryEngines(program: AnyProgram, onJvm: boolean): void {
    for (const engine of enginesFor(registry, program)) {
      if ((engine.isForJvm?.({}) ?? false) !== onJvm) continue;
      const command = engine.command?.(program, launchOf(options));
      const found = command
        ? observeCommand(command, seconds, options)
        : record(
            (host) => required(engine.interpret, "a way to run")(program, options, host, { ...options, fuel: fuel() }),
            options,
          );
      compare(engine.step ?? engine.name, engine.name, found);
    }
  }

  tryEngines(input, true);
  const last = compile(registry, input, passes, {
    ...options,
    onStage({ pass, program }) {
      if (isTranslation(pass)) tryEngines(latest, false);
      const isNew = program !== latest;
      latest = program;
      if (registry.languageOf(program).interpret) {
        if (isNew) behaviour = observe(registry, program, options, { ...options, fuel: fuel() });
        compare(pass.name, program.language, behaviour);
      } else {
        untried.push(`'${pass.name}'`);
        const message = `the language ${pass.to} has no interpreter, so what '${pass.name}' gives is not interpreted`;
        options.onWarning?.(warning("not-interpreted", message));
      }
    },
  });
  tryEngines(last, false);
  return expected;
}

/** Those that can run the program as it is, apart from its language's own interpreter. */
function enginesFor(registry: Registry, program: AnyProgram): Engine[] {
  const { language, properties } = stateOf(registry, program);
  return registry.engines.filter((engine) => {
    const end = endOf(engine, program, {});
    const isOwn = engine.name === language && !engine.command;
    return !isOwn && end.language === language && !unmet(end.needs ?? {}, properties) && isAvailable(engine);
  });
}
