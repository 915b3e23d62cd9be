// What intrinsics are written from.

import type { Block } from "@grail/ljvm/syntax";
import type { ClassName, MemberRef } from "@grail/model";
import type { Judge } from "../linkage/judge.ts";
import type { World } from "../world.ts";
import type { Numbering } from "./numbering.ts";

/** What the analysis has found so far. It only grows, and intrinsics are written again until it stops. */
export interface Findings {
  readonly world: World;
  readonly judge: Judge;
  readonly numbering: Numbering;
  /** The classes, arrays among them, that can have instances. */
  readonly instantiated: ReadonlySet<ClassName>;
  /** Whether code from outside the platform makes arrays by reflection, and so perhaps of any class. */
  readonly makesAnyArray: boolean;
  /** The fields and methods that reachable code needs. */
  members(): MemberRef[];
  /** The code of a method that has been reached. */
  bodyOf(method: MemberRef): readonly Block[] | undefined;
  /** Whether some reachable code needs this declaration. */
  keeps(member: MemberRef): boolean;
}
