// The steps of a build or a run that goes by way of units: at -O1, from objects, to an object, or with --loadable.

import { attempt, type Diagnostic } from "@grail/core";
import { type AnyPass, type AnyProgram, type Engine, isIn, type Target, UsageError } from "@grail/driver";
import { compile } from "@grail/driver/compile";
import type { Loaded } from "@grail/driver/host/index";
import type { Form } from "@grail/driver/host/units/forms";
import { type LinkedProgram, linkInputs, type Unlinked } from "@grail/driver/host/units/program";
import { HostWorkshop, type WorkshopOptions } from "@grail/driver/host/units/workshop";
import { AFTER_LINKING, builtIn } from "@grail/driver/passes";
import { unitPipeline } from "@grail/driver/units";
import { type Invocation, milliseconds, planned, timed, traceLine, traceOf } from "./job.ts";
import type { LinkFlags, PipelineFlags } from "./options.ts";
import { progressBar } from "./progress.ts";
import type { Setup } from "./setup.ts";

export type SeparateFlags = PipelineFlags & LinkFlags & { readonly after?: string };

/** With any of these, the user has asked to work on the passes, which then see the whole program. */
export function hasPassOption({ plugin, passes, skip, via, replace, filter, after }: PipelineFlags): boolean {
  return [plugin, passes, skip, via, replace, filter, after].some((each) => each !== undefined);
}

/** Whether there is no way but by units. */
export function needsUnits({ objects }: Loaded<AnyProgram>, { loadable }: LinkFlags): boolean {
  return objects !== undefined || loadable === true;
}

/** Whether the engine or the target can be given a program that has been linked from units. */
export function takesUnits({ name }: Engine | Target): boolean {
  return name === "native" || name === "tal";
}

export class Separately {
  readonly input: Unlinked;
  readonly options: WorkshopOptions;
  private readonly flags: SeparateFlags;
  private readonly invocation: Invocation;

  /** Runs the passes that come before `link`. Those after it must be built-in ones, since no other has met a unit. */
  constructor(setup: Setup, input: Loaded<AnyProgram>, flags: SeparateFlags, invocation: Invocation) {
    const { reporter, workerScript, digest } = invocation;
    const { registry } = setup;
    const passes = planned(setup, input.program, { language: "tal", needs: { allocated: true } }, reporter);
    const place = passes.indexOf(builtIn.link);
    const later = passes.slice(place + 1);
    const foreign = later.find((pass) => !AFTER_LINKING.some((each: AnyPass) => each === pass));
    if (place < 0 || foreign || flags.after !== undefined) throw refusal(foreign?.name);
    const onStage = flags.trace
      ? (stage: Parameters<typeof traceOf>[1]): void => reporter.say(traceOf(registry, stage))
      : undefined;
    const onWarning = (warning: Diagnostic): void => reporter.diagnostics([warning]);
    const program = compile(registry, input.program, passes.slice(0, place), { ...input.context, onStage, onWarning });
    if (!isIn("ljvm", program) || program.linked) throw refusal();
    this.input = { ...input, program };
    this.flags = flags;
    this.invocation = invocation;
    this.options = {
      ...{ classPath: input.classPath, workerScript, digest, onWarning },
      pipeline: unitPipeline(later, onStage),
      onProgress: flags.trace ? undefined : progressBar("compiling the library"),
      onLibrary: (functions, time) => {
        if (flags.trace) reporter.say(traceLine("(library)", "", milliseconds(time), "", String(functions)));
      },
    };
  }

  link<Code>(form: Form<Code>, mustBeExact = false): LinkedProgram<Code> & { readonly workshop: HostWorkshop<Code> } {
    const { flags, input } = this;
    const workshop = new HostWorkshop(form, this.options);
    const linked = timed("units in all", flags, this.invocation.reporter, () =>
      linkInputs(workshop, input, { loadable: flags.loadable, mustBeExact }),
    );
    return { ...linked, workshop };
  }
}

export type LinkedSeparately<Code> = ReturnType<typeof Separately.prototype.link<Code>> & {
  readonly options: WorkshopOptions;
};

/**
 * Gives nothing if the program is to be compiled whole. At -O1 that is also what becomes of one that draws an error or
 * a warning, or that units would run differently, so every level accepts the same programs and says the same of them.
 */
export function linkedSeparately<Code>(
  form: Form<Code>,
  setup: Setup,
  input: Loaded<AnyProgram>,
  flags: SeparateFlags,
  invocation: Invocation,
): LinkedSeparately<Code> | undefined {
  const link = (mustBeExact: boolean): LinkedSeparately<Code> => {
    const separately = new Separately(setup, input, flags, invocation);
    return { ...separately.link(form, mustBeExact), options: separately.options };
  };
  if (needsUnits(input, flags)) return link(false);
  const { program } = input;
  const isUnlinked = isIn("grail", program) || (isIn("ljvm", program) && !program.linked);
  if (flags.O !== "1" || hasPassOption(flags) || !isUnlinked) return undefined;
  const outcome = attempt(() => link(true));
  if (!outcome.ok && flags.trace)
    invocation.reporter.say(`compiling the whole program: ${outcome.diagnostics[0]?.message}`);
  return outcome.ok ? outcome.value : undefined;
}

function refusal(pass?: string): UsageError {
  if (pass !== undefined)
    return new UsageError(`the pass '${pass}' takes whole programs, and cannot be used with objects or --loadable`);
  return new UsageError(
    "objects and loadable programs are made from Java, Grail, or λJVM that has not been linked",
    "they take the whole pipeline, from 'link' onward",
  );
}
