// Runs one pass, trusting nothing of what it gives, and names it if it is at fault.

import { isError, Rejection } from "@grail/core";
import { blame } from "./blame.ts";
import { messageOf, PassFailure, UsageError } from "./failures.ts";
import type { AnyProgram, Program } from "./languages.ts";
import { type AnyPass, isTranslation, type PassBetween, type PassContext } from "./pass.ts";
import { CUT_UNIT } from "./passes.ts";
import { contractOf } from "./properties.ts";
import type { Registry } from "./registry.ts";

/** A program as a pass left it, verified. Times are in milliseconds. */
export interface Stage<P extends AnyProgram = Program> {
  readonly pass: PassBetween<P, P>;
  readonly program: P;
  readonly runTime: number;
  readonly verifyTime: number;
}

/** The verifier may skip what the output shares with the `precedent`. */
export function stageAfter(
  registry: Registry,
  pass: AnyPass,
  input: AnyProgram,
  { library, main, onWarning }: PassContext,
  precedent = input,
): Stage<AnyProgram> {
  const started = performance.now();
  const program = outputOf(registry, pass, input, { library, main, onWarning });
  const ran = performance.now();
  // Programs are immutable, so one that comes back untouched is verified already.
  if (program !== input) {
    const language = registry.languageOf(program);
    const shortcut = precedent.language === pass.to ? language.reverify?.(program, precedent, library) : undefined;
    const errors = (shortcut ?? language.verify(program, library)).filter(isError);
    if (errors.length > 0) throw blame(pass.name, `gave ${pass.to} that does not verify`, program, errors, language);
  }
  return { pass, program, runTime: ran - started, verifyTime: performance.now() - ran };
}

/** When a built-in pass refuses a program, the program is at fault. When a plugin's does, the plugin is. */
function outputOf(registry: Registry, pass: AnyPass, input: AnyProgram, context: PassContext): AnyProgram {
  const isBuiltIn = registry.passes.includes(pass) || pass === CUT_UNIT;
  const language = registry.language(pass.to);
  try {
    const output = pass.run(input, context);
    checkContract(registry, pass, input, output);
    return isBuiltIn || output === input
      ? output
      : (language.mend?.(output, context, { pass: pass.name, input }) ?? output);
  } catch (thrown) {
    if (thrown instanceof PassFailure) throw thrown;
    if (isBuiltIn && (thrown instanceof Rejection || thrown instanceof UsageError)) throw thrown;
    if (thrown instanceof Rejection)
      throw new PassFailure(pass.name, "rejected its input", { diagnostics: thrown.diagnostics });
    throw new PassFailure(pass.name, `crashed: ${messageOf(thrown)}`, { cause: thrown });
  }
}

/** What the planner took its word for, beyond what the verifier checks. */
function checkContract(registry: Registry, pass: AnyPass, input: AnyProgram, output: AnyProgram): void {
  if (output.language !== pass.to) throw new PassFailure(pass.name, `gave ${output.language}, and not ${pass.to}`);
  const { gives } = contractOf(registry, pass);
  for (const [name, property] of Object.entries(registry.language(pass.to).properties ?? {})) {
    const isKept = property.lasting && !isTranslation(pass) && property.holds(input);
    const owed = isKept || gives[name];
    if (owed === undefined || property.holds(output) === owed) continue;
    const problem = owed ? (property.unmet ?? `gave a program that is not ${name}`) : `gave a program that is ${name}`;
    throw new PassFailure(pass.name, problem, { notes: isKept ? [`keep the input's '${name}' property`] : [] });
  }
}
