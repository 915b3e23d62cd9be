// A function's signature, which is all of its types that TAL needs.

import { at } from "@grail/core";
import type * as Lilc from "@grail/lilc/syntax";
import type { Imports } from "@grail/tables/syntax";
import type { Func, Location, Signature } from "@grail/tal/syntax";
import type { Context } from "./context.ts";
import { lowerType } from "./types.ts";

/** The context is needed only for a record type. */
export function lowerSignature(
  func: Lilc.Func,
  registerOf: (name: Lilc.Variable) => Location,
  context?: Context,
): Pick<Func, "forall" | "parameters" | "result"> {
  const { classParameters = [], parameters } = at(func.blocks, 0);
  return {
    ...(classParameters.length > 0 && { forall: classParameters }),
    parameters: parameters.map(({ name, type }) => ({ location: registerOf(name), type: lowerType(type, context) })),
    ...(func.result && { result: lowerType(func.result, context) }),
  };
}

export function lowerImports(imports: Imports<{ type: Lilc.FunctionType }>, context: Context): Imports<Signature> {
  const functions = imports.functions.map(({ name, type: { forall = [], parameters, result } }) => ({
    name,
    ...(forall.length > 0 && { forall }),
    parameters: parameters.map((type) => lowerType(type, context)),
    ...(result && { result: lowerType(result, context) }),
  }));
  return { functions, vtables: imports.vtables };
}
