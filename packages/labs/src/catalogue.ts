// The labs, and how the hundred points of each are shared among its milestones.

import { nearest } from "@grail/core";
import { UsageError } from "@grail/driver";

export interface Milestone {
  /** Also the folder of its tests. */
  readonly name: string;
  readonly points: number;
}

export interface Lab {
  readonly name: LabName;
  readonly title: string;
  readonly weeks: number;
  readonly milestones: readonly Milestone[];
  /** The folders of material/tests that it draws on. */
  readonly suites: readonly string[];
  /** For a checker lab, the language that is checked. */
  readonly checks?: "grail" | "tal";
}

export type LabName =
  | "grail-checker"
  | "grail-to-jvm"
  | "grail-to-ljvm"
  | "ljvm-optimiser"
  | "ljvm-to-lilc"
  | "lilc-to-tal"
  | "regalloc"
  | "tal-checker";

function milestones(points: Readonly<Record<string, number>>): Milestone[] {
  return Object.entries(points).map(([name, worth]) => ({ name, points: worth }));
}

const TRANSLATION = {
  suites: ["programs"],
  milestones: milestones({ arithmetic: 15, loops: 20, calls: 10, objects: 20, arrays: 20, casts: 15 }),
};

export const LABS: readonly Lab[] = [
  {
    name: "grail-checker",
    title: "A type checker for Grail",
    weeks: 1,
    checks: "grail",
    suites: ["grail-checker"],
    milestones: milestones({ arithmetic: 15, funs: 25, calls: 15, objects: 20, arrays: 10, constructors: 15 }),
  },
  { name: "grail-to-jvm", title: "Grail to JVM bytecode", weeks: 1, ...TRANSLATION },
  { name: "grail-to-ljvm", title: "Grail to λJVM, by single assignment", weeks: 1, ...TRANSLATION },
  {
    name: "ljvm-optimiser",
    title: "An optimiser for λJVM",
    weeks: 2,
    suites: ["ljvm-optimiser"],
    milestones: milestones({ copies: 15, constants: 25, "dead-code": 20, redundancy: 20, invariants: 20 }),
  },
  { name: "ljvm-to-lilc", title: "λJVM to LILC: objects as typed records", weeks: 2, ...TRANSLATION },
  { name: "lilc-to-tal", title: "LILC to TAL: instruction selection", weeks: 1, ...TRANSLATION },
  {
    name: "regalloc",
    title: "Register allocation",
    weeks: 2,
    suites: ["programs", "regalloc"],
    milestones: milestones({ arithmetic: 5, loops: 5, calls: 10, objects: 10, arrays: 10, pressure: 20, speed: 40 }),
  },
  {
    name: "tal-checker",
    title: "A checker for typed assembly language",
    weeks: 2,
    checks: "tal",
    suites: ["tal-checker"],
    milestones: milestones({ arithmetic: 15, joins: 20, calls: 15, objects: 20, dispatch: 15, casts: 15 }),
  },
];

export function labNamed(name: string): Lab {
  const lab = LABS.find((each) => each.name === name);
  if (lab) return lab;
  const names = LABS.map((each) => each.name);
  const meant = nearest(name, names);
  throw new UsageError(`there is no lab '${name}'`, meant ? `did you mean '${meant}'?` : "'grail lab list' lists them");
}
