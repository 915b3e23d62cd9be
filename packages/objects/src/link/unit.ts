// A checked unit as the linker sees it: an interface, and for each function some code that it never looks into.

import { entry, error, reject } from "@grail/core";
import { ARRAY_INTERFACES, type ClassName, STRING, STRING_VALUE, showClass } from "@grail/model";
import type { ClassTable, Vtable } from "@grail/tables/syntax";
import type { Certified, CheckedFunction } from "@grail/tal/check/certified";
import { signatureOfFunction } from "@grail/tal/check/types";
import { showCode } from "@grail/tal/print-types";
import type { Operation, Signature, Tail, Type } from "@grail/tal/syntax";

/** What a function names, and the slots that the checker has seen it read. */
export interface Uses {
  readonly functions: readonly string[];
  readonly vtables: readonly ClassName[];
  readonly slots: readonly string[];
  readonly globals: readonly string[];
  readonly strings: readonly string[];
}

export const NO_USES: Uses = { functions: [], vtables: [], slots: [], globals: [], strings: [] };

export interface Definition<Code> {
  readonly name: string;
  readonly uses: Uses;
  readonly code: Code;
}

export interface Unit<Code> extends ClassTable {
  /** What a message calls it. */
  readonly name: string;
  readonly functions: readonly Definition<Code>[];
  readonly vtables: readonly Vtable[];
  readonly importedVtables: readonly ClassName[];
  /** The signature of each function that it defines or imports, as text. */
  readonly types: ReadonlyMap<string, string>;
}

/** Gives what is kept of a function: its assembly, or its TAL. */
export type Encoding<Code> = (certified: Certified) => (checked: CheckedFunction) => Code;

export function unitOf<Code>(name: string, certified: Certified, encoding: Encoding<Code>): Unit<Code> {
  const { classes, globals, displayWidth, vtables, imports, functions: own, registers } = certified.program;
  if (registers === "virtual") reject(error("virtual-registers", `${name} has virtual registers`));
  for (const each of ARRAY_INTERFACES) {
    if (!certified.layout.exists(each)) reject(error("missing-class", `${name} does not declare ${showClass(each)}`));
  }
  const texts = new Map<string, string>();
  const types = new Map<string, string>();
  const note = (func: string, signature: Signature): void => {
    const text = sharedType(name, func, signature);
    types.set(
      func,
      entry(texts, text, () => text),
    );
  };
  for (const each of imports?.functions ?? []) note(each.name, each);
  for (const each of own) note(each.name, signatureOfFunction(each));
  const encode = encoding(certified);
  const functions = certified.functions.map((each) => ({
    name: each.func.name,
    uses: usesOf(each),
    code: encode(each),
  }));
  return { name, classes, globals, displayWidth, functions, vtables, importedVtables: imports?.vtables ?? [], types };
}

/** Each unit numbers itables in its own way, so no type that can hold an offset may pass between two. */
function sharedType(unit: string, func: string, signature: Signature): string {
  const isPlain = (type: Type = "I"): boolean =>
    typeof type === "string" || (type.kind !== "code" && type.kind !== "some" && type.kind !== "record");
  if (signature.parameters.every(isPlain) && isPlain(signature.result)) return showCode(signature);
  const message = `in ${unit}, the signature of ${func} has a code, record or existential type`;
  return reject(error("unshareable-type", message, { found: showCode(signature) }));
}

function usesOf({ blocks, slots }: CheckedFunction): Uses {
  const [functions, vtables, globals, strings] = [
    new Set<string>(),
    new Set<string>(),
    new Set<string>(),
    new Set<string>(),
  ];
  const note = (step: Operation | Tail): void => {
    if (step.kind === "jump" || step.kind === "try") return;
    if (step.kind === "alloc" || step.kind === "allocarray") vtables.add(step.class);
    if (step.kind === "getglobal" || step.kind === "setglobal") globals.add(step.label);
    for (const operand of step.args) {
      if (typeof operand === "string") continue;
      if (operand.kind === "function") functions.add(operand.name);
      else if (operand.kind === "vtable") vtables.add(operand.class);
      else if (operand.kind === "string") strings.add(operand.value);
    }
  };
  for (const { block } of blocks) {
    block.body.forEach(note);
    note(block.tail.kind === "try" ? block.tail.operation : block.tail);
  }
  if (strings.size > 0) vtables.add(STRING).add(STRING_VALUE.descriptor);
  return {
    functions: [...functions],
    vtables: [...vtables],
    slots: [...slots],
    globals: [...globals],
    strings: [...strings],
  };
}
