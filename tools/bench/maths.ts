// Races the elementary functions of a native executable against HotSpot's, call for call.
//
//   npx tsx tools/bench/maths.ts

import { join } from "node:path";
import { at } from "@grail/core";
import { GRAIL, geometricMean, heading, measure, median, ROOT, row, SCRATCH } from "./measure.ts";

const ROUNDS = 3;

function timesOf(command: readonly string[]): { name: string; nanoseconds: number }[] {
  const lines = measure(command).stdout.trimEnd().split("\n");
  return lines.map((line) => line.split(" ")).map((words) => ({ name: at(words, 0), nanoseconds: Number(words[1]) }));
}

const [classes, executable] = [join(SCRATCH, "classes"), join(SCRATCH, "functions")];
measure(["javac", "-d", classes, join(ROOT, "tools/bench/maths/Functions.java")]);
measure([GRAIL, "build", classes, "--to", "native", "-o", executable]);
const rounds = Array.from({ length: ROUNDS }, () => ({
  ours: timesOf([executable]),
  theirs: timesOf(["java", "-cp", classes, "Functions"]),
}));

console.log(heading("function", "ns a call", "time over HotSpot"));
const ratios = at(rounds, 0).ours.map(({ name }, index) => {
  const ratio = median(rounds.map(({ ours, theirs }) => at(ours, index).nanoseconds / at(theirs, index).nanoseconds));
  console.log(row(`\`${name}\``, median(rounds.map(({ ours }) => at(ours, index).nanoseconds)).toFixed(1), ratio));
  return ratio;
});
console.log(row("**geometric mean**", "", geometricMean(ratios)));
