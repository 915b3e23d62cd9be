// The TAL checker: the trusted part of the toolkit. Code that it accepts cannot go wrong on the machine.
//
// It holds these invariants at every instruction that can run:
//   1. Each location that is read exists, and holds the value that the state says.           locations.ts
//   2. No number is followed, called or traced, and no pointer is computed with.             locations.ts, arithmetic.ts
//   3. A pointer that is followed is not null.                                               locations.ts, tails.ts
//   4. An access is to a place in its base's layout, at that place's width.                  memory.ts, places.ts
//   5. An index lies within its own array or table, no length is negative, no divisor zero.  memory.ts, tails.ts
//   6. Each field, element and global holds its type. Nothing else in memory is written.     memory.ts, fits.ts
//   7. Code gets the arguments that its signature asks for, where the convention puts them.  calls.ts, signatures.ts
//   8. After a call, a handler's entry or a collection, only slots and roots are read.       locations.ts, tails.ts
//   9. Every edge that can be taken implies the state that its target assumes.               joins.ts, function.ts
//  10. The vtables, the entries and the imports agree with the class table.                    signatures.ts
//
// It makes one pass, and believes no part of the certificate that inference hands it. All that it searches for is the
// classes behind a `forall` or an existential, and it gives up on those after a fixed number of steps.

import { type Diagnostic, error, type Outcome } from "@grail/core";
import { checkClassTable } from "@grail/tables/check/classes";
import { checkVtables } from "@grail/tables/check/vtables";
import type { Func, Program } from "../syntax.ts";
import type { Certificate } from "./certificate.ts";
import { Certified, type CheckedFunction } from "./certified.ts";
import { type Context, contextOf, declareAlike } from "./context.ts";
import { checkFunction, checkLabels } from "./function.ts";
import { checkEntries, checkImports, slotTyping } from "./signatures.ts";

/** Is asked only about functions whose labels are in order. */
export type Prover = (context: Context, func: Func) => Certificate;

/** A function that the program shares with an `earlier` one, among the same declarations, is not checked again. */
export function check(program: Program, prover: Prover, earlier?: Certified): Outcome<Certified> {
  const isAlike = earlier !== undefined && declareAlike(program, earlier.program);
  const tableFaults = isAlike ? [] : checkClassTable(program);
  if (tableFaults.length > 0) return { ok: false, diagnostics: tableFaults };

  const context = contextOf(program);
  const faults: (readonly Diagnostic[])[] = isAlike
    ? []
    : [checkImports(context, program), checkVtables(context.layout, program.vtables, slotTyping(context))];
  faults.push(checkEntries(context, program));
  const reusable = isAlike ? earlier.functions : [];
  const checked: CheckedFunction[] = [];
  const names = new Set<string>();
  for (const [index, func] of program.functions.entries()) {
    const known = reusable[index];
    if (known?.func === func) {
      checked.push(known);
      continue;
    }
    const outline = checkLabels(func);
    if (names.has(func.name)) {
      outline.push(error("duplicate-function", `there is already a function ${func.name}`, { node: func }));
    }
    names.add(func.name);
    faults.push(outline);
    if (outline.length > 0) continue;
    const outcome = checkFunction(context, func, prover(context, func));
    if (outcome.ok) checked.push(outcome.value);
    else faults.push(outcome.diagnostics);
  }
  const diagnostics = faults.flat();
  if (diagnostics.length > 0) return { ok: false, diagnostics };
  return { ok: true, value: new Certified(program, context.layout, checked) };
}
