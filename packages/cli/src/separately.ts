// The steps of a build or a run that goes by way of units: at -O1, from objects, to an object, or with --loadable.

import { attempt, type Diagnostic } from "@grail/core";
import { type AnyProgram, type Engine, isIn, type Stage, type Target, UsageError } from "@grail/driver";
import { compile } from "@grail/driver/compile";
import { type Loaded, writeFile } from "@grail/driver/host/index";
import type { Form } from "@grail/driver/host/units/forms";
import { OBJECT_EXTENSION } from "@grail/driver/host/units/objects";
import { compileObject, type LinkedProgram, linkInputs, type Unlinked } from "@grail/driver/host/units/program";
import { HostWorkshop, type WorkshopOptions } from "@grail/driver/host/units/workshop";
import { builtIn } from "@grail/driver/passes";
import { unitPipeline } from "@grail/driver/units";
import { bytesOf, contentsOf } from "@grail/objects/format/file";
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

/** What `--to object` names. It is no `Target`, since those are given a whole program. */
export const OBJECT = { name: "object", from: "tal", suffix: OBJECT_EXTENSION } as const;

export function buildObject(
  setup: Setup,
  input: Loaded<AnyProgram>,
  path: string,
  flags: SeparateFlags,
  invocation: Invocation,
): void {
  const { unlinked, options } = prepared(setup, input, flags, invocation);
  if (unlinked.program.classes.length === 0)
    throw new UsageError("an object is made from classes, and these inputs are all objects");
  writeFile(path, bytesOf(contentsOf(compileObject(unlinked, path, options.pipeline, options.onWarning))));
}

interface Prepared {
  readonly unlinked: Unlinked;
  readonly options: WorkshopOptions & Required<Pick<WorkshopOptions, "pipeline" | "onWarning">>;
}

/** Runs the passes that come before `link`. Those after it must be built-in ones, since no other has met a unit. */
function prepared(setup: Setup, input: Loaded<AnyProgram>, flags: SeparateFlags, invocation: Invocation): Prepared {
  const [{ reporter, workerScript, digest }, { registry }] = [invocation, setup];
  const passes = planned(setup, input.program, { language: "tal", needs: { allocated: true } }, reporter);
  const place = passes.indexOf(builtIn.link);
  const later = passes.slice(place + 1);
  const foreign = later.find((pass) => !registry.passes.includes(pass));
  if (place < 0 || foreign || flags.after !== undefined) throw refusal(foreign?.name);

  const trace = (line: string): void => (flags.trace ? reporter.say(line) : undefined);
  const onStage = flags.trace ? (stage: Stage<AnyProgram>): void => trace(traceOf(registry, stage)) : undefined;
  const onWarning = (warning: Diagnostic): void => reporter.diagnostics([warning]);
  const program = compile(registry, input.program, passes.slice(0, place), { ...input.context, onStage, onWarning });
  if (!isIn("ljvm", program) || program.linked) throw refusal();
  const options: Prepared["options"] = {
    ...{ classPath: input.classPath, workerScript, digest, onWarning },
    pipeline: unitPipeline(later, onStage),
    onProgress: flags.trace ? undefined : progressBar("compiling the library"),
    onLibrary: (functions, time) => trace(traceLine("(library)", "", milliseconds(time), "", String(functions))),
  };
  return { unlinked: { ...input, program }, options };
}

export interface LinkedSeparately<Code> extends LinkedProgram<Code> {
  readonly workshop: HostWorkshop<Code>;
  readonly options: WorkshopOptions;
}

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
    const { unlinked, options } = prepared(setup, input, flags, invocation);
    const workshop = new HostWorkshop(form, options);
    const work = (): LinkedProgram<Code> => linkInputs(workshop, unlinked, { loadable: flags.loadable, mustBeExact });
    return { ...timed("units in all", flags, invocation.reporter, work), workshop, options };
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
