// Places in code whose offsets are not known until every jump has its size.

import type { Descriptor } from "@grail/model";

export class Label {
  /** How many bytes of other instructions come before it, or -1 until it is placed. */
  position = -1;
  /** How many jumps come before it. */
  jumps = 0;
  /** Whether control arrives other than by falling through, which is when the JVM needs a frame. */
  entered = false;
  frame: Frame | undefined = undefined;
}

/** From `start` up to but not including `end`. A range that turns out to be empty is dropped. */
export interface Range {
  readonly start: Label;
  readonly end: Label;
}

/** `I`, `J`, `F`, `D`, a reference type, or one of the verifier's own. An uninitialised object is known by its `new`. */
export type VerificationType = Descriptor | "top" | "null" | "uninitialisedThis" | Label;

export interface Frame {
  /** By slot. A gap is `top`, and the slot after a long or a double is ignored. */
  readonly locals: readonly (VerificationType | undefined)[];
  /** Bottom first, with one entry for a long or a double. */
  readonly stack: readonly VerificationType[];
}

export function sizeOf(type: VerificationType | undefined): number {
  return type === "J" || type === "D" ? 2 : 1;
}
