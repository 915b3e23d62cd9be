// Checks what an object says beside its code. Safety rests on none of it, but compilers and the linker work from it.

import { type Diagnostic, error } from "@grail/core";
import type { Class } from "@grail/ljvm/syntax";
import { verifyDeclarations } from "@grail/ljvm/verify/declarations";
import { Access, binaryName, Hierarchy, is, isArray, isClassName, isMethodDescriptor } from "@grail/model";
import { ownerIn } from "@grail/model/symbols";
import type { Certified } from "@grail/tal/check/certified";
import type { Source } from "../object.ts";

export function falseClaims({ classes }: Source, certified: Certified): Diagnostic[] {
  const { functions, imports } = certified.program;
  const hierarchy = new Hierarchy(classes);
  const misnamed = [
    ...functions.filter(({ name }) => endsInDescriptor(name) && !hasOwner(name)),
    ...(imports?.functions ?? []).filter(({ name }) => !canBeSought(name)),
  ];
  return [
    ...classes.flatMap((each) => headerFault(each, certified) ?? verifyDeclarations(asNative(each), { hierarchy })),
    ...misnamed.map(({ name }) => error("damaged-object", `${JSON.stringify(name)} is not the symbol of a method`)),
  ];
}

/** A header as a class that is valid by itself. */
export function asNative(header: Class): Class {
  const methods = header.methods.map((method) =>
    is("abstract", method) ? method : { ...method, access: method.access | Access.native },
  );
  return { ...header, methods };
}

/** Other units are compiled against the header, and linked with the declaration. */
function headerFault(header: Class, { layout }: Certified): Diagnostic | undefined {
  const declaration = layout.declaration(header.name);
  const kind = (["interface", "abstract", "final"] as const).find((flag) => is(flag, header)) ?? "open";
  const agrees =
    declaration?.kind === kind &&
    declaration.parent === header.superclass &&
    declaration.interfaces.join(";") === header.interfaces.join(";") &&
    header.methods.every(({ blocks }) => !blocks);
  if (agrees) return undefined;
  return error("damaged-object", `the header of ${binaryName(header.name)} does not match its declaration in the code`);
}

/** The linker has a missing function compiled from its name, and writes some of the toolkit's from their descriptors. */
function canBeSought(symbol: string): boolean {
  if (!symbol.includes(".")) return true;
  return hasOwner(symbol) && (endsInDescriptor(symbol) || !symbol.startsWith("grail."));
}

/** Whether it starts with a class, in the one spelling that a definition will have. */
function hasOwner(symbol: string): boolean {
  const owner = ownerIn(symbol);
  return isClassName(owner) && !isArray(owner) && symbol.startsWith(`${binaryName(owner)}.`);
}

function endsInDescriptor(symbol: string): boolean {
  return isMethodDescriptor(symbol.slice(symbol.lastIndexOf(".") + 1).replace(/^[^(]*/, ""));
}
