// Times whole processes, and sums the ratios up.

import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { at } from "@grail/core";

export const ROOT = fileURLToPath(new URL("../../", import.meta.url));
export const GRAIL = join(ROOT, "tools/grail");

export const SCRATCH = mkdtempSync(join(tmpdir(), "grail-bench-"));
process.once("exit", () => rmSync(SCRATCH, { recursive: true, force: true }));

export interface Measurement {
  readonly seconds: number;
  /** Peak resident memory. */
  readonly megabytes: number;
  readonly stdout: string;
  readonly stderr: string;
}

/** Runs a command, which must succeed. GNU time supplies the peak memory. */
export function measure(command: readonly string[]): Measurement {
  const report = join(SCRATCH, "time");
  const started = performance.now();
  const done = spawnSync("time", ["-f", "%M", "-o", report, ...command], { encoding: "utf8", maxBuffer: 2 ** 28 });
  const seconds = (performance.now() - started) / 1000;
  if (done.error) throw new Error("the benchmarks need GNU time, which is Debian's package 'time'");
  if (done.status !== 0) throw new Error(`${command.join(" ")} failed:\n${done.stderr}`);
  return { seconds, megabytes: Number(readFileSync(report, "utf8")) / 1024, stdout: done.stdout, stderr: done.stderr };
}

export function median(values: readonly number[]): number {
  return at(
    values.toSorted((a, b) => a - b),
    values.length >> 1,
  );
}

export function geometricMean(values: readonly number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

/** A row of a Markdown table. */
export function row(...cells: readonly (string | number)[]): string {
  return `| ${cells.map((cell) => (typeof cell === "number" ? cell.toFixed(2) : cell)).join(" | ")} |`;
}

export function heading(...names: readonly string[]): string {
  return `${row(...names)}\n${row(...names.map((_, column) => (column === 0 ? "---" : "---:")))}`;
}
