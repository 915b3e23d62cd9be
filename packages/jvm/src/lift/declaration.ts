// Lifts what a class declares: everything but the code of its methods.

import {
  blaming,
  type ClassFile,
  constantValueOf,
  headerOf,
  type Member,
  portableAttributes,
  type RawAttribute,
  sourceFileOf,
} from "@grail/classfile";
import { at, type Diagnostic, error } from "@grail/core";
import type { Class, Field } from "@grail/ljvm/syntax";
import { type Attribute, binaryName, type Hierarchy } from "@grail/model";

/** The class with no attribute, which even a file whose attributes are malformed has. */
export function bareDeclaration(classFile: ClassFile): Class {
  return { ...headerOf(classFile), classVersion: classFile.version };
}

/** Throws a `Rejection` if an attribute is malformed, and calls `warn` for each that cannot be kept. */
export function liftDeclaration(classFile: ClassFile, warn?: (warning: Diagnostic) => void): Class {
  const bare = bareDeclaration(classFile);
  const kept = (raw: readonly RawAttribute[], on: "class" | "field" | "method"): { attributes?: Attribute[] } => {
    const attributes = portableAttributes(classFile, raw, on, warn);
    return attributes.length > 0 ? { attributes } : {};
  };
  const field = (member: Member, index: number): Field => {
    const constant = constantValueOf(classFile, member);
    return { ...at(bare.fields, index), ...(constant && { constant }), ...kept(member.attributes, "field") };
  };
  return blaming(
    () => binaryName(classFile.name),
    () => {
      const source = sourceFileOf(classFile);
      return {
        ...bare,
        fields: classFile.fields.map(field),
        methods: classFile.methods.map((each, index) => ({
          ...at(bare.methods, index),
          ...kept(each.attributes, "method"),
        })),
        ...(source !== undefined && { source }),
        ...kept(classFile.attributes, "class"),
      };
    },
  );
}

export function checkAncestry({ name }: ClassFile, hierarchy: Hierarchy): Diagnostic[] {
  if (!hierarchy.isCyclic(name)) return [];
  return [error("cyclic-hierarchy", `${binaryName(name)} inherits from itself`, { within: binaryName(name) })];
}
