// The driver's functions over the built-in languages alone, which need no registry and give exact types.

import { at, type Diagnostic, type Parsed, type Source } from "@grail/core";
import type { Ending, Host, RunOptions } from "@grail/machine";
import type { Library } from "@grail/model";
import type { Behaviour, Observation } from "./behaviour.ts";
import { BUILT_IN } from "./built-in.ts";
import * as compiler from "./compile.ts";
import { UsageError } from "./failures.ts";
import * as interpreter from "./interpret.ts";
import { type AnyProgram, asBuiltIn, isLanguageName, type LanguageName, type Program } from "./languages.ts";
import type { AnyPass, Pass, PassContext } from "./pass.ts";
import type { Choices } from "./plan/choices.ts";
import { endNamed, type Goal } from "./plan/goals.ts";
import * as planner from "./plan/plan.ts";
import { checkNeeds, statesAlong } from "./properties.ts";
import * as reader from "./read.ts";

export function parseText(source: Source, language: LanguageName): Parsed<Program> {
  return asBuiltInParsed(reader.parseText(source, BUILT_IN.language(language)));
}

export async function parseJson(source: Source): Promise<Parsed<Program>> {
  return asBuiltInParsed(await reader.parseJson(BUILT_IN, source));
}

export function verifyParsed(parsed: Parsed<Program>, library: Library): Diagnostic[] {
  return reader.verifyParsed(BUILT_IN.languageOf(parsed.program), parsed, library);
}

export function passNamed(name: string, plugins: readonly Pass[] = []): Pass {
  return asBuiltInPass(BUILT_IN.pass(name, plugins));
}

export function plan(input: Program, goal: Goal, choices: Choices = {}): Pass[] {
  const passes = planner.plan(BUILT_IN, input, endNamed(goal), choices);
  if (goal === "linked") {
    const last = at(statesAlong(BUILT_IN, planner.stateOf(BUILT_IN, input), passes), passes.length);
    checkNeeds("running a λJVM program", { linked: true }, last, BUILT_IN.passes);
  }
  return passes.map(asBuiltInPass);
}

/** From Grail to allocated TAL. */
export function wholePipeline(choices: Choices = {}): Pass[] {
  return planner.pipelineOf(BUILT_IN, "grail", choices).map(asBuiltInPass);
}

/** The input must have been verified. */
export function compile(input: Program, passes: readonly Pass[], options: compiler.CompileOptions): Program {
  return asBuiltIn(compiler.compile(BUILT_IN, input, passes, options));
}

export function interpret(program: Program, context: PassContext, host: Host, options?: RunOptions): Ending {
  return interpreter.interpret(BUILT_IN, program, context, host, options);
}

/** Interprets the program and keeps what it prints. */
export function observe(program: Program, context: PassContext, options: Observation = {}): Behaviour {
  return interpreter.observe(BUILT_IN, program, context, options);
}

export function asBuiltInPass(pass: AnyPass): Pass {
  if (isBetweenBuiltIn(pass)) return pass;
  const message = `the pass '${pass.name}' goes from ${pass.from} to ${pass.to}, which are not both built in`;
  throw new UsageError(message, "toolchainWith takes a plugin's languages");
}

function isBetweenBuiltIn(pass: AnyPass): pass is Pass {
  return isLanguageName(pass.from) && isLanguageName(pass.to);
}

/** The spans are found only when they are asked for. */
function asBuiltInParsed(parsed: Parsed<AnyProgram>): Parsed<Program> {
  return {
    program: asBuiltIn(parsed.program),
    get spans() {
      return parsed.spans;
    },
  };
}
