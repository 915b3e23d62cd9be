// Grail's verifier. What it accepts, the JVM loads, verifies and links. It holds a program to these invariants:
//
// - classes.ts: the hierarchy has no cycle and no final superclass, and a concrete class implements all it inherits.
// - headers.ts: members are distinct, their modifiers agree, and nothing overrides a final method.
// - methods.ts: funs are reachable and are called with their own parameter names, and results have the method's type.
// - scope.ts: a variable is bound before it is used, and has one type throughout its method.
// - operations.ts, objects.ts: operands have exactly the types asked for, and a constructor initialises `this` once.
// - members.ts, site.ts: every class and member that is named exists, and is accessible.

import type { Diagnostic } from "@grail/core";
import { type ClassName, Hierarchy, type Library } from "@grail/model";
import { showClass } from "../notation.ts";
import type { Class, Program } from "../syntax.ts";
import { checkClassHeader } from "./classes.ts";
import { checkField } from "./headers.ts";
import { checkMethod } from "./methods.ts";
import { type Context, report, siteOf } from "./site.ts";

export { type Context, checkMethod };

/** Where two classes share a name, the first is the one that counts. */
export function checkingContext({ classes }: Program, library: Library): Context {
  return {
    hierarchy: new Hierarchy(classes.toReversed(), library),
    declared: new Set(classes.map(({ name }) => name)),
  };
}

/** The diagnostics are in the order of the text. */
export function verify(
  program: Program,
  library: Library,
  check: typeof checkMethod = checkMethod,
): readonly Diagnostic[] {
  const context = checkingContext(program, library);
  const seen = new Set<ClassName>();
  return program.classes.flatMap((declared) => {
    if (seen.has(declared.name)) return duplicate(context, declared);
    seen.add(declared.name);
    return [
      ...checkClassHeader(context, declared),
      ...declared.fields.flatMap((field) => checkField(context, declared, field)),
      ...declared.methods.flatMap((method) => check(context, declared, method)),
    ];
  });
}

function duplicate(context: Context, declared: Class): readonly Diagnostic[] {
  const site = siteOf(context, declared);
  report(site, "duplicate-class", `there is already a class called ${showClass(declared.name)}`);
  return site.diagnostics;
}
