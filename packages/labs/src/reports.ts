// A report in three forms: for a student to read, as Gradescope's results.json, and as JUnit XML.

import type { Report, Result } from "./grade.ts";

/** More would push the first failure off the screen. */
const MOST_HEADLINES = 5;

function rounded(points: number): number {
  return Math.round(points * 100) / 100;
}

function totalOf(results: readonly Result[], key: "score" | "points"): number {
  return rounded(results.reduce((sum, result) => sum + result[key], 0));
}

function byMilestone({ lab, results }: Report): (readonly [string, Result[]])[] {
  return lab.milestones
    .map(({ name }) => [name, results.filter(({ milestone }) => milestone === name)] as const)
    .filter(([, own]) => own.length > 0);
}

function failuresIn(results: readonly Result[]): Result[] {
  return results.filter(({ passed }) => !passed);
}

function headlineOf({ output }: Result): string {
  return output.split("\n", 1).join("");
}

/** The smallest failure is shown whole, and the next few by their first lines unless `verbose`. */
export function textReport(report: Report, verbose: boolean): string {
  const failures = failuresIn(report.results);
  const whole = verbose ? failures : failures.slice(0, 1);
  const others = failures.slice(whole.length);
  const brief = others.slice(0, MOST_HEADLINES).map((result) => `FAIL ${result.name}: ${headlineOf(result)}`);
  if (others.length > brief.length) brief.push(`... and ${others.length - brief.length} more, which --verbose shows`);
  const row = (name: string, results: readonly Result[]): string => {
    const passed = `${results.length - failuresIn(results).length}/${results.length} tests`;
    const points = `${totalOf(results, "score")}/${totalOf(results, "points")} points`;
    return `${name.padEnd(14)}${passed.padStart(12)}${points.padStart(19)}`;
  };
  const table = [...byMilestone(report).map(([name, own]) => row(name, own)), row("total", report.results)];
  const sections = [...whole.map(({ name, output }) => `FAIL ${name}\n${output}`), brief.join("\n"), table.join("\n")];
  return `${sections.filter((section) => section !== "").join("\n\n")}\n`;
}

/** Gradescope reads this as it is. */
export function jsonReport({ results }: Report): string {
  const tests = results.map(({ name, milestone, isPrivate, passed, score, points, output }) => ({
    name,
    score: rounded(score),
    max_score: rounded(points),
    status: passed ? "passed" : "failed",
    output,
    tags: [milestone],
    visibility: isPrivate ? "after_published" : "visible",
  }));
  const totals = { score: totalOf(results, "score"), max_score: totalOf(results, "points") };
  return `${JSON.stringify({ ...totals, tests }, null, 2)}\n`;
}

function escaped(text: string): string {
  return text.replace(/[<>&"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

export function junitReport(report: Report): string {
  const counts = (results: readonly Result[]): string =>
    `tests="${results.length}" failures="${failuresIn(results).length}"`;
  const testcase = (result: Result): string => {
    const open = `    <testcase name="${escaped(result.name)}" classname="${report.lab.name}.${result.milestone}"`;
    if (result.passed) return `${open}/>`;
    return `${open}><failure message="${escaped(headlineOf(result))}">${escaped(result.output)}</failure></testcase>`;
  };
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites name="${report.lab.name}" ${counts(report.results)}>`,
    ...byMilestone(report).flatMap(([name, own]) => [
      `  <testsuite name="${name}" ${counts(own)}>`,
      ...own.map(testcase),
      "  </testsuite>",
    ]),
    "</testsuites>\n",
  ].join("\n");
}
