// The messages between the page and the worker that holds the compiler.

import type { Diagnostic } from "@grail/core";
import type { LanguageName } from "@grail/driver";
import type { InferredState, LocationView } from "@grail/tal";
import type { EncodedClass, PaneName, Project } from "./project.ts";

/** What ties a line to lines of other panes. */
export interface Tag {
  readonly method?: string;
  /** The source lines that it came from, innermost first: an inlined instruction has its callers' too. */
  readonly places: readonly string[];
  /** For TAL and its machine code: the instruction's line in the TAL pane. */
  readonly instruction?: number;
}

/** A span, if it has one, lies in the pane's own text. */
export type Problem = Omit<Diagnostic, "node">;

export interface Contents {
  readonly text: string;
  /** One for each line. */
  readonly tags: readonly Tag[];
  /** Whether the text is the whole program, and how many library methods that has. */
  readonly whole: boolean;
  readonly libraryMethods: number;
  /** Whether it cannot be edited, for want of a parser. */
  readonly isFixed?: boolean;
}

export interface Pane {
  readonly name: PaneName;
  /** Nothing verifies what is `shown`. A pane is `waiting` for an earlier one, and `absent` if it has no part to play. */
  readonly verdict: "verified" | "rejected" | "shown" | "waiting" | "absent";
  /** The verdict in a few words. */
  readonly summary: string;
  readonly problems: readonly Problem[];
  readonly contents?: Contents;
}

export interface PassReport {
  readonly name: string;
  readonly purpose: string;
  readonly to: string;
  readonly optimising: boolean;
  /** In lines of the user's methods. Absent if the pass did not run. */
  readonly change?: { readonly added: number; readonly removed: number } | "translated";
}

export interface DiffRow {
  /** A `gap` stands for lines that are the same. A translation's two sides are `apart`: they only stand side by side. */
  readonly kind: "same" | "changed" | "gap" | "apart";
  readonly before?: string;
  readonly after?: string;
}

export interface Point {
  readonly x: number;
  readonly y: number;
}

/** In units that make a character 6 wide and a line 14 high. */
export interface Drawing {
  readonly width: number;
  readonly height: number;
  readonly blocks: readonly (Point & {
    readonly width: number;
    readonly height: number;
    readonly name: string;
    /** `line` counts from 0 in the language's pane. */
    readonly rows: readonly { readonly text: string; readonly line?: number }[];
  })[];
  readonly edges: readonly { readonly points: readonly Point[]; readonly label: string; readonly middle: Point }[];
}

export interface GraphReport {
  readonly methods: readonly string[];
  readonly method: string;
  readonly dot: string;
  /** Absent if the method is too large to lay out. */
  readonly drawing?: Drawing;
}

export interface StateReport extends InferredState {
  readonly instruction: string;
}

/** What the page asks about the latest compilation, only once it has somewhere to show the answer. */
export type Question =
  | { readonly kind: "state"; readonly line: number }
  | { readonly kind: "passes" }
  | { readonly kind: "diff"; readonly pass: string }
  | { readonly kind: "graph"; readonly language: LanguageName; readonly method?: string };

export interface Answers {
  readonly state?: StateReport;
  readonly passes?: readonly PassReport[];
  readonly diff?: readonly DiffRow[];
  readonly graph?: GraphReport;
}

export interface MachineReport {
  readonly status: "running" | "paused" | "exited" | "stuck";
  readonly summary: string;
  readonly output: readonly { readonly stream: "stdout" | "stderr"; readonly text: string }[];
  /** The line of the TAL pane at which the innermost call that it shows stands. */
  readonly line?: number;
  readonly stack: readonly { readonly function: string; readonly instruction: string; readonly library: boolean }[];
  readonly registers: readonly LocationView[];
  readonly frame: readonly LocationView[];
}

export interface Launch {
  /** Separated by spaces. */
  readonly args: string;
  readonly stdin: string;
}

/** Where the worker finds the plugins' code, and the languages that the user chose to go through. */
export interface PluginScript {
  readonly url: string;
  readonly via: readonly string[];
}

export type Request =
  | { readonly kind: "library"; readonly classes: readonly EncodedClass[]; readonly plugins?: PluginScript }
  | { readonly kind: "compile"; readonly id: number; readonly project: Project }
  | { readonly kind: "ask"; readonly question: Question }
  | { readonly kind: "run" | "step"; readonly launch: Launch }
  | { readonly kind: "stop" | "reset" };

export type Reply =
  | { readonly kind: "pane"; readonly id: number; readonly pane: Pane }
  | { readonly kind: "done"; readonly id: number }
  | { readonly kind: "answer"; readonly answers: Answers }
  | { readonly kind: "machine"; readonly report: MachineReport | undefined }
  | { readonly kind: "crash"; readonly message: string };
