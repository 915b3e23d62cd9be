// What each pass did to the user's methods.

import type { AnyProgram, Registry } from "@grail/driver";
import { type ChangeObject, diffArrays } from "diff";
import type { DiffRow, PassReport } from "../protocol.ts";
import { type Compilation, isOptimising } from "./compilation.ts";
import { LONGEST_DIFF } from "./edits.ts";
import { isUsers } from "./sheet.ts";

/** How many unchanged lines are kept on each side of a change. */
const CONTEXT = 3;

export function passReports(compilation: Compilation): PassReport[] {
  return compilation.passes.map((pass) => {
    const { name, purpose = "", from, to } = pass;
    const step = compilation.steps.get(pass);
    const change = step && (from === to ? sizeOf(changesBetween(compilation.registry, ...step)) : "translated");
    return { name, purpose, to, optimising: isOptimising(pass), change };
  });
}

/** Empty if the pass changed nothing, and undefined if it did not run. */
export function diffOf(compilation: Compilation, name: string): DiffRow[] | undefined {
  const { registry } = compilation;
  const [before, after] = [...compilation.steps].find(([pass]) => pass.name === name)?.[1] ?? [];
  if (!before || !after) return undefined;
  if (before.language !== after.language) return paired("apart", linesOf(registry, before), linesOf(registry, after));
  const changes = changesBetween(registry, before, after);
  if (!changes.some(({ added, removed }) => added || removed)) return [];
  return changes.flatMap(({ added, removed, value }, index) => {
    const [previous, next] = [changes[index - 1], changes[index + 1]];
    if (removed) return paired("changed", value, next?.added ? next.value : []);
    if (added) return previous?.removed ? [] : paired("changed", [], value);
    const rows = paired("same", value, value);
    const [head, tail] = [previous ? CONTEXT : 0, next ? CONTEXT : 0];
    return rows.length > head + tail + 1 ? rows.toSpliced(head, rows.length - head - tail, { kind: "gap" }) : rows;
  });
}

function linesOf(registry: Registry, program: AnyProgram): string[] {
  const listing = registry.languageOf(program).print?.(program, { only: isUsers, origins: false }) ?? [];
  return listing.map(({ text }) => text);
}

function changesBetween(registry: Registry, before: AnyProgram, after: AnyProgram): ChangeObject<string[]>[] {
  const [old, fresh] = [linesOf(registry, before), linesOf(registry, after)];
  return (
    diffArrays(old, fresh, { maxEditLength: LONGEST_DIFF }) ?? [
      { value: old, count: old.length, added: false, removed: true },
      { value: fresh, count: fresh.length, added: true, removed: false },
    ]
  );
}

function sizeOf(changes: readonly ChangeObject<string[]>[]): PassReport["change"] {
  const total = (side: "added" | "removed"): number =>
    changes.reduce((sum, each) => sum + (each[side] ? each.count : 0), 0);
  return { added: total("added"), removed: total("removed") };
}

function paired(kind: DiffRow["kind"], before: readonly string[], after: readonly string[]): DiffRow[] {
  const length = Math.max(before.length, after.length);
  return Array.from({ length }, (_, index) => ({ kind, before: before[index], after: after[index] }));
}
