// What the user has made: a program, edits to its later stages, and the passes that are switched off.

import type { Source } from "@grail/core";
import type { LanguageName } from "@grail/driver";

/** A language's name, or one of `OTHER_PANES`. */
export type PaneName = string;

export interface LanguagePane {
  readonly name: string;
  readonly title: string;
}

/** From left to right. The page cannot take the languages from the driver, which would bring the compiler with it. */
export const BUILT_IN_LANGUAGES: readonly (LanguagePane & { readonly name: LanguageName })[] = [
  { name: "grail", title: "Grail" },
  { name: "ljvm", title: "λJVM" },
  { name: "lilc", title: "LILC" },
  { name: "tal", title: "TAL" },
];

const OTHER_PANES = ["asm", "bytecode"];

export function paneNames(languages: readonly LanguagePane[]): PaneName[] {
  return [...languages.map(({ name }) => name), ...OTHER_PANES];
}

export interface EncodedClass {
  readonly name: string;
  readonly base64: string;
}

export type Input = { readonly main?: string } & (
  | ({ readonly kind: "text"; readonly language: string } & Source)
  /** `java` is what they were compiled from, if that is known. */
  | { readonly kind: "classes"; readonly classes: readonly EncodedClass[]; readonly java: readonly Source[] }
);

export interface Edit {
  readonly text: string;
  /** Whether the text holds the library too. If not, the library comes from the stage before. */
  readonly whole: boolean;
}

export interface Project {
  readonly input: Input;
  readonly edits: Readonly<Partial<Record<string, Edit>>>;
  /** False is `-O0`. */
  readonly optimise: boolean;
  /** The passes whose switches are not as `optimise` sets them. */
  readonly flipped: readonly string[];
  /** The panes that show the library. */
  readonly unfolded: readonly PaneName[];
}

/** What `grail explore` puts beside the page, as inputs.json. */
export interface Inputs {
  readonly input?: Input;
  /** The classes that it needs and corelib lacks. */
  readonly library: readonly EncodedClass[];
  /** Present if there are plugins, whose code is then beside the page too. */
  readonly plugins?: {
    /** All of them, from left to right. */
    readonly languages: readonly LanguagePane[];
    readonly via: readonly string[];
  };
}

export const PLUGINS_FILE = "plugins.js";

export function projectOf(input: Input, optimise = false): Project {
  return { input, edits: {}, optimise, flipped: [], unfolded: [] };
}

export function isEditable(name: PaneName): boolean {
  return !OTHER_PANES.includes(name);
}

/** Later stages follow from an edit, so their own edits go. Without an edit, the pane goes back to what it was given. */
export function withEdit(
  project: Project,
  language: string,
  edit: Edit | undefined,
  languages: readonly LanguagePane[] = BUILT_IN_LANGUAGES,
): Project {
  const { input } = project;
  const names = paneNames(languages);
  const earlier = names.slice(0, names.indexOf(language));
  const edits = Object.fromEntries(Object.entries(project.edits).filter(([name]) => earlier.includes(name)));
  // Text that is being typed into must not fold up once it verifies.
  const unfolded = [...new Set([...project.unfolded, language])];
  if (!edit) return { ...project, edits };
  if (input.kind === "text" && input.language === language && edit.whole)
    return { ...project, input: { ...input, text: edit.text }, edits, unfolded };
  return { ...project, edits: { ...edits, [language]: edit } };
}

export function toggled<T>(items: readonly T[], item: T): T[] {
  return items.includes(item) ? items.filter((each) => each !== item) : [...items, item];
}
