// Passes, typed by the languages that they go between.

import type * as Core from "@grail/core";
import type { LibraryCode } from "@grail/link";
import type { ClassName } from "@grail/model";
import { UsageError } from "./failures.ts";
import type { AnyProgram, LanguageName, Programs } from "./languages.ts";

export interface PassContext {
  /** The classes outside the program: the class path, then the library. */
  readonly library: LibraryCode;
  /** The class whose `main` the user chose, if the user did. */
  readonly main?: ClassName;
  onWarning?(warning: Core.Diagnostic): void;
}

/** Which of its language's properties a program has, or lacks: `{ linked: true }`. */
export type Properties = Readonly<Record<string, boolean>>;

/** The choices that switch passes on and off. */
export interface Settings {
  /** False is `-O0`. */
  readonly optimise: boolean;
}

/** All that the planner knows of a pass, beyond its name and its two languages. */
export interface Placement {
  readonly needs?: Properties;
  /** A pass within one language keeps the other properties. A translation gives these alone. */
  readonly gives?: Properties;
  /** For a plugin: the pass that it runs just before. Otherwise it runs as late in its language as its needs allow. */
  readonly before?: string;
  /** Whether it runs, unless it is named in an exact pipeline. By default it does. */
  readonly when?: (settings: Settings) => boolean;
}

/** A pass between built-in languages, typed by their names. */
export interface Pass<From extends LanguageName = LanguageName, To extends LanguageName = LanguageName>
  extends Core.Pass<Programs, From, To, PassContext>,
    Placement {}

/** A pass between any languages, typed by their programs. */
export interface PassBetween<In extends AnyProgram, Out extends AnyProgram> extends Placement {
  readonly name: string;
  readonly from: NoInfer<In["language"]>;
  readonly to: NoInfer<Out["language"]>;
  readonly purpose?: string;
  run(program: In, context: PassContext): Out;
}

export type AnyPass = PassBetween<AnyProgram, AnyProgram>;

/** Gives `run` its types from `from` and `to`, and checks what the compiler cannot for a pass in plain JavaScript. */
export function definePass<const From extends LanguageName, const To extends LanguageName>(
  pass: Pass<From, To>,
): Pass<From, To>;
/** With a plugin's language at either end, it is `run` that has the types, and `from` and `to` that must agree. */
export function definePass<In extends AnyProgram = never, Out extends AnyProgram = never>(
  pass: PassBetween<In, Out>,
): PassBetween<In, Out>;
// The first again, since `Parameters` and `ReturnType` read the last signature.
export function definePass<const From extends LanguageName, const To extends LanguageName>(
  pass: Pass<From, To>,
): Pass<From, To>;
export function definePass(pass: AnyPass): AnyPass {
  const fault = faultInPass(pass);
  if (fault) throw new UsageError(fault);
  return pass;
}

export function isPass(value: unknown): value is AnyPass {
  return faultInPass(value) === undefined;
}

export function faultInPass(value: unknown): string | undefined {
  if (typeof value !== "object" || value === null) return "a pass is an object with a name, from, to and run";
  if (!("name" in value) || typeof value.name !== "string" || !/^[^\s,=]+$/.test(value.name)) {
    return "a pass needs a name, without spaces, commas or equals signs";
  }
  if (!("from" in value && typeof value.from === "string" && "to" in value && typeof value.to === "string")) {
    return `the pass '${value.name}' needs a 'from' and a 'to', each the name of a language`;
  }
  if (![Reflect.get(value, "needs"), Reflect.get(value, "gives")].every(areProperties)) {
    return `the 'needs' and 'gives' of the pass '${value.name}' must be like { linked: true }`;
  }
  return "run" in value && typeof value.run === "function"
    ? undefined
    : `the pass '${value.name}' needs a function 'run'`;
}

export function areProperties(value: unknown = {}): boolean {
  return typeof value === "object" && value !== null && Object.values(value).every((each) => typeof each === "boolean");
}

export function isTranslation({ from, to }: AnyPass): boolean {
  return from !== to;
}
