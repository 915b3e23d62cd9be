// What the page calls each pane, and each verdict.

import type { Input, PaneName } from "../src/project.ts";
import type { Pane } from "../src/protocol.ts";

/** Java source, where there is some, stands in Grail's place. */
export type Notation = PaneName | "java";

export const TITLES: Readonly<Record<Notation, string>> = {
  grail: "Grail",
  java: "Java",
  ljvm: "λJVM",
  lilc: "LILC",
  tal: "TAL",
  asm: "x86-64",
  bytecode: "JVM bytecode",
};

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
