// The λJVM verifier. It visits each block once, after the blocks that dominate it, and seeks no fixed point.
//
// Of a program that it accepts:
//   - the hierarchy has no cycle, and no class, member, block or variable is declared twice;
//   - every block is reachable, and every variable is bound on every path to its use;
//   - every operand, argument and result fits the type that is wanted of it;
//   - no object is used before a constructor has run on it, and no constructor returns before calling another;
//   - if it is not linked, HotSpot's verifier accepts the class files that it is written as;
//   - if it is linked, it declares all that it mentions, and its interpreter never gets stuck.

import { type Diagnostic, error } from "@grail/core";
import { type Library, NO_LIBRARY, showClass } from "@grail/model";
import { hierarchyOf } from "../rewrite.ts";
import type { Class, Program } from "../syntax.ts";
import { verifyMethod } from "./blocks.ts";
import { verifyRuntime } from "./closure.ts";
import { verifyDeclarations } from "./declarations.ts";
import type { Setting } from "./scope.ts";

export type { Setting };
export { verifyMethod };

export function verify(program: Program, library: Library = NO_LIBRARY): Diagnostic[] {
  const [linked, isUnit] = [program.linked !== undefined, program.unit !== undefined];
  const setting = { hierarchy: hierarchyOf(program, library), linked, isUnit };
  const seen = new Set<string>();
  const found = program.classes.flatMap((owner) => {
    if (seen.has(owner.name)) {
      return error("duplicate-class", `${showClass(owner.name)} is declared twice`, { node: owner });
    }
    seen.add(owner.name);
    return verifyClass(owner, setting);
  });
  return program.linked ? [...found, ...verifyRuntime(program, program.linked, setting.hierarchy)] : found;
}

export function verifyClass(owner: Class, setting: Setting): Diagnostic[] {
  const bodies = owner.methods.flatMap((method) => verifyMethod(owner, method, setting));
  return [...verifyDeclarations(owner, setting), ...bodies];
}
