// Links a program again after a user's pass, which may call library code that nothing reached before.

import { attempt } from "@grail/core";
import { withLeftoversOf } from "@grail/link/leftovers";
import { outlastsLinking } from "@grail/link/misfits";
import { ljvm, type Program } from "@grail/ljvm";
import { OBJECT, showClass } from "@grail/model";
import { World } from "@grail/opt/ljvm/analysis/world";
import { blame } from "./blame.ts";
import type { Step } from "./define/language.ts";
import { isIn } from "./languages.ts";
import type { PassContext } from "./pass.ts";
import { RELINKING_PASSES } from "./passes.ts";

export function relinked(program: Program, context: PassContext, { pass: name, input }: Step): Program {
  if (!program.linked) return program;
  const errors = ljvm.verify(program, context.library).filter(outlastsLinking);
  if (errors.length > 0) throw blame(name, "gave ljvm that does not verify", program, errors, ljvm);
  const whole = (): Program => (isIn("ljvm", input) ? withLeftoversOf(input, program) : program);
  const outcome = attempt(() => RELINKING_PASSES.reduce((each, pass) => pass.run(each, context), whole()));
  if (outcome.ok) return outcome.value;
  throw blame(name, "gave ljvm that does not link", program, outcome.diagnostics, ljvm);
}

/** Names the classes that have instances after a pass over a linked program and had none before it, if there are any. */
export function newInstances(before: Program, after: Program): string | undefined {
  const known = new Set(new World(before).instancesOf(OBJECT));
  const [first, ...rest] = new World(after).instancesOf(OBJECT).filter((name) => !known.has(name));
  return first && `${showClass(first)}${rest.length > 0 ? ` and ${rest.length} more` : ""}`;
}
