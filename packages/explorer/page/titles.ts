// What the page calls each pane, and each verdict.

import { BUILT_IN_LANGUAGES, type Input, type LanguagePane, type PaneName } from "../src/project.ts";
import type { Pane } from "../src/protocol.ts";

/** A pane's name, or `java`: Java source, where there is some, stands in Grail's place. */
export type Notation = string;

const OTHER_NOTATIONS: readonly LanguagePane[] = [
  { name: "java", title: "Java" },
  { name: "asm", title: "x86-64" },
  { name: "bytecode", title: "JVM bytecode" },
];

export function titleOf(notation: Notation, languages: readonly LanguagePane[] = BUILT_IN_LANGUAGES): string {
  return [...languages, ...OTHER_NOTATIONS].find(({ name }) => name === notation)?.title ?? notation;
}

/** So that a verdict never rests on colour alone. */
export const SIGNS: Readonly<Record<Pane["verdict"], string>> = {
  verified: "✓",
  rejected: "✗",
  shown: "•",
  waiting: "…",
  absent: "–",
};

export function notationOf(name: PaneName, input: Input): Notation {
  return name === "grail" && input.kind === "classes" && input.java.length > 0 ? "java" : name;
}
