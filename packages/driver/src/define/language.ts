// What a language tells the driver: its name and its verifier, and whatever else it has.

import type { Diagnostic, Language } from "@grail/core";
import type { Ending, Host, RunOptions } from "@grail/machine";
import type { Library } from "@grail/model";
import { UsageError } from "../failures.ts";
import type { AnyProgram } from "../languages.ts";
import type { PassContext, Properties } from "../pass.ts";
import { checkFields, FUNCTION, type Shape, TEXT } from "./fields.ts";

/** Something that the verifier allows either way, and that a pass may need or give. */
export interface Property<P extends AnyProgram = AnyProgram> {
  holds(program: P): boolean;
  /** Whether every later pass within the language must keep it. */
  readonly lasting?: boolean;
  /** Completes "The pass ...", of one that should have given it. */
  readonly unmet?: string;
  /**
   * Makes it an assumption: an optimisation that needs it counts on it from then on. Completes "The pass ..." if a
   * change from `before` to `after` proves such an optimisation wrong.
   */
  broken?(before: P, after: P): string | undefined;
}

/** The name of a pass, and what it was given. */
export interface Step {
  readonly pass: string;
  readonly input: AnyProgram;
}

export interface LanguageDefinition<P extends AnyProgram = AnyProgram> extends Partial<Language<P, Library>> {
  readonly kind: "language";
  /** What its programs have in their `language` field. */
  readonly name: P["language"];
  /** Its name in prose. */
  readonly title?: string;
  readonly properties?: Readonly<Record<string, Property<P>>>;
  verify(program: P, library: Library): readonly Diagnostic[];
  interpret?(program: P, context: PassContext, host: Host, options: RunOptions): Ending;
  /** What `check` reports that it has checked. */
  count?(program: P): { readonly classes: number; readonly methods: number };
  /** Makes whole again what a plugin's pass gave, before it is verified. */
  mend?(program: P, context: PassContext, step: Step): P;
}

const EXTENSION: Shape = ["like '.calc'", (value) => typeof value === "string" && /^\.[a-z0-9_-]+$/.test(value)];
const TESTS: Shape = [
  "like { linked: { holds: (program) => ... } }",
  (value) => Object.values(value ?? {}).every((each) => typeof each?.holds === "function"),
];

export function defineLanguage<P extends AnyProgram>(
  language: Omit<LanguageDefinition<P>, "kind">,
): LanguageDefinition<P> {
  const functions = ["verify", "reverify", "parse", "print", "schema", "size", "interpret", "count", "mend"];
  const shapes = Object.fromEntries(functions.map((field) => [field, FUNCTION]));
  checkFields("language", language, [["verify"]], { ...shapes, title: TEXT, extension: EXTENSION, properties: TESTS });
  return { ...language, kind: "language" };
}

export function extensionOf({ name, extension }: LanguageDefinition): string {
  return extension ?? `.${name.toLowerCase()}`;
}

export function propertiesOf({ properties = {} }: LanguageDefinition, program: AnyProgram): Properties {
  return Object.fromEntries(Object.entries(properties).map(([name, property]) => [name, property.holds(program)]));
}

const PARTS = { print: "printer", parse: "parser", schema: "schema", interpret: "interpreter" } as const;

type Part = keyof typeof PARTS;
type Having<Some extends Part> = LanguageDefinition & Required<Pick<LanguageDefinition, Some>>;

function has<Some extends Part>(language: LanguageDefinition, part: Some): language is Having<Some> {
  return language[part] !== undefined;
}

/** The language, for a `use` such as `--filter` that cannot do without one of its optional parts. */
export function having<Some extends Part>(language: LanguageDefinition, part: Some, use: string): Having<Some> {
  if (has(language, part)) return language;
  const message = `the language ${language.name} has no ${PARTS[part]}, which ${use} needs`;
  throw new UsageError(message, `give defineLanguage a function '${part}'`);
}
