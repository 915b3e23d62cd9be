// Links a program again after a user's pass, which may call library code that nothing reached before.

import { attempt, isError } from "@grail/core";
import { withLeftoversOf } from "@grail/link/leftovers";
import { ljvm } from "@grail/ljvm";
import { OBJECT, showClass } from "@grail/model";
import { LINKED_PASSES } from "@grail/opt";
import { World } from "@grail/opt/ljvm/analysis/world";
import { blame } from "./blame.ts";
import type { Program } from "./languages.ts";
import type { Pass, PassContext } from "./pass.ts";
import { BUILT_IN_PASSES, LINK } from "./passes.ts";

/** The complaints that linking can cure. */
const UNLINKED = ["unknown-class", "unknown-member", "missing-runtime", "needs-jvm"];

export function relinked({ name }: Pass, program: Program, context: PassContext, input: Program): Program {
  if (program.language !== "ljvm" || !program.linked) return program;
  const errors = ljvm.verify(program, context.library).filter((each) => isError(each) && !UNLINKED.includes(each.code));
  if (errors.length > 0) throw blame(name, "gave ljvm that does not verify", program, errors);
  const outcome = attempt(() =>
    LINK.run(input.language === "ljvm" ? withLeftoversOf(input, program) : program, context),
  );
  if (outcome.ok) return outcome.value;
  throw blame(name, "gave ljvm that does not link", program, outcome.diagnostics);
}

/** Whether this is one of our optimisations that count on seeing all the code that will ever run. */
export function isWholeProgram(pass: Pass): boolean {
  return BUILT_IN_PASSES.includes(pass) && LINKED_PASSES.some(({ name }) => name === pass.name);
}

/** Names the classes that have instances after a pass over a linked program and had none before it, if there are any. */
export function newInstances(before: Program, after: Program): string | undefined {
  if (before === after || before.language !== "ljvm" || after.language !== "ljvm") return undefined;
  const known = new Set(new World(before).instancesOf(OBJECT));
  const [first, ...rest] = new World(after).instancesOf(OBJECT).filter((name) => !known.has(name));
  return first && `${showClass(first)}${rest.length > 0 ? ` and ${rest.length} more` : ""}`;
}
