// Register allocation: from virtual registers to the target's registers, slots and calling convention.

import { error, reject } from "@grail/core";
import { withoutPassedOver } from "@grail/tal/infer/passed-over";
import { fallingThrough, withoutAnnotations, withoutEmptyBlocks, withoutUnreachable } from "@grail/tal/kit/blocks";
import { profileOf } from "@grail/tal/kit/profile";
import { type Target, X86_64 } from "@grail/tal/machine/target";
import type { Func, Program } from "@grail/tal/syntax";
import { assignRegisters } from "./assign.ts";
import { coalesce } from "./coalesce.ts";
import { withoutDeadReads } from "./dead-edges.ts";
import { packSlots } from "./slots.ts";

export type Allocator = (target: Target, func: Func) => Func;

/** A program that has its registers already is left as it is. */
export function regalloc(program: Program, allocate: Allocator = allocateFunction): Program {
  if (program.registers !== "virtual") return program;
  const functions = withoutDeadReads(withoutPassedOver(program)).functions.map((func) => allocate(X86_64, func));
  return { ...program, registers: "x86-64", functions };
}

export function allocateFunction(target: Target, func: Func): Func {
  const reachable = withoutAnnotations(withoutUnreachable(func));
  const profile = profileOf(reachable);
  const allocated = withoutEmptyBlocks(packSlots(assignRegisters(target, coalesce(reachable, profile), profile)));
  if (allocated.frame > target.maxFrame) {
    const message = `this function needs ${allocated.frame} slots, and a frame has at most ${target.maxFrame}`;
    reject(error("frame-too-large", message, { node: func, within: func.method ?? func.name }));
  }
  return { ...allocated, blocks: fallingThrough(allocated.blocks) };
}
