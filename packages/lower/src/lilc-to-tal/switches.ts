// Lowers a switch to a binary search whose leaves are single tests and jump tables.

import { at } from "@grail/core";
import { intConstant, type MachineTest } from "@grail/model";
import type { Operand, Operation, Transfer } from "@grail/tal/syntax";
import type { Exit } from "./exit.ts";
import type { Scope } from "./scope.ts";

interface Case {
  readonly key: number;
  readonly target: string;
}

interface Switch {
  readonly value: Operand;
  readonly cases: readonly Case[];
  readonly otherwise: string;
}

const FEWEST_IN_A_TABLE = 5;
/** A table has at most this many entries for each of its cases. */
const SPARSEST = 4;
/** A table that would start this near to zero starts at zero, which saves a subtraction. */
const MOST_PADDING = 8;
const MOST_IN_A_CHAIN = 3;

export function lowerSwitch(scope: Scope, exit: Exit, { value, cases, otherwise }: Switch): Transfer {
  const label = (transfer: Transfer): string =>
    transfer.kind === "jump" ? transfer.target : exit.addBlock("switch", [], transfer);
  const branch = (test: MachineTest, left: Operand, key: number, ifTrue: string, ifFalse: string): Transfer => ({
    kind: "branch",
    test,
    type: "I",
    args: [left, intConstant(key)],
    ifTrue,
    ifFalse,
  });

  /** The recursion is as deep as the logarithm of the number of cases. */
  function search(runs: readonly (readonly Case[])[]): Transfer {
    const [first] = runs;
    if (!first) return { kind: "jump", target: otherwise };
    if (runs.length === 1 && first.length > 1) return table(first);
    if (runs.length <= MOST_IN_A_CHAIN && first.length === 1) {
      return branch("eq", value, at(first, 0).key, at(first, 0).target, label(search(runs.slice(1))));
    }
    const middle = runs.length >> 1;
    const [lower, upper] = [runs.slice(0, middle), runs.slice(middle)];
    return branch("lt", value, at(at(upper, 0), 0).key, label(search(lower)), label(search(upper)));
  }

  function table(run: readonly Case[]): Transfer {
    const [least, most] = [at(run, 0).key, at(run, run.length - 1).key];
    const start = least >= 0 && least <= MOST_PADDING ? 0 : least;
    const targets = Array.from({ length: most - start + 1 }, () => otherwise);
    for (const { key, target } of run) targets[key - start] = target;
    const dispatch = (index: Operand): Transfer =>
      branch("below", index, targets.length, label({ kind: "table", args: [index], targets }), otherwise);
    if (start === 0) return dispatch(value);
    const to = scope.temporary();
    const subtract: Operation = { kind: "binary", operator: "sub", type: "I", to, args: [value, intConstant(start)] };
    return { kind: "jump", target: exit.addBlock("switch", [subtract], dispatch(to)) };
  }

  const edgeBlocks = exit.added.splice(0);
  const root = search(denseRuns(cases.toSorted((a, b) => a.key - b.key)));
  // The tests were made leaves first, and read better root first.
  exit.added.reverse();
  for (const block of edgeBlocks) exit.added.push(block);
  return root;
}

/** Cuts sorted cases into runs that are each worth a table, and single cases. */
function denseRuns(cases: readonly Case[]): (readonly Case[])[] {
  const runs: Case[][] = [];
  for (const next of cases) {
    const run = runs.at(-1);
    if (run && next.key - at(run, 0).key < SPARSEST * Math.max(run.length + 1, FEWEST_IN_A_TABLE)) run.push(next);
    else runs.push([next]);
  }
  return runs.flatMap((run) => (run.length >= FEWEST_IN_A_TABLE ? [run] : run.map((each) => [each])));
}
