// Builds an executable: from units, from a whole program in slices, or from a whole program as it is.

import type { Diagnostic } from "@grail/core";
import { type AnyProgram, asBuiltIn, type Engine, isIn, type Target } from "@grail/driver";
import { compile } from "@grail/driver/compile";
import { endOf } from "@grail/driver/define/destination";
import type { Loaded } from "@grail/driver/host/index";
import { buildAssembly, buildNative, needNative } from "@grail/driver/host/native";
import { ASSEMBLY } from "@grail/driver/host/units/forms";
import { assemblyOfLinked, buildLoadable } from "@grail/driver/host/units/native";
import { isWorthSlicing, linkInSlices } from "@grail/driver/host/units/whole";
import { builtIn } from "@grail/driver/passes";
import { stageAfter } from "@grail/driver/stage";
import type { ClassName } from "@grail/model";
import type { Linkage } from "@grail/objects/link/check";
import type { Fragment } from "@grail/x64/linked/fragment";
import { type Invocation, lowered, planned, timed } from "./job.ts";
import type { RuntimeFlags } from "./options.ts";
import { progressBar } from "./progress.ts";
import { hasPassOption, linkedSeparately, type SeparateFlags } from "./separately.ts";
import type { Setup } from "./setup.ts";

/** Gives the classes that its units depend on. */
export function buildExecutable(
  setup: Setup,
  input: Loaded<AnyProgram>,
  destination: Engine | Target,
  path: string,
  flags: SeparateFlags & RuntimeFlags,
  invocation: Invocation,
): readonly ClassName[] {
  const { reporter } = invocation;
  const settings = { gcStress: flags.gcStress, heapLimit: flags.heapLimit };
  const finish = (work: () => void): void => timed(destination.work, flags, reporter, work);
  needNative();
  const linked = linkedSeparately(ASSEMBLY, setup, input, flags, invocation);
  if (linked) {
    if (flags.loadable) finish(() => buildLoadable(linked, path, { ...linked.options, ...settings }));
    else finish(() => buildAssembly(assemblyOfLinked(linked.linkage, settings, destination.kind === "target"), path));
    return linked.workshop.lookups();
  }
  const isPlain = !flags.trace && !hasPassOption(flags);
  const { program, linkage } = isPlain
    ? inSlices(setup, input, destination, invocation)
    : { program: input.program, linkage: undefined };
  if (linkage) buildAssembly(assemblyOfLinked(linkage, settings), path);
  else {
    const allocated = asBuiltIn(lowered(setup, { ...input, program }, destination, flags, reporter));
    finish(() => buildNative(allocated, path, settings));
  }
  return [];
}

/** Failing a linkage, gives the program as far as it has been compiled and verified. */
function inSlices(
  setup: Setup,
  { program: given, context }: Loaded<AnyProgram>,
  destination: Engine | Target,
  { reporter, workerScript, digest }: Invocation,
): { readonly program: AnyProgram; readonly linkage?: Linkage<Fragment> } {
  const passes = planned(setup, given, endOf(destination, given, setup.choices), reporter);
  const place = passes.indexOf(builtIn.ljvmToLilc);
  if (place < 0) return { program: given };
  const progress = progressBar("optimising");
  let done = 0;
  const onWarning = (warning: Diagnostic): void => reporter.diagnostics([warning]);
  const options = { ...context, onWarning, onStage: () => progress(++done, place) };
  const linked = compile(setup.registry, given, passes.slice(0, place), options);
  const names = passes.slice(place + 1).map(({ name }) => name);
  const sharing = { workerScript, digest, onProgress: progressBar("compiling") };
  if (isIn("ljvm", linked) && isWorthSlicing(linked)) {
    try {
      return { program: linked, linkage: linkInSlices(builtIn.ljvmToLilc.run(linked, context), names, sharing) };
    } catch {
      // Whatever went wrong will do so again in the whole program, where the pass at fault is named.
    }
  }
  return { program: stageAfter(setup.registry, builtIn.ljvmToLilc, linked, context).program };
}
