// Reprints what a pass gave, so that each diagnostic can mark its line.

import { type Diagnostic, locate, sourceOf, spansOf, textOf } from "@grail/core";
import { PassFailure } from "./failures.ts";
import { languageOf, type Program } from "./languages.ts";

/** What diagnostics call a pass's output. A filter's name is its whole command, which would not read as a file's. */
export function outputFile(pass: string, extension: string): string {
  return `${/\s/.test(pass) ? "output" : pass}.${extension}`;
}

export function blame(pass: string, problem: string, program: Program, errors: readonly Diagnostic[]): PassFailure {
  const language = languageOf(program);
  const listing = language.print(program);
  const output = sourceOf(outputFile(pass, language.name), textOf(listing));
  const spans = spansOf(listing, output.file);
  const diagnostics = errors.map((each) => locate({ ...each, span: each.node ? undefined : each.span }, spans));
  return new PassFailure(pass, problem, { diagnostics, output });
}
