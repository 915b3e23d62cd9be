// Reads a program from text or JSON, and verifies it in its own language.

import { accepted, at, type Diagnostic, error, locate, type Parsed, Rejection, reject, type Source } from "@grail/core";
import type { Library } from "@grail/model";
import { having, type LanguageDefinition } from "./define/language.ts";
import { messageOf, UsageError } from "./failures.ts";
import { jsonSpans } from "./json-spans.ts";
import { type AnyProgram, isIn } from "./languages.ts";
import type { Registry } from "./registry.ts";

export function parseText(source: Source, language: LanguageDefinition): Parsed<AnyProgram> {
  return accepted(having(language, "parse", `reading ${source.file}`).parse(source));
}

export async function parseJson(registry: Registry, source: Source): Promise<Parsed<AnyProgram>> {
  const json = jsonIn(source);
  const span = { file: source.file, line: 1, column: 1, length: 1 };
  const name = typeof json === "object" && json !== null && "language" in json ? json.language : undefined;
  const language = registry.languages.find((each) => each.name === name);
  if (!language) {
    const hint = `a program's field "language" is one of ${registry.languages.map((each) => each.name).join(", ")}`;
    return reject(error("not-a-program", "this JSON is not a program", { span, hint }));
  }
  const outcome = (await having(language, "schema", `reading ${source.file}`).schema()).check(json);
  if (!outcome.ok) {
    const spans = jsonSpans(source, json);
    throw new Rejection(outcome.diagnostics.map((each) => ({ ...each, span: locate(each, spans).span ?? span })));
  }
  // Most programs draw no diagnostic, and then no one asks where anything was.
  let spans: Parsed<AnyProgram>["spans"] | undefined;
  return {
    program: outcome.value,
    get spans() {
      spans ??= jsonSpans(source, json);
      return spans;
    },
  };
}

export function jsonIn({ file, text }: Source): unknown {
  try {
    return JSON.parse(text);
  } catch (thrown) {
    const message = messageOf(thrown);
    const before = text.slice(0, faultIn(text, message)).split("\n");
    const span = { file, line: before.length, column: at(before, before.length - 1).length + 1, length: 1 };
    const reason = message.replace(/ in JSON at position.*|, (?:\.\.\.)?".* is not valid JSON$/s, "");
    return reject(error("bad-json", `this is not valid JSON: ${reason}`, { span }));
  }
}

/** V8 gives either the offset of a fault, or the text from ten characters before it. */
function faultIn(text: string, message: string): number {
  const [, token = "", cut, excerpt] = /^Unexpected token '(.+?)', (\.\.\.)?"(.*)"/s.exec(message) ?? [];
  if (excerpt !== undefined) return cut ? text.indexOf(excerpt) + 10 : Math.max(0, text.indexOf(token));
  return Number(/position (\d+)/.exec(message)?.[1] ?? (/end of JSON/.test(message) ? text.length : 0));
}

/** One program from several files. Only Grail and unlinked λJVM come in parts. */
export function combine<P extends AnyProgram>(parts: readonly Parsed<P>[]): Parsed<P> {
  if (parts.length === 1) return at(parts, 0);
  const spans = new Map(parts.flatMap((part) => [...part.spans]));
  const programs = parts.map(({ program }) => program);
  if (programs.every((each) => isIn("grail", each))) {
    return { spans, program: { ...at(programs, 0), classes: programs.flatMap(({ classes }) => classes) } };
  }
  if (programs.every((each) => isIn("ljvm", each)) && !programs.some(({ linked }) => linked)) {
    return { spans, program: { ...at(programs, 0), classes: programs.flatMap(({ classes }) => classes) } };
  }
  const hint = "put compiled classes that a program uses on its --classpath";
  throw new UsageError("several inputs must be all Grail, or all class files and unlinked λJVM", hint);
}

/** The verifier's diagnostics, placed in the text that the program was read from. */
export function verifyParsed(language: LanguageDefinition, parsed: Parsed<AnyProgram>, library: Library): Diagnostic[] {
  const { program } = parsed;
  const diagnostics = language.verify(program, library).map((each) => locate(each, parsed.spans));
  return diagnostics.some(lacksText) ? quoting(language, program, diagnostics) : diagnostics;
}

/** JSON is no way to read an instruction, and a class file has no line to show. */
function lacksText({ node, span }: Diagnostic): boolean {
  return node !== undefined && (span === undefined || /\.json$/i.test(span.file));
}

function quoting(language: LanguageDefinition, program: AnyProgram, diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const listing = language.print?.(program, { origins: false }) ?? [];
  const lines = new Map(listing.toReversed().map(({ node, text }) => [node, text.trim()]));
  return diagnostics.map((each) => {
    const text = lacksText(each) ? lines.get(each.node) : undefined;
    return text === undefined ? each : { ...each, notes: [`as text: ${text}`, ...(each.notes ?? [])] };
  });
}

export function jsonOf(program: AnyProgram): string {
  return `${JSON.stringify(program)}\n`;
}
