// Tries a program again as the lifter gives it back, so that the passes and the emitter meet what the lifter makes.

import { type Behaviour, differences, PassFailure, type Program } from "@grail/driver";
import { lifted } from "../lifted.ts";
import { blame, disagreement, failureIn, reference, type Trial } from "./trial.ts";

export interface Blamed {
  /** What the failure shows on. */
  readonly program: Program;
  readonly failure: PassFailure;
  /** Whether that program is the generated one, lifted from its class files. */
  readonly isLifted: boolean;
}

/** The first sign of trouble with the program, or else with its lifted form. */
export function troubleWith(program: Program, expected: Behaviour, trial: Trial): Behaviour | PassFailure | undefined {
  return disagreement(program, expected, trial) ?? failureIn(() => troubleOnceLifted(program, expected, trial));
}

function troubleOnceLifted(program: Program, expected: Behaviour, trial: Trial): Behaviour | PassFailure | undefined {
  if (!takesLifted(program, trial)) return undefined;
  const again = lifted(program, trial);
  const rebuilt = reference(again, trial);
  return differences(expected, rebuilt).length > 0 ? rebuilt : disagreement(again, expected, trial);
}

/** `blame` answers for the lifter itself. If that is sound, a later step may still fail on what it gave. */
export function blamed(program: Program, trial: Trial): Blamed {
  const first = blame(program, trial);
  if (first) return { program, failure: first, isLifted: false };
  const again = takesLifted(program, trial) ? lifted(program, trial) : undefined;
  const second = again && blame(again, trial);
  if (again && second) return { program: again, failure: second, isLifted: true };
  return { program, failure: new PassFailure("the pipeline", "failed once, and not a second time"), isLifted: false };
}

/** An exact pipeline that starts from Grail has no way in for λJVM. */
function takesLifted(program: Program, { choices }: Trial): boolean {
  return program.language === "ljvm" || !choices.exactly;
}
