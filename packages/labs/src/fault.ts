// A fault in a student's work, which costs one test and no more.

import { type Diagnostic, type Listing, renderDiagnostic, spansOf } from "@grail/core";

export class Fault extends Error {
  override readonly name = "Fault";

  constructor(headline: string, ...details: string[]) {
    super([headline, ...details].join("\n"));
  }
}

const LINES_BEFORE = 8;

/** A diagnostic about what the student's stage gave, with the lines that lead up to the instruction at fault. */
export function inListing(diagnostic: Diagnostic, listing: Listing): string {
  const span = diagnostic.node && spansOf(listing, "your output").get(diagnostic.node);
  return renderDiagnostic({ ...diagnostic, span }, { lines: listing.map(({ text }) => text), context: LINES_BEFORE });
}
