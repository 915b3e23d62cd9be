// Tests that are files in the language under test. A comment `error: CODE` marks each line that must be blamed.

import { isError, type Language, locate, type Source } from "@grail/core";

/** Both lists hold `LINE: CODE`, in order, so a test compares them and fails on a missing or an unexpected error. */
export interface Verdict {
  readonly expected: readonly string[];
  readonly found: readonly string[];
}

export function verdictOn<P, L>(
  source: Source,
  language: Pick<Language<P, L>, "parse" | "verify">,
  library: L,
): Verdict {
  const expected = source.text
    .split("\n")
    .flatMap((text, index) =>
      [...text.matchAll(/(?:;|\/\/) error: ([a-z0-9-]+)/g)].map(([, code]) => `${index + 1}: ${code}`),
    );
  const parsed = language.parse(source);
  const diagnostics = parsed.ok
    ? language.verify(parsed.value.program, library).map((each) => locate(each, parsed.value.spans))
    : parsed.diagnostics;
  const found = diagnostics.filter(isError).map(({ span, code }) => `${span?.line}: ${code}`);
  return { expected: expected.toSorted(), found: found.toSorted() };
}
