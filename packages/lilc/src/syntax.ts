// The syntax of LILC: objects as records, class names that mean exactly one class, and every check in plain sight.
//
// Every variable and class variable is bound once in its function, and its scope is what its block dominates. A test
// refines what is known on its edges: the jump's own arguments see that, and so does a block with no other way in.

import type { Origin } from "@grail/core";
import type {
  BinaryOperator,
  ClassName,
  Literal,
  MachineTest,
  NumericType,
  Primitive,
  PrimitiveType,
} from "@grail/model";
import type { Binder, ClassTable, ClassTerm, Entries, Imports, Provenance, Vtable } from "@grail/tables/syntax";

export interface Program extends ClassTable {
  readonly language: "lilc";
  readonly version: 1;
  readonly vtables: readonly Vtable[];
  readonly functions: readonly Func[];
  readonly entries: Entries;
  readonly imports?: Imports<{ readonly type: FunctionType }>;
}

export interface Func extends Provenance {
  readonly name: string;
  /** Absent if it returns nothing. It may mention the class parameters of the first block. */
  readonly result?: Type;
  /** The first block's class parameters and parameters are the function's, and nothing jumps to it. */
  readonly blocks: readonly Block[];
}

export interface Block {
  readonly name: string;
  readonly classParameters?: readonly Binder[];
  readonly parameters: readonly Parameter[];
  /** Facts about the parameters that every jump here must prove, such as a loop's invariant. */
  readonly requires?: readonly Fact[];
  /** A hint that the block seldom runs. */
  readonly cold?: boolean;
  readonly body: readonly Binding[];
  readonly tail: Tail;
}

export interface Parameter {
  readonly name: Variable;
  readonly type: Type;
}

/** `left <= right`, over true integers. */
export interface Fact {
  readonly left: Quantity;
  readonly right: Quantity;
}

/** A constant, plus an int variable or the length of an array variable. */
export interface Quantity {
  readonly base?: { readonly kind: "value" | "length"; readonly of: Variable };
  readonly offset: number;
}

/** Class terms have the kind of classes; these have the kind of types. `Z`, `B`, `C` and `S` are only for storage. */
export type Type =
  | PrimitiveType
  /** An instance of exactly this class. */
  | { readonly kind: "object"; readonly of: ClassTerm }
  | { readonly kind: "tag"; readonly of: ClassTerm }
  | { readonly kind: "exists"; readonly binder: Binder; readonly body: Type }
  | { readonly kind: "nullable"; readonly type: Type }
  | FunctionType
  | { readonly kind: "record"; readonly exact: boolean; readonly fields: readonly Field[] }
  /** `R(C)` for a name and `ApproxR` for a variable: short for the record that the class table and the bounds give. */
  | { readonly kind: "layout"; readonly of: ClassTerm }
  /** The same for the `vtable` field of that record, and for one of the itables in it. */
  | { readonly kind: "vtable"; readonly of: ClassTerm }
  | { readonly kind: "itable"; readonly of: ClassTerm; readonly interface: ClassName }
  /** Invariant. It is the type of an array record's `elements`, which lie in the record and are not a value. */
  | { readonly kind: "array"; readonly element: Type };

export interface FunctionType {
  readonly kind: "function";
  readonly forall?: readonly Binder[];
  readonly parameters: readonly Type[];
  readonly result?: Type;
}

/**
 * A label fixes a field's offset. An object has `vtable` and its class's fields; an array has `vtable`, `length` and
 * `elements`. A vtable has `tag`, `element`, `super0` and onward, a `NAME.itable` for each interface, and its methods.
 */
export interface Field {
  readonly label: string;
  readonly type: Type;
  readonly mutable?: boolean;
}

export type Variable = string;

export type Constant =
  /** A string is an instance of exactly `java.lang.String`. */
  | Literal
  /** Fits every nullable type. */
  | { readonly kind: "null" }
  | { readonly kind: "tag"; readonly class: ClassName }
  | { readonly kind: "function"; readonly name: string };

export type Value = Variable | Constant;

export type Binding = Operation & { readonly name?: Variable; readonly origin?: Origin };

type Op<Kind extends string, Args extends readonly Value[], Rest = unknown> = {
  readonly kind: Kind;
  readonly args: Readonly<Args>;
} & Readonly<Rest>;

/** `copy`, `open`, `pack` and `c2r` cost nothing at run time, and their result is known to be the same value. */
export type Operation =
  /** With a type, the result has that supertype of the value's. */
  | Op<"copy", [Value], { type?: Type }>
  /** An integer `div` or `rem` needs a divisor that is known not to be zero. */
  | Op<"binary", [left: Value, right: Value], { operator: BinaryOperator; type: NumericType }>
  | Op<"negate", [Value], { type: NumericType }>
  | Op<"convert", [Value], { from: NumericType; to: PrimitiveType }>
  /** Unpacks an existential that is known not to be null, and binds a class variable to what it hid. */
  | Op<"open", [Value], { variable: string }>
  | Op<"pack", [Value], { witness: ClassTerm; type: Type }>
  /** Views an object as its record. */
  | Op<"c2r", [object: Value]>
  | Op<"get", [record: Value], { label: string }>
  | Op<"set", [record: Value, value: Value], { label: string }>
  /** The index must be known to lie within this record's `length`. */
  | Op<"load", [record: Value, index: Value]>
  | Op<"store", [record: Value, index: Value, value: Value]>
  | Op<"getglobal", [], { label: string }>
  | Op<"setglobal", [Value], { label: string }>
  | Op<"primitive", Value[], { primitive: Primitive }>
  | Throwing;

/** The operations that can throw. Both allocations give a zeroed instance of exactly a class that has a vtable. */
export type Throwing =
  | Op<"call", [callee: Value, ...arguments: Value[]], { classArgs?: readonly ClassTerm[] }>
  | Op<"new", [], { class: ClassName }>
  /** The length must be known not to be negative. */
  | Op<"newarray", [length: Value], { class: ClassName }>;

export interface Jump {
  readonly target: string;
  readonly classArgs?: readonly ClassTerm[];
  readonly args: readonly Value[];
}

export interface Case {
  readonly key: number;
  readonly jump: Jump;
}

interface Arms {
  readonly ifTrue: Jump;
  readonly ifFalse: Jump;
}

export type Tail = Transfer & { readonly origin?: Origin };

export type Transfer =
  | { readonly kind: "jump"; readonly jump: Jump }
  /** `type` is `L` to compare objects, with `eq` or `ne`. A test on ints leaves facts on both edges. */
  | Op<"if", [left: Value, right: Value], { test: MachineTest; type: NumericType | "L" } & Arms>
  /** On the false edge, the variable is known not to be null. */
  | Op<"ifNull", [Value], Arms>
  /** On the true edge, the two classes are known to be one. */
  | Op<"ifEqTag", [Value, Value], Arms>
  /** For a `Tag(a)`, `ifTrue` receives an `exists p >> a. Tag(p)` before the jump's own arguments. */
  | Op<"ifParent", [Value], Arms>
  | Op<"switch", [Value], { cases: readonly Case[]; otherwise: Jump }>
  | Op<"return", [] | [Value]>
  /** Throws a `Throwable` that is known not to be null out of the function. */
  | Op<"throw", [Value]>
  /** Before the jump's own arguments, `next` receives the result, if any, and `handler` the `Throwable`, never null. */
  | { readonly kind: "try"; readonly operation: Throwing; readonly next: Jump; readonly handler: Jump };
