// What a caller tells the linker.

import type { ClassName } from "@grail/model";
import type { LibraryCode } from "./library-code.ts";

export interface LinkOptions {
  /** The class whose `main` runs. A program that is linked already keeps its own. */
  readonly main: ClassName;
  readonly library: LibraryCode;
  /** Keeps every library method that the program names, for an interpreter that runs the program's source. */
  readonly verbatim?: boolean;
}
