// The pipeline of a unit, which is that of a whole program from the linker onward.

import { NO_LIBRARY_CODE } from "@grail/link/library-code";
import type { Pipeline } from "@grail/separate/workshop";
import { BUILT_IN } from "./built-in.ts";
import { type CompileOptions, compile } from "./compile.ts";
import { type AnyProgram, isIn } from "./languages.ts";
import type { AnyPass } from "./pass.ts";
import { AFTER_LINKING, CUT_UNIT } from "./passes.ts";

export function unitPipeline(
  passes: readonly AnyPass[] = AFTER_LINKING,
  onStage?: CompileOptions<AnyProgram>["onStage"],
): Pipeline {
  return (unit) => {
    const program = compile(BUILT_IN, unit, [CUT_UNIT, ...passes], { library: NO_LIBRARY_CODE, onStage });
    if (!isIn("tal", program)) throw new Error("a unit's pipeline ends in TAL");
    return program;
  };
}
