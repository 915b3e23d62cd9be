// Reads what a method's code says of the source's types: generic variables, and type annotations (JVMS 4.7.14, 4.7.20).

import type { AttributePart } from "@grail/model";
import { partsFrom } from "./attributes.ts";
import { type ByteReader, malformed } from "./bytes.ts";
import { annotationAfterTarget } from "./layouts.ts";
import type { ConstantPool } from "./pool.ts";
import { contentsOf } from "./read.ts";
import type { Code, LocalVariable } from "./syntax.ts";

/** A slot, over the offsets from `start` up to but not including `end`. */
export type Stretch = Pick<LocalVariable, "start" | "end" | "slot">;

export interface SignedVariable extends LocalVariable {
  /** Its type with the type arguments, if it has any. */
  readonly signature?: string | undefined;
}

export interface TypeAnnotation<Target> {
  /** Whether its retention is `RUNTIME`. */
  readonly isVisible: boolean;
  /** The JVMS's `target_type`. */
  readonly sort: number;
  readonly target: Target;
  /** All that follows the target's place in the code: which type argument, the path into the type, the annotation. */
  readonly parts: readonly AttributePart[];
}

export type CodeTarget =
  | { readonly kind: "variable"; readonly stretches: readonly Stretch[] }
  /** An entry of the exception table. */
  | { readonly kind: "handler"; readonly index: number }
  | { readonly kind: "instruction"; readonly offset: number };

export const TYPE_ANNOTATIONS = {
  visible: "RuntimeVisibleTypeAnnotations",
  invisible: "RuntimeInvisibleTypeAnnotations",
};

/** The sorts of target that code has. A sort from `cast` on also says which type argument is meant. */
export const TargetSort = {
  variable: 0x40,
  resource: 0x41,
  catch: 0x42,
  instanceof: 0x43,
  new: 0x44,
  constructorReference: 0x45,
  methodReference: 0x46,
  cast: 0x47,
  constructorArgument: 0x48,
  methodArgument: 0x49,
  constructorReferenceArgument: 0x4a,
  methodReferenceArgument: 0x4b,
} as const;

/** The entries of LocalVariableTable, with what LocalVariableTypeTable adds to them. */
export function signedVariablesOf({ attributes, variables }: Code, pool: ConstantPool): readonly SignedVariable[] {
  const signatures = new Map<string, string>();
  for (const attribute of attributes) {
    if (attribute.name !== "LocalVariableTypeTable") continue;
    const input = contentsOf(attribute);
    for (let left = input.u2(); left > 0; left--) {
      const [start, length, name, signature] = [input.u2(), input.u2(), pool.utf8(input.u2()), pool.utf8(input.u2())];
      signatures.set(`${start} ${start + length} ${input.u2()} ${name}`, signature);
    }
    input.finish();
  }
  if (signatures.size === 0) return variables;
  return variables.map((each) => ({
    ...each,
    signature: signatures.get(`${each.start} ${each.end} ${each.slot} ${each.name}`),
  }));
}

export function typeAnnotationsOf({ attributes }: Code, pool: ConstantPool): TypeAnnotation<CodeTarget>[] {
  return attributes.flatMap((attribute) => {
    const isVisible = attribute.name === TYPE_ANNOTATIONS.visible;
    if (!isVisible && attribute.name !== TYPE_ANNOTATIONS.invisible) return [];
    const input = contentsOf(attribute);
    const annotations = input.list(() => {
      const sort = input.u1();
      const target = readTarget(input, sort);
      if (sort < TargetSort.cast)
        return { isVisible, sort, target, parts: partsFrom(input, pool, annotationAfterTarget) };
      const parts = partsFrom(input, pool, (walker) => {
        walker.u1();
        annotationAfterTarget(walker);
      });
      return { isVisible, sort, target, parts };
    });
    input.finish();
    return annotations;
  });
}

function readTarget(input: ByteReader, sort: number): CodeTarget {
  if (sort < TargetSort.variable || sort > TargetSort.methodReferenceArgument)
    malformed("bad-attribute", "a type annotation in code has a target that code does not have");
  if (sort === TargetSort.catch) return { kind: "handler", index: input.u2() };
  if (sort > TargetSort.catch) return { kind: "instruction", offset: input.u2() };
  const stretches = input.list(() => {
    const start = input.u2();
    return { start, end: start + input.u2(), slot: input.u2() };
  });
  return { kind: "variable", stretches };
}
