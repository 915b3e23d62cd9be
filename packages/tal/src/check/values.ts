// Symbolic values. A location holds one, a move copies it, and what is learnt of it holds wherever it lies.

import { type ClassName, isNumeric, type MethodDescriptor, type NumericType } from "@grail/model";
import type { ClassTerm } from "@grail/tables/syntax";
import type { Constant, Func, Pointer } from "../syntax.ts";

/** What kind of word a value is. */
export type Shape =
  | { readonly kind: NumericType | "null" | "object" | "tag" | "vtable" }
  /** A pointer of which nothing is known but its views. If it is to an object it has none, and may have gone stale. */
  | { readonly kind: "opaque" }
  | { readonly kind: "itable"; readonly interface: ClassName }
  /** Code from a vtable or an itable. */
  | { readonly kind: "method"; readonly descriptor: MethodDescriptor }
  /** Code with the same signature as this function. */
  | { readonly kind: "function"; readonly like: Func };

export interface Value {
  /** Two values with one symbol are the same word. It also names the class variable that came with the value. */
  readonly symbol: string;
  readonly shape: Shape;
  /** The exact class of an object, a tag, a vtable or an itable, or what a method takes as `this`. Otherwise `Object`. */
  readonly of: ClassTerm;
  /** Whether it is a pointer that might have been null when it was made. A test may have settled that since. */
  readonly nullable: boolean;
  readonly constant?: Constant;
}

/** A type that a value is known to have, and that says more than a shape and a class can. */
export type View = Pointer & { readonly kind: "code" | "record" };

/** What a location holds once its value is gone. It serves only to explain an error. */
export interface Lost {
  readonly lost: "call" | "throw" | "join";
  readonly found?: string;
}

export const SHAPES = {
  I: { kind: "I" },
  J: { kind: "J" },
  F: { kind: "F" },
  D: { kind: "D" },
  null: { kind: "null" },
  object: { kind: "object" },
  tag: { kind: "tag" },
  vtable: { kind: "vtable" },
  opaque: { kind: "opaque" },
} as const satisfies Record<string, Shape>;

export function isPointer({ shape }: Pick<Value, "shape">): boolean {
  return !isNumeric(shape.kind);
}

// A symbol says where its value is made, and a block is checked once, so no symbol is ever bound twice.

/** A `try` makes its result at the position after the body, and its exception at the one after that. */
export function resultSymbol(block: number, position: number): string {
  return `${block}.${position}`;
}

/** The parameters are the phis of block 0. */
export function phiSymbol(block: number, phi: number): string {
  return `${block}:${phi}`;
}

export function lengthSymbol(array: string): string {
  return `${array}#`;
}

/** The class variable that the `forall` of a function or a block binds. */
export function parameterSymbol(name: string): string {
  return `'${name}`;
}

/** A variable that is bound inside a type. No state has one of these in scope. */
export function boundSymbol(name: string): string {
  return `^${name}`;
}

export function constantSymbol(constant: Constant): string {
  switch (constant.kind) {
    case "null":
      return "=null";
    case "tag":
    case "vtable":
      return `=${constant.kind} ${constant.class}`;
    case "function":
      return `=function ${constant.name}`;
    default:
      return `=${constant.kind} ${constant.value}`;
  }
}
