// Prints types.

import type { Binder, ClassTerm } from "@grail/tables/syntax";
import { showBinders, showTerm } from "@grail/tables/text/print";
import type { Field, Pointer, Signature } from "./syntax.ts";
import { SUFFIXES } from "./text/mnemonics.ts";

/** The checker has its own names for class variables. */
type Spelling = (term: ClassTerm) => string;

export function showType(type: Field["type"], spell: Spelling = showTerm): string {
  return typeof type === "string" ? SUFFIXES[type] : showPointer(type, spell) + (type.nullable ? "?" : "");
}

function showPointer(type: Pointer, spell: Spelling): string {
  switch (type.kind) {
    case "sub":
      return `Sub(${type.bounds.map(spell).join(" & ")})`;
    case "instance":
      return `Ins(${spell(type.of)})`;
    case "tag":
      return `Tag(${spell(type.of)})`;
    case "vtable":
      return `Vtable(${spell(type.of)})`;
    case "code":
      return `Code(${showCode(type, spell)})`;
    case "some":
      return `Some(${afterBinders(type.binders, showType(type.body, spell), spell)})`;
    case "record": {
      const fields = type.fields.map((field) => showField(field, spell));
      return `Record(${type.base ? `${showType(type.base, spell)} ` : ""}{${fields.join(", ")}})`;
    }
  }
}

/** `[a] (Tag(a), i32) -> Sub(a)?` */
export function showCode({ forall, parameters, result }: Signature, spell: Spelling = showTerm): string {
  const taken = parameters.map((type) => showType(type, spell)).join(", ");
  return afterBinders(forall, `(${taken})${result ? ` -> ${showType(result, spell)}` : ""}`, spell);
}

function showField({ at, type, mutable }: Field, spell: Spelling): string {
  return `${mutable ? "mutable " : ""}${at}: ${showType(type, spell)}`;
}

export function afterBinders(binders: readonly Binder[] | undefined, rest: string, spell: Spelling = showTerm): string {
  return binders?.length ? `${showBinders(binders, spell)} ${rest}` : rest;
}
