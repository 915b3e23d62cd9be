// Mutation testing of soundness: tries mutants of each stage of a program, and lowers those that verify.

import { at, entry } from "@grail/core";
import { compile, type Program, plan, UsageError } from "@grail/driver";
import { canRunNatively, classPathOf, type Loaded } from "@grail/driver/host/index";
import { withinSeconds } from "@grail/driver/host/time-limit";
import fc from "fast-check";
import { Dice } from "../generate/dice.ts";
import { generate } from "../generate/index.ts";
import { excerpter } from "../mutate/excerpt.ts";
import type { Mutation, Subject } from "../mutate/mutant.ts";
import { type Fate, objectionToWhole, type Rules, type Trial, trials } from "../mutate/trial.ts";
import { faultInLowering, isWaived } from "./lowering.ts";
import { type LinkTrial, linkedObjectOf, linkTrials } from "./mutate-links.ts";

export type MutatedStage = "ljvm" | "lilc" | "tal" | "allocated" | "interface";

export interface MutateOptions extends Pick<Rules, "waive"> {
  readonly seed: number;
  /** How many mutants in all. The stages share them equally. */
  readonly count: number;
  readonly stages: readonly MutatedStage[];
  /** The program to mutate. Without one, each seed from the first on generates its own. */
  readonly input?: Pick<Loaded, "program" | "context"> & { readonly classPath?: readonly string[] };
  /** Of the toolkit. With it, the library that objects are linked with comes from the cache. */
  readonly digest?: string;
  /** Of the mutants that verify and finish, one in this many runs natively too. With 0, none does. */
  readonly nativeEvery: number;
  /** How many seconds one mutant may take. By default, 60. */
  readonly timeout?: number;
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
  /** Whether it went on through the rest of the pipeline, to assembly. */
  readonly lowered?: boolean;
  readonly ranNatively: boolean;
}

/** How many mutants each stage of a program gives before the next seed takes over. */
const MUTANTS_A_STAGE = 100;

type Outcome = Pick<MutantReport, "fate" | "lowered" | "ranNatively">;

/** The mutants of a seed and a stage come in the same order whatever else is asked for. */
export function* mutate(options: MutateOptions): Generator<MutantReport> {
  const { input, count, waive } = options;
  const rules = { ...(input?.context ?? { library: classPathOf([], false) }), waive };
  const examine = examiner(options, rules);
  const subjectsOfInput = new Map<boolean, Subjects>();
  let made = 0;
  for (let { seed } = options; made < count; seed++) {
    const optimise = seed % 4 >= 2;
    const subjects = input
      ? entry(subjectsOfInput, optimise, () => subjectsOf(input.program, optimise, rules, options))
      : subjectsOf(generate(seed % 2 === 0 ? "grail" : "ljvm", seed), optimise, rules, options);
    if (subjects.size === 0 && input) throw new UsageError(`the input is past the stage ${options.stages.join(", ")}`);
    const share = Math.min(MUTANTS_A_STAGE, Math.ceil((count - made) / subjects.size));
    for (const [stage, { trialsWith, excerptOf }] of subjects) {
      let number = 0;
      for (const trial of made < count ? trialsWith(diceOf(seed)) : []) {
        const outcome = examine(trial, { stage, optimise, excerptOf });
        const [program, { within }] = [trial.linked?.() ?? trial.mutant.program, trial.mutant];
        yield { seed, stage, number: ++number, mutation: trial.mutation, within, program, ...outcome };
        if (++made === count || number === share) break;
      }
    }
  }
}

type AnyTrial = Trial & Partial<LinkTrial>;

type Subjects = Map<MutatedStage, { trialsWith(dice: Dice): Iterable<AnyTrial>; excerptOf(mutant: Subject): Subject }>;

function subjectsOf(
  program: Program,
  optimise: boolean,
  rules: Rules,
  { stages, input, digest }: MutateOptions,
): Subjects {
  const subjects: Subjects = new Map();
  const lowered = stages.some((stage) => stage !== "interface") ? stagesOf(program, optimise, rules) : [];
  for (const [stage, subject] of lowered) {
    if (stages.includes(stage))
      subjects.set(stage, { trialsWith: (dice) => trials(subject, dice, rules), excerptOf: excerpter(subject) });
  }
  const object = stages.includes("interface") && linkedObjectOf(program, rules, input?.classPath ?? [], digest);
  if (object)
    subjects.set("interface", { trialsWith: (dice) => linkTrials(object, dice, rules), excerptOf: (whole) => whole });
  return subjects;
}

interface Setting {
  readonly stage: MutatedStage;
  readonly optimise: boolean;
  excerptOf(mutant: Subject): Subject;
}

/** Verifies a mutant, runs it and lowers it. A verifier, an interpreter or a pass that hangs on it has failed. */
function examiner(
  { nativeEvery, timeout = 60 }: MutateOptions,
  rules: Rules,
): (trial: AnyTrial, setting: Setting) => Outcome {
  const isNative = nativeEvery > 0 && canRunNatively();
  let finished = 0;
  const outcomeOf = (trial: AnyTrial, { stage, optimise, excerptOf }: Setting): Outcome => {
    const fate = trial.fate();
    const mutant = { ...trial.mutant, program: trial.linked?.() ?? trial.mutant.program };
    const isAllocated = stage === "allocated" || stage === "interface";
    if (fate.kind !== "ran" || isWaived(mutant.program, rules)) return { fate, ranNatively: false };
    const runsNatively = isNative && fate.finished && finished++ % nativeEvery === 0;
    if (isAllocated && !runsNatively) return { fate, ranNatively: false };
    const isExcerpt = mutant.isLocal === true && !runsNatively;
    const program = isExcerpt ? excerptOf(mutant.program) : mutant.program;
    const fault = faultInLowering(program, { optimise: optimise && !isAllocated, isExcerpt, runsNatively }, rules);
    if (fault) return { fate: objectionToWhole(mutant.program, rules) ?? fault, ranNatively: false };
    return { fate, lowered: !isAllocated, ranNatively: runsNatively };
  };
  const late = (): Outcome => ({
    fate: { kind: "failed", how: `is not dealt with in ${timeout} s` },
    ranNatively: false,
  });
  return (trial, setting) => withinSeconds(timeout, () => outcomeOf(trial, setting), late);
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
