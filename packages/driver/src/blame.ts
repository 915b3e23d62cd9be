// Reprints what a pass gave, so that each diagnostic can mark its line.

import { type Diagnostic, type Language, locate, sourceOf, spansOf, textOf } from "@grail/core";
import { PassFailure } from "./failures.ts";
import type { AnyProgram } from "./languages.ts";

/** What diagnostics call a pass's output. A filter's name is its whole command, which would not read as a file's. */
export function outputFile(pass: string, extension: string): string {
  return `${/\s/.test(pass) ? "output" : pass}.${extension}`;
}

export function blame(
  pass: string,
  problem: string,
  program: AnyProgram,
  errors: readonly Diagnostic[],
  language: { readonly name: string } & Partial<Pick<Language<AnyProgram>, "print">>,
): PassFailure {
  const listing = language.print?.(program);
  if (!listing) return new PassFailure(pass, problem, { diagnostics: errors });
  const output = sourceOf(outputFile(pass, language.name), textOf(listing));
  const spans = spansOf(listing, output.file);
  const diagnostics = errors.map((each) => locate({ ...each, span: each.node ? undefined : each.span }, spans));
  return new PassFailure(pass, problem, { diagnostics, output });
}
