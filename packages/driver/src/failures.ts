// The ways in which a job fails, apart from a `Rejection` of its input. Each has an exit status of its own.

import type { Diagnostic, Source } from "@grail/core";

/** The request makes no sense, or needs a file or a tool that is not there. */
export class UsageError extends Error {
  override readonly name = "UsageError";
  readonly hint: string | undefined;
  /** Further lines, such as the choices that the hint speaks of. */
  readonly notes?: readonly string[];

  constructor(message: string, hint?: string, notes?: readonly string[]) {
    super(message);
    this.hint = hint;
    this.notes = notes;
  }

  /** By name, since a plugin may bring a second copy of this class. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return value instanceof Error && value.name === "UsageError" && "hint" in value;
  }
}

export interface Evidence {
  readonly diagnostics?: readonly Diagnostic[];
  /** What the pass produced, reprinted. The diagnostics' spans point into it. */
  readonly output?: Source;
  readonly notes?: readonly string[];
  readonly cause?: unknown;
  /** What is at fault, if that is a plugin's code and no pass: "the verifier of". */
  readonly role?: string;
}

/** A pass crashed, or its output does not verify, or it changed what the program does. */
export class PassFailure extends Error {
  override readonly name = "PassFailure";
  readonly pass: string;
  readonly evidence: Evidence;

  /** `problem` completes the sentence "The pass ...". */
  constructor(pass: string, problem: string, evidence: Evidence = {}) {
    super(`${evidence.role ?? "the pass"} '${pass}' ${problem}`, { cause: evidence.cause });
    this.pass = pass;
    this.evidence = evidence;
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    return value instanceof Error && value.name === "PassFailure" && "evidence" in value;
  }
}

export function messageOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown);
}
