// Says which stated preconditions inference could not use, since an error further on may be for want of one.

import { at, type Diagnostic, entry } from "@grail/core";
import { checkClassTable } from "@grail/lilc/tables/check-classes";
import { contextOf } from "../check/context.ts";
import { checkLabels } from "../check/function.ts";
import { showFact } from "../print.ts";
import type { Func, Program } from "../syntax.ts";
import { Draft } from "./draft.ts";
import { infer } from "./index.ts";

export function withPassedOver(program: Program, diagnostics: readonly Diagnostic[]): readonly Diagnostic[] {
  const annotated = program.functions.filter(({ blocks }) => blocks.some(({ requires }) => requires));
  const functions = new Map<string | undefined, Func>(annotated.map((func) => [func.name, func]));
  const found = new Map<Func, string[]>();
  return diagnostics.map((diagnostic) => {
    const func = functions.get(diagnostic.within);
    const notes = func ? entry(found, func, () => notesOn(program, func)) : [];
    return notes.length > 0 ? { ...diagnostic, notes } : diagnostic;
  });
}

function notesOn(program: Program, func: Func): string[] {
  if (checkClassTable(program).length > 0 || checkLabels(func).length > 0) return [];
  return [...infer(contextOf(program), func).preconditions].flatMap(([block, precondition]) => {
    const facts = precondition instanceof Draft ? precondition.passedOver : [];
    return facts.map(
      (fact) => `.${at(func.blocks, block).name} requires ${showFact(fact)}, which is not proved on every edge to it`,
    );
  });
}
