// Keeps what a link pruned from the program's own classes, since a later pass may call it. The library keeps the rest.

import type { Class, Program } from "@grail/ljvm/syntax";
import { type ClassName, memberAmong } from "@grail/model";

/** A class with only the members that it lost. One that a pass removed on purpose is not among them. */
export interface Leftover {
  readonly class: Class;
  /** The methods that had been through a link before they were pruned. */
  readonly linked: Class["methods"];
}

export type Leftovers = ReadonlyMap<ClassName, Leftover>;

/** By a program's `linked` field, which every pass hands on. A program that was read from a file has none. */
const known = new WeakMap<object, Leftovers>();

export function leftoversOf({ linked }: Program): Leftovers {
  return (linked && known.get(linked)) ?? new Map();
}

export function withLeftovers(program: Program, leftovers: Leftovers): Program {
  if (!program.linked) return program;
  const linked = { ...program.linked };
  known.set(linked, leftovers);
  return { ...program, linked };
}

/** For the output of a pass that may have made every field anew, as a filter does. */
export function withLeftoversOf(input: Program, output: Program): Program {
  return withLeftovers(output, leftoversOf(input));
}

/** A method that is kept abstract, only for calls to resolve to, has lost its code. */
export function lostBy(whole: Class, pruned: Class | undefined): Class {
  if (!pruned) return whole;
  return {
    ...whole,
    fields: whole.fields.filter((field) => !memberAmong(pruned.fields, field)),
    methods: whole.methods.filter((method) => {
      const kept = memberAmong(pruned.methods, method);
      return !kept || (method.blocks !== undefined && !kept.blocks);
    }),
  };
}
