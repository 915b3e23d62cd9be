// What passes between the grader and the process that runs a student's code. No mark or expected answer ever does.

import type * as Grail from "@grail/grail";
import type * as Lilc from "@grail/lilc";
import type * as Ljvm from "@grail/ljvm";
import type { ClassHeader } from "@grail/model";
import type * as Tal from "@grail/tal";
import type { LilcFacts, ObjectTables, TalSignature } from "../kit/index.ts";

/** One call of the student's function, as plain data. `subject` is its last argument. */
export type Question =
  | { kind: "grail"; classes: readonly ClassHeader[]; owner: Grail.Class; subject: Grail.Method }
  | { kind: "blocks"; subject: readonly Ljvm.Block[] }
  | { kind: "ljvm"; tables: ObjectTables; owner: Ljvm.Class; subject: Ljvm.Method }
  | { kind: "lilc"; facts: LilcFacts; subject: Lilc.Func }
  | { kind: "virtual"; subject: Tal.Func }
  | { kind: "tal"; table: Lilc.ClassTable; signatures: ReadonlyMap<string, TalSignature>; subject: Tal.Func };

export type Request =
  /** `withheld` is the language whose checker the student is writing. */
  | { readonly kind: "load"; readonly script: string; readonly withheld?: string }
  | { readonly kind: "ask"; readonly question: Question };

export type Reply =
  | { readonly kind: "loaded" }
  | { readonly kind: "printed"; readonly text: string }
  | { readonly kind: "returned"; readonly json: string }
  /** `node` counts through `nodesOf(subject)`. */
  | { readonly kind: "rejected"; readonly message: string; readonly node: number }
  | { readonly kind: "threw"; readonly message: string; readonly stack: string };

/** The signal with which the runner ends itself when a call takes too long. */
export const OUT_OF_TIME = "SIGTERM";

/** The file that stack traces name for the student's bundled code. */
export const SCRIPT_NAME = "student-bundle";

/** Every object inside a piece of syntax, in an order that is the same for a copy. */
export function nodesOf(root: object): object[] {
  const nodes = [root];
  for (const node of nodes) {
    for (const child of Object.values(node)) if (typeof child === "object" && child !== null) nodes.push(child);
  }
  return nodes;
}
