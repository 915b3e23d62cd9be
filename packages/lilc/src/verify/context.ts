// What the typing of any one function needs to know of the whole program.

import type { ClassName, Descriptor } from "@grail/model";
import { itableLabel, Layout } from "@grail/tables/memory/layout";
import type { Member } from "@grail/tables/syntax";
import type { FunctionType, Program } from "../syntax.ts";
import { functionType } from "../types.ts";

export interface OwnedMember extends Member {
  readonly owner: ClassName;
  /** The record that holds it. */
  readonly within: "layout" | "vtable" | "itable";
}

export interface Context {
  readonly layout: Layout;
  readonly members: ReadonlyMap<string, OwnedMember>;
  /** The interface behind each itable's label. */
  readonly itables: ReadonlyMap<string, ClassName>;
  readonly globals: ReadonlyMap<string, Descriptor>;
  readonly functions: ReadonlyMap<string, FunctionType>;
  /** The classes that have a vtable. */
  readonly instantiable: ReadonlySet<ClassName>;
}

export function contextOf(program: Program): Context {
  const layout = new Layout(program);
  const members = new Map<string, OwnedMember>();
  for (const { name: owner, kind, fields, methods } of program.classes) {
    const within = kind === "interface" ? "itable" : "vtable";
    for (const field of fields) members.set(field.label, { ...field, owner, within: "layout" });
    for (const method of methods) members.set(method.label, { ...method, owner, within });
  }
  const functions = new Map<string, FunctionType>();
  for (const { name, blocks, result } of program.functions) {
    if (blocks[0] && !functions.has(name)) functions.set(name, functionType(blocks[0], result));
  }
  for (const { name, type } of program.imports?.functions ?? []) if (!functions.has(name)) functions.set(name, type);
  return {
    layout,
    members,
    itables: new Map([...layout.itableOffsets.keys()].map((name) => [itableLabel(name), name])),
    globals: new Map(program.globals.map(({ label, descriptor }) => [label, descriptor])),
    functions,
    instantiable: new Set([...program.vtables.map((vtable) => vtable.class), ...(program.imports?.vtables ?? [])]),
  };
}
