// The functions that need Node, over the built-in languages alone.

import type { Behaviour } from "../behaviour.ts";
import { asBuiltIn, type Program } from "../languages.ts";
import type { Loaded } from "../loaded.ts";
import type { Pass } from "../pass.ts";
import { asBuiltInPass } from "../shorthands.ts";
import { BUILT_IN_ON_NODE } from "./built-in.ts";
import * as checker from "./check.ts";
import type { CheckReport } from "./check-classes.ts";
import * as differ from "./diff.ts";
import * as foreign from "./foreign.ts";
import * as loader from "./load.ts";

export async function load(paths: readonly string[], options: loader.LoadOptions = {}): Promise<Loaded> {
  const loaded = await loader.load(BUILT_IN_ON_NODE, paths, options);
  return { ...loaded, program: asBuiltIn(loaded.program) };
}

export function check(paths: readonly string[], options: checker.CheckOptions = {}): Promise<CheckReport> {
  return checker.check(BUILT_IN_ON_NODE, paths, options);
}

/** Throws a `PassFailure` that names the first pass or back end whose result behaves differently from the input. */
export function diff(input: Program, passes: readonly Pass[], options: differ.DiffOptions): Behaviour {
  return differ.diff(BUILT_IN_ON_NODE, input, passes, options);
}

/** The same pass, given a copy of its input and a time limit. What it logs goes to standard error. */
export async function guarded(pass: Pass, seconds?: number): Promise<Pass> {
  return asBuiltInPass(await foreign.guarded(BUILT_IN_ON_NODE, pass, seconds));
}

/** A pass that pipes the program's JSON through a shell command. */
export async function commandPass(place: Omit<Pass, "run">, command: string, seconds?: number): Promise<Pass> {
  return asBuiltInPass(await foreign.commandPass(BUILT_IN_ON_NODE, place, command, seconds));
}
