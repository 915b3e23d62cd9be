// Which lines of each pane go with the line that is pointed at.

import type { PaneName } from "./project.ts";
import type { Tag } from "./protocol.ts";

export interface Pointer {
  readonly pane: PaneName;
  /** From 0. */
  readonly line: number;
  /** Whether it is the graph or the machine that points, from outside the pane. */
  readonly isRemote?: boolean;
}

/** `exact` is the very instruction, or its machine code. `related` comes from the same line of the source. */
export type Light = "exact" | "related";

export function litLines(tags: readonly Tag[], pointed: Tag): Map<number, Light> {
  const [place] = pointed.places;
  const lit = new Map<number, Light>();
  for (const [line, tag] of tags.entries()) {
    if (tag === pointed || (tag.instruction !== undefined && tag.instruction === pointed.instruction))
      lit.set(line, "exact");
    else if (place !== undefined && tag.places.includes(place)) lit.set(line, "related");
  }
  return lit;
}
