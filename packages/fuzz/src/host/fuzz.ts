// Runs generated programs through a pipeline in batches, and splits a batch that fails until the blame is placed.

import { at } from "@grail/core";
import { type GeneratedLanguage, generate } from "@grail/corpus/generate/index";
import { type Choices, PassFailure, type Program } from "@grail/driver";
import { removeScratch } from "@grail/driver/host/files";
import { classPathOf, type NativeOptions } from "@grail/driver/host/index";
import { BATCH, type HighProgram, startedIn, together } from "../batch.ts";
import { agreesEverywhere, blame, failureIn, reference, type Trial } from "./trial.ts";

export interface FuzzOptions extends NativeOptions {
  /** The first seed. */
  readonly seed: number;
  readonly count: number;
  /** A seed's language is the one at its remainder. */
  readonly languages: readonly GeneratedLanguage[];
  readonly choices?: Choices;
  onProgress?(done: number, total: number): void;
}

export interface Finding {
  /** More than one if the programs fail only together. */
  readonly seeds: readonly number[];
  readonly program: Program;
  readonly failure: PassFailure;
}

interface Case {
  readonly seed: number;
  readonly program: HighProgram;
}

const BATCH_SIZE = 32;
/** Far more instructions than a generated program runs. */
const FUEL = 2_000_000;

/** Yields each failure as it is found, so the caller decides how many to wait for. */
export function* fuzz(options: FuzzOptions): Generator<Finding> {
  const { seed: first, count, languages, choices = {}, gcStress, heapLimit } = options;
  const trial: Trial = { library: classPathOf([], false), choices, gcStress, heapLimit, fuel: FUEL };
  let done = 0;
  for (const [index, language] of languages.entries()) {
    const waiting: Case[] = [];
    for (let seed = first; seed < first + count || waiting.length > 0; seed++) {
      const isDue = seed < first + count;
      if (isDue && seed % languages.length === index) waiting.push({ seed, program: generate(language, seed) });
      if (isDue && waiting.length < BATCH_SIZE) continue;
      const tried = yield* tryBatch(waiting, trial);
      waiting.splice(0, tried);
      done += tried;
      options.onProgress?.(done, count);
      removeScratch();
    }
  }
}

/** Tries the cases up to the first that dies of an exception, and gives their number. */
function* tryBatch(offered: readonly Case[], alone: Trial): Generator<Finding, number> {
  const trial = offered.length === 1 ? alone : { ...alone, main: BATCH };
  const join = (cases: readonly Case[]): Program =>
    offered.length === 1 ? at(cases, 0).program : together(cases.map(({ program }) => program));
  const expected = failureIn(() => reference(join(offered), trial));
  const hasRun = !(expected instanceof PassFailure);
  const cases = offered.slice(0, (hasRun && startedIn(expected.stdout)) || offered.length);
  const program = join(cases);
  if (hasRun && agreesEverywhere(program, expected, trial)) return cases.length;
  let isExplained = false;
  for (const finding of offered.length === 1 ? [] : tryHalves(cases, alone)) {
    isExplained = true;
    yield finding;
  }
  if (!isExplained) {
    const failure =
      blame(program, trial) ?? new PassFailure("the pipeline", "disagreed with the JVM once, and not again");
    yield { seeds: cases.map(({ seed }) => seed), program, failure };
  }
  return cases.length;
}

function* tryHalves(cases: readonly Case[], trial: Trial): Generator<Finding> {
  const half = Math.ceil(cases.length / 2);
  for (let start = 0; start < cases.length; ) start += yield* tryBatch(cases.slice(start, start + half), trial);
}
