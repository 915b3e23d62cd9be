// The pipeline of a unit, which is that of a whole program from the linker onward.

import { NO_LIBRARY_CODE } from "@grail/link/library-code";
import type { Pipeline } from "@grail/separate/workshop";
import type { Program as Tal } from "@grail/tal/syntax";
import { BUILT_IN } from "./built-in.ts";
import { type CompileOptions, compile } from "./compile.ts";
import { type AnyProgram, isIn } from "./languages.ts";
import type { AnyPass } from "./pass.ts";
import { AFTER_LINKING, CUT_UNIT } from "./passes.ts";

type OnStage = CompileOptions<AnyProgram>["onStage"];

export function unitPipeline(passes: readonly AnyPass[] = AFTER_LINKING, onStage?: OnStage): Pipeline {
  return (unit) => talOf(unit, [CUT_UNIT, ...passes], onStage);
}

/** A unit declares all that it mentions, so its passes need no library. */
export function talOf(unit: AnyProgram, passes: readonly AnyPass[], onStage?: OnStage): Tal {
  const program = compile(BUILT_IN, unit, passes, { library: NO_LIBRARY_CODE, onStage });
  if (!isIn("tal", program)) throw new Error("a unit's pipeline ends in TAL");
  return program;
}
