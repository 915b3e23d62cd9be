// Runs passes one after another, verifying what each gives.

import { Assumptions } from "./assumptions.ts";
import type { AnyProgram, Program } from "./languages.ts";
import type { AnyPass, PassBetween, PassContext } from "./pass.ts";
import type { Registry } from "./registry.ts";
import { type Stage, stageAfter } from "./stage.ts";

export interface CompileOptions<P extends AnyProgram = Program> extends PassContext {
  onStage?(stage: Stage<P>): void;
  /** A verified program that shares more with this pass's output than its input does, such as an earlier run's output. */
  precedent?(pass: PassBetween<P, P>): P | undefined;
}

/** The input must have been verified. If a plugin proves an optimisation wrong, the pipeline goes back to before it. */
export function compile(
  registry: Registry,
  input: AnyProgram,
  passes: readonly AnyPass[],
  options: CompileOptions<AnyProgram>,
  assumptions = new Assumptions(registry, input),
): AnyProgram {
  let program = input;
  for (const [index, pass] of passes.entries()) {
    const stage = stageAfter(registry, pass, program, options, options.precedent?.(pass));
    const retreat = assumptions.review(program, stage, passes.slice(index + 1));
    if (retreat) {
      options.onWarning?.(retreat.warning);
      return compile(registry, retreat.program, retreat.passes, options, assumptions);
    }
    options.onStage?.(stage);
    program = stage.program;
  }
  return program;
}
