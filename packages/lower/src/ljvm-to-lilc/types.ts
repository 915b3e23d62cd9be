// The translation of types. Java's `C` is `(exists a << C. a)?`: some subclass of C, exactly, or null.

import { error, reject } from "@grail/core";
import type { Type } from "@grail/lilc/syntax";
import { nullable, subclassOf, typeOfDescriptor } from "@grail/lilc/types";
import type * as Ljvm from "@grail/ljvm/syntax";
import {
  type ClassName,
  classOf,
  type Descriptor,
  descriptorOf,
  type Hierarchy,
  isReference,
  OBJECT,
  widened,
} from "@grail/model";

export function translateType(type: Ljvm.Type, hierarchy: Hierarchy): Type {
  if (typeof type === "string") return valueType(type);
  switch (type.kind) {
    case "set":
      return nullable(subclassOf(...boundsOfSet(type.members, hierarchy)));
    case "uninitialised":
      return subclassOf(type.class);
    case "continuation":
      return needsDefunctionalising();
  }
}

/** Every array implements two interfaces, which a program that never names them need not declare. */
function boundsOfSet(members: readonly Descriptor[], hierarchy: Hierarchy): ClassName[] {
  const declared = (bound: ClassName): ClassName => {
    const element = descriptorOf(bound).replace(/^\[+/, "");
    if (!isReference(element) || hierarchy.header(classOf(element))) return bound;
    return classOf(descriptorOf(bound).slice(0, -element.length) + descriptorOf(OBJECT));
  };
  return [...new Set(hierarchy.commonSupertypes(members.map(classOf)).map(declared))];
}

export function valueType(descriptor: Descriptor): Type {
  return typeOfDescriptor(widened(descriptor));
}

export function isNullType(type: Ljvm.Type): boolean {
  return typeof type !== "string" && type.kind === "set" && type.members.length === 0;
}

export function needsDefunctionalising(): never {
  const hint = "run the pass 'defunctionalise' before it";
  return reject(error("has-subroutines", "ljvm-to-lilc cannot translate continuations", { hint }));
}
