// A function's signature, which is all of its types that TAL needs.

import { at } from "@grail/core";
import type * as Lilc from "@grail/lilc/syntax";
import type { Func, Location } from "@grail/tal/syntax";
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
