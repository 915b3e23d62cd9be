// Errors and warnings as values.

import type { Span } from "../source.ts";

export interface Diagnostic {
  readonly severity: "error" | "warning";
  /** Stable and in kebab case. For a verifier, it names the rule that failed. */
  readonly code: string;
  readonly message: string;
  readonly span?: Span;
  /** The piece of IR at fault. A parser's spans or a printer's listing turn it into a position. */
  readonly node?: object;
  /** The class, method or function at fault, as a user would write it. */
  readonly within?: string;
  readonly expected?: string;
  readonly found?: string;
  readonly hint?: string;
  /** Further lines, such as a chain of calls. */
  readonly notes?: readonly string[];
}

export type Details = Omit<Diagnostic, "severity" | "code" | "message">;

export function error(code: string, message: string, details: Details = {}): Diagnostic {
  return { severity: "error", code, message, ...details };
}

export function warning(code: string, message: string, details: Details = {}): Diagnostic {
  return { severity: "warning", code, message, ...details };
}

export function isError(diagnostic: Diagnostic): boolean {
  return diagnostic.severity === "error";
}

export type Outcome<T> =
  { readonly ok: true; readonly value: T } | { readonly ok: false; readonly diagnostics: readonly Diagnostic[] };

/** Carries diagnostics out of work that cannot go on. It means that the input is at fault, not the toolkit. */
export class Rejection extends Error {
  readonly diagnostics: readonly Diagnostic[];

  constructor(diagnostics: readonly Diagnostic[]) {
    super(diagnostics.map(({ code, message }) => `${code}: ${message}`).join("\n"));
    this.name = "Rejection";
    this.diagnostics = diagnostics;
  }

  /** By name, since a plugin may bring a second copy of this class. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return value instanceof Error && value.name === "Rejection" && "diagnostics" in value;
  }
}

export function reject(diagnostic: Diagnostic): never {
  throw new Rejection([diagnostic]);
}

/** Runs work that may reject its input. Any other exception is a bug, and passes through. */
export function attempt<T>(work: () => T): Outcome<T> {
  try {
    return { ok: true, value: work() };
  } catch (thrown) {
    if (thrown instanceof Rejection) return { ok: false, diagnostics: thrown.diagnostics };
    throw thrown;
  }
}

/** The inverse of `attempt`. */
export function accepted<T>(outcome: Outcome<T>): T {
  if (outcome.ok) return outcome.value;
  throw new Rejection(outcome.diagnostics);
}
