// Tells the user what went wrong, on standard error, and decides the exit status.

import { isatty } from "node:tty";
import { type Diagnostic, isError, type Palette, Rejection, renderDiagnostic, type Source } from "@grail/core";
import { messageOf, PassFailure, UsageError } from "@grail/driver";
import { write } from "@grail/driver/host/terminal";
import { Chalk } from "chalk";

export const Status = { done: 0, rejected: 1, usage: 2, passFailed: 3, internal: 4 } as const;

/** After this many, more errors bury the first, which is the one to mend. */
const MOST_ERRORS = 50;
const MOST_PASS_ERRORS = 5;

export function isInteractive(): boolean {
  return isatty(2) && !process.env.NO_COLOR && process.env.TERM !== "dumb";
}

export class Reporter {
  /** The text files that have been read, by name, so that a diagnostic can show its line. */
  readonly sources = new Map<string, Source>();
  /** The warnings that have been shown so far. */
  readonly warnings: Diagnostic[] = [];
  showStacks = false;
  private readonly palette: Palette;

  constructor() {
    const chalk = new Chalk({ level: isInteractive() ? 1 : 0 });
    this.palette = { error: chalk.bold.red, warning: chalk.bold.yellow, strong: chalk.bold, faint: chalk.dim };
  }

  say(text: string): void {
    write("stderr", `${text}\n`);
  }

  /** Errors come first, since tools read the first line. */
  diagnostics(all: readonly Diagnostic[], context = 0, most = MOST_ERRORS): void {
    const errors = all.filter(isError);
    const warnings = all.filter((each) => !isError(each));
    for (const each of warnings) this.warnings.push(each);
    const lines = new Map([...this.sources].map(([file, { text }]) => [file, text.split("\n")]));
    for (const each of [...errors.slice(0, most), ...warnings]) {
      this.say(
        renderDiagnostic(each, { lines: each.span && lines.get(each.span.file), context, palette: this.palette }),
      );
    }
    if (errors.length > most) this.say(`... and ${errors.length - most} more errors`);
  }

  failure(thrown: unknown): number {
    if (thrown instanceof Rejection) {
      this.diagnostics(thrown.diagnostics);
      return Status.rejected;
    }
    if (thrown instanceof UsageError) {
      this.headline("usage", thrown.message, { hint: thrown.hint, notes: thrown.notes });
      return Status.usage;
    }
    if (thrown instanceof PassFailure) {
      const { diagnostics = [], output, notes, cause } = thrown.evidence;
      if (output) this.sources.set(output.file, output);
      this.headline("pass-failed", thrown.message, { notes, hint: this.stackHint(cause) });
      this.diagnostics(diagnostics, 8, MOST_PASS_ERRORS);
      this.stack(cause);
      return Status.passFailed;
    }
    this.headline("internal", `this is a fault in the toolkit: ${messageOf(thrown)}`, { hint: this.stackHint(thrown) });
    this.stack(thrown);
    return Status.internal;
  }

  private headline(code: string, message: string, details: Pick<Diagnostic, "hint" | "notes">): void {
    this.diagnostics([{ severity: "error", code, message, ...details }]);
  }

  private stackHint(thrown: unknown): string | undefined {
    return thrown instanceof Error && !this.showStacks ? "--stack-trace shows where" : undefined;
  }

  private stack(thrown: unknown): void {
    if (this.showStacks && thrown instanceof Error) this.say(thrown.stack ?? thrown.message);
  }
}
