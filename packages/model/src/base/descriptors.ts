// Class names and types, written as class files write them.

import { entry } from "@grail/core";

/** A name with slashes, `java/lang/String`. Where a class file allows an array class, it is a descriptor: `[I`. */
export type ClassName = string;

/** `I`, `Ljava/lang/String;`, `[[D`, and `V` for the result of a method that has none. */
export type Descriptor = string;

/** `(ILjava/lang/String;)V`. */
export type MethodDescriptor = string;

/** The types that arithmetic works on. Booleans, bytes, chars and shorts are ints once loaded. */
export type NumericType = "I" | "J" | "F" | "D";
export type PrimitiveType = NumericType | "Z" | "B" | "C" | "S";

export interface Signature {
  readonly parameters: readonly Descriptor[];
  readonly result: Descriptor;
}

export const OBJECT: ClassName = "java/lang/Object";
export const STRING: ClassName = "java/lang/String";
export const THROWABLE: ClassName = "java/lang/Throwable";
/** What every array class implements. */
export const ARRAY_INTERFACES: readonly ClassName[] = ["java/lang/Cloneable", "java/io/Serializable"];

export function isReference(type: Descriptor): boolean {
  return type.length > 1;
}

export function isNumeric(type: Descriptor): type is NumericType {
  return type === "I" || type === "J" || type === "F" || type === "D";
}

export function isPrimitive(type: Descriptor): type is PrimitiveType {
  return type.length === 1 && "IJFDZBCS".includes(type);
}

/** Holds of an array's descriptor and of its class name, which are the same. */
export function isArray(type: Descriptor | ClassName): boolean {
  return type[0] === "[";
}

export function arrayOf(element: Descriptor): Descriptor {
  return `[${element}`;
}

export function elementOf(array: Descriptor): Descriptor {
  return array.slice(1);
}

export function descriptorOf(name: ClassName): Descriptor {
  return isArray(name) ? name : `L${name};`;
}

export function classOf(reference: Descriptor): ClassName {
  return isArray(reference) ? reference : reference.slice(1, -1);
}

/** The type that a value has once it is loaded. */
export function widened(type: Descriptor): Descriptor {
  return type === "Z" || type === "B" || type === "C" || type === "S" ? "I" : type;
}

/** How many local variables or stack entries a value takes on the JVM. */
export function slotsOf(type: Descriptor): number {
  return type === "V" ? 0 : type === "J" || type === "D" ? 2 : 1;
}

export function packageOf(name: ClassName): string {
  return name.slice(0, Math.max(0, name.lastIndexOf("/")));
}

/** `java.lang.String`, as `Class.getName` and stack traces have it. */
export function binaryName(name: ClassName): string {
  return name.replaceAll("/", ".");
}

const NAME = "[^.;[/]+(?:/[^.;[/]+)*";
const FIELD = String.raw`\[{0,255}(?:[IJFDZBCS]|L${NAME};)`;
const CLASS_NAME = new RegExp(`^${NAME}$`);
const FIELD_DESCRIPTOR = new RegExp(`^${FIELD}$`);
const METHOD_DESCRIPTOR = new RegExp(String.raw`^\((?:${FIELD})*\)(?:V|${FIELD})$`);

export function isClassName(text: string): boolean {
  return (isArray(text) ? FIELD_DESCRIPTOR : CLASS_NAME).test(text);
}

export function isFieldDescriptor(text: string): boolean {
  return FIELD_DESCRIPTOR.test(text);
}

export function isMethodDescriptor(text: string): boolean {
  return METHOD_DESCRIPTOR.test(text);
}

const signatures = new Map<MethodDescriptor, Signature>();

/** Splits a descriptor that is known to be well formed. */
export function signatureOf(descriptor: MethodDescriptor): Signature {
  return entry(signatures, descriptor, () => {
    const types = descriptor.match(/\[*(?:[IJFDZBCSV]|L[^;]*;)/g) ?? [];
    return { parameters: types.slice(0, -1), result: types.at(-1) ?? "V" };
  });
}

export function methodDescriptor(parameters: readonly Descriptor[], result: Descriptor): MethodDescriptor {
  return `(${parameters.join("")})${result}`;
}
