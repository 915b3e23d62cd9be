// What the user has made: a program, edits to its later stages, and the passes that are switched off.

import type { Source } from "@grail/core";
import type { LanguageName } from "@grail/driver";

/** From left to right. The page cannot take the languages from the driver, which would bring the compiler with it. */
export const PANE_NAMES = ["grail", "ljvm", "lilc", "tal", "asm", "bytecode"] as const;
export const EDITABLE = ["grail", "ljvm", "lilc", "tal"] as const satisfies readonly LanguageName[];

export type PaneName = (typeof PANE_NAMES)[number];

export interface EncodedClass {
  readonly name: string;
  readonly base64: string;
}

export type Input = { readonly main?: string } & (
  | ({ readonly kind: "text"; readonly language: LanguageName } & Source)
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
  readonly edits: Readonly<Partial<Record<LanguageName, Edit>>>;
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
}

export function projectOf(input: Input, optimise = false): Project {
  return { input, edits: {}, optimise, flipped: [], unfolded: [] };
}

export function isEditable(name: PaneName): name is LanguageName {
  return name !== "asm" && name !== "bytecode";
}

/** Later stages follow from an edit, so their own edits go. Without an edit, the pane goes back to what it was given. */
export function withEdit(project: Project, language: LanguageName, edit: Edit | undefined): Project {
  const { input } = project;
  const earlier = EDITABLE.slice(0, EDITABLE.indexOf(language));
  const edits = Object.fromEntries(Object.entries(project.edits).filter(([name]) => earlier.some((e) => e === name)));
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
