// The syntax of Grail: classes whose methods are local functions that call one another only in tail position.
//
// Aliases are gone once a file is parsed, and types are descriptors: `I`, `F`, classes and arrays of these. `Z`, `B`,
// `C` and `S` occur only inside the descriptor of a method or of a field that an operation names.

import type { ClassHeader, ClassName, Descriptor, MemberHeader, MemberRef, StringConstant, Test } from "@grail/model";

export interface Program {
  readonly language: "grail";
  readonly version: 1;
  readonly classes: readonly Class[];
}

/** Always public, and one of final, open (no further flag), abstract, or an abstract interface. */
export interface Class extends ClassHeader {
  readonly superclass: ClassName;
  readonly methods: readonly Method[];
  /** The file, without its folder, that origins in this class count their lines in. */
  readonly source?: string;
}

export interface Method extends MemberHeader {
  /** A name for each parameter in the descriptor. `this` is not among them. */
  readonly parameters: readonly Variable[];
  /** Absent if abstract. */
  readonly body?: Body;
}

/** `let bindings in result end`. */
export interface Block {
  readonly bindings: readonly Binding[];
  readonly result: Result;
}

export interface Body extends Block {
  readonly funs: readonly Fun[];
}

/** A local function. It sees its parameters and its own bindings, and nothing else. */
export interface Fun extends Block {
  readonly name: string;
  readonly parameters: readonly Parameter[];
}

export interface Parameter {
  readonly name: Variable;
  readonly type: Descriptor;
}

/** A variable may be bound many times, but has one type throughout its method. */
export type Variable = string;

export const THIS: Variable = "this";

export type Constant =
  | { readonly kind: "int"; readonly value: number }
  /** Finite, and kept as text so that `-0.0` survives JSON. */
  | { readonly kind: "float"; readonly value: string }
  | StringConstant
  | { readonly kind: "null"; readonly type: Descriptor };

export type Value = Variable | Constant;

export const OPERATORS = ["add", "sub", "mul", "div", "mod"] as const;
export type Operator = (typeof OPERATORS)[number];

/** Every operation keeps its operands in `args`, in the order of the JVM's stack. */
type Op<Kind extends string, Args extends readonly Value[], Rest = unknown> = {
  readonly kind: Kind;
  readonly args: Readonly<Args>;
} & Readonly<Rest>;

type OnObject = [receiver: Variable, ...Value[]];

/** The paper's `primop`. */
export type Operation =
  | Op<"value", [Value]>
  | Op<"binary", [left: Value, right: Value], { operator: Operator }>
  /** Allocates, and runs the constructor `method`. */
  | Op<"new", Value[], { method: MemberRef }>
  | Op<"invokestatic", Value[], { method: MemberRef }>
  | Op<"invokevirtual", OnObject, { method: MemberRef }>
  | Op<"invokeinterface", OnObject, { method: MemberRef }>
  | Op<"invokespecial", OnObject, { method: MemberRef }>
  | Op<"getfield", [object: Variable], { field: MemberRef }>
  | Op<"putfield", [object: Variable, value: Value], { field: MemberRef }>
  | Op<"getstatic", [], { field: MemberRef }>
  | Op<"putstatic", [Value], { field: MemberRef }>
  | Op<"checkcast", [Variable], { type: Descriptor }>
  | Op<"instanceof", [Variable], { type: Descriptor }>
  | Op<"itof", [Value]>
  | Op<"ftoi", [Value]>
  | Op<"empty", [length: Value], { element: Descriptor }>
  | Op<"length", [array: Variable]>
  | Op<"get", [array: Variable, index: Value]>
  | Op<"set", [array: Variable, index: Value, value: Value]>;

export type OperationOf<Kind extends Operation["kind"]> = Extract<Operation, { readonly kind: Kind }>;

/** Origins are whole lines, which is what a class file can carry. */
export interface Located {
  readonly origin?: { readonly line: number };
}

/** `val name = operation`, or without a name `val () = operation`. */
export type Binding = Operation & Located & { readonly name?: Variable };

/** The arguments are the very names that the fun declares, so a call is a jump and moves nothing. */
export type Call = Op<"call", Variable[], { fun: string }>;

/** The paper's `primres`. */
export type PrimitiveResult = (Operation | Op<"unit", []> | Call) & Located;

export type Conditional = Located &
  Op<"if", [left: Value, right: Value], { test: Test; ifTrue: PrimitiveResult; ifFalse: PrimitiveResult }>;

export type Result = PrimitiveResult | Conditional;

/** The ways in which a block can end. */
export function armsOf(result: Result): readonly PrimitiveResult[] {
  return result.kind === "if" ? [result.ifTrue, result.ifFalse] : [result];
}

/** The top of the method, then its funs. */
export function blocksOf({ body }: Method): readonly Block[] {
  return body ? [body, ...body.funs] : [];
}

/** Whether this is a constructor's call of another, before which `this` is uninitialised. */
export function initialisesThis(node: PrimitiveResult): boolean {
  return node.kind === "invokespecial" && node.method.name === "<init>";
}
