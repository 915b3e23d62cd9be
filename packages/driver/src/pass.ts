// Passes and pipelines, typed by the languages that they go between.

import type * as Core from "@grail/core";
import type { LibraryCode } from "@grail/link";
import type { ClassName } from "@grail/model";
import { UsageError } from "./failures.ts";
import { isLanguageName, LANGUAGE_NAMES, type LanguageName, type Programs } from "./languages.ts";

export interface PassContext {
  /** The classes outside the program: the class path, then the library. */
  readonly library: LibraryCode;
  /** The class whose `main` the user chose, if the user did. */
  readonly main?: ClassName;
  onWarning?(warning: Core.Diagnostic): void;
}

export interface Pass<From extends LanguageName = LanguageName, To extends LanguageName = LanguageName>
  extends Core.Pass<Programs, From, To, PassContext> {
  /** For a plugin: the built-in pass that it runs just before. Otherwise it runs last in its language. */
  readonly before?: string;
}

/** Gives `run` its types from `from` and `to`, and checks what the compiler cannot for a pass in plain JavaScript. */
export function definePass<const From extends LanguageName, const To extends LanguageName>(
  pass: Pass<From, To>,
): Pass<From, To> {
  const fault = faultInPass(pass);
  if (fault) throw new UsageError(fault);
  return pass;
}

export function isPass(value: unknown): value is Pass {
  return faultInPass(value) === undefined;
}

export function faultInPass(value: unknown): string | undefined {
  if (typeof value !== "object" || value === null) return "a pass is an object with a name, from, to and run";
  if (!("name" in value) || typeof value.name !== "string" || !/^[^\s,=]+$/.test(value.name)) {
    return "a pass needs a name, without spaces, commas or equals signs";
  }
  if (!("from" in value && isLanguageName(value.from) && "to" in value && isLanguageName(value.to))) {
    return `the pass '${value.name}' needs a 'from' and a 'to', each one of ${LANGUAGE_NAMES.join(", ")}`;
  }
  return "run" in value && typeof value.run === "function"
    ? undefined
    : `the pass '${value.name}' needs a function 'run'`;
}

/** Passes in order, each taking the language that the one before it gives. Any other order is a type error. */
export interface Pipeline<From extends LanguageName, To extends LanguageName> {
  readonly from: From;
  readonly to: To;
  readonly passes: readonly Pass[];
  add<Next extends LanguageName>(pass: Pass<NoInfer<To>, Next>): Pipeline<From, Next>;
}

/** The empty pipeline on a language: `pipeline("grail").add(first).add(second)`. */
export function pipeline<const From extends LanguageName>(from: From): Pipeline<From, From> {
  return extend(from, from, []);
}

function extend<From extends LanguageName, To extends LanguageName>(
  from: From,
  to: To,
  passes: readonly Pass[],
): Pipeline<From, To> {
  checkOrder(from, passes);
  return { from, to, passes, add: (pass) => extend(from, pass.to, [...passes, pass]) };
}

/** The language that the passes end in, if each takes what it is given. */
export function checkOrder(input: LanguageName, passes: readonly Pass[]): LanguageName {
  let [language, source] = [input, "the input is"];
  for (const { name, from, to } of passes) {
    if (from !== language) throw new UsageError(`the pass '${name}' takes ${from}, but ${source} ${language}`);
    [language, source] = [to, `'${name}' before it gives`];
  }
  return language;
}
