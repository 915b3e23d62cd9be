// What a worker thread of the toolkit's runs.

import { serveChecks } from "../check-classes.ts";
import { serve } from "../threads.ts";
import { ASSEMBLY, TAL } from "./forms.ts";
import { libraryTask } from "./library.ts";

export function serveAnyTask(): void {
  if (!serve(libraryTask(ASSEMBLY)) && !serve(libraryTask(TAL))) serveChecks();
}
