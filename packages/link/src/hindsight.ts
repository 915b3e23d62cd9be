// What the linker must know to prepare a method, and learns only from the whole program.
//
// For most programs there is nothing to learn. Any other is analysed again, until the analysis assumed all that it finds.

import type { Impostors } from "./linkage/impostors.ts";
import type { Refusals } from "./linkage/selection.ts";

export interface Hindsight {
  /** Whether some code asks who holds a monitor. */
  readonly watchesMonitors: boolean;
  /** The calls that fail for some receivers, by the `memberKey` of the method as they name it. */
  readonly refusals: ReadonlyMap<string, Refusals>;
  readonly impostors: Impostors;
}

export const NO_HINDSIGHT: Hindsight = { watchesMonitors: false, refusals: new Map(), impostors: new Map() };

export function isSettled(assumed: Hindsight, found: Hindsight): boolean {
  const wasAssumed = ([call, refusals]: [string, Refusals]): boolean =>
    [...refusals.keys()].every((receiver) => assumed.refusals.get(call)?.has(receiver));
  return (
    (assumed.watchesMonitors || !found.watchesMonitors) &&
    [...found.refusals].every(wasAssumed) &&
    [...found.impostors.keys()].every((name) => assumed.impostors.has(name))
  );
}
