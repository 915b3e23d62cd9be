// What a unit has named and does not define.

import { required } from "@grail/core";
import type { Func, FunctionType } from "@grail/lilc/syntax";
import { subclassOf } from "@grail/lilc/types";
import { type ClassName, type Declared, type Hierarchy, is, resolveMethod, signatureOf } from "@grail/model";
import type { Imports } from "@grail/tables/syntax";
import { valueType } from "../types.ts";
import type { UnitSymbols } from "./symbols.ts";

export function importsOf(
  { named }: UnitSymbols,
  hierarchy: Hierarchy,
  defined: readonly Func[],
  vtables: readonly ClassName[],
): Imports<{ type: FunctionType }> {
  const own = new Set(defined.map(({ name }) => name));
  const functions = [...named]
    .filter(([name]) => !own.has(name))
    .map(([name, method]) => ({ name, type: typeOf(required(resolveMethod(hierarchy, method), name)) }));
  return { functions, vtables };
}

function typeOf(method: Declared): FunctionType {
  const { parameters, result } = signatureOf(method.descriptor);
  return {
    kind: "function",
    parameters: [...(is("static", method) ? [] : [subclassOf(method.owner)]), ...parameters.map(valueType)],
    ...(result !== "V" && { result: valueType(result) }),
  };
}
