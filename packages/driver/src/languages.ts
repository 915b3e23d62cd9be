// The programs of the four built-in languages, and of any language.

import type { Language } from "@grail/core";
import { type Program as Grail, grail } from "@grail/grail";
import { type Program as Lilc, lilc } from "@grail/lilc";
import { type Program as Ljvm, ljvm } from "@grail/ljvm";
import type { Library } from "@grail/model";
import { type Program as Tal, tal } from "@grail/tal";

/** A program of any language, a plugin's included: plain data, whose `language` field says which. */
export interface AnyProgram {
  readonly language: string;
}

export interface Programs {
  readonly grail: Grail;
  readonly ljvm: Ljvm;
  readonly lilc: Lilc;
  readonly tal: Tal;
}

export type LanguageName = keyof Programs;

/** A program of a built-in language. */
export type Program = Programs[LanguageName];

/** From the highest to the lowest. */
export const LANGUAGE_NAMES = ["grail", "ljvm", "lilc", "tal"] as const;

export const LANGUAGES: { readonly [Name in LanguageName]: Language<Programs[Name], Library> } = {
  grail,
  ljvm,
  lilc,
  tal,
};

export function isLanguageName(text: unknown): text is LanguageName {
  return LANGUAGE_NAMES.some((name) => name === text);
}

export function languageOf(program: Program): Language<Program, Library> {
  return LANGUAGES[program.language];
}

export function isBuiltIn(program: AnyProgram): program is Program {
  return isLanguageName(program.language);
}

export function isIn<Name extends LanguageName>(language: Name, program: AnyProgram): program is Programs[Name] {
  return program.language === language;
}

/** For a program that cannot be a plugin's, given how it was made. */
export function asBuiltIn(program: AnyProgram): Program {
  if (isBuiltIn(program)) return program;
  throw new Error(`${program.language} is not a built-in language`);
}
