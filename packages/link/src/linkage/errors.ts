// The errors of linking as data, the call that makes one at run time, and the phrases of HotSpot's messages.

import type { Operation, Value } from "@grail/ljvm/syntax";
import {
  binaryName,
  type ClassName,
  classOf,
  type Descriptor,
  isReference,
  type MemberRef,
  showType,
  signatureOf,
} from "@grail/model";
import { call, NULL, text } from "../code.ts";

export interface LinkageError {
  readonly kind:
    | "AbstractMethodError"
    | "BootstrapMethodError"
    | "ClassCircularityError"
    | "IllegalAccessError"
    | "IncompatibleClassChangeError"
    | "InstantiationError"
    | "NoClassDefFoundError"
    | "NoSuchFieldError"
    | "NoSuchMethodError";
  readonly message: string;
  /** The class that is missing, or lacks the member. */
  readonly lacking?: ClassName;
}

/** The class of corelib that makes these errors. */
export const LINKAGE: ClassName = "grail/Linkage";

const ERROR = "Ljava/lang/String;".repeat(3);

export function incompatible(message: string): LinkageError {
  return { kind: "IncompatibleClassChangeError", message };
}

export function illegalAccess(message: string): LinkageError {
  return { kind: "IllegalAccessError", message };
}

/** Asks in turn, and stops at the first error. */
export function firstError<T>(all: Iterable<T>, ask: (each: T) => LinkageError | undefined): LinkageError | undefined {
  for (const each of all) {
    const error = ask(each);
    if (error) return error;
  }
  return undefined;
}

/** Gives the error as a `Throwable`. */
export function making(error: LinkageError): Operation {
  const method = { owner: LINKAGE, name: "error", descriptor: `(${ERROR})Ljava/lang/Throwable;` };
  return call("static", method, ...argumentsOf(error));
}

export function throwingUnlessNull(value: Value, error: LinkageError): Operation {
  const method = { owner: LINKAGE, name: "requireNull", descriptor: `(Ljava/lang/Object;${ERROR})V` };
  return call("static", method, value, ...argumentsOf(error));
}

function argumentsOf({ kind, message, lacking }: LinkageError): Value[] {
  return [text(kind), text(message), lacking === undefined ? NULL : text(binaryName(lacking))];
}

/** `'int Point.move(int, long[])'`, or with no owner and after a word: `'abstract int move(int, long[])'`. */
export function quoted(
  { owner, name, descriptor }: Omit<MemberRef, "owner"> & { owner?: ClassName },
  word = "",
): string {
  const { parameters, result } = signatureOf(descriptor);
  const qualified = owner === undefined ? name : `${binaryName(owner)}.${name}`;
  return `'${word}${typeName(result)} ${qualified}(${parameters.map(typeName).join(", ")})'`;
}

function typeName(type: Descriptor): string {
  const element = type.replace(/^\[+/, "");
  const name = isReference(element) ? binaryName(classOf(element)) : showType(element);
  return name + "[]".repeat(type.length - element.length);
}

/** `(A and B are in unnamed module of loader 'app')`. */
export function whereabouts(first: ClassName, second?: ClassName): string {
  const one = (name: ClassName): string => `${binaryName(name)} is in ${moduleOf(name)}`;
  if (second === undefined) return `(${one(first)})`;
  if (moduleOf(first) !== moduleOf(second)) return `(${one(first)}; ${one(second)})`;
  return `(${binaryName(first)} and ${binaryName(second)} are in ${moduleOf(first)})`;
}

function moduleOf(name: ClassName): string {
  return name.startsWith("java/") ? "module java.base of loader 'bootstrap'" : "unnamed module of loader 'app'";
}
