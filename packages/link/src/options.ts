// What a caller tells the linker.

import type { Diagnostic } from "@grail/core";
import type { ClassName } from "@grail/model";
import type { LibraryCode } from "./library-code.ts";

export interface LinkOptions {
  /** The class whose `main` runs. A program that is linked already keeps its own. */
  readonly main: ClassName;
  readonly library: LibraryCode;
  /** Keeps every library method that the program names, for an interpreter that runs the program's source. */
  readonly verbatim?: boolean;
  /** Told where the program's own code will throw a linkage error, if it gets there. */
  onWarning?(warning: Diagnostic): void;
}
