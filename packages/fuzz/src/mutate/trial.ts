// Makes mutants of one program, and holds each to the promise of soundness: it is rejected, or it does not get stuck.

import { type Diagnostic, isError, renderDiagnostic } from "@grail/core";
import { interpret, languageOf, messageOf, type PassContext, UsageError } from "@grail/driver";
import type { Ending, Host } from "@grail/machine";
import type { Dice, Option } from "../generate/dice.ts";
import { lilcMutators } from "./lilc.ts";
import { ljvmMutators } from "./ljvm.ts";
import type { Executed, Mutant, Mutation, Mutator, Subject } from "./mutant.ts";
import { talMutators } from "./tal.ts";

export type Fate =
  | { readonly kind: "rejected"; readonly code: string }
  | { readonly kind: "ran"; readonly finished: boolean }
  /** `how` completes the sentence "The mutant ...". */
  | { readonly kind: "failed"; readonly how: string };

export interface Trial {
  readonly mutation: Mutation;
  readonly mutant: Mutant;
  fate(): Fate;
}

export interface Rules extends PassContext {
  /** Errors with these codes are overlooked, to show what their rules prevent. */
  readonly waive?: readonly string[];
}

/** A program that runs for longer is mutated only where it got to by then. */
export const MOST_STEPS = 200_000;
export const HEAP_LIMIT = 2 ** 24;

/** After this many changes in a row that are nothing new, the program has no more to give. */
const MOST_ATTEMPTS = 2000;

export const SILENT: Host = { args: [], write: () => undefined, read: () => 0 };

/** Different mutants of a verified program, for as long as there are any. */
export function* trials(program: Subject, dice: Dice, rules: Rules): Generator<Trial> {
  const executed = new Set<object>();
  const onBlock = (block: object): void => void executed.add(block);
  const original = interpret(program, rules, SILENT, { fuel: MOST_STEPS, heapLimit: HEAP_LIMIT, onBlock });
  if (executed.size === 0) throw new UsageError("none of the program runs, so there is nothing to mutate");
  // Enough to get to the change, and then to see where it leads.
  const fuel = original.steps + 10_000;
  yield* trialsBy(mutatorsOf(program, executed), dice, (mutant) => fateOf(mutant, rules, fuel));
}

export function* trialsBy(
  mutators: readonly Mutator[],
  dice: Dice,
  decide: (mutant: Mutant) => Fate,
): Generator<Trial> {
  const options = mutators.map((each): Option<Mutator> => [each[1], () => each]);
  const seen = new Set<string>();
  for (let attempts = 0; attempts < MOST_ATTEMPTS; ) {
    const [mutation, , make] = dice.oneOf(...options);
    // A change that suits few places is tried in several, or it would hardly be made.
    for (const last = attempts + 20; attempts < last; attempts++) {
      const mutant = make(dice);
      if (!mutant || !isNew(mutant, seen)) continue;
      yield { mutation, mutant, fate: () => decide(mutant) };
      attempts = 0;
      break;
    }
  }
}

function mutatorsOf(program: Subject, executed: Executed): Mutator[] {
  switch (program.language) {
    case "ljvm":
      return ljvmMutators(program, executed);
    case "lilc":
      return lilcMutators(program, executed);
    case "tal":
      return talMutators(program, executed);
  }
}

function isNew({ within, change }: Mutant, seen: Set<string>): boolean {
  const [before, after = ""] = change.map((each) => `${within} ${JSON.stringify(each)}`);
  if (after === before || seen.has(after)) return false;
  seen.add(after);
  return true;
}

/** A failure counts only once the verifier has accepted the whole program, and not just its changed part. */
function fateOf({ program, screen, isLocal }: Mutant, rules: Rules, fuel: number): Fate {
  const whole = (): Fate | undefined => objectionToWhole(program, rules);
  const refusal = (screen && objection(screen, rules)) ?? (isLocal ? undefined : whole());
  if (refusal) return refusal;
  let ending: Ending;
  try {
    ending = interpret(program, rules, SILENT, { fuel, heapLimit: HEAP_LIMIT });
  } catch (thrown) {
    return whole() ?? { kind: "failed", how: `verifies, and crashes the interpreter: ${messageOf(thrown)}` };
  }
  if (ending.kind !== "stuck") return { kind: "ran", finished: ending.kind === "exited" };
  return whole() ?? { kind: "failed", how: `verifies, and gets stuck: ${renderDiagnostic(ending.diagnostic)}` };
}

export function objectionToWhole(program: Subject, rules: Rules): Fate | undefined {
  return objection(() => languageOf(program).verify(program, rules.library), rules);
}

export function objection(verify: () => readonly Diagnostic[], { waive = [] }: Rules): Fate | undefined {
  try {
    const fault = verify().find((each) => isError(each) && !waive.includes(each.code));
    return fault && { kind: "rejected", code: fault.code };
  } catch (thrown) {
    return { kind: "failed", how: `crashes the verifier: ${messageOf(thrown)}` };
  }
}
