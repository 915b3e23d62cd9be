// Verifies a program: inference finds a certificate for each function, and the checker has the last word.

import { type Diagnostic, entry, type Outcome } from "@grail/core";
import type { Certified } from "./check/certified.ts";
import { check } from "./check/index.ts";
import { withPassedOver } from "./infer/passed-over.ts";
import { inferAndRemember, recallOrInfer } from "./infer/remembered.ts";
import type { Program } from "./syntax.ts";

const verdicts = new WeakMap<Program, Outcome<Certified>>();

/** Programs are immutable, so one that is verified and then assembled is checked once. */
export function certify(program: Program): Outcome<Certified> {
  return entry(verdicts, program, () => check(program, inferAndRemember));
}

export function verify(program: Program): readonly Diagnostic[] {
  const outcome = certify(program);
  return outcome.ok ? [] : withPassedOver(program, outcome.diagnostics);
}

/** Tries the certificates that are at hand, and starts afresh only if one of them is rejected. */
export function reverify(program: Program, verified: Program): readonly Diagnostic[] {
  if (verdicts.has(program)) return verify(program);
  const earlier = verdicts.get(verified);
  const outcome = check(program, recallOrInfer, earlier?.ok ? earlier.value : undefined);
  if (outcome.ok) verdicts.set(program, outcome);
  return verify(program);
}
