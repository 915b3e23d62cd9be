// The passes over λJVM, in the order in which they run.

import { required } from "@grail/core";
import { type LibraryCode, link } from "@grail/link";
import type { Program } from "@grail/ljvm";
import type { Library } from "@grail/model";
import type { Optimisation } from "../optimisation.ts";
import { carryLoads } from "./carry-loads.ts";
import { hoistInvariants } from "./hoist-invariants.ts";
import { devirtualise } from "./inline/devirtualise.ts";
import { inline } from "./inline/index.ts";
import { withoutLentCode } from "./lent-code.ts";
import { markCold } from "./mark-cold.ts";
import { numberValues } from "./number-values.ts";
import { openConstructors } from "./open-constructors.ts";
import { peelLoops } from "./peel-loops.ts";
import { replaceScalars } from "./replace-scalars.ts";
import { simplify } from "./simplify/index.ts";
import { sinkAllocations } from "./sink-allocations.ts";
import { versionLoops } from "./version-loops.ts";

/** These hold when more classes may be loaded later and other threads may run, so class files get them too. */
export const OPEN_PASSES: readonly Optimisation<Program, Library>[] = [
  {
    name: "simplify",
    purpose: "propagates constants and copies, and removes dead code and needless jumps",
    run: simplify,
  },
];

/** These need a linked program. In a unit they keep to what no other unit can make untrue. */
export const LINKED_PASSES: readonly Optimisation<Program, LibraryCode>[] = [
  {
    name: "open-constructors",
    purpose: "makes constructors ordinary methods, which can be inlined",
    run: openConstructors,
  },
  { name: "mark-cold", purpose: "spares later passes the library code that only failure leads to", run: markCold },
  { name: "devirtualise", purpose: "calls directly what only one method can answer", run: devirtualise },
  {
    name: "inline",
    purpose: "copies small and hot methods into their callers, behind class tests if need be",
    run: inline,
  },
  { name: "prune", purpose: "drops the methods and classes that are no longer reached", run: prune },
  { name: "replace-scalars", purpose: "turns objects that do not escape into variables", run: replaceScalars },
  { name: "peel-loops", purpose: "copies a loop's first turn, which then makes the checks for all", run: peelLoops },
  { name: "number-values", purpose: "reuses what was computed or loaded before", run: numberValues },
  { name: "hoist-invariants", purpose: "moves what no turn changes out of loops", run: hoistInvariants },
  { name: "carry-loads", purpose: "keeps in a variable what a loop writes and then reads back", run: carryLoads },
  { name: "version-loops", purpose: "tests before a counted loop that its range fits its arrays", run: versionLoops },
  { name: "sink-allocations", purpose: "allocates each object just before its first use", run: sinkAllocations },
];

function prune(program: Program, library: LibraryCode): Program {
  if (program.unit) return withoutLentCode(program, program.unit);
  return link(program, { main: required(program.linked, "a linked program").main, library });
}
