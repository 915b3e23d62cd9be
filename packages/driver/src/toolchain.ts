// The driver's functions over the built-in languages and a plugin's, for a program that uses the toolkit as a library.

import type { Diagnostic, Parsed, Source } from "@grail/core";
import type { Library } from "@grail/model";
import type { Behaviour, Observation } from "./behaviour.ts";
import { BUILT_IN } from "./built-in.ts";
import { type CompileOptions, compile } from "./compile.ts";
import { observe } from "./interpret.ts";
import type { AnyProgram } from "./languages.ts";
import type { AnyPass, PassContext } from "./pass.ts";
import type { AnyChoices } from "./plan/choices.ts";
import { endNamed } from "./plan/goals.ts";
import { plan } from "./plan/plan.ts";
import { type Addition, sorted } from "./plugin.ts";
import { parseJson, parseText, verifyParsed } from "./read.ts";

export interface Toolchain {
  parseText(source: Source, language: string): Parsed<AnyProgram>;
  parseJson(source: Source): Promise<Parsed<AnyProgram>>;
  verifyParsed(parsed: Parsed<AnyProgram>, library: Library): Diagnostic[];
  plan(input: AnyProgram, goal: string, choices?: AnyChoices): AnyPass[];
  compile(input: AnyProgram, passes: readonly AnyPass[], options: CompileOptions<AnyProgram>): AnyProgram;
  observe(program: AnyProgram, context: PassContext, options?: Observation): Behaviour;
}

export function toolchainWith(additions: readonly Addition[]): Toolchain {
  const { definitions, passes } = sorted(additions);
  const registry = BUILT_IN.with(definitions);
  return {
    parseText: (source, language) => parseText(source, registry.language(language)),
    parseJson: (source) => parseJson(registry, source),
    verifyParsed: (parsed, library) => verifyParsed(registry.languageOf(parsed.program), parsed, library),
    plan: (input, goal, choices = {}) =>
      plan(registry, input, endNamed(goal), { ...choices, plugins: [...passes, ...(choices.plugins ?? [])] }),
    compile: (input, pipeline, options) => compile(registry, input, pipeline, options),
    observe: (program, context, options) => observe(registry, program, context, options),
  };
}
