// Where a block may go next.

import type { Tail } from "../syntax.ts";

/** One label for each edge: `ifTrue` before `ifFalse`, and `next` before `handler`. */
export function targetsOf(tail: Tail): readonly string[] {
  switch (tail.kind) {
    case "jump":
      return [tail.target];
    case "branch":
      return [tail.ifTrue, tail.ifFalse];
    case "table":
      return tail.targets;
    case "try":
      return [tail.next, tail.handler];
    case "return":
    case "throw":
      return [];
  }
}
