// What every function of a program is checked against.

import { entry } from "@grail/core";
import type { ClassName, Descriptor } from "@grail/model";
import { Layout } from "@grail/tables/memory/layout";
import { type Target, X86_64 } from "../machine/target.ts";
import type { Func, Program, Signature } from "../syntax.ts";

export interface Context {
  readonly layout: Layout;
  /** Absent while registers are virtual. */
  readonly target: Target | undefined;
  readonly functions: ReadonlyMap<string, Func>;
  readonly globals: ReadonlyMap<string, Descriptor>;
  /** The classes that have a vtable, and so may have instances. */
  readonly vtables: ReadonlySet<ClassName>;
}

/** The class table must have been checked. */
export function contextOf(program: Program): Context {
  const functions = [...(program.imports?.functions.map(imported) ?? []), ...program.functions.toReversed()];
  return {
    layout: new Layout(program),
    target: program.registers === "virtual" ? undefined : X86_64,
    functions: new Map(functions.map((func) => [func.name, func])),
    globals: new Map(program.globals.map(({ label, descriptor }) => [label, descriptor])),
    vtables: new Set([...program.vtables.map((vtable) => vtable.class), ...(program.imports?.vtables ?? [])]),
  };
}

const importedFunctions = new WeakMap<Signature, Func>();

/** An import is a function of which only the signature is known. */
export function imported(signature: Signature & { readonly name: string }): Func {
  return entry(importedFunctions, signature, () => {
    const parameters = signature.parameters.map((type) => ({ location: "", type }));
    return { ...signature, parameters, frame: 0, blocks: [] };
  });
}

/** Whether two programs differ only in their functions' frames and code, which nothing in a context depends on. */
export function declareAlike(a: Program, b: Program): boolean {
  const tables = ["registers", "classes", "globals", "displayWidth", "vtables", "imports"] as const;
  const signature = ["name", "forall", "parameters", "result"] as const;
  return (
    tables.every((key) => a[key] === b[key]) &&
    a.functions.length === b.functions.length &&
    a.functions.every((func, index) => signature.every((key) => func[key] === b.functions[index]?.[key]))
  );
}
