// The words of TAL's text form that the printer and the parser must agree on.

import type { MachineTest } from "@grail/model";
import type { Width } from "../syntax.ts";

export const SUFFIXES: Readonly<Record<Width, string>> = {
  I: "i32",
  J: "i64",
  F: "f32",
  D: "f64",
  Z: "bool",
  B: "i8",
  C: "u16",
  S: "i16",
  L: "ptr",
};

export const NUMERIC_TYPES = ["I", "J", "F", "D"] as const;
export const PRIMITIVE_TYPES = [...NUMERIC_TYPES, "Z", "B", "C", "S"] as const;

/** Each test's jumps when it holds and when it fails. On floats `jnlt` is not `jge`, since a NaN fails both tests. */
export const JUMPS: Readonly<Record<MachineTest, readonly [holds: string, fails?: string]>> = {
  eq: ["jeq"],
  ne: ["jne"],
  lt: ["jlt", "jnlt"],
  le: ["jle", "jnle"],
  gt: ["jgt", "jngt"],
  ge: ["jge", "jnge"],
  below: ["jb", "jnb"],
};

/** The name of a function's first block, when no label gives it another. */
export const ENTRY = "entry";
