// Gives back the code that a unit was lent for inlining. What is still called of it becomes an import.

import type { Class, Method, Program, Unit } from "@grail/ljvm/syntax";
import { Access } from "@grail/model";
import { symbolOf } from "@grail/model/symbols";

export function withoutLentCode(program: Program, unit: Unit): Program {
  const lent = new Set(unit.lent);
  const classes = program.classes.map((owner): Class => {
    const methods = owner.methods.map((method): Method => {
      const { access, name, descriptor, blocks } = method;
      const isLent = blocks && lent.has(symbolOf({ owner: owner.name, name, descriptor }));
      return isLent ? { access: access | Access.native, name, descriptor } : method;
    });
    return { ...owner, methods };
  });
  return { ...program, classes, unit: { ...unit, lent: [] } };
}
