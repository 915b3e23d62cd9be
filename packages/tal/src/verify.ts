// Verifies a program: inference finds a certificate for each function, and the checker has the last word.

import { type Diagnostic, entry, type Outcome } from "@grail/core";
import type { Certified } from "./check/certified.ts";
import { check } from "./check/index.ts";
import { inferOnce } from "./infer/remembered.ts";
import type { Program } from "./syntax.ts";

const verdicts = new WeakMap<Program, Outcome<Certified>>();

/** Programs are immutable, so one that is verified and then assembled is checked once. */
export function certify(program: Program): Outcome<Certified> {
  return entry(verdicts, program, () => check(program, inferOnce));
}

export function verify(program: Program): readonly Diagnostic[] {
  return faultsIn(certify(program));
}

export function reverify(program: Program, verified: Program): readonly Diagnostic[] {
  const earlier = verdicts.get(verified);
  return faultsIn(entry(verdicts, program, () => check(program, inferOnce, earlier?.ok ? earlier.value : undefined)));
}

function faultsIn(outcome: Outcome<Certified>): readonly Diagnostic[] {
  return outcome.ok ? [] : outcome.diagnostics;
}
