// Times whole processes, in turns with their peers so that both meet the same machine.

import { spawnSync } from "node:child_process";
import { at } from "../../../packages/core/src/index.ts";

export type Command = readonly string[];

export interface Measurement {
  readonly seconds: number;
  readonly megabytes: number;
  readonly stderr: string;
}

/** Peak memory comes from GNU time, which adds it to standard error as the last line. */
export function measure(command: Command): Measurement {
  const started = performance.now();
  const { status, stderr, error } = spawnSync("/usr/bin/time", ["--format=%M", ...command], { encoding: "utf8" });
  const seconds = (performance.now() - started) / 1000;
  if (status !== 0) throw new Error(`${command.join(" ")} failed: ${error?.message ?? stderr}`);
  return { seconds, megabytes: Number(stderr.trim().split("\n").at(-1)) / 1024, stderr };
}

/** For each command, its run of median time. */
export function inTurns(commands: readonly Command[], rounds: number): Measurement[] {
  const all = Array.from({ length: rounds }, () => commands.map(measure));
  const runsOf = (index: number): Measurement[] => all.map((round) => at(round, index));
  return commands.map((_, index) =>
    at(
      runsOf(index).toSorted((a, b) => a.seconds - b.seconds),
      rounds >> 1,
    ),
  );
}

export interface Step {
  readonly name: string;
  readonly language: string;
  /** In milliseconds. */
  readonly time: number;
  readonly verify: number;
}

/** The lines of `--trace`. */
export function stepsIn({ stderr }: Measurement): Step[] {
  const lines = stderr.matchAll(/^(\(.*\)|\S+) +([a-z]*) +([\d.]+) ms(?: +([\d.]+) ms)?/gm);
  return [...lines].map(([, name = "", language = "", time, verify = "0"]) => ({
    name,
    language,
    time: Number(time),
    verify: Number(verify),
  }));
}
