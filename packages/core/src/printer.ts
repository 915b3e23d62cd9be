// What a printer needs: indented lines that remember what they show, and names and strings that the lexer reads back.

import { isWord } from "./lexer.ts";
import type { Origin } from "./source.ts";

/** The method or function that a line is part of. */
export interface Owner {
  /** As a stack trace names it: `geometry.Circle.area`. */
  readonly method: string;
  readonly file: string;
  readonly library?: boolean;
}

export interface Line {
  readonly text: string;
  /** The piece of IR that the line shows. */
  readonly node?: object;
  readonly origin?: Origin;
  readonly owner?: Owner;
}

export type Listing = readonly Line[];

export interface PrintOptions {
  /** Narrows the listing, for reading, to the methods that pass and leaves out class tables and data. */
  readonly only?: (owner: Owner) => boolean;
  /** False leaves out the `@line` marks. */
  readonly origins?: boolean;
}

export function textOf(listing: Listing): string {
  return listing.map((line) => `${line.text}\n`).join("");
}

/** Deeper lines are indented no further, which keeps a listing's size in proportion to its program's. */
const DEEPEST_INDENT = 24;
const ORIGIN_COLUMN = 60;

export class Printer {
  readonly lines: Line[] = [];
  readonly options: PrintOptions;
  depth = 0;
  private owner: Owner | undefined;

  constructor(options: PrintOptions = {}) {
    this.options = options;
  }

  line(text: string, node?: object, origin?: Origin): void {
    const indented = "  ".repeat(Math.min(this.depth, DEEPEST_INDENT)) + text;
    const marked = origin && this.options.origins !== false;
    const full = marked ? `${indented.padEnd(ORIGIN_COLUMN)} ${showOrigin(origin)}` : indented;
    this.lines.push({ text: full, node, origin, owner: this.owner });
  }

  /** An empty line, unless the listing is empty or ends in one. */
  gap(): void {
    if (this.lines.at(-1)?.text) this.lines.push({ text: "" });
  }

  indented(print: () => void): void {
    this.depth++;
    print();
    this.depth--;
  }

  /** Prints one method or function, unless `only` leaves it out. */
  owned(owner: Owner, print: () => void): void {
    if (this.options.only?.(owner) === false) return;
    this.owner = owner;
    print();
    this.owner = undefined;
  }
}

export function showOrigin({ line, column, inlined }: Origin): string {
  const position = column === undefined ? `@${line}` : `@${line}:${column}`;
  if (!inlined) return position;
  return `${position} inlined ${showString(inlined.method)} ${showString(inlined.file)} ${showOrigin(inlined.call)}`;
}

const ESCAPES: Readonly<Record<string, string>> = { "\n": "\\n", "\t": "\\t", "\r": "\\r", "\\": "\\\\" };

function delimit(text: string, quote: string): string {
  const escaped = text.replace(/[^ !#-[\]-_a-~]/g, (char) => {
    if (char === '"' || char === "`") return char === quote ? `\\${char}` : char;
    return ESCAPES[char] ?? `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`;
  });
  return quote + escaped + quote;
}

/** A string literal, in ASCII. */
export function showString(text: string): string {
  return delimit(text, '"');
}

/** A name, in backquotes if it is no word or would be taken for a keyword. */
export function showName(name: string, reserved?: ReadonlySet<string>): string {
  return isWord(name) && !reserved?.has(name) ? name : delimit(name, "`");
}

/** Dotted names, as `Cursor.path` reads them. */
export function showPath(segments: readonly string[], reserved?: ReadonlySet<string>): string {
  return segments.map((segment, i) => showName(segment, i === 0 ? reserved : undefined)).join(".");
}
