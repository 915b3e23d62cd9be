// The stated preconditions that inference could not use.

import { at, type Diagnostic, entry } from "@grail/core";
import { checkClassTable } from "@grail/tables/check/classes";
import { type Context, contextOf } from "../check/context.ts";
import { checkLabels } from "../check/function.ts";
import { showFact } from "../print.ts";
import type { Block, Fact, Func, Program } from "../syntax.ts";
import { Draft } from "./draft.ts";
import { infer } from "./index.ts";

/** Notes them on errors, since an error further on may be for want of one. */
export function withPassedOver(program: Program, diagnostics: readonly Diagnostic[]): readonly Diagnostic[] {
  const annotated = program.functions.filter(isAnnotated);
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
  return [...passedOverIn(contextOf(program), func)].flatMap(([{ name }, facts]) =>
    facts.map((fact) => `.${name} requires ${showFact(fact)}, which is not proved on every edge to it`),
  );
}

/** For a pass that moves the values of which facts speak: an unproved one may speak of a location that holds none. */
export function withoutPassedOver(program: Program): Program {
  if (!program.functions.some(isAnnotated)) return program;
  const context = contextOf(program);
  const proved = (func: Func): Func => {
    const unused = passedOverIn(context, func);
    const blocks = func.blocks.map((block): Block => {
      const [{ requires }, facts] = [block, unused.get(block)];
      if (!requires || !facts) return block;
      return { ...block, requires: { ...requires, facts: requires.facts.filter((each) => !facts.includes(each)) } };
    });
    return unused.size > 0 ? { ...func, blocks } : func;
  };
  return { ...program, functions: program.functions.map((func) => (isAnnotated(func) ? proved(func) : func)) };
}

function isAnnotated({ blocks }: Func): boolean {
  return blocks.some(({ requires }) => requires);
}

function passedOverIn(context: Context, func: Func): Map<Block, readonly Fact[]> {
  const found = new Map<Block, readonly Fact[]>();
  for (const [index, precondition] of infer(context, func).preconditions) {
    if (precondition instanceof Draft && precondition.passedOver.length > 0)
      found.set(at(func.blocks, index), precondition.passedOver);
  }
  return found;
}
