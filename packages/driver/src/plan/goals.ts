// The points of the built-in pipeline that have names.

import type { LanguageName } from "../languages.ts";
import type { End } from "./choices.ts";

/**
 * A language, or one of two later points in λJVM: `bytecode` is ready to be written as class files, which others may
 * extend, and `linked` is closed over its library and ready to run.
 */
export type Goal = LanguageName | "bytecode" | "linked";

export const AS_GIVEN: End = { language: "ljvm", asGiven: true };
export const BYTECODE: End = { language: "ljvm", needs: { linked: false } };
export const LINKED: End = { language: "ljvm", needs: { linked: true } };

export function endNamed(goal: string): End {
  return goal === "ljvm" ? AS_GIVEN : goal === "bytecode" ? BYTECODE : goal === "linked" ? LINKED : { language: goal };
}
