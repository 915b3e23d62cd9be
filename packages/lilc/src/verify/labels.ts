// What a label can stand for, whatever the class. A record type is well formed only if it keeps to that.

import { isPrimitive, type PrimitiveType } from "@grail/model";
import type { Type } from "../syntax.ts";
import type { Context } from "./context.ts";

type Holder = "object" | "vtable" | "itable";

/** What kind of word a value is. `{}` may be any record. */
export type Form = PrimitiveType | Holder | "record" | "tag" | "function" | "array";

export interface Part {
  readonly within: Holder;
  readonly holds: Form;
  /** Whether it is a class's field, the only part that can be written. */
  readonly isField?: boolean;
}

const HEADERS: ReadonlyMap<string, Part> = new Map<string, Part>([
  ["vtable", { within: "object", holds: "vtable" }],
  ["length", { within: "object", holds: "I" }],
  ["elements", { within: "object", holds: "array" }],
  ["tag", { within: "vtable", holds: "tag" }],
  ["element", { within: "vtable", holds: "tag" }],
]);

export function partOf(context: Context, label: string): Part | undefined {
  const member = context.members.get(label);
  if (member?.within === "layout") {
    return { within: "object", holds: isPrimitive(member.descriptor) ? member.descriptor : "object", isField: true };
  }
  if (member) return { within: member.within, holds: "function" };
  if (context.itables.has(label)) return { within: "vtable", holds: "itable" };
  return isInDisplay(context, label) ? { within: "vtable", holds: "tag" } : HEADERS.get(label);
}

export function isInDisplay({ layout }: Context, label: string): boolean {
  return Number(/^super(0|[1-9]\d*)$/.exec(label)?.[1]) < layout.table.displayWidth;
}

export function formOf(context: Context, type: Type): Form {
  if (typeof type === "string") return type;
  switch (type.kind) {
    case "nullable":
      return formOf(context, type.type);
    case "exists":
      return formOf(context, type.body);
    case "layout":
      return "object";
    case "record":
      return (type.fields[0] && partOf(context, type.fields[0].label)?.within) ?? "record";
    default:
      return type.kind;
  }
}
