// The shape that every language has, and the shape of a step between two of them.

import type { Diagnostic, Outcome } from "./base/diagnostic.ts";
import type { Listing, PrintOptions } from "./printer.ts";
import type { Source, Span } from "./source.ts";

export interface Parsed<Program> {
  readonly program: Program;
  /** Where each node was written. */
  readonly spans: ReadonlyMap<object, Span>;
}

/** Checks the shape of JSON that arrives from outside. Typing is the verifier's job. */
export interface Schema<Program> {
  check(json: unknown): Outcome<Program>;
  jsonSchema(): object;
}

/** `Library` is what the verifier must know of the classes outside the program. */
export interface Language<Program, Library = unknown> {
  readonly name: string;
  readonly extension: string;
  parse(source: Source): Outcome<Parsed<Program>>;
  print(program: Program, options?: PrintOptions): Listing;
  verify(program: Program, library: Library): readonly Diagnostic[];
  /** The same as `verify`, but may skip what the program shares with one that verified and has not been mutated since. */
  reverify?(program: Program, verified: Program, library: Library): readonly Diagnostic[];
  /** The number of instructions. */
  size(program: Program): number;
  /** Loaded on demand, since arktype takes longer to start than a small program takes to compile. */
  schema(): Promise<Schema<Program>>;
}

/** A pure function between two of the languages in `Programs`, which maps each language's name to its program type. */
export interface Pass<Programs, From extends keyof Programs, To extends keyof Programs, Context> {
  readonly name: string;
  readonly from: From;
  readonly to: To;
  readonly purpose?: string;
  run(program: Programs[From], context: Context): Programs[To];
}

/** Gives a verifier's diagnostic the position at which its node was parsed. */
export function locate(diagnostic: Diagnostic, spans: ReadonlyMap<object, Span>): Diagnostic {
  return { ...diagnostic, span: diagnostic.span ?? (diagnostic.node && spans.get(diagnostic.node)) };
}

/** The position of every node in a listing, were it saved under this file name. */
export function spansOf(listing: Listing, file: string): Map<object, Span> {
  const spans = new Map<object, Span>();
  listing.forEach(({ text, node }, index) => {
    if (!node || spans.has(node)) return;
    const length = text.trim().length;
    spans.set(node, { file, line: index + 1, column: text.trimEnd().length - length + 1, length });
  });
  return spans;
}
