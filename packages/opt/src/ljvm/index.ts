// The passes over λJVM, in the order in which they run.

import type { LibraryCode } from "@grail/link";
import type { Program } from "@grail/ljvm";
import type { Optimisation } from "../optimisation.ts";

/** These hold when more classes may be loaded later and other threads may run, so class files get them too. */
export const OPEN_PASSES: readonly Optimisation<Program, LibraryCode>[] = [];

/** These need the whole program. */
export const LINKED_PASSES: readonly Optimisation<Program, LibraryCode>[] = [];
