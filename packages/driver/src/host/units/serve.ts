// What a worker thread of the toolkit's runs.

import { serveChecks } from "../check-classes.ts";
import { serve } from "../threads.ts";
import { ASSEMBLY, TAL } from "./forms.ts";
import { libraryTask } from "./library.ts";
import { SLICE_TASK } from "./whole.ts";

export function serveAnyTask(): void {
  if (!serve(libraryTask(ASSEMBLY)) && !serve(libraryTask(TAL)) && !serve(SLICE_TASK)) serveChecks();
}
