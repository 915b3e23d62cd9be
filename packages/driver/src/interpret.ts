// Runs a verified program on its own language's interpreter.

import type { Ending, Host, RunOptions } from "@grail/machine";
import { type Behaviour, type Observation, record } from "./behaviour.ts";
import { having } from "./define/language.ts";
import type { AnyProgram } from "./languages.ts";
import type { PassContext } from "./pass.ts";
import type { Registry } from "./registry.ts";

export function interpret(
  registry: Registry,
  program: AnyProgram,
  context: PassContext,
  host: Host,
  options: RunOptions = {},
): Ending {
  return having(registry.languageOf(program), "interpret", "running it").interpret(program, context, host, options);
}

/** Interprets the program and keeps what it prints. */
export function observe(
  registry: Registry,
  program: AnyProgram,
  context: PassContext,
  options: Observation = {},
): Behaviour {
  return record((host) => interpret(registry, program, context, host, options), options);
}
