// The languages, targets and engines that a job knows, by name. Ours come in by the same door as a plugin's.

import { nearest } from "@grail/core";
import { type Engine, interpreterEngine } from "./define/engine.ts";
import { extensionOf, type LanguageDefinition } from "./define/language.ts";
import { type Target, textTarget } from "./define/target.ts";
import { UsageError } from "./failures.ts";
import type { AnyProgram } from "./languages.ts";
import type { AnyPass, Properties } from "./pass.ts";

export type Definition = LanguageDefinition | Target | Engine;

/** The endings of inputs that are no language's text. */
export const CONTAINER_EXTENSIONS = [".class", ".jar", ".jmod", ".war", ".zip"];
const OTHER_EXTENSIONS = [".json", ".java", ...CONTAINER_EXTENSIONS];

/** Goals of `plan`, and panes of the explorer, that stand where a language's name does. */
const RESERVED_NAMES = ["linked", "bytecode", "asm", "java"];

/** It never changes: `with` makes a larger one. */
export class Registry {
  /** The built-in pipeline, in order. A plugin's passes are among the user's choices. */
  readonly passes: readonly AnyPass[];
  readonly languages: readonly LanguageDefinition[];
  readonly targets: readonly Target[];
  readonly engines: readonly Engine[];
  private readonly definitions: readonly Definition[];

  constructor(passes: readonly AnyPass[], definitions: readonly Definition[]) {
    this.passes = passes;
    this.definitions = definitions;
    this.languages = definitions.filter((each) => each.kind === "language");
    this.targets = definitions.filter((each) => each.kind === "target");
    this.engines = definitions.filter((each) => each.kind === "engine");
  }

  /** A language is a target and an engine too, unless it comes with one of its name that takes it. */
  with(added: readonly Definition[]): Registry {
    const orReplacement = (usual: Target | Engine): Definition =>
      added.find((each) => each.kind === usual.kind && each.name === usual.name && each.from === usual.from) ?? usual;
    const languages = added.filter((each) => each.kind === "language");
    const implied = languages.flatMap((each) => [textTarget(each), interpreterEngine(each)]).map(orReplacement);
    const all = [...this.definitions];
    for (const each of new Set([...languages, ...implied, ...added])) {
      checkName(each, all);
      if (each.kind === "language") checkExtension(each, all);
      all.push(each);
    }
    const larger = new Registry(this.passes, all);
    for (const each of added) {
      if (each.kind !== "language") larger.checkProperties(`the ${each.kind} '${each.name}'`, each.from, each.needs);
    }
    return larger;
  }

  language(name: string): LanguageDefinition {
    return named("language", name, this.languages);
  }

  languageOf(program: AnyProgram): LanguageDefinition {
    return this.language(program.language);
  }

  target(name: string): Target {
    return named("target", name, this.targets);
  }

  engine(name: string): Engine {
    return named("engine", name, this.engines);
  }

  /** The last of its name among the built-in passes and these. */
  pass(name: string, plugins: readonly AnyPass[] = []): AnyPass {
    const known = [...this.passes, ...plugins];
    const pass = known.findLast((each) => each.name === name);
    if (pass) return pass;
    const meant = nearest(name, namesOf(known));
    throw new UsageError(
      `there is no pass '${name}'`,
      meant ? `did you mean '${meant}'?` : "'grail passes' lists them",
    );
  }

  /** That the `subject` speaks of a language that is there, and of properties that it has. */
  checkProperties(subject: string, language: string, spokenOf: Properties = {}): void {
    const found = this.languages.find(({ name }) => name === language);
    if (!found) {
      const hint = `the languages are ${namesOf(this.languages).join(", ")}. A plugin must export any that it defines`;
      throw new UsageError(`${subject} names the language '${language}', and there is none`, hint);
    }
    const known = Object.keys(found.properties ?? {});
    const unknown = Object.keys(spokenOf).find((name) => !known.includes(name));
    if (unknown === undefined) return;
    const hint = `its properties are: ${known.join(", ") || "none"}`;
    throw new UsageError(`${subject} names the property '${unknown}', which ${language} does not have`, hint);
  }
}

function namesOf(all: readonly { readonly name: string }[]): string[] {
  return all.map(({ name }) => name);
}

function named<T extends Definition>(kind: T["kind"], name: string, all: readonly T[]): T {
  const found = all.find((each) => each.name === name);
  if (found) return found;
  throw new UsageError(`there is no ${kind} '${name}'`, `use one of ${namesOf(all).join(", ")}`);
}

function checkName({ kind, name }: Definition, earlier: readonly Definition[]): void {
  const rivals = earlier.filter((each) => kind === "language" || each.kind === kind);
  const taken = new Set([...namesOf(rivals), ...(kind === "language" ? RESERVED_NAMES : [])]);
  if (!taken.has(name)) return;
  throw new UsageError(`the name of the ${kind} '${name}' is taken`, `these are taken: ${[...taken].join(", ")}`);
}

function checkExtension(language: LanguageDefinition, earlier: readonly Definition[]): void {
  const taken = [...earlier.filter((each) => each.kind === "language").map(extensionOf), ...OTHER_EXTENSIONS];
  const extension = extensionOf(language);
  if (!taken.includes(extension)) return;
  const message = `the extension ${extension} of the language '${language.name}' is taken`;
  throw new UsageError(message, `these are taken: ${taken.join(", ")}`);
}
