// What each of the programs in examples/ teaches, and how to break some of them.

import type { PaneName } from "./project.ts";

/** A small edit to a pane's text, of the kind that a faulty pass might make. */
export interface Breakage {
  readonly language: "lilc" | "tal";
  readonly find: RegExp;
  readonly replace: string;
}

export interface Lesson {
  /** The program is examples/NAME.gr. */
  readonly name: string;
  readonly title: string;
  /** Code stands in backquotes. */
  readonly text: string;
  readonly optimise?: boolean;
  /** Those that matter most, for a screen that cannot show them all. */
  readonly panes: readonly PaneName[];
  readonly breakages?: readonly Breakage[];
}

export const LESSONS: readonly Lesson[] = [
  {
    name: "virtual-call",
    title: "A virtual call",
    text: "Point at the `invokevirtual` in `twice`. LILC spells out its null test and its vtable lookup. TAL erases the types: point at its lines to see them inferred again.",
    panes: ["grail", "lilc", "tal"],
  },
  {
    name: "sum",
    title: "A loop without its bounds check",
    text: "At -O2 the loop in `sum` has no bounds check. Point at the load of the element in TAL to see the facts that make it safe, then switch off `remove-bounds-checks` under Passes.",
    optimise: true,
    panes: ["grail", "lilc", "tal"],
  },
  {
    name: "roots",
    title: "The collector's roots",
    text: "Point at the `alloc` and the `call` in `Cell.cons` in TAL. The roots are the locations that the collector will trace there. The checker works them out, so no pass can get them wrong.",
    panes: ["grail", "tal", "asm"],
  },
  {
    name: "endless",
    title: "An endless loop",
    text: "Run it, stop it, and step on from where it stands. Graph shows the two funs as the loop that they are.",
    panes: ["grail", "ljvm", "tal"],
  },
  {
    name: "wrong-this",
    title: "Break it: the wrong this",
    text: "The method in the vtable of `other` is only for objects of its class. Pass it `this` instead, and `Square.area` would read a field that a `Dot` lacks.",
    panes: ["grail", "lilc", "tal"],
    breakages: [
      { language: "lilc", find: /(= call m\S*)\(self\)/, replace: "$1(this)" },
      { language: "tal", find: /^ +mov +r1, r2\n/m, replace: "" },
    ],
  },
  {
    name: "tag-test",
    title: "Break it: the dropped tag test",
    text: "A cast is ordinary code. Only the comparison of tags tells the verifier that the shape is a `Square`, and so has a `side`.",
    panes: ["grail", "lilc", "tal"],
    breakages: [
      { language: "lilc", find: /ifeqtag (\S+), tag\(Square\)/, replace: "ifeqtag $1, $1" },
      { language: "tal", find: /^ +j\S+ +\S+, (?:vtable|tag)\(Square\).*\n/m, replace: "" },
    ],
  },
  {
    name: "bounds-check",
    title: "Break it: the missing bounds check",
    text: "An array access checks nothing itself. It verifies only where a test has shown that `0 <= i < length`. A signed test shows just half of that.",
    panes: ["grail", "lilc", "tal"],
    breakages: [
      { language: "lilc", find: /if below int/, replace: "if lt int" },
      { language: "tal", find: /^ +jnb\.i32 .*\n/m, replace: "" },
    ],
  },
];
