// The passes that every pipeline needs, each with its own type, for building a pipeline by hand.

import type { Pass } from "./pass.ts";
import { DEFUNCTIONALISE, GRAIL_TO_LJVM, LILC_TO_TAL, LINK, LJVM_TO_LILC, REGALLOC } from "./passes.ts";

export const builtIn: {
  readonly grailToLjvm: Pass<"grail", "ljvm">;
  readonly defunctionalise: Pass<"ljvm", "ljvm">;
  readonly link: Pass<"ljvm", "ljvm">;
  readonly ljvmToLilc: Pass<"ljvm", "lilc">;
  readonly lilcToTal: Pass<"lilc", "tal">;
  readonly regalloc: Pass<"tal", "tal">;
} = {
  grailToLjvm: GRAIL_TO_LJVM,
  defunctionalise: DEFUNCTIONALISE,
  link: LINK,
  ljvmToLilc: LJVM_TO_LILC,
  lilcToTal: LILC_TO_TAL,
  regalloc: REGALLOC,
};
