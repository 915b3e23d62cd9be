// The passes over LILC, in the order in which they run.

import type { Program } from "@grail/lilc";
import type { Optimisation } from "../optimisation.ts";
import { hoistLoads } from "./hoist-loads.ts";
import { nonNullParameters } from "./non-null-parameters.ts";
import { removeBoundsChecks } from "./remove-bounds-checks.ts";
import { removeDeadCode } from "./remove-dead-code.ts";
import { removeRedundancy } from "./remove-redundancy.ts";

export const LILC_PASSES: readonly Optimisation<Program>[] = [
  { name: "non-null-parameters", purpose: "finds the block parameters that are never null", run: nonNullParameters },
  {
    name: "remove-redundancy",
    purpose: "shares opens and immutable loads, and drops the null checks, casts and store checks that types decide",
    run: removeRedundancy,
  },
  { name: "hoist-loads", purpose: "moves loads of vtables, tags and lengths out of loops", run: hoistLoads },
  {
    name: "remove-bounds-checks",
    purpose: "infers loop invariants, and drops the tests on ints that they decide",
    run: removeBoundsChecks,
  },
  { name: "remove-dead-code", purpose: "drops what nothing needs, and merges blocks", run: removeDeadCode },
];
