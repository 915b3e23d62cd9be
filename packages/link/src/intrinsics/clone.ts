// Copies of objects and arrays, for `Object.clone`.

import type { Operation, Value } from "@grail/ljvm/syntax";
import {
  Access,
  type ClassName,
  classOf,
  type Descriptor,
  HOST,
  intConstant,
  is,
  isReference,
  PRIMITIVES,
} from "@grail/model";
import { type Code, call, writeMethod } from "../code.ts";
import type { World } from "../world.ts";
import type { Findings } from "./findings.ts";
import { LINKED } from "./numbering.ts";

/** The body of a class's `$copy`: a new instance, with every field that the program uses. */
export function copyObject(code: Code, owner: ClassName, findings: Pick<Findings, "world" | "keeps">): void {
  const copy = code.bind("copy", { kind: "allocate", class: owner, args: [] });
  for (const header of findings.world.hierarchy.superclasses(owner)) {
    for (const { access, name, descriptor } of header.fields) {
      const field = { owner: header.name, name, descriptor };
      if (is("static", { access }) || !findings.keeps(field)) continue;
      const value = code.bind("value", { kind: "getfield", field, args: [code.parameter(0)] });
      code.perform({ kind: "putfield", field, args: [copy, value] });
    }
  }
  code.return(copy);
}

/** Whether an array of this type can be of no other, so that its copy needs no class to be looked up. */
export function isExactArray(world: World, type: Descriptor): boolean {
  const element = type.replace(/^\[+/, "");
  const declared = isReference(element) ? world.class(classOf(element)) : undefined;
  return !isReference(element) || (declared !== undefined && is("final", declared));
}

export function cloneExactArray(world: World, type: Descriptor, array: Value): Operation {
  const name = "clone";
  const descriptor = `(${type})Ljava/lang/Object;`;
  const method = writeMethod(LINKED, { access: Access.static | Access.synthetic, name, descriptor }, (code) => {
    const [original, start] = [code.parameter(0), intConstant(0)];
    const length = code.bind("count", { kind: "length", args: [original] });
    const copy = code.bind("copy", { kind: "newarray", type, args: [length] });
    const copyArray = { owner: HOST, name: "copyArray", descriptor: PRIMITIVES.copyArray };
    code.perform(call("static", copyArray, original, start, copy, start, length));
    code.return(copy);
  });
  world.addMethod(LINKED, method);
  return call("static", { owner: LINKED, name, descriptor }, array);
}
