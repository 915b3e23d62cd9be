// What the page hands to each of its parts.

import type { Settings, Workspace } from "../src/link.ts";
import type { Pointer } from "../src/pointing.ts";
import type { LanguagePane, Project } from "../src/project.ts";
import type { Connection, Results } from "./connection.ts";

export interface Desk extends Workspace {
  /** From left to right. */
  readonly languages: readonly LanguagePane[];
  readonly connection: Connection;
  readonly results: Results;
  readonly pointer: Pointer | undefined;
  /** Whether that is the cursor, and not the mouse. */
  readonly isSelected: boolean;
  change(how: (project: Project) => Project): void;
  set(changes: Partial<Settings>): void;
  open(workspace: Workspace): void;
  hover(pointer: Pointer | undefined): void;
  /** The cursor's line is pointed at whenever the mouse points at none. */
  select(pointer: Pointer | undefined): void;
}
