// Finds the variables that a method's notes are about. Each must have a slot, since that is all a class file can point at.

import { entry } from "@grail/core";
import { type Constant, isVariable, typeOfConstant, type Value, type Variable } from "@grail/ljvm";
import type { Notes } from "../notes.ts";
import type { Body } from "./regions.ts";

export interface Noted {
  /** For each list of values in a note, the variables that hold them now. */
  readonly holders: ReadonlyMap<readonly Value[], readonly Variable[]>;
  /** A variable that is always one constant is gone from λJVM, and gets one of these, set as the method starts. */
  readonly constants: ReadonlyMap<Variable, Constant>;
}

export function findNoted({ variables, annotations }: Notes, body: Body, addsConstants: boolean): Noted {
  const holders = new Map<readonly Value[], Variable[]>();
  const constants = new Map<Variable, Constant>();
  const added = new Map<string, Variable>();
  const holderOf = (constant: Constant): Variable =>
    entry(added, JSON.stringify(constant), () => {
      const name = body.fresh("constant value");
      body.types.set(name, typeOfConstant(constant));
      constants.set(name, constant);
      return name;
    });
  const annotated = annotations.flatMap(({ target }) => (target.kind === "variable" ? [target] : []));
  for (const { values } of [...variables, ...annotated]) {
    const [only, ...others] = new Set(values.map(body.resolve));
    if (only === undefined) continue;
    if (others.length === 0 && !isVariable(only) && addsConstants) holders.set(values, [holderOf(only)]);
    else holders.set(values, [only, ...others].filter(isVariable));
  }
  return { holders, constants };
}
