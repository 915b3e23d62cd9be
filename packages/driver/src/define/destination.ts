// What targets and engines have in common: each says what program it takes, and the planner gets one there.

import type { AnyProgram } from "../languages.ts";
import type { Properties } from "../pass.ts";
import type { AnyChoices, End } from "../plan/choices.ts";
import { FUNCTION, PROPERTIES, TEXT } from "./fields.ts";

export interface Destination<P extends AnyProgram = AnyProgram> {
  readonly name: string;
  readonly from: NoInfer<P["language"]>;
  readonly needs?: Properties;
  /** What `--trace` calls its work, if that is worth a line. */
  readonly work?: string;
  /** Where the pipeline ends, if `from` and `needs` do not say it all. */
  end?(input: AnyProgram, choices: AnyChoices): End;
  /** Whether the program is bound for the JVM's own library, and not for corelib. */
  isForJvm?(choices: AnyChoices): boolean;
}

export const DESTINATION = { from: TEXT, needs: PROPERTIES, work: TEXT, end: FUNCTION, isForJvm: FUNCTION };

export interface NativeOptions {
  readonly gcStress?: boolean;
  /** In bytes. */
  readonly heapLimit?: number;
}

export function endOf(destination: Destination, input: AnyProgram, choices: AnyChoices): End {
  return destination.end?.(input, choices) ?? { language: destination.from, needs: destination.needs };
}
