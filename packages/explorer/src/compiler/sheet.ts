// The text of a pane, with the piece of the program that each line shows.

import { framesOf, type Line, type Listing, type Owner, type Parsed, type PrintOptions, textOf } from "@grail/core";
import { type AnyProgram, isBuiltIn, isIn, type LanguageDefinition } from "@grail/driver";
import type { Contents, Tag } from "../protocol.ts";

export interface Sheet {
  readonly text: string;
  /** One for each line of the text. */
  readonly lines: Listing;
  readonly whole: boolean;
  readonly libraryMethods: number;
}

/** The linker adds these to the user's classes. */
const GENERATED = /\.\$(classId|copy)$/;

export function isUsers({ library, method }: Pick<Partial<Owner>, "library" | "method">): boolean {
  return !library && !GENERATED.test(method ?? "");
}

/** A plugin's language is shown whole, since nothing says how to put a folded library back after an edit. */
export function libraryMethodsIn(program: AnyProgram): number {
  if (!isBuiltIn(program)) return 0;
  switch (program.language) {
    case "grail":
      return 0;
    case "ljvm":
      return program.classes.reduce((sum, { library, methods }) => sum + (library ? methods.length : 0), 0);
    case "lilc":
    case "tal":
      return program.functions.filter((func) => !isUsers(func)).length;
  }
}

export function sheetOf(lines: Listing, whole = true, libraryMethods = 0): Sheet {
  return { text: textOf(lines), lines, whole, libraryMethods };
}

/** Origins are left out of the text, since the page shows them by lighting lines up. */
export function printedSheet(language: LanguageDefinition, program: AnyProgram, unfolded: boolean): Sheet {
  const libraryMethods = libraryMethodsIn(program);
  const whole = unfolded || libraryMethods === 0;
  const print = (shown: AnyProgram, options: PrintOptions): Listing => language.print?.(shown, options) ?? [];
  if (whole) return sheetOf(print(program, { origins: false }), true, libraryMethods);
  const own = isIn("ljvm", program) && { ...program, classes: program.classes.filter(({ library }) => !library) };
  const lines = own ? print(own, { origins: false }) : print(program, { origins: false, only: isUsers });
  return sheetOf(lines, false, libraryMethods);
}

/** Text as someone typed it. The printer knows each node's owner and origin, and the parser knows its line. */
export function typedSheet(
  language: LanguageDefinition,
  text: string,
  whole: boolean,
  parsed?: Parsed<AnyProgram>,
): Sheet {
  const lines = text.split("\n").map((each): Line => ({ text: each }));
  if (!parsed) return { text, lines, whole, libraryMethods: 0 };
  for (const line of language.print?.(parsed.program, { only: whole ? undefined : isUsers }) ?? []) {
    const index = ((line.node && parsed.spans.get(line.node))?.line ?? 0) - 1;
    const known = lines[index];
    if (known && (!known.node || (line.origin && !known.origin))) lines[index] = { ...line, text: known.text };
  }
  return { text, lines, whole, libraryMethods: libraryMethodsIn(parsed.program) };
}

/** The first line on which each node is shown. */
export function linesByNode({ lines }: Sheet): Map<object, number> {
  const found = new Map<object, number>();
  for (const [index, { node }] of lines.entries()) if (node && !found.has(node)) found.set(node, index);
  return found;
}

/** `files` are the user's. `instructions` numbers the nodes of the TAL pane. */
export function contentsOf(
  { lines, ...sheet }: Sheet,
  files: ReadonlySet<string>,
  instructions?: ReadonlyMap<object, number>,
): Contents {
  let current: Owner | undefined;
  const tags = lines.map(({ node, origin, owner }): Tag => {
    const isHeading = owner !== undefined && owner !== current;
    current = owner ?? current;
    const frames = origin && owner ? framesOf(owner.method, owner.file, origin) : [];
    const places = frames
      .filter(({ file }) => file === owner?.file || files.has(file))
      .map(({ file, line }) => `${file}:${line}`);
    return {
      method: current?.method,
      places: isHeading && owner.method ? [...places, owner.method] : places,
      instruction: node && instructions?.get(node),
    };
  });
  return { ...sheet, tags };
}
