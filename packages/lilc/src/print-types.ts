// Writes LILC's types.

import { showClass, showType as showDescriptor } from "@grail/model";
import { showBinder, showBinders, showLabel, showTerm } from "@grail/tables/text/print";
import type { Field, Type } from "./syntax.ts";

export function showType(type: Type): string {
  if (typeof type === "string") return showDescriptor(type);
  switch (type.kind) {
    case "object":
      return showTerm(type.of);
    case "tag":
      return `Tag(${showTerm(type.of)})`;
    case "layout":
      return `R(${showTerm(type.of)})`;
    case "vtable":
      return `Vtable(${showTerm(type.of)})`;
    case "itable":
      return `Itable(${showTerm(type.of)}, ${showClass(type.interface)})`;
    case "array":
      return `array(${showType(type.element)})`;
    case "exists":
      return `exists ${showBinder(type.binder)}. ${showType(type.body)}`;
    case "nullable": {
      const inner = type.type;
      const isOpenEnded = typeof inner !== "string" && ["exists", "function", "nullable"].includes(inner.kind);
      return isOpenEnded ? `(${showType(inner)})?` : `${showType(inner)}?`;
    }
    case "function": {
      const forall = type.forall?.length ? `forall ${showBinders(type.forall)} ` : "";
      return `${forall}(${type.parameters.map(showType).join(", ")}) -> ${showResult(type.result)}`;
    }
    case "record": {
      const fields = type.fields.map(showField).join(", ");
      return type.exact ? `{{${fields}}}` : `{${fields}}`;
    }
  }
}

export function showResult(type: Type | undefined): string {
  return type ? showType(type) : "void";
}

function showField({ label, type, mutable }: Field): string {
  return `${mutable ? "mutable " : ""}${showLabel(label)}: ${showType(type)}`;
}
