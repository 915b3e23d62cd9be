// The types that survive: those of a function's parameters and result.

import { at, error, reject } from "@grail/core";
import { showType } from "@grail/lilc/print-types";
import type * as Lilc from "@grail/lilc/syntax";
import { variableIn } from "@grail/lilc/types";
import { isNumeric } from "@grail/model";
import type { Func, Location, Type } from "@grail/tal/syntax";

export function lowerSignature(
  func: Lilc.Func,
  registerOf: (name: Lilc.Variable) => Location,
): Pick<Func, "forall" | "parameters" | "result"> {
  const { classParameters = [], parameters } = at(func.blocks, 0);
  const lower = (type: Lilc.Type): Type => lowerType(type) ?? inexpressible(func, type);
  return {
    ...(classParameters.length > 0 && { forall: classParameters }),
    parameters: parameters.map(({ name, type }) => ({ location: registerOf(name), type: lower(type) })),
    ...(func.result && { result: lower(func.result) }),
  };
}

/** TAL's name for a type, if it has one. An object and its record are one pointer, and so have one type. */
export function lowerType(type: Lilc.Type): Type | undefined {
  if (typeof type === "string") return isNumeric(type) ? type : "I";
  switch (type.kind) {
    case "object":
    case "layout":
      return { kind: "instance", of: type.of };
    case "tag":
    case "vtable":
      return { kind: type.kind, of: type.of };
    case "nullable": {
      const inner = lowerType(type.type);
      const isObject = typeof inner === "object" && (inner.kind === "sub" || inner.kind === "instance");
      return isObject ? { ...inner, nullable: true } : undefined;
    }
    case "exists":
      return lowerExistential(type);
    case "function":
    case "record":
    case "itable":
    case "array":
      return undefined;
  }
}

/** `exists a << bounds. a` is `Sub(bounds)`. TAL can hide a class in no other way. */
function lowerExistential({ binder, body }: Extract<Lilc.Type, { kind: "exists" }>): Type | undefined {
  const inner = lowerType(body);
  if (typeof inner !== "object") return inner;
  const terms = inner.kind === "sub" ? inner.bounds : [inner.of];
  if (!terms.some((term) => variableIn(term) === binder.name)) return inner;
  if (inner.kind !== "instance" || typeof inner.of === "string" || inner.of.kind !== "variable") return undefined;
  return binder.lower?.length
    ? undefined
    : { kind: "sub", bounds: binder.upper, ...(inner.nullable && { nullable: true }) };
}

function inexpressible(func: Lilc.Func, type: Lilc.Type): never {
  return reject(
    error("inexpressible-signature", `no signature in TAL can mention ${showType(type)}`, {
      node: func,
      within: func.method ?? func.name,
      hint: "a function can take and return numbers, objects, tags and vtables; other types stay inside one function",
    }),
  );
}
