// Branches that can go only one way.

import type { Jump, Tail, Value } from "@grail/ljvm";
import { holds } from "@grail/model";
import { isNull, numberIn } from "../analysis/values.ts";

export function decidedJump(tail: Tail, isNotNull: (value: Value) => boolean): Jump | undefined {
  if (tail.kind === "switch") {
    const key = numberIn(tail.args[0]);
    return key === undefined ? undefined : (tail.cases.find((each) => each.key === key)?.jump ?? tail.otherwise);
  }
  if (tail.kind !== "if") return undefined;
  const [left, right] = tail.args;
  const outcome = tail.type === "L" ? areSame(left, right, isNotNull) : undefined;
  if (outcome !== undefined) return outcome === (tail.test === "eq") ? tail.ifTrue : tail.ifFalse;
  const [a, b] = [numberIn(left), numberIn(right)];
  if (a === undefined || b === undefined) return undefined;
  return holds(tail.test, a, b) ? tail.ifTrue : tail.ifFalse;
}

function areSame(left: Value, right: Value, isNotNull: (value: Value) => boolean): boolean | undefined {
  if (left === right || (isNull(left) && isNull(right))) return true;
  return (isNull(left) && isNotNull(right)) || (isNull(right) && isNotNull(left)) ? false : undefined;
}
