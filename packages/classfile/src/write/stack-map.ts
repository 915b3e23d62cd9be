// Writes a StackMapTable (JVMS 4.7.4), each frame as its difference from the one before.

import { classOf } from "@grail/model";
import type { Layout } from "./jumps.ts";
import { type Frame, Label, sizeOf, type VerificationType } from "./labels.ts";
import type { Output } from "./output.ts";
import type { PoolBuilder } from "./pool.ts";

/** In the order of their tags. */
const SIMPLE_TYPES: readonly VerificationType[] = ["top", "I", "F", "D", "J", "null", "uninitialisedThis"];
const OBJECT_TAG = 7;
const UNINITIALISED_TAG = 8;

const SHORT_DELTAS = 64;
const ONE_ITEM_EXTENDED = 247;
/** Up to three below this drops so many locals, and up to three above adds them. */
const SAME_EXTENDED = 251;
const FULL = 255;

export interface StackMap {
  readonly entry: Frame;
  /** With their offsets, which increase. */
  readonly frames: readonly (readonly [number, Frame])[];
}

export function writeStackMap(output: Output, pool: PoolBuilder, layout: Layout, { entry, frames }: StackMap): void {
  const writeType = (type: VerificationType): void => {
    const tag = SIMPLE_TYPES.indexOf(type);
    output.u1(tag >= 0 ? tag : type instanceof Label ? UNINITIALISED_TAG : OBJECT_TAG);
    if (tag < 0) output.u2(type instanceof Label ? layout.offsetOf(type) : pool.className(classOf(type)));
  };
  let previous = { offset: -1, locals: listedLocals(entry) };
  output.list("frames", frames, ([offset, frame]) => {
    const { stack } = frame;
    const locals = listedLocals(frame);
    const delta = offset - previous.offset - 1;
    const added = locals.length - previous.locals.length;
    const agrees = previous.locals.every((type, index) => index >= locals.length || type === locals[index]);
    if (agrees && added === 0 && stack.length <= 1) {
      if (delta < SHORT_DELTAS) output.u1(delta + SHORT_DELTAS * stack.length);
      else writeHead(output, stack.length === 0 ? SAME_EXTENDED : ONE_ITEM_EXTENDED, delta);
      stack.forEach(writeType);
    } else if (agrees && Math.abs(added) <= 3 && stack.length === 0) {
      writeHead(output, SAME_EXTENDED + added, delta);
      locals.slice(previous.locals.length).forEach(writeType);
    } else {
      writeHead(output, FULL, delta);
      output.list("local variables", locals, writeType);
      output.list("stack entries", stack, writeType);
    }
    previous = { offset, locals };
  });
}

function writeHead(output: Output, kind: number, delta: number): void {
  output.u1(kind);
  output.u2(delta);
}

/** As the table lists them: a long or a double once, and no `top` at the end. */
function listedLocals({ locals }: Frame): VerificationType[] {
  const listed: VerificationType[] = [];
  for (let slot = 0; slot < locals.length; slot += sizeOf(locals[slot])) listed.push(locals[slot] ?? "top");
  while (listed.at(-1) === "top") listed.pop();
  return listed;
}
