// The linker's smallest functions, written straight in TAL: each class's number, and the constants of static fields.

import { CLASS_ID } from "@grail/link/intrinsics/index";
import { type ClassName, intConstant, type Literal, OBJECT, STRING, STRING_VALUE } from "@grail/model";
import { symbolOf } from "@grail/model/symbols";
import { allocatedFunction } from "@grail/objects/merge";
import type { ClassDeclaration, Member } from "@grail/tables/syntax";
import { signatureOfDescriptor } from "@grail/tal/check/types";
import { move } from "@grail/tal/kit/moves";
import { X86_64 } from "@grail/tal/machine/target";
import type { Block, Func, Program } from "@grail/tal/syntax";

export interface Constant extends Member {
  readonly value: Literal;
}

export function classNumber(owner: ClassName, id: number): Func {
  const result = X86_64.result.general;
  const entry: Block = {
    name: "entry",
    body: [move(result, intConstant(id))],
    tail: { kind: "return", args: [result] },
  };
  return allocatedFunction(symbolOf({ ...CLASS_ID, owner }), signatureOfDescriptor(CLASS_ID.descriptor, owner), [
    entry,
  ]);
}

/** Nothing can tell setting them all at once from setting each on its class's first use. */
export function settingConstants(name: string, constants: readonly Constant[]): Func {
  const body = constants.map(({ label, value }) => ({ kind: "setglobal", label, args: [value] }) as const);
  return allocatedFunction(name, { parameters: [] }, [{ name: "entry", body, tail: { kind: "return", args: [] } }]);
}

/** A unit with the same entries as its `sibling`. Of the classes' members it needs only a string's. */
export function glueUnit(
  sibling: Program,
  declarations: readonly ClassDeclaration[],
  globals: readonly Member[],
  functions: readonly Func[],
): Program {
  const byName = new Map([...declarations, ...sibling.classes].map((each) => [each.name, each]));
  const classes = Array.from(byName.values(), (each) =>
    each.name === STRING || each.name === OBJECT ? each : { ...each, fields: [], methods: [] },
  );
  const entries = sibling.imports?.functions.filter(({ name }) => Object.values(sibling.entries).includes(name)) ?? [];
  const imports = { functions: entries, vtables: [STRING, STRING_VALUE.descriptor] };
  return { ...sibling, classes, globals, vtables: [], functions, imports };
}
