// Shrinks a program on which a pass fails, keeping the pass and the way in which it fails.

import { isError } from "@grail/core";
import { languageOf, observe, type PassFailure, type Program, UsageError } from "@grail/driver";
import { removeScratch } from "@grail/driver/host/files";
import type { HighProgram } from "../batch.ts";
import { FROM_CLASS } from "../lifted.ts";
import { grailEdits } from "../reduce/grail.ts";
import { ljvmEdits } from "../reduce/ljvm.ts";
import { shrink } from "../reduce/shrink.ts";
import { symptomOf } from "../symptom.ts";
import { blame, passesFor, TO_CLASS, type Trial, X64 } from "./trial.ts";

export interface ReduceOptions extends Trial {
  /** Told of each smaller program that still fails. */
  onSmaller?(program: Program): void;
}

export interface Reduced {
  readonly program: Program;
  readonly failure: PassFailure;
}

/** Gives nothing if no pass fails on the input. */
export function reduce(input: Program, options: ReduceOptions): Reduced | undefined {
  if (input.language !== "grail" && input.language !== "ljvm")
    throw new UsageError(`reduce takes Grail, λJVM or class files, and not ${input.language}`);
  const first = blame(input, options);
  if (!first) return undefined;
  let failure = first;
  // An edit may make a loop endless, and that should not take long to learn.
  const trial = { ...options, fuel: 2 * (observe(input, options, options).steps ?? 0) + 10_000 };
  const complaints = (program: Program): number => {
    const diagnostics = languageOf(program).verify(program, options.library);
    return diagnostics.some(isError) ? Number.POSITIVE_INFINITY : diagnostics.length;
  };
  const allowed = complaints(input);
  const steps = [...passesFor(input, options).map(({ name }) => name), TO_CLASS, FROM_CLASS, X64];
  // An interpreter that crashes is no one step's fault.
  const suspect = steps.find((step) => step === first.pass);
  const stillFails = (program: HighProgram): boolean => {
    const found = usable(() => blame(program, trial, suspect));
    removeScratch();
    if (!found || symptomOf(found) !== symptomOf(first)) return false;
    failure = found;
    options.onSmaller?.(program);
    return true;
  };
  const goal = { isValid: (program: Program): boolean => complaints(program) <= allowed, stillFails };
  const program = input.language === "grail" ? shrink(input, grailEdits, goal) : shrink(input, ljvmEdits, goal);
  return { program, failure };
}

/** An edit may have removed the main class. */
function usable<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (thrown) {
    if (thrown instanceof UsageError) return undefined;
    throw thrown;
  }
}
