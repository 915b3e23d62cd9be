// Fills in the vtable and itables of each class that has instances.

import type { Constant, Func } from "@grail/lilc/syntax";
import { subclassOf } from "@grail/lilc/types";
import {
  type ClassName,
  classOf,
  type Declared,
  elementOf,
  type Fault,
  is,
  isArray,
  isReference,
  OBJECT,
  type SelectionError,
  selectMethod,
  signatureOf,
} from "@grail/model";
import type { Vtable } from "@grail/tables/syntax";
import { Builder } from "./builder.ts";
import type { Context } from "./context.ts";
import { isLinked, raise, routineNamed } from "./faults.ts";
import { valueType } from "./types.ts";

export function vtableFor(context: Context, name: ClassName): Vtable {
  const { hierarchy, layout, slots } = context;
  const fill = (owner: ClassName): string[] =>
    (slots.introducedBy.get(owner) ?? []).map(
      (slot) => implementation(context, slot, selectMethod(hierarchy, name, slot)).name,
    );
  return {
    class: name,
    tag: name,
    ...(isArray(name) && isReference(elementOf(name)) && { element: classOf(elementOf(name)) }),
    display: context.display.entries(name),
    itables: layout.itables(name).map((each) => ({ interface: each, methods: fill(each) })),
    methods: hierarchy
      .superclasses(name)
      .toReversed()
      .flatMap((header) => fill(header.name)),
  };
}

/** The function that a call of `wanted` runs, given what method selection found. */
export function implementation(
  context: Context,
  wanted: Declared,
  found: Declared | SelectionError,
): Constant & { readonly kind: "function" } {
  if (typeof found !== "string" && !is("abstract", found))
    return { kind: "function", name: context.symbols.function(found) };
  const fault = found === "java/lang/IncompatibleClassChangeError" ? "incompatibleClassChange" : "abstractMethod";
  const key = `${fault} ${is("static", wanted)} ${wanted.descriptor}`;
  return context.routine(`missing.${wanted.name}`, (name) => missingMethod(context, wanted, fault, name), key);
}

/**
 * Stands where there is no method. Where the linker left the fault out, it has shown that no call comes here, and a
 * loop is the smallest body of the right type.
 */
function missingMethod(context: Context, wanted: Declared, fault: Fault, name: string): Func {
  const code = new Builder(["entry", "never"]);
  const { parameters, result } = signatureOf(wanted.descriptor);
  const self = is("static", wanted) ? [] : [code.parameter("this", subclassOf(OBJECT))];
  code.start("entry", { parameters: [...self, ...parameters.map((type) => code.parameter("x", valueType(type)))] });
  if (isLinked(context, fault)) raise(context, code, fault);
  else {
    code.jump("never");
    code.start("never");
    code.jump("never");
  }
  return { ...routineNamed(name), ...(result !== "V" && { result: valueType(result) }), blocks: code.blocks() };
}
