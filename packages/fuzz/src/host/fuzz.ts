// Runs generated programs through a pipeline in batches, and splits a batch that fails until the blame is placed.

import { at } from "@grail/core";
import { type AnyChoices, type Behaviour, PassFailure, type Program, type Registry } from "@grail/driver";
import { removeScratch } from "@grail/driver/host/files";
import { classPathOf, type NativeOptions } from "@grail/driver/host/index";
import { BATCH, type HighProgram, startedIn, together } from "../batch.ts";
import { type GeneratedLanguage, generate } from "../generate/index.ts";
import { type Blamed, blamed, troubleWith } from "./second-round.ts";
import { failureIn, reference, type Trial } from "./trial.ts";

export interface FuzzOptions extends NativeOptions {
  /** The first seed. */
  readonly seed: number;
  readonly count: number;
  /** A seed's language is the one at its remainder. */
  readonly languages: readonly GeneratedLanguage[];
  readonly registry?: Registry;
  readonly choices?: AnyChoices;
  onProgress?(done: number, total: number): void;
}

export interface Finding extends Blamed {
  /** More than one if the programs fail only together. */
  readonly seeds: readonly number[];
  /** What they were generated in. */
  readonly language: GeneratedLanguage;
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
  const { seed: first, count, languages, registry, choices = {}, gcStress, heapLimit } = options;
  const trial: Trial = { library: classPathOf([], false), registry, choices, gcStress, heapLimit, fuel: FUEL };
  let done = 0;

  function* drain(waiting: Case[], least: number): Generator<Finding> {
    while (waiting.length >= least) {
      done += waiting.splice(0, yield* tryBatch(waiting, trial)).length;
      options.onProgress?.(done, count);
      removeScratch();
    }
  }

  const queues = languages.map((language) => ({ language, waiting: [] as Case[] }));
  for (let seed = first; seed < first + count; seed++) {
    const { language, waiting } = at(queues, seed % queues.length);
    waiting.push({ seed, program: generate(language, seed) });
    yield* drain(waiting, BATCH_SIZE);
  }
  for (const { waiting } of queues) yield* drain(waiting, 1);
}

/** Tries the cases up to the first that dies of an exception, and gives their number. */
function* tryBatch(offered: readonly Case[], alone: Trial): Generator<Finding, number> {
  const isAlone = offered.length === 1;
  const trial = isAlone ? alone : { ...alone, main: BATCH };
  const join = (cases: readonly Case[]): Program =>
    isAlone ? at(cases, 0).program : together(cases.map(({ program }) => program));
  const expected = failureIn(() => reference(join(offered), trial));
  const stdout = expected instanceof PassFailure ? "" : expected.stdout;
  const cases = offered.slice(0, startedIn(stdout) || offered.length);
  const program = join(cases);
  const trouble = expected instanceof PassFailure ? expected : troubleWith(program, expected, trial);
  if (!trouble) return cases.length;
  let isExplained = false;
  for (const finding of isAlone ? [] : tryParts(partsOf(cases, stdout, trouble), alone)) {
    isExplained = true;
    yield finding;
  }
  if (!isExplained) {
    const { language } = at(cases, 0).program;
    yield { seeds: cases.map(({ seed }) => seed), language, ...blamed(program, trial) };
  }
  return cases.length;
}

/** The likely culprit and the rest, or with no clue the two halves. */
function partsOf(cases: readonly Case[], stdout: string, trouble: Behaviour | PassFailure): (readonly Case[])[] {
  const place = trouble instanceof PassFailure ? trouble.evidence.diagnostics?.[0]?.within : undefined;
  const suspect =
    trouble instanceof PassFailure
      ? cases.find(({ seed }) => place?.includes(`p${seed}.`))
      : cases[startedIn(commonStart(stdout, trouble.stdout)) - 1];
  const half = Math.ceil(cases.length / 2);
  return suspect ? [[suspect], cases.filter((each) => each !== suspect)] : [cases.slice(0, half), cases.slice(half)];
}

function commonStart(a: string, b: string): string {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return a.slice(0, length);
}

function* tryParts(parts: readonly (readonly Case[])[], trial: Trial): Generator<Finding> {
  for (const part of parts) {
    for (let start = 0; start < part.length; ) start += yield* tryBatch(part.slice(start), trial);
  }
}
