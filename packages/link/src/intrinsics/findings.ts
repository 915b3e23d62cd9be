// What intrinsics are written from.

import type { Block } from "@grail/ljvm/syntax";
import type { ClassName, MemberRef } from "@grail/model";
import type { World } from "../world.ts";
import type { Numbering } from "./numbering.ts";

/** What the analysis has found so far. It only grows, and intrinsics are written again until it stops. */
export interface Findings {
  readonly world: World;
  readonly numbering: Numbering;
  /** The classes, arrays among them, that can have instances. */
  readonly instantiated: ReadonlySet<ClassName>;
  /** Whether code from outside the platform makes arrays by reflection, and so perhaps of any class. */
  readonly makesAnyArray: boolean;
  /** The reached blocks of the program's own classes. */
  ownCode(): Block[];
  /** Whether some reachable code needs this declaration. */
  keeps(member: MemberRef): boolean;
}
