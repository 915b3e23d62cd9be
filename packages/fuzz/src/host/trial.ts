// Tries a program on a pipeline: quickly, to learn whether anything is wrong, or step by step, to learn what.

import { Rejection } from "@grail/core";
import {
  type AnyChoices,
  type AnyPass,
  type AnyProgram,
  asBuiltIn,
  type Behaviour,
  BUILT_IN,
  differences,
  ENDLESS,
  isIn,
  messageOf,
  type PassContext,
  PassFailure,
  type Program,
  type Registry,
  type Stage,
  UsageError,
} from "@grail/driver";
import { compile } from "@grail/driver/compile";
import {
  canRunNatively,
  jvmCommand,
  type NativeOptions,
  nativeCommand,
  observeCommand,
} from "@grail/driver/host/index";
import { findTool } from "@grail/driver/host/tools";
import { observe } from "@grail/driver/interpret";
import { BYTECODE } from "@grail/driver/plan/goals";
import { farthestFrom, plan } from "@grail/driver/plan/plan";
import { FROM_CLASS, lifted } from "../lifted.ts";

export interface Trial extends PassContext, NativeOptions {
  /** By default, the built-in languages. */
  readonly registry?: Registry;
  readonly choices: AnyChoices;
  /** What `java` needs beside the program. */
  readonly classPath?: readonly string[];
  /** The most instructions that the input's own interpreter may run. */
  readonly fuel: number;
}

/** The names under which the two back ends are blamed. */
export const [TO_CLASS, X64] = ["to-class", "x64"];

/** A lower stage takes more steps than the input, but not this many times more. */
const SLOWDOWN = 30;
const SECONDS = 60;

export function hasJava(): boolean {
  return findTool("java") !== undefined;
}

export function passesFor(program: Program, { registry = BUILT_IN, choices }: Trial): AnyPass[] {
  return plan(registry, program, farthestFrom(registry, program.language, choices), choices);
}

/** What the program should do: what the JVM says, or without one its own interpreter. */
export function reference(program: Program, trial: Trial): Behaviour {
  return hasJava() ? onJvm(program, trial) : observe(BUILT_IN, program, trial, trial);
}

/** The first sign of trouble, if there is any: a step that fails, or how the last program in some language behaves. */
export function disagreement(program: Program, expected: Behaviour, trial: Trial): Behaviour | PassFailure | undefined {
  function* runs(): Generator<Behaviour> {
    const { registry = BUILT_IN } = trial;
    const lastIn = new Map<string, AnyProgram>([[program.language, program]]);
    const onStage = (stage: Stage<AnyProgram>): unknown => lastIn.set(stage.program.language, stage.program);
    const last = compile(registry, program, passesFor(program, trial), { ...trial, onStage });
    for (const stage of lastIn.values())
      if (registry.languageOf(stage).interpret) yield observeStage(stage, trial, trial.fuel * SLOWDOWN);
    if (isRunnable(last)) yield natively(last, trial);
    for (const each of optimisedBytecode(program, trial)) yield onJvm(each, trial);
  }
  return failureIn(() => {
    for (const found of runs()) if (differences(expected, found).length > 0) return found;
    return undefined;
  });
}

/**
 * The first step that fails on the program, found by running it after every pass. With a `suspect`, the other steps
 * are trusted, which is much quicker. A program that runs out of fuel has nothing to be compared with, and passes.
 */
export function blame(input: Program, trial: Trial, suspect?: string): PassFailure | undefined {
  const { registry = BUILT_IN } = trial;
  const isSuspect = (step: string): boolean => suspect === undefined || step === suspect;
  let expected: Behaviour | undefined;
  const compare = (step: string, engine: string, run: (fuel: number) => Behaviour): void => {
    expected ??= observeStage(input, trial, trial.fuel);
    if (expected.ending === ENDLESS) return;
    const fuel = ((expected.steps ?? 0) + 10_000) * SLOWDOWN;
    const notes = differences(expected, run(fuel));
    if (notes.length > 0)
      throw new PassFailure(step, "changed what the program does", { notes: [`on the engine ${engine}`, ...notes] });
  };
  const checkBytecode = (programs: () => readonly Program[]): void => {
    if (!isSuspect(TO_CLASS) || !hasJava() || !isBytecode(input)) return;
    for (const each of programs()) compare(TO_CLASS, "jvm", () => onJvm(each, trial));
  };
  const outcome = failureIn(() => {
    checkBytecode(() => [input]);
    if (isSuspect(FROM_CLASS) && isBytecode(input)) {
      const again = during(TO_CLASS, () => lifted(input, trial));
      compare(FROM_CLASS, "ljvm", (fuel) => observeStage(again, trial, fuel));
      if (suspect === FROM_CLASS) return;
    }
    let program: AnyProgram = input;
    for (const pass of suspect === TO_CLASS ? [] : passesFor(input, trial)) {
      const output = during(pass.name, () => compile(registry, program, [pass], trial));
      if (isSuspect(pass.name) && output !== program && registry.languageOf(output).interpret)
        compare(pass.name, output.language, (fuel) => observeStage(output, trial, fuel));
      if (pass.name === suspect) return;
      program = output;
    }
    if (isSuspect(X64) && isRunnable(program)) compare(X64, "native", () => natively(program, trial));
    checkBytecode(() => optimisedBytecode(input, trial));
  });
  return outcome instanceof PassFailure ? outcome : undefined;
}

export function failureIn<T>(work: () => T): T | PassFailure {
  try {
    return during("the pipeline", work);
  } catch (thrown) {
    if (thrown instanceof PassFailure) return thrown;
    throw thrown;
  }
}

/** The program verified, so a step that refuses it or throws is at fault. */
function during<T>(step: string, work: () => T): T {
  try {
    return work();
  } catch (thrown) {
    if (thrown instanceof PassFailure || thrown instanceof UsageError) throw thrown;
    if (thrown instanceof Rejection)
      throw new PassFailure(step, "refused a program that verifies", { diagnostics: thrown.diagnostics });
    throw new PassFailure(step, `crashed: ${messageOf(thrown)}`, { cause: thrown });
  }
}

function isBytecode(program: Program): boolean {
  return program.language === "grail" || (program.language === "ljvm" && !program.linked);
}

function isRunnable(program: AnyProgram): program is Program {
  return isIn("tal", program) && program.registers !== "virtual" && canRunNatively();
}

/** What `build --to class` would make of λJVM, if that differs from the program itself. */
function optimisedBytecode(program: Program, trial: Trial): Program[] {
  if (program.language !== "ljvm" || trial.choices.exactly || !hasJava()) return [];
  const { registry = BUILT_IN } = trial;
  const passes = plan(registry, program, BYTECODE, { ...trial.choices, via: undefined });
  return passes.length > 1 ? [asBuiltIn(compile(registry, program, passes, trial))] : [];
}

function observeStage(program: AnyProgram, trial: Trial, fuel: number): Behaviour {
  return during(`${program.language}-interpreter`, () => observe(trial.registry ?? BUILT_IN, program, trial, { fuel }));
}

function onJvm(program: Program, trial: Trial): Behaviour {
  const [java, ...args] = during(TO_CLASS, () => jvmCommand(program, trial, trial.classPath));
  // The programs are too short to repay the optimising compiler.
  return observeCommand([java, "-XX:TieredStopAtLevel=1", ...args], SECONDS);
}

function natively(program: Program, trial: Trial): Behaviour {
  const command = during(X64, () => nativeCommand(program, trial));
  return observeCommand(command, SECONDS);
}
