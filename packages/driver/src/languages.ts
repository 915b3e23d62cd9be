// The four languages, by name.

import type { Language } from "@grail/core";
import { type Program as Grail, grail } from "@grail/grail";
import { type Program as Lilc, lilc } from "@grail/lilc";
import { type Program as Ljvm, ljvm } from "@grail/ljvm";
import type { Library } from "@grail/model";
import { type Program as Tal, tal } from "@grail/tal";

export interface Programs {
  readonly grail: Grail;
  readonly ljvm: Ljvm;
  readonly lilc: Lilc;
  readonly tal: Tal;
}

export type LanguageName = keyof Programs;

/** A program of any language. Its `language` field says which. */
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

export function isAbove(upper: LanguageName, lower: LanguageName): boolean {
  return LANGUAGE_NAMES.indexOf(upper) < LANGUAGE_NAMES.indexOf(lower);
}
