// Builds an executable, from units or from the whole program.

import { type AnyProgram, asBuiltIn, type Engine, type Target } from "@grail/driver";
import type { Loaded } from "@grail/driver/host/index";
import { buildAssembly, buildNative, needNative } from "@grail/driver/host/native";
import { ASSEMBLY } from "@grail/driver/host/units/forms";
import { assemblyOfLinked, buildLoadable } from "@grail/driver/host/units/native";
import type { ClassName } from "@grail/model";
import { type Invocation, lowered, timed } from "./job.ts";
import type { RuntimeFlags } from "./options.ts";
import { linkedSeparately, type SeparateFlags } from "./separately.ts";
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
  const { gcStress, heapLimit } = flags;
  needNative();
  const linked = linkedSeparately(ASSEMBLY, setup, input, flags, invocation);
  const program = linked ? undefined : asBuiltIn(lowered(setup, input, destination, flags, reporter));
  timed(destination.work, flags, reporter, () => {
    if (program) buildNative(program, path, { gcStress, heapLimit });
    else if (linked && flags.loadable) buildLoadable(linked, path, { ...linked.options, gcStress, heapLimit });
    else if (linked) buildAssembly(assemblyOfLinked(linked, { gcStress, heapLimit }), path);
  });
  return linked?.workshop.lookups() ?? [];
}
