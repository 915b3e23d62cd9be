// What a recursive-descent parser needs: lookahead, expectations with clear errors, and the spans of what it built.

import { attempt, type Details, error, type Outcome, reject } from "./base/diagnostic.ts";
import { at } from "./base/invariant.ts";
import type { Parsed } from "./language.ts";
import { type CommentStyle, Lexer, type Token } from "./lexer.ts";
import type { Origin, Source, Span } from "./source.ts";

/** How deep types, constants and origins may nest. Control flow is parsed without recursion and has no such limit. */
export const MAX_NESTING = 256;

export function parseWith<P>(source: Source, comments: CommentStyle, parse: (cursor: Cursor) => P): Outcome<Parsed<P>> {
  return attempt(() => {
    const cursor = new Cursor(source, comments);
    const program = parse(cursor);
    if (!cursor.atEnd()) cursor.unexpected("the end of the file");
    return { program, spans: cursor.spans };
  });
}

export class Cursor {
  readonly spans = new Map<object, Span>();
  readonly source: Source;
  private readonly lexer: Lexer;
  private readonly ahead: Token[] = [];
  private last: Token = { kind: "end", text: "", line: 1, column: 1, length: 0 };
  private depth = 0;

  constructor(source: Source, comments: CommentStyle) {
    this.source = source;
    this.lexer = new Lexer(source, comments);
  }

  peek(distance = 0): Token {
    while (this.ahead.length <= distance) this.ahead.push(this.lexer.next());
    return at(this.ahead, distance);
  }

  next(): Token {
    this.last = this.peek();
    this.ahead.shift();
    return this.last;
  }

  atEnd(): boolean {
    return this.peek().kind === "end";
  }

  /** Whether the next token is on the line of the one just read. */
  onSameLine(): boolean {
    return !this.atEnd() && this.peek().line === this.last.line;
  }

  /** Whether a keyword or symbol comes next. */
  at(text: string, distance = 0): boolean {
    const token = this.peek(distance);
    return token.text === text && (token.kind === "word" || token.kind === "symbol");
  }

  atName(distance = 0): boolean {
    const { kind } = this.peek(distance);
    return kind === "word" || kind === "quoted";
  }

  accept(text: string): boolean {
    if (!this.at(text)) return false;
    this.next();
    return true;
  }

  expect(text: string, hint?: string): Token {
    return this.at(text) ? this.next() : this.unexpected(`'${text}'`, hint);
  }

  /** Reads whichever of these keywords or symbols comes next, if any does. */
  acceptOneOf<T extends string>(choices: readonly T[]): T | undefined {
    return choices.find((choice) => this.accept(choice));
  }

  oneOf<T extends string>(choices: readonly T[], what = `one of ${choices.join(", ")}`): T {
    return this.acceptOneOf(choices) ?? this.unexpected(what);
  }

  name(what = "a name"): string {
    return this.atName() ? this.next().text : this.unexpected(what);
  }

  /** Whether a dot with no space on either side comes next. The dot in `exists a << Shape. a` is not one. */
  atJoiningDot(distance = 0): boolean {
    const touches = (left: Token, right: Token): boolean =>
      left.line === right.line && left.column + left.length === right.column;
    if (!this.at(".", distance)) return false;
    const dot = this.peek(distance);
    return touches(distance === 0 ? this.last : this.peek(distance - 1), dot) && touches(dot, this.peek(distance + 1));
  }

  /** Names joined by dots. */
  path(what = "a name"): string[] {
    const segments = [this.name(what)];
    while (this.atJoiningDot()) {
      this.next();
      segments.push(this.name(what));
    }
    return segments;
  }

  string(what = "a string"): string {
    return this.peek().kind === "string" ? this.next().text : this.unexpected(what);
  }

  /** An integer that fits in 32 bits. */
  integer(what = "an integer"): number {
    const token = this.peek();
    if (token.kind !== "number" || !/^-?\d+$/.test(token.text)) return this.unexpected(what);
    const value = Number(token.text);
    if (value !== (value | 0)) this.fail("literal-out-of-range", `${token.text} does not fit in 32 bits`, token);
    this.next();
    return value | 0;
  }

  /** One or more items with commas between. */
  separated<T>(item: () => T, separator = ","): T[] {
    const items = [item()];
    while (this.accept(separator)) items.push(item());
    return items;
  }

  /** Any number of items with commas between, in brackets. */
  list<T>(open: string, close: string, item: () => T): T[] {
    this.expect(open);
    const items = this.at(close) ? [] : this.separated(item);
    if (!this.accept(close)) this.unexpected(`',' or '${close}'`);
    return items;
  }

  /** Guards a rule that recurses. */
  nested<T>(parse: () => T): T {
    if (++this.depth > MAX_NESTING) this.fail("too-deep", `this nests more than ${MAX_NESTING} deep`);
    const result = parse();
    this.depth--;
    return result;
  }

  /** The header of an IR file, such as `tal 1`. A file without one is of version 1. */
  header(language: string, newest: number): number | undefined {
    if (!this.accept(language)) return undefined;
    const token = this.peek();
    const version = this.integer("a format version");
    if (version >= 1 && version <= newest) return version;
    return this.fail("format-version", `this release reads ${language} up to version ${newest}, not ${version}`, token);
  }

  /** An optional `@12`, `@12:5`, or for inlined code `@7 inlined "A.f" "A.java" @12`. */
  origin(): Origin | undefined {
    if (!this.accept("@")) return undefined;
    const line = this.integer("a line number");
    const position = this.accept(":") ? { line, column: this.integer("a column") } : { line };
    if (!this.at("inlined") || this.peek(1).kind !== "string") return position;
    this.next();
    const method = this.string("the inlined method");
    const file = this.string("its file");
    const call = this.nested(() => this.origin()) ?? this.unexpected("the origin of the call");
    return { ...position, inlined: { method, file, call } };
  }

  /** From a token to the last one read, or to the end of the token alone if that is on a later line. */
  spanFrom(start: Token): Span {
    const end = this.last.line === start.line && this.last.column > start.column ? this.last : start;
    const { line, column } = start;
    return { file: this.source.file, line, column, length: end.column + end.length - column };
  }

  /** Remembers where a node was written, so that a verifier's complaint about it can point there. */
  mark<N extends object>(node: N, start: Token): N {
    this.spans.set(node, this.spanFrom(start));
    return node;
  }

  fail(code: string, message: string, token: Token = this.peek(), details: Details = {}): never {
    return reject(error(code, message, { span: this.spanFrom(token), ...details }));
  }

  unexpected(what: string, hint?: string): never {
    const token = this.peek();
    const found =
      token.kind === "end" ? "the end of the file" : token.kind === "string" ? "a string" : `'${token.text}'`;
    return this.fail("syntax", `expected ${what}, found ${found}`, token, { hint });
  }
}
