// Wraps a plugin's language, target or engine, so that a fault in its code is reported as its own.

import type { Listing } from "@grail/core";
import type { Ending } from "@grail/machine";
import type { Engine } from "../define/engine.ts";
import type { LanguageDefinition } from "../define/language.ts";
import type { Target } from "../define/target.ts";
import { PassFailure } from "../failures.ts";
import type { Definition } from "../registry.ts";
import { withinLimits } from "./limits.ts";

/** What a function must give, in words and as a test. Plain JavaScript gets these wrong, and we would crash on them. */
type Result<T> = readonly [description: string, fits: (value: T) => boolean];

const DIAGNOSTICS: Result<readonly { readonly severity: string }[]> = [
  "a list of diagnostics, each made by error() or warning()",
  (value) => Array.isArray(value) && value.every((each) => ["error", "warning"].includes(each?.severity)),
];
const LISTING: Result<Listing> = [
  "a list of lines, each like { text }",
  (value) => Array.isArray(value) && value.every((each) => typeof each?.text === "string"),
];
const ENDING: Result<Ending> = [
  'an ending, such as { kind: "exited", status, steps }',
  (value) =>
    value?.kind === "exited" ? Number.isInteger(value.status) : value?.kind === "out-of-fuel" || !!value?.diagnostic,
];
const COMMAND: Result<readonly string[]> = [
  "a list of strings: an executable and its arguments",
  (value) => Array.isArray(value) && value.length > 0 && value.every((each) => typeof each === "string"),
];
const AT_ONCE: Result<unknown> = ["its result at once, and no promise", (value) => !(value instanceof Promise)];

/** A program may run for as long as it likes. */
const FOR_EVER = Number.POSITIVE_INFINITY;

export function guardedDefinition(definition: Definition, seconds: number): Definition {
  switch (definition.kind) {
    case "language":
      return guardedLanguage(definition, seconds);
    case "target":
      return guardedTarget(definition, seconds);
    case "engine":
      return guardedEngine(definition, seconds);
  }
}

function guardedLanguage(language: LanguageDefinition, seconds: number): LanguageDefinition {
  const { name, verify, reverify, parse, print, size, count, interpret } = language;
  const parsed = `{ ok: true, value: { program, spans } }, where program.language is "${name}", or else { ok: false, diagnostics }`;
  return {
    ...language,
    verify: guard(language, "the verifier of", seconds, verify, DIAGNOSTICS),
    reverify: reverify && guard(language, "the verifier of", seconds, reverify, DIAGNOSTICS),
    parse:
      parse &&
      guard(language, "the parser of", seconds, parse, [
        parsed,
        (outcome) =>
          outcome?.ok
            ? outcome.value?.program?.language === name && outcome.value.spans instanceof Map
            : outcome?.diagnostics?.length > 0,
      ]),
    print: print && guard(language, "the printer of", seconds, print, LISTING),
    size: size && guard(language, "the language", seconds, size),
    count: count && guard(language, "the language", seconds, count),
    interpret: interpret && guard(language, "the interpreter of", FOR_EVER, interpret, ENDING),
  };
}

function guardedTarget(target: Target, seconds: number): Target {
  const { print, write } = target;
  return {
    ...target,
    print: print && guard(target, "the target", seconds, print, LISTING),
    write: write && guard(target, "the target", seconds, write),
  };
}

function guardedEngine(engine: Engine, seconds: number): Engine {
  const { interpret, command } = engine;
  return {
    ...engine,
    interpret: interpret && guard(engine, "the engine", FOR_EVER, interpret, ENDING),
    command: command && guard(engine, "the engine", seconds, command, COMMAND),
  };
}

function guard<Args extends readonly unknown[], T>(
  owner: Definition,
  role: string,
  seconds: number,
  work: (...args: Args) => T,
  [description, fits]: Result<NoInfer<T>> = AT_ONCE,
): (...args: Args) => T {
  return (...args) => {
    const result = withinLimits(owner.name, seconds, () => work.call(owner, ...args), role);
    if (result instanceof Promise) result.catch(() => undefined);
    if (fits(result)) return result;
    throw new PassFailure(owner.name, `must give ${description}`, { role });
  };
}
