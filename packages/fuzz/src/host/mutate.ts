// Mutation testing of soundness: lowers programs, tries mutants of each stage, and runs some of the last natively.

import { at, entry } from "@grail/core";
import { compile, messageOf, type Program, plan, UsageError } from "@grail/driver";
import { canRunNatively, classPathOf, type Loaded, nativeCommand, observeCommand } from "@grail/driver/host/index";
import { reverify } from "@grail/tal/verify";
import fc from "fast-check";
import { Dice } from "../generate/dice.ts";
import { generate } from "../generate/index.ts";
import type { Mutation } from "../mutate/mutant.ts";
import { type Fate, HEAP_LIMIT, type Rules, type Subject, type Trial, trials } from "../mutate/trial.ts";

export type MutatedStage = "ljvm" | "lilc" | "tal" | "allocated";

export interface MutateOptions extends Pick<Rules, "waive"> {
  readonly seed: number;
  /** How many mutants in all. The stages share them equally. */
  readonly count: number;
  readonly stages: readonly MutatedStage[];
  /** The program to mutate. Without one, each seed from the first on generates its own. */
  readonly input?: Pick<Loaded, "program" | "context">;
  /** Of the allocated mutants that verify and finish, one in this many runs natively too. With 0, none does. */
  readonly nativeEvery: number;
}

export interface MutantReport {
  readonly seed: number;
  readonly stage: MutatedStage;
  /** Its place among the mutants of this seed and stage, from 1. */
  readonly number: number;
  readonly mutation: Mutation;
  readonly within: string;
  readonly program: Program;
  readonly fate: Fate;
  readonly ranNatively: boolean;
}

/** How many mutants each stage of a program gives before the next seed takes over. */
const MUTANTS_A_STAGE = 100;
const NATIVE_SECONDS = 2;

/** The mutants of a seed and a stage come in the same order whatever else is asked for. */
export function* mutate(options: MutateOptions): Generator<MutantReport> {
  const { input, count, nativeEvery, waive } = options;
  const rules = { ...(input?.context ?? { library: classPathOf([], false) }), waive };
  const isNative = nativeEvery > 0 && canRunNatively();
  const stagesOfInput = new Map<boolean, Map<MutatedStage, Subject>>();
  let [made, finished] = [0, 0];
  for (let { seed } = options; made < count; seed++) {
    const optimise = seed % 4 >= 2;
    const lowered = input
      ? entry(stagesOfInput, optimise, () => stagesOf(input.program, optimise, rules))
      : stagesOf(generate(seed % 2 === 0 ? "grail" : "ljvm", seed), optimise, rules);
    const subjects = [...lowered].filter(([stage]) => options.stages.includes(stage));
    if (subjects.length === 0) throw new UsageError(`the input is past the stage ${options.stages.join(", ")}`);
    const share = Math.min(MUTANTS_A_STAGE, Math.ceil((count - made) / subjects.length));
    for (const [stage, subject] of subjects) {
      let number = 0;
      for (const trial of made < count ? trials(subject, diceOf(seed), rules) : []) {
        const { mutation, mutant, fate } = trial;
        const isCandidate = isNative && stage === "allocated" && fate.kind === "ran" && fate.finished;
        const native = isCandidate && finished++ % nativeEvery === 0 ? nativeFate(trial, subject) : undefined;
        const { program, within } = mutant;
        yield { seed, stage, number: ++number, mutation, within, program, fate: native ?? fate, ranNatively: !!native };
        if (++made === count || number === share) break;
      }
    }
  }
}

function diceOf(seed: number): Dice {
  return new Dice(at(fc.sample(fc.noBias(fc.noShrink(fc.gen())), { seed, numRuns: 1 }), 0));
}

/** The last program that the pipeline gives in each stage. */
function stagesOf(input: Program, optimise: boolean, rules: Rules): Map<MutatedStage, Subject> {
  const stages = new Map<MutatedStage, Subject>();
  const keep = ({ program }: { readonly program: Program }): void => {
    if (program.language === "grail" || (program.language === "ljvm" && !program.linked)) return;
    stages.set(program.language === "tal" && program.registers !== "virtual" ? "allocated" : program.language, program);
  };
  keep({ program: input });
  compile(input, plan(input, "tal", { optimise }), { ...rules, onStage: keep });
  return stages;
}

/** Nothing if the mutant passed only by a waiver, since only the checker itself can certify a program. */
function nativeFate({ mutant: { program }, fate }: Trial, original: Subject): Fate | undefined {
  if (program.language !== "tal" || original.language !== "tal" || reverify(program, original).length > 0)
    return undefined;
  try {
    const command = nativeCommand(program, { gcStress: true, heapLimit: HEAP_LIMIT });
    const { ending } = observeCommand(command, NATIVE_SECONDS);
    return ending.startsWith("is ended by") ? { kind: "failed", how: `verifies, and natively ${ending}` } : fate;
  } catch (thrown) {
    return { kind: "failed", how: `verifies, and cannot be assembled: ${messageOf(thrown)}` };
  }
}
