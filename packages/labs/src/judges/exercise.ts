// Judges a translation on one program: its output must be well formed, verify, behave alike, and perhaps be quick.

import { type Diagnostic, isError, type Listing, type Outcome, type Source, textOf } from "@grail/core";
import { type Behaviour, differences, ENDLESS, UsageError } from "@grail/driver";
import { Fault, inListing } from "../fault.ts";
import type { Question } from "../runner/protocol.ts";
import type { Student } from "../student.ts";
import type { Bench, Judge, Trial, Verdict } from "./judge.ts";
import { readProgram, runMember, type Suite, suitesOf, type TestProgram } from "./suite.ts";

/** What the student's stage made of one method. */
export interface Work<Code> {
  readonly code: Code;
  listing(): Listing;
}

/** One of the test program's own methods. */
export interface Part<Code> {
  readonly name: string;
  readonly question: Question;
  /** Throws a `Fault` if the answer has the wrong shape. */
  accept(answer: unknown): Work<Code>;
}

/** The student's code for some of the parts, by name. Ours stands in for the rest. */
export type Replacements<Code> = ReadonlyMap<string, Code>;

export interface Exercise<Code> {
  readonly parts: readonly Part<Code>[];
  verify(replacements: Replacements<Code>): readonly Diagnostic[];
  run(replacements: Replacements<Code>, fuel: number): Behaviour;
  /** How many instructions the stage's input executes, where those are not λJVM's. */
  stepsBefore?(fuel: number): number | undefined;
}

/** Prepares a suite, and then gives the exercise for each of its members. */
export type Setter<Code> = (
  suite: Suite,
  bench: Bench,
) => Promise<(member: TestProgram, index: number) => Exercise<Code>>;

const LONGEST_TEST = 10_000_000;
const MOST_LINES_SHOWN = 60;

export function translationJudge<Code>(setter: Setter<Code>): Judge {
  return async (tests, bench) => {
    const trials = new Map<Source, Trial>();
    const programs = tests.map((test) => readProgram(test, bench));
    for (const suite of suitesOf(programs, bench.library)) {
      const exerciseOf = await setter(suite, bench);
      for (const [index, member] of suite.members.entries()) {
        const expected = runMember(suite.linked, index, bench, LONGEST_TEST);
        if (expected.ending === ENDLESS) throw new UsageError(`${member.source.file} runs too long for a test`);
        const exercise = exerciseOf(member, index);
        trials.set(member.source, (student) => examine(student, exercise, expected, targetIn(member.source)));
      }
    }
    return tests.flatMap((test) => trials.get(test) ?? []);
  };
}

/** A comment `target: 60%` bounds the instructions executed, as a share of those that the stage's input executes. */
function targetIn({ text }: Source): number | undefined {
  const percent = /\/\/ target: (\d+)%/.exec(text)?.[1];
  return percent === undefined ? undefined : Number(percent);
}

async function examine<Code>(
  student: Student,
  exercise: Exercise<Code>,
  expected: Behaviour,
  target: number | undefined,
): Promise<Verdict> {
  const works = new Map<string, Work<Code>>();
  for (const { name, question, accept } of exercise.parts) {
    const answer = await student.ask(name, question);
    if (answer.kind === "rejected") throw new Fault(`on ${name}, your code gave up: ${answer.message}`);
    works.set(name, accept(answer.value));
  }
  const replacements = new Map([...works].map(([name, { code }]) => [name, code]));
  const [complaint] = exercise.verify(replacements).filter(isError);
  if (complaint) throw unverified(complaint, [...works.values()]);

  // Far more than any sensible translation needs.
  const fuel = 100_000 + 50 * (expected.steps ?? 0);
  const found = exercise.run(replacements, fuel);
  const changes = differences(expected, found).map((line) => `  ${line}`);
  if (changes.length > 0) {
    throw new Fault(
      "your output verifies, but behaves differently",
      ...changes,
      ...culprit(exercise, works, expected, fuel),
    );
  }
  if (target === undefined) return { credit: 1 };
  return speedVerdict(found.steps ?? 0, exercise.stepsBefore?.(fuel) ?? expected.steps ?? 1, target);
}

function unverified<Code>(complaint: Diagnostic, works: readonly Work<Code>[]): Fault {
  const listing = works
    .map((work) => work.listing())
    .find((lines) => lines.some(({ node }) => node && node === complaint.node));
  return new Fault("your output does not verify", inListing(complaint, listing ?? []));
}

/** Finds a method whose translation is enough to change the behaviour, with ours for all the others. */
function culprit<Code>(
  exercise: Exercise<Code>,
  works: ReadonlyMap<string, Work<Code>>,
  expected: Behaviour,
  fuel: number,
): string[] {
  for (const [name, { code, listing }] of works) {
    if (works.size > 1 && differences(expected, exercise.run(new Map([[name, code]]), fuel)).length === 0) continue;
    const lines = listing();
    const rest = lines.length > MOST_LINES_SHOWN ? [`... and ${lines.length - MOST_LINES_SHOWN} more lines`] : [];
    return [`the fault is in your output for ${name}:`, textOf(lines.slice(0, MOST_LINES_SHOWN)).trimEnd(), ...rest];
  }
  return [];
}

/** An optimiser that gets part of the way to its target has that part of the credit. */
function speedVerdict(steps: number, before: number, target: number): Verdict {
  const percent = Math.round((100 * steps) / before);
  const figures = `executes ${steps} instructions, ${percent}% of the input's ${before}; the target is ${target}%`;
  if (percent <= target) return { credit: 1, remark: `your output ${figures}` };
  const credit = target < 100 ? Math.max(0, (100 - percent) / (100 - target)) : 0;
  return { credit, remark: `your output is correct, but ${figures}` };
}

/** The value, if the schema accepted it. */
export function wellFormed<T>(name: string, outcome: Outcome<T>): T {
  if (outcome.ok) return outcome.value;
  const reasons = outcome.diagnostics.slice(0, 3).map(({ message }) => `  ${message.slice(0, 400)}`);
  throw new Fault(`your output for ${name} is malformed`, ...reasons);
}
