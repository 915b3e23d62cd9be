// What the planner is asked: where to get to, and what the user chose on the way.

import type { AnyProgram, Program } from "../languages.ts";
import type { AnyPass, PassBetween, Properties, Settings } from "../pass.ts";

/** Where a pipeline ends. */
export interface End {
  readonly language: string;
  readonly needs?: Properties;
  /** Whether the language is wanted as it arrives, before its built-in passes. */
  readonly asGiven?: boolean;
}

export interface Choices<P extends AnyProgram = Program> extends Partial<Settings> {
  /** Languages that the route must go through. */
  readonly via?: readonly string[];
  /** The exact pipeline, by name. */
  readonly exactly?: readonly string[];
  readonly skip?: readonly string[];
  /** Ends the pipeline with this pass. */
  readonly after?: string;
  /** One with a built-in pass's name replaces it, a translation opens a route, and any other runs last in its language. */
  readonly plugins?: readonly PassBetween<P, P>[];
  /** Each runs last in its language, after the plugins, and even in an exact pipeline. */
  readonly filters?: readonly PassBetween<P, P>[];
}

export type AnyChoices = Choices<AnyProgram>;

/** Here each setting gets its default. */
export function isOn({ when }: AnyPass, { optimise = true }: AnyChoices): boolean {
  return when?.({ optimise }) ?? true;
}
