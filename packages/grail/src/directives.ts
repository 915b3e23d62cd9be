// Comments that let printed Grail keep the positions of the text that it first came from.
//
// `//@ line 12` says that its line counts as line 12, and the next as 13. `//@ source "Shapes.gr"`, on the first line
// of a class, names the class's file.

import { at, Lexer, type Line, type Listing, type Source, showString, type Token } from "@grail/core";

const LINE_DIRECTIVE = /\/\/@ line (\d{1,9})$/;
const SOURCE_DIRECTIVE = /\/\/@ source ("(?:[^"\\]|\\[nrt"\\]|\\u[\da-f]{4})*")$/;
const DIRECTIVE_COLUMN = 72;

export interface Positions {
  lineOf(token: Token): number;
  sourceOf(token: Token): string;
}

export function positionsIn({ file, text }: Source): Positions {
  const lines = text.split("\n").map((line) => line.trimEnd());
  let counted = 0;
  const numbers = lines.map((line) => {
    counted = Number(LINE_DIRECTIVE.exec(line)?.[1] ?? counted + 1);
    return counted;
  });
  return {
    lineOf: ({ line }) => at(numbers, line - 1),
    sourceOf({ line }) {
      const quoted = SOURCE_DIRECTIVE.exec(at(lines, line - 1))?.[1];
      return quoted ? new Lexer({ file, text: quoted }, "java").next().text : file.replace(/^.*[/\\]/s, "");
    },
  };
}

export function withSourceDirective(header: string, source: string): string {
  return withDirective(header, `source ${showString(source)}`);
}

/** Marks the lines whose origin is not what counting would give. */
export function withLineDirectives(listing: Listing): Listing {
  let counted = 0;
  return listing.map((line): Line => {
    counted++;
    if (!line.origin || line.origin.line === counted) return line;
    counted = line.origin.line;
    return { ...line, text: withDirective(line.text, `line ${counted}`) };
  });
}

function withDirective(text: string, directive: string): string {
  return `${text.padEnd(DIRECTIVE_COLUMN)} //@ ${directive}`;
}
