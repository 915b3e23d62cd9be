// What the lifter tells the emitter of the source's types: generic variables, and the type annotations in code.
//
// A class file ties these to slots and offsets, which λJVM lacks. A note ties them to values and operations instead. It
// travels as an attribute of its method, so a pass need know nothing of it. Once what it names is gone, it says nothing.

import { TargetSort, type TypeAnnotation } from "@grail/classfile";
import { entry } from "@grail/core";
import type { Block, Operation, Value } from "@grail/ljvm/syntax";
import { type Attribute, type AttributePart, type ClassName, type Descriptor, intConstant } from "@grail/model";

export interface VariableNote {
  readonly name: string;
  readonly descriptor: Descriptor;
  /** Absent if the variable is not generic, and is noted for an annotation's sake. */
  readonly signature?: string | undefined;
  /** Those that the source's variable takes. */
  readonly values: readonly Value[];
}

export type Anchor =
  | { readonly kind: "variable"; readonly values: readonly Value[] }
  | { readonly kind: "catch"; readonly class: ClassName; readonly line: number }
  | { readonly kind: "operation"; readonly site: string }
  /** For what has no instruction, such as a cast that cannot fail. */
  | { readonly kind: "line"; readonly line: number };

export interface Notes {
  readonly variables: readonly VariableNote[];
  readonly annotations: readonly TypeAnnotation<Anchor>[];
}

/** Each name ends in the version of its layout. */
const VARIABLE = "GrailVariable1";
const ANNOTATION = "GrailTypeAnnotation1";

export function isNote({ name }: Attribute): boolean {
  return name === VARIABLE || name === ANNOTATION;
}

const text = (value: string): AttributePart => ({ kind: "utf8", value });

/** A variable is {name, descriptor, signature, values}, and an annotation {sort, visible, n, n parts of anchor, rest}. */
export function attributesOf({ variables, annotations }: Notes): Attribute[] {
  return [
    ...variables.map(({ name, descriptor, signature = "", values }) => ({
      name: VARIABLE,
      parts: [...[name, descriptor, signature].map(text), ...values.map(partOfValue)],
    })),
    ...annotations.map(({ sort, isVisible, target, parts }) => {
      const anchor = partsOfAnchor(target);
      const head = [sort, Number(isVisible), anchor.length].map((each) => intConstant(each));
      return { name: ANNOTATION, parts: [...head, ...anchor, ...parts] };
    }),
  ];
}

function partsOfAnchor(anchor: Anchor): AttributePart[] {
  switch (anchor.kind) {
    case "variable":
      return anchor.values.map(partOfValue);
    case "catch":
      return [intConstant(anchor.line), text(anchor.class)];
    case "operation":
      return [text(anchor.site)];
    case "line":
      return [intConstant(anchor.line)];
  }
}

/** Null, which no constant pool holds, is no bytes. */
function partOfValue(value: Value): AttributePart {
  return typeof value === "string" ? text(value) : value.kind === "null" ? { kind: "bytes", hex: "" } : value;
}

/** No program depends on a note, so one that has lost its shape is passed over. */
export function notesIn(attributes: readonly Attribute[] = []): Notes {
  return {
    variables: attributes.flatMap(({ name, parts }) => (name === VARIABLE && variableIn(parts)) || []),
    annotations: attributes.flatMap(({ name, parts }) => (name === ANNOTATION && annotationIn(parts)) || []),
  };
}

function variableIn([name, descriptor, signature, ...values]: readonly AttributePart[]): VariableNote | undefined {
  if (name?.kind !== "utf8" || descriptor?.kind !== "utf8" || signature?.kind !== "utf8") return undefined;
  return {
    name: name.value,
    descriptor: descriptor.value,
    signature: signature.value || undefined,
    values: valuesIn(values),
  };
}

function annotationIn([sort, visible, size, ...rest]: readonly AttributePart[]): TypeAnnotation<Anchor> | undefined {
  if (sort?.kind !== "int" || visible?.kind !== "int" || size?.kind !== "int") return undefined;
  const target = anchorIn(rest.slice(0, size.value), sort.value);
  return target && { sort: sort.value, isVisible: visible.value !== 0, target, parts: rest.slice(size.value) };
}

function anchorIn(parts: readonly AttributePart[], sort: number): Anchor | undefined {
  const [first, second] = parts;
  if (sort < TargetSort.catch) return { kind: "variable", values: valuesIn(parts) };
  if (sort === TargetSort.catch)
    return first?.kind === "int" && second?.kind === "utf8"
      ? { kind: "catch", line: first.value, class: second.value }
      : undefined;
  if (first?.kind === "utf8") return { kind: "operation", site: first.value };
  return first?.kind === "int" ? { kind: "line", line: first.value } : undefined;
}

function valuesIn(parts: readonly AttributePart[]): Value[] {
  return parts.flatMap((part): Value[] => {
    switch (part.kind) {
      case "utf8":
        return [part.value];
      case "bytes":
        return [{ kind: "null" }];
      case "int":
      case "long":
      case "float":
      case "double":
      case "string":
        return [part];
      default:
        return [];
    }
  });
}

/**
 * Names each operation that an annotation can be on, such as `line 7: new Point, 1 of 2`. A pass that works elsewhere
 * leaves the name as it was. If one adds or removes a like operation on that line, the name fits none, not the wrong one.
 */
export function sitesOf(blocks: readonly Block[]): Map<Operation, string> {
  const alike = new Map<string, Operation[]>();
  const add = (operation: Operation, line = 0): void => {
    const subject = subjectOf(operation);
    if (subject !== undefined) entry(alike, `line ${line}: ${operation.kind} ${subject}`, () => []).push(operation);
  };
  for (const { body, tail } of blocks) {
    for (const binding of body) add(binding, binding.origin?.line);
    if (tail.kind === "try") add(tail.operation, tail.origin?.line);
  }
  return new Map(
    [...alike].flatMap(([what, all]) => all.map((each, index) => [each, `${what}, ${index + 1} of ${all.length}`])),
  );
}

function subjectOf(operation: Operation): string | undefined {
  switch (operation.kind) {
    case "new":
    case "checkcast":
    case "instanceof":
      return operation.class;
    case "newarray":
      return operation.type;
    case "invoke":
      return operation.method.name;
    case "invokedynamic":
      return operation.site.name;
    default:
      return undefined;
  }
}
