// The one lexer under all four text forms. It knows no keywords: each parser gives words their meaning.

import { error, reject } from "./base/diagnostic.ts";
import type { Source, Span } from "./source.ts";

export interface Token {
  /** A `quoted` token is a name in backquotes, which is never a keyword. */
  readonly kind: "word" | "quoted" | "number" | "string" | "symbol" | "end";
  /** For a string or a quoted name, the text with its escapes undone. */
  readonly text: string;
  readonly line: number;
  readonly column: number;
  readonly length: number;
}

/** `java` has `//` and nesting block comments; `assembly` has `;`. */
export type CommentStyle = "java" | "assembly";

const LETTER = String.raw`\p{L}\p{Nl}\p{Sc}\p{Pc}`;
const WORD_PATTERN = String.raw`[${LETTER}][${LETTER}\p{Nd}\p{Mn}\p{Mc}']*|<init>|<clinit>`;
const WHOLE_WORD = new RegExp(`^(?:${WORD_PATTERN})$`, "u");
const PATTERNS = [
  ["word", new RegExp(WORD_PATTERN, "uy")],
  ["number", /-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?(?:[LFD](?![\w$]))?|-Infinity[FD]?/y],
  ["symbol", /<<|>>|<=|>=|<>|->|:=|[()[\]{}<>=,.:?@+\-*|&!#%/]/y],
] as const;
const ESCAPE = /\\(?:u+([\da-fA-F]{4})|([0-3][0-7]{2}|[0-7]{1,2})|([btnfrs"'`\\]))/y;
const ESCAPED: Readonly<Record<string, string>> = { b: "\b", t: "\t", n: "\n", f: "\f", r: "\r", s: " " };

export function isWord(text: string): boolean {
  return WHOLE_WORD.test(text);
}

export class Lexer {
  private readonly source: Source;
  private readonly comments: CommentStyle;
  private offset = 0;
  private line = 1;
  private lineStart = 0;

  constructor(source: Source, comments: CommentStyle) {
    this.source = source;
    this.comments = comments;
  }

  next(): Token {
    this.skipLayout();
    const { text } = this.source;
    const first = text[this.offset];
    if (first === undefined) return this.take("end", "", 0);
    if (first === '"') return this.delimited("string", first);
    if (first === "`") return this.delimited("quoted", first);
    for (const [kind, pattern] of PATTERNS) {
      pattern.lastIndex = this.offset;
      const match = pattern.exec(text)?.[0];
      if (match !== undefined) return this.take(kind, match, match.length);
    }
    const point = text.codePointAt(this.offset) ?? 0;
    const shown = `'${String.fromCodePoint(point)}' (U+${point.toString(16).toUpperCase().padStart(4, "0")})`;
    return reject(error("unexpected-character", `the character ${shown} means nothing here`, { span: this.here(1) }));
  }

  private take(kind: Token["kind"], text: string, length: number): Token {
    const token = { kind, text, line: this.line, column: this.offset - this.lineStart + 1, length };
    this.offset += length;
    return token;
  }

  private here(length: number, offset = this.offset): Span {
    return { file: this.source.file, line: this.line, column: offset - this.lineStart + 1, length };
  }

  private advance(): void {
    if (this.source.text[this.offset++] !== "\n") return;
    this.line++;
    this.lineStart = this.offset;
  }

  private skipLayout(): void {
    const { text } = this.source;
    const lineComment = this.comments === "java" ? "//" : ";";
    while (this.offset < text.length) {
      const char = text.charAt(this.offset);
      if (char === " " || /\s/.test(char)) this.advance();
      else if (text.startsWith(lineComment, this.offset)) {
        const end = text.indexOf("\n", this.offset);
        this.offset = end < 0 ? text.length : end;
      } else if (this.comments === "java" && text.startsWith("/*", this.offset)) this.skipBlockComment();
      else return;
    }
  }

  private skipBlockComment(): void {
    const { text } = this.source;
    const span = this.here(2);
    let depth = 0;
    do {
      if (this.offset >= text.length) {
        const hint = "comments nest, so each /* needs its own */";
        reject(error("unterminated-comment", "this comment is never closed", { span, hint }));
      }
      const step = text.startsWith("/*", this.offset) ? 1 : text.startsWith("*/", this.offset) ? -1 : 0;
      depth += step;
      if (step === 0) this.advance();
      else this.offset += 2;
    } while (depth > 0);
  }

  private delimited(kind: "string" | "quoted", quote: string): Token {
    const { text } = this.source;
    let value = "";
    let end = this.offset + 1;
    while (text[end] !== quote) {
      const char = text[end];
      if (char === undefined || char === "\n") {
        reject(error("unterminated-string", `this ${quote} is not closed on its line`, { span: this.here(1) }));
      }
      const [meaning, length] = char === "\\" ? this.escapeAt(end) : [char, 1];
      value += meaning;
      end += length;
    }
    return this.take(kind, value, end + 1 - this.offset);
  }

  private escapeAt(offset: number): [meaning: string, length: number] {
    ESCAPE.lastIndex = offset;
    const match = ESCAPE.exec(this.source.text);
    if (!match) {
      const hint = String.raw`the escapes are \b \t \n \f \r \s \" \' \\, octal and \uXXXX`;
      return reject(error("bad-escape", "this is not an escape", { span: this.here(2, offset), hint }));
    }
    const [whole, hex, octal = "", letter] = match;
    if (letter !== undefined) return [ESCAPED[letter] ?? letter, whole.length];
    return [String.fromCharCode(hex ? Number.parseInt(hex, 16) : Number.parseInt(octal, 8)), whole.length];
  }
}
