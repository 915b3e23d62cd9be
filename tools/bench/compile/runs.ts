// Runs commands in turns, so that each meets the same machine as its peer, and reads what `--trace` said.

import { at } from "@grail/core";
import { type Measurement, measure } from "../measure.ts";

export type Command = readonly string[];

/** For each command, its run of median time. `prepare` is called before each run. */
export function inTurns(commands: readonly Command[], rounds: number, prepare?: () => void): Measurement[] {
  const run = (command: Command): Measurement => {
    prepare?.();
    return measure(command);
  };
  const all = Array.from({ length: rounds }, () => commands.map(run));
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
