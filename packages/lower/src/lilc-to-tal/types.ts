// The translation of types. Whenever S is a subtype of T, what S becomes is a subtype of what T becomes.

import { required } from "@grail/core";
import type * as Lilc from "@grail/lilc/syntax";
import { type Existential, freeVariables, instantiate, substitute, substituteBounds } from "@grail/lilc/types";
import { partOf } from "@grail/lilc/verify/labels";
import { slotType } from "@grail/lilc/verify/records";
import { isNumeric } from "@grail/model";
import { classVariable, isVariableNamed } from "@grail/tables/facts/terms";
import type { Binder, ClassTerm } from "@grail/tables/syntax";
import type { Field, Pointer, Type } from "@grail/tal/syntax";
import type { Context } from "./context.ts";

export function lowerType(type: Lilc.Type, context?: Context): Type {
  if (typeof type === "string") return isNumeric(type) ? type : "I";
  return lowerPointer(type, context);
}

/** An object and its record are one pointer, and so have one type. */
function lowerPointer(type: Lilc.Type, context: Context | undefined): Pointer {
  if (typeof type === "string" || type.kind === "array") throw new Error("only a pointer can stand here");
  switch (type.kind) {
    case "object":
    case "layout":
      return { kind: "instance", of: type.of };
    case "tag":
    case "vtable":
      return { kind: type.kind, of: type.of };
    case "nullable":
      return { ...lowerPointer(type.type, context), nullable: true };
    case "exists":
      return lowerExistential(type, context);
    case "function":
      return lowerCode(type, context);
    case "record":
      return lowerRecord(type.fields, required(context, "the context in which to lower a record type"));
    case "itable": {
      const known = required(context, "the context in which to lower an itable's type");
      const slots = known.typing.layout.itableMethods(type.interface);
      return lowerRecord(
        slots.map(({ label, descriptor }) => ({ label, type: slotType(type.of, descriptor) })),
        known,
      );
    }
  }
}

/** `exists a << bounds. a` is `Sub(bounds)`, and a class of which nothing at all is said needs no binder. */
function lowerExistential(type: Existential, context: Context | undefined): Pointer {
  const binder = apart(type.binder, freeVariables(type));
  const inner = instantiate(type, classVariable(binder.name));
  const body = lowerPointer(inner, context);
  if (binder.lower?.length) return { kind: "some", binders: [binder], body };
  if (body.kind === "instance" && isVariableNamed(body.of, binder.name)) return { kind: "sub", bounds: binder.upper };
  const isPlain = body.kind !== "code" && body.kind !== "some" && body.kind !== "record";
  const isIdle = isPlain && binder.upper.length === 0 && !freeVariables(inner).includes(binder.name);
  return isIdle ? body : { kind: "some", binders: [binder], body };
}

function lowerCode(type: Lilc.FunctionType, context: Context | undefined): Pointer {
  const renaming = new Map<string, ClassTerm>();
  const forall: Binder[] = [];
  for (const binder of type.forall ?? []) {
    const renamed = apart(substituteBounds(binder, renaming), [
      ...freeVariables(type),
      ...forall.map(({ name }) => name),
    ]);
    renaming.set(binder.name, classVariable(renamed.name));
    forall.push(renamed);
  }
  const lower = (part: Lilc.Type): Type => lowerType(substitute(part, renaming), context);
  return {
    kind: "code",
    ...(forall.length > 0 && { forall }),
    parameters: type.parameters.map(lower),
    ...(type.result && { result: lower(type.result) }),
  };
}

/** TAL's binders scope over their own bounds and LILC's do not, so one must not hide a variable from outside. */
function apart(binder: Binder, taken: readonly string[]): Binder {
  let { name } = binder;
  while (taken.includes(name)) name += "'";
  return { ...binder, name };
}

function lowerRecord(fields: readonly Lilc.Field[], context: Context): Pointer {
  const lowered = fields.flatMap((field) => lowerField(field, context) ?? []);
  const base = baseOf(fields, context);
  return { kind: "record", ...(base && { base }), fields: lowered };
}

/** `elements` that are no array can be neither read nor written. */
function lowerField({ label, type, mutable }: Lilc.Field, context: Context): Field | undefined {
  const stored = (part: Lilc.Type): Field["type"] => (typeof part === "string" ? part : lowerPointer(part, context));
  if (label === "elements") {
    const isArray = typeof type !== "string" && type.kind === "array";
    return isArray ? { at: label, type: stored(type.element), mutable: true } : undefined;
  }
  const at = label === "length" ? label : required(context.placements.get(label), `the offset of ${label}`).offset;
  return { at, type: stored(type), ...(mutable && { mutable }) };
}

/** The labels say whether a record is an object, and its header may say of which class it or its vtable is. */
function baseOf(fields: readonly Lilc.Field[], context: Context): Pointer | undefined {
  const tagged = classOfVtable({ kind: "record", exact: false, fields });
  if (tagged !== undefined) return { kind: "vtable", of: tagged };
  const of = classOfVtable(fields.find(({ label }) => label === "vtable")?.type);
  if (of !== undefined) return { kind: "instance", of };
  const isObject = fields.some(({ label }) => partOf(context.typing, label)?.within === "object");
  return isObject ? { kind: "sub", bounds: [] } : undefined;
}

function classOfVtable(type: Lilc.Type | undefined): ClassTerm | undefined {
  if (typeof type !== "object") return undefined;
  if (type.kind === "vtable") return type.of;
  const tag = type.kind === "record" ? type.fields.find(({ label }) => label === "tag")?.type : undefined;
  return typeof tag === "object" && tag.kind === "tag" ? tag.of : undefined;
}
