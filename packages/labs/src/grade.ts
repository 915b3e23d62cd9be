// Grades a lab folder: prepares the tests once, then tries a submission on each and adds up the marks.

import { at } from "@grail/core";
import { UsageError } from "@grail/driver";
import { classPathOf } from "@grail/driver/host/inputs";
import { type Case, type Material, preludeOf, privateCases, publicCases } from "./cases.ts";
import type { Lab, LabName } from "./catalogue.ts";
import { Fault } from "./fault.ts";
import type { Installation } from "./folder.ts";
import { judgeGrailChecker, judgeTalChecker } from "./judges/checkers.ts";
import type { Judge, Trial, Verdict } from "./judges/judge.ts";
import { judgeLilcToTal, judgeLjvmToLilc, judgeRegalloc } from "./judges/lower-stages.ts";
import { remembering } from "./judges/suite.ts";
import { judgeGrailToJvm, judgeGrailToLjvm, judgeOptimiser } from "./judges/upper-stages.ts";
import { type Limits, Student } from "./student.ts";
import { readSubmission } from "./submission.ts";

export interface Selection {
  /** Folders of private tests. */
  readonly tests?: readonly string[];
  /** Grades this milestone alone. */
  readonly milestone?: string;
}

export interface Result {
  readonly name: string;
  readonly milestone: string;
  readonly isPrivate: boolean;
  readonly passed: boolean;
  readonly score: number;
  readonly points: number;
  readonly output: string;
}

export interface Report {
  readonly lab: Lab;
  /** Failures first, and the smallest of those first. */
  readonly results: readonly Result[];
}

export type Grader = (folder: string, limits: Limits) => Promise<Report>;

const JUDGES: Readonly<Record<LabName, Judge>> = {
  "grail-checker": judgeGrailChecker,
  "grail-to-jvm": judgeGrailToJvm,
  "grail-to-ljvm": judgeGrailToLjvm,
  "ljvm-optimiser": judgeOptimiser,
  "ljvm-to-lilc": judgeLjvmToLilc,
  "lilc-to-tal": judgeLilcToTal,
  regalloc: judgeRegalloc,
  "tal-checker": judgeTalChecker,
};

/** The public tests are the toolkit's own, never the copies in a lab folder, which a student could change. */
export async function graderFor(
  lab: Lab,
  { material, runner }: Installation,
  selection: Selection = {},
): Promise<Grader> {
  const cases = selected(lab, material, selection);
  const bench = { prelude: preludeOf(lab, material), library: remembering(classPathOf([], false)) };
  const sources = cases.map(({ source }) => source);
  const trials = await JUDGES[lab.name](sources, bench);

  async function verdictsOn(folder: string, limits: Limits): Promise<Verdict[]> {
    const student = new Student(await readSubmission(folder), { ...limits, runner, withheld: lab.checks });
    const verdicts: Verdict[] = [];
    try {
      for (const trial of trials) verdicts.push(await verdictOn(trial, student));
    } finally {
      student.stop();
    }
    return verdicts;
  }

  return async (folder, limits) => {
    const verdicts = await verdictsOn(folder, limits).catch((thrown) => cases.map(() => lost(thrown)));
    const bySize = [...cases.entries()].sort(([, a], [, b]) => sizeOf(a) - sizeOf(b));
    const results = bySize.map(([index, each]) => resultOf(each, at(verdicts, index), pointsOf(each, cases, lab)));
    return { lab, results: results.sort((a, b) => Number(a.passed) - Number(b.passed)) };
  };
}

function selected(lab: Lab, material: Material, { tests = [], milestone }: Selection): Case[] {
  const cases = [...publicCases(lab, material), ...tests.flatMap((folder) => privateCases(lab, folder))];
  const chosen = cases.filter((each) => milestone === undefined || each.milestone === milestone);
  if (chosen.length > 0) return chosen;
  const names = lab.milestones.map(({ name }) => name);
  throw new UsageError(`the lab '${lab.name}' has no milestone '${milestone}'`, `it has ${names.join(", ")}`);
}

async function verdictOn(trial: Trial, student: Student): Promise<Verdict> {
  const verdict = await trial(student).catch(lost);
  const printed = student.takePrinted().trimEnd();
  if (printed === "" || verdict.credit === 1) return verdict;
  return { ...verdict, remark: `${verdict.remark}\nyour code printed:\n${printed.replace(/^/gm, "  > ")}` };
}

/** Anything but a `Fault` is the toolkit's doing, and must not pass for the student's. */
function lost(thrown: unknown): Verdict {
  if (thrown instanceof Fault) return { credit: 0, remark: thrown.message };
  throw thrown;
}

/** Comments and layout do not make a test harder to read. */
function sizeOf({ source }: Case): number {
  return source.text.replace(/(?:\/\/|;).*|\s/g, "").length;
}

/** A milestone's tests share its points equally. */
function pointsOf({ milestone }: Case, cases: readonly Case[], lab: Lab): number {
  const points = lab.milestones.find(({ name }) => name === milestone)?.points ?? 0;
  return points / cases.filter((each) => each.milestone === milestone).length;
}

function resultOf({ source, milestone, isPrivate }: Case, { credit, remark = "" }: Verdict, points: number): Result {
  // A student's words must not drive the terminal, and XML cannot hold control characters or half a surrogate pair.
  const output = remark.replace(/[^\P{Cc}\t\n]|[\p{Cs}\uFFFE\uFFFF]/gu, "\uFFFD");
  return { name: source.file, milestone, isPrivate, passed: credit === 1, score: credit * points, points, output };
}
