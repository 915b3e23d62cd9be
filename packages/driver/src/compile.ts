// Runs passes one after another, verifying what each gives and naming the one at fault.

import { attempt, isError, locate, Rejection, sourceOf, spansOf, textOf } from "@grail/core";
import { messageOf, PassFailure, UsageError } from "./failures.ts";
import { languageOf, type Program } from "./languages.ts";
import type { Pass, PassContext } from "./pass.ts";
import { BUILT_IN_PASSES, LINK, LINK_VERBATIM, REGALLOC } from "./passes.ts";

/** A program as a pass left it, verified. Times are in milliseconds. */
export interface Stage {
  readonly pass: Pass;
  readonly program: Program;
  readonly runTime: number;
  readonly verifyTime: number;
}

export interface CompileOptions extends PassContext {
  onStage?(stage: Stage): void;
}

/** The input must have been verified. */
export function compile(input: Program, passes: readonly Pass[], options: CompileOptions): Program {
  const context = { library: options.library, main: options.main };
  let program = input;
  for (const pass of passes) {
    const started = performance.now();
    const output = runPass(pass, program, context);
    const ran = performance.now();
    // Programs are immutable, so one that comes back untouched is verified already.
    if (output !== program) verifyOutput(pass, program, output, context);
    program = output;
    options.onStage?.({ pass, program, runTime: ran - started, verifyTime: performance.now() - ran });
  }
  return program;
}

function runPass(pass: Pass, input: Program, context: PassContext): Program {
  const isBuiltIn = BUILT_IN_PASSES.includes(pass) || pass === LINK_VERBATIM;
  try {
    const output = pass.run(input, context);
    checkPromise(pass, input, output);
    return isBuiltIn || output === input ? output : relinked(output, context);
  } catch (thrown) {
    if (thrown instanceof PassFailure) throw thrown;
    if (isBuiltIn && (thrown instanceof Rejection || thrown instanceof UsageError)) throw thrown;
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

/** A user's pass may call library code that the program did not reach before. If linking fails, the verifier says why. */
function relinked(program: Program, context: PassContext): Program {
  if (program.language !== "ljvm" || !program.linked) return program;
  const isSound = !languageOf(program)
    .verify(program, context.library)
    .some((each) => isError(each) && !UNLINKED.includes(each.code));
  const outcome = isSound ? attempt(() => LINK.run(program, context)) : undefined;
  return outcome?.ok ? outcome.value : program;
}

/** The complaints that linking can cure. */
const UNLINKED = ["unknown-class", "unknown-member", "missing-runtime", "needs-jvm"];

function verifyOutput(pass: Pass, input: Program, program: Program, { library }: PassContext): void {
  const language = languageOf(program);
  const shortcut = input.language === program.language ? language.reverify?.(program, input, library) : undefined;
  const errors = (shortcut ?? language.verify(program, library)).filter(isError);
  if (errors.length === 0) return;
  const listing = language.print(program);
  const output = sourceOf(`${pass.name}.${language.name}`, textOf(listing));
  const spans = spansOf(listing, output.file);
  const diagnostics = errors.map((each) => locate({ ...each, span: each.node ? undefined : each.span }, spans));
  throw new PassFailure(pass.name, `gave ${language.name} that does not verify`, { diagnostics, output });
}
