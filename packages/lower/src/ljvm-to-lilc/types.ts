// The translation of types. Java's `C` is `(exists a << C. a)?`: some subclass of C, exactly, or null.

import { error, reject } from "@grail/core";
import type { Type } from "@grail/lilc/syntax";
import { nullable, subclassOf, typeOfDescriptor } from "@grail/lilc/types";
import type * as Ljvm from "@grail/ljvm/syntax";
import { classOf, type Descriptor, type Hierarchy, OBJECT, widened } from "@grail/model";

export function translateType(type: Ljvm.Type, hierarchy: Hierarchy): Type {
  if (typeof type === "string") return valueType(type);
  switch (type.kind) {
    case "set":
      return nullable(
        subclassOf(...(isNullType(type) ? [OBJECT] : hierarchy.commonSupertypes(type.members.map(classOf)))),
      );
    case "uninitialised":
      return subclassOf(type.class);
    case "continuation":
      return needsDefunctionalising();
  }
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
