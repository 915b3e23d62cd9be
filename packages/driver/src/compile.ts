// Runs passes one after another, verifying what each gives and naming the one at fault.

import { isError, Rejection, warning } from "@grail/core";
import { blame } from "./blame.ts";
import { messageOf, PassFailure, UsageError } from "./failures.ts";
import { languageOf, type Program } from "./languages.ts";
import type { Pass, PassContext } from "./pass.ts";
import { BUILT_IN_PASSES, LINK, LINK_VERBATIM, REGALLOC } from "./passes.ts";
import { isWholeProgram, newInstances, relinked } from "./relink.ts";

/** A program as a pass left it, verified. Times are in milliseconds. */
export interface Stage {
  readonly pass: Pass;
  readonly program: Program;
  readonly runTime: number;
  readonly verifyTime: number;
}

export interface CompileOptions extends PassContext {
  onStage?(stage: Stage): void;
  /** A verified program that shares more with this pass's output than its input does, such as an earlier run's output. */
  precedent?(pass: Pass): Program | undefined;
}

const BEFORE_LINK = 'give it before: "link", so that optimisation sees the code that it adds';

/**
 * The input must have been verified. Whole-program optimisation relies on knowing which classes have instances, so if
 * a later pass of the user's adds one, the pipeline goes back and runs without that optimisation.
 */
export function compile(input: Program, passes: readonly Pass[], options: CompileOptions): Program {
  const context = { library: options.library, main: options.main, onWarning: options.onWarning };
  const cameLinked = input.language === "ljvm" && input.linked !== undefined;
  let unoptimised: { readonly program: Program; readonly rest: readonly Pass[] } | undefined;
  let [program, pending] = [input, [...passes]];
  for (let pass = pending.shift(); pass; pass = pending.shift()) {
    if (isWholeProgram(pass)) unoptimised ??= { program, rest: pending.filter((each) => !isWholeProgram(each)) };
    const stage = stageAfter(pass, program, context, options.precedent?.(pass));
    const added = !isBuiltIn(pass) && (cameLinked || unoptimised) ? newInstances(program, stage.program) : undefined;
    if (added === undefined) {
      program = stage.program;
      options.onStage?.(stage);
      continue;
    }
    if (cameLinked || !unoptimised) {
      const notes = ["the input came linked, and may have been optimised on the assumption that there are none"];
      throw new PassFailure(pass.name, `adds instances of ${added}`, {
        notes: [...notes, `start from an unlinked program, and ${BEFORE_LINK}`],
      });
    }
    const message = `the pass '${pass.name}' adds instances of ${added}, so whole-program optimisation is left out`;
    options.onWarning?.(warning("optimisation-undone", message, { hint: BEFORE_LINK }));
    [program, pending, unoptimised] = [unoptimised.program, [...unoptimised.rest], undefined];
  }
  return program;
}

function stageAfter(pass: Pass, input: Program, context: PassContext, precedent: Program = input): Stage {
  const started = performance.now();
  const program = runPass(pass, input, context);
  const ran = performance.now();
  // Programs are immutable, so one that comes back untouched is verified already.
  if (program !== input) verifyOutput(pass, precedent, program, context);
  return { pass, program, runTime: ran - started, verifyTime: performance.now() - ran };
}

function isBuiltIn(pass: Pass): boolean {
  return BUILT_IN_PASSES.includes(pass) || pass === LINK_VERBATIM;
}

function runPass(pass: Pass, input: Program, context: PassContext): Program {
  try {
    const output = pass.run(input, context);
    checkPromise(pass, input, output);
    return isBuiltIn(pass) || output === input ? output : relinked(pass, output, context, input);
  } catch (thrown) {
    if (thrown instanceof PassFailure) throw thrown;
    if (isBuiltIn(pass) && (thrown instanceof Rejection || thrown instanceof UsageError)) throw thrown;
    if (thrown instanceof Rejection)
      throw new PassFailure(pass.name, "rejected its input", { diagnostics: thrown.diagnostics });
    throw new PassFailure(pass.name, `crashed: ${messageOf(thrown)}`, { cause: thrown });
  }
}

/** What later passes rely on, beyond what the verifier checks. */
function checkPromise({ name, to }: Pass, input: Program, output: Program): void {
  if (output.language !== to) throw new PassFailure(name, `gave ${output.language}, and not ${to}`);
  if (
    output.language === "ljvm" &&
    !output.linked &&
    (name === LINK.name || (input.language === "ljvm" && input.linked))
  ) {
    throw new PassFailure(name, "gave a program that is not linked", { notes: ["keep the input's 'linked' field"] });
  }
  if (output.language === "tal" && output.registers === "virtual" && name === REGALLOC.name) {
    throw new PassFailure(name, "left the registers virtual");
  }
}

function verifyOutput(pass: Pass, verified: Program, program: Program, { library }: PassContext): void {
  const language = languageOf(program);
  const shortcut = verified.language === program.language ? language.reverify?.(program, verified, library) : undefined;
  const errors = (shortcut ?? language.verify(program, library)).filter(isError);
  if (errors.length > 0) throw blame(pass.name, `gave ${language.name} that does not verify`, program, errors);
}
