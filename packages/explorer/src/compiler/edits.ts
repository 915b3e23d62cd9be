// Reads a pane's text back into a program: the folded library goes back in, and so do the origins.

import {
  attempt,
  type Diagnostic,
  isError,
  type Listing,
  type Origin,
  type Parsed,
  type Source,
  type Span,
  textOf,
} from "@grail/core";
import { type AnyProgram, isBuiltIn, isIn, type LanguageDefinition, languageOf, type Program } from "@grail/driver";
import { parseText, verifyParsed } from "@grail/driver/read";
import type { Library } from "@grail/model";
import { diffArrays } from "diff";
import type { Edit } from "../project.ts";
import { isUsers, printedSheet, type Sheet, typedSheet } from "./sheet.ts";

export interface Reading {
  readonly sheet: Sheet;
  /** Absent if the text does not parse. */
  readonly program?: AnyProgram;
  readonly diagnostics: readonly Diagnostic[];
}

/** Beyond this many changed lines, texts are taken to have nothing to do with each other. */
export const LONGEST_DIFF = 1500;

const EDITED = "(edited)";

export function isVerified(reading: Reading): reading is Reading & { readonly program: AnyProgram } {
  return reading.program !== undefined && !reading.diagnostics.some(isError);
}

/** The program that the user began with. If it does not say where it came from, it is its own source. */
export function readSource(source: Source, language: LanguageDefinition, library: Library): Reading {
  const outcome = attempt(() => parseText(source, language));
  if (!outcome.ok) return { sheet: typedSheet(language, source.text, true), diagnostics: outcome.diagnostics };
  const hasOrigins = typedSheet(language, source.text, true, outcome.value).lines.some(({ origin }) => origin);
  const parsed = hasOrigins ? outcome.value : withOrigins(outcome.value, (line) => ({ line }));
  return verified(language, { text: source.text, whole: true }, parsed, library);
}

/** `base` is the program that the pane would show without the edit. */
export function readEdit(language: LanguageDefinition, edit: Edit, base: AnyProgram, library: Library): Reading {
  const preamble = edit.whole ? "" : preambleOf(base);
  const extra = preamble.split("\n").length - 1;
  const shifted = (span: Span): Span => ({ ...span, line: Math.max(1, span.line - extra) });
  const outcome = attempt(() => parseText({ file: EDITED, text: preamble + edit.text }, language));
  if (!outcome.ok) {
    const diagnostics = outcome.diagnostics.map((each) => ({ ...each, span: each.span && shifted(each.span) }));
    return { sheet: typedSheet(language, edit.text, edit.whole), diagnostics };
  }
  const spans = new Map([...outcome.value.spans].map(([node, span]) => [node, shifted(span)]));
  const origins = inheritedOrigins(printedSheet(language, base, edit.whole).lines, edit.text);
  const own = withOrigins({ program: outcome.value.program, spans }, (line) => origins[line - 1]);
  return verified(language, edit, edit.whole ? own : { ...own, program: withLibrary(own.program, base) }, library);
}

function verified(
  language: LanguageDefinition,
  { text, whole }: Edit,
  parsed: Parsed<AnyProgram>,
  library: Library,
): Reading {
  return {
    sheet: typedSheet(language, text, whole, parsed),
    program: parsed.program,
    diagnostics: verifyParsed(language, parsed, library),
  };
}

/** What the parser wants to see before the first function. */
function preambleOf(base: AnyProgram): string {
  if (!isIn("lilc", base) && !isIn("tal", base)) return "";
  return textOf(languageOf(base).print({ ...base, classes: [], globals: [], vtables: [], functions: [] }));
}

function withLibrary(own: AnyProgram, base: AnyProgram): AnyProgram {
  if (isIn("ljvm", own) && isIn("ljvm", base)) {
    const whole: Program = { ...own, classes: [...own.classes, ...base.classes.filter(({ library }) => library)] };
    return whole;
  }
  if (isIn("lilc", own) && isIn("lilc", base)) return withFunctions(own, base);
  if (isIn("tal", own) && isIn("tal", base)) return withFunctions(own, base);
  return own;
}

function withFunctions<P extends Extract<Program, { readonly functions: unknown }>>(own: P, base: P): P {
  return {
    ...own,
    classes: [...base.classes, ...own.classes],
    globals: [...base.globals, ...own.globals],
    vtables: [...base.vtables, ...own.vtables],
    functions: [...own.functions, ...base.functions.filter((func) => !isUsers(func))],
  };
}

/** For each line of the text: the origin of the line that it was, or that it replaces, or else of the one before it. */
function inheritedOrigins(before: Listing, text: string): (Origin | undefined)[] {
  const trimmed = (line: string): string => line.trim();
  const old = before.map((line) => trimmed(line.text));
  const origins: (Origin | undefined)[] = [];
  let next = 0;
  let replaced: Listing = [];
  for (const change of diffArrays(old, text.split("\n").map(trimmed), { maxEditLength: LONGEST_DIFF }) ?? []) {
    const passed = change.added ? replaced : before.slice(next, next + change.count);
    if (!change.added) next += change.count;
    replaced = change.removed ? passed : [];
    if (change.removed) continue;
    for (let index = 0; index < change.count; index++) {
      origins.push(passed[index]?.origin ?? (change.added ? origins.at(-1) : undefined));
    }
  }
  return origins;
}

interface Located {
  readonly origin?: Origin;
}

interface Code {
  readonly blocks?: readonly { readonly body: readonly Located[]; readonly tail: Located }[];
}

/** Gives an origin, by its line, to each instruction that has none. A copied node keeps its span. */
function withOrigins(parsed: Parsed<AnyProgram>, originAt: (line: number) => Origin | undefined): Parsed<AnyProgram> {
  const { program } = parsed;
  if (!isBuiltIn(program)) return parsed;
  const spans = new Map(parsed.spans);
  const copy = <T extends object>(node: T, changes: object): T => {
    const [made, span] = [{ ...node, ...changes }, spans.get(node)];
    if (span) spans.set(made, span);
    return made;
  };
  const instruction = (node: Located): Located => {
    const span = spans.get(node);
    const origin = span && !node.origin ? originAt(span.line) : undefined;
    return origin ? copy(node, { origin }) : node;
  };
  const code = (node: Code): Code => {
    const blocks = node.blocks?.map((each) =>
      copy(each, { body: each.body.map(instruction), tail: instruction(each.tail) }),
    );
    return blocks ? copy(node, { blocks }) : node;
  };
  switch (program.language) {
    case "grail":
      return parsed;
    case "ljvm": {
      const classes = program.classes.map((each) => copy(each, { methods: each.methods.map(code) }));
      return { spans, program: copy(program, { classes }) };
    }
    case "lilc":
    case "tal":
      return { spans, program: copy(program, { functions: program.functions.map(code) }) };
  }
}
