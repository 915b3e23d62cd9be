// Runs a program after every pass and on every engine, to find the first step that changes what it does.

import { type Behaviour, differences, ENDLESS, type Observation, observe, ranOutOfMemory } from "../behaviour.ts";
import { type CompileOptions, compile } from "../compile.ts";
import { PassFailure, UsageError } from "../failures.ts";
import type { Program } from "../languages.ts";
import type { Pass } from "../pass.ts";
import { jvmCommand } from "./jvm.ts";
import { type NativeOptions, nativeCommand } from "./native.ts";
import { canRunNatively, findTool, observeCommand } from "./tools.ts";

export interface DiffOptions extends Omit<CompileOptions, "onStage">, NativeOptions, Observation {
  /** What `java` needs beside the program. */
  readonly classPath?: readonly string[];
  /** Told of each run that agreed, and of the first, which the others are held to. */
  onRun?(step: string, engine: string, behaviour: Behaviour): void;
}

/** A lower stage takes more steps than the one above it, but not this many more: past that, it is taken to be endless. */
const SLOWDOWN = 50;
const SPARE_STEPS = 5_000_000;

/** Throws a `PassFailure` that names the first pass or back end whose result behaves differently from the input. */
export function diff(input: Program, passes: readonly Pass[], options: DiffOptions): Behaviour {
  const started = performance.now();
  const expected = observe(input, options, options);
  const seconds = 20 + (performance.now() - started) / 100;
  options.onRun?.("input", input.language, expected);
  if (expected.ending === ENDLESS) return expected;

  function compare(step: string, engine: string, found: Behaviour): void {
    const notes = differences(expected, found);
    if (notes.length > 0 && options.heapLimit !== undefined && ranOutOfMemory(expected))
      throw new UsageError("the program runs out of memory before any pass", "raise --heap-limit");
    if (notes.length > 0)
      throw new PassFailure(step, "changed what the program does", { notes: [`on the engine ${engine}`, ...notes] });
    options.onRun?.(step, engine, found);
  }

  const isBytecode = input.language === "grail" || (input.language === "ljvm" && !input.linked);
  if (isBytecode && findTool("java")) {
    compare("to-class", "jvm", observeCommand(jvmCommand(input, options, options.classPath), seconds, options));
  }
  let [before, behaviour] = [input, expected];
  const last = compile(input, passes, {
    ...options,
    onStage({ pass, program }) {
      const fuel = (behaviour.steps ?? 0) * SLOWDOWN + SPARE_STEPS;
      if (program !== before) [before, behaviour] = [program, observe(program, options, { ...options, fuel })];
      compare(pass.name, program.language, behaviour);
    },
  });
  if (last.language === "tal" && last.registers !== "virtual" && canRunNatively()) {
    compare("x64", "native", observeCommand(nativeCommand(last, options), seconds, options));
  }
  return expected;
}
