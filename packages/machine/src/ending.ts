// The three ways in which a run stops, as exceptions that unwind an interpreter.

import { type Details, type Diagnostic, error } from "@grail/core";
import type { Ending } from "./host.ts";

export class Exit {
  readonly status: number;

  constructor(status: number) {
    this.status = status;
  }
}

export class OutOfFuel {}

/** The program tried a step that has no meaning, which no verified program does. */
export class Stuck {
  readonly diagnostic: Diagnostic;

  constructor(message: string, details: Details = {}) {
    this.diagnostic = error("stuck", message, details);
  }
}

export function stuck(message: string, details?: Details): never {
  throw new Stuck(message, details);
}

/** What a caught exception means for the run. `where` places a `Stuck` that does not say. Anything else is a bug. */
export function endingOf(thrown: unknown, steps: number, where: Details = {}): Ending {
  if (thrown instanceof Exit) return { kind: "exited", status: thrown.status, steps };
  if (thrown instanceof OutOfFuel) return { kind: "out-of-fuel", steps };
  if (thrown instanceof Stuck) return { kind: "stuck", diagnostic: { ...where, ...thrown.diagnostic }, steps };
  throw thrown;
}
