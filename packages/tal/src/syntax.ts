// The syntax of TAL: a register machine with frames and byte offsets. Only function signatures need types.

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
  readonly language: "tal";
  /** 1 unless it has a precondition, a class argument, or a type that version 1 lacks: see `versionOf`. */
  readonly version: 1 | 2;
  /** Before `regalloc` every location is virtual. After it none is, and calls follow the target's convention. */
  readonly registers: "virtual" | "x86-64";
  readonly vtables: readonly Vtable[];
  readonly functions: readonly Func[];
  readonly entries: Entries;
  readonly imports?: Imports<Signature>;
}

/**
 * A letter and a number: `r0` is a general register, `f0` a float register, `s0` a frame slot, and `a0` a word of the
 * area that takes the arguments for which no register is left. `v0` and `x0` are virtual general and float registers,
 * which belong to one activation, so that calls leave them alone. A call leaves nothing else alone but the slots.
 */
export type Location = string;

/** The types of signatures and annotations. What the checker infers is finer. */
export type Type = NumericType | Pointer;

/** Only the outermost `nullable` counts: that of a `body` or a `base` is passed over. */
export type Pointer = Referent & { readonly nullable?: boolean };

type Referent =
  /** An instance of some class that is a subclass of each bound. It is short for `Some([a << bounds] Ins(a))`. */
  | { readonly kind: "sub"; readonly bounds: readonly ClassTerm[] }
  /** An instance of exactly this class. */
  | { readonly kind: "instance"; readonly of: ClassTerm }
  | { readonly kind: "tag" | "vtable"; readonly of: ClassTerm }
  | ({ readonly kind: "code" } & Signature)
  /** A `body`, for some classes within the binders' bounds. */
  | { readonly kind: "some"; readonly binders: readonly Binder[]; readonly body: Pointer }
  /** A `base` that has these fields. Without a base it is static data, or any pointer at all if it has no field. */
  | { readonly kind: "record"; readonly base?: Pointer; readonly fields: readonly Field[] };

export interface Signature {
  /** A bound may mention any variable of its own list. */
  readonly forall?: readonly Binder[];
  readonly parameters: readonly Type[];
  readonly result?: Type;
}

export interface Field {
  /** An offset in bytes, or a part of an array. */
  readonly at: number | "length" | "elements";
  readonly type: PrimitiveType | Pointer;
  readonly mutable?: boolean;
}

export interface Typed {
  readonly location: Location;
  readonly type: Type;
}

export interface Func extends Provenance {
  readonly name: string;
  /** A caller need not say what these stand for: the checker reads it off the arguments. */
  readonly forall?: readonly Binder[];
  readonly parameters: readonly Typed[];
  readonly result?: Type;
  /** How many slots the frame has. */
  readonly frame: number;
  /** In the order in which they are laid out. The first is the entry, and nothing jumps to it. */
  readonly blocks: readonly Block[];
}

export interface Block {
  readonly name: string;
  /** An optional claim about the state on entry. It is checked, never needed. */
  readonly expects?: readonly Typed[];
  readonly requires?: Requirement;
  /** A hint that the block seldom runs. */
  readonly cold?: boolean;
  readonly body: readonly Instruction[];
  readonly tail: Tail;
}

/**
 * A block's precondition, as far as whoever wrote the block knows it. It is only a guess for inference to start from:
 * what every edge proves is kept and the rest is passed over, so a wrong one does no more harm than a missing one.
 */
export interface Requirement {
  /** Classes that each edge may choose for itself. Their names hold in the blocks that this one dominates. */
  readonly forall?: readonly Binder[];
  readonly facts: readonly Fact[];
}

export type Fact =
  | { readonly kind: "type"; readonly of: Operand; readonly type: Type }
  | { readonly kind: "nonZero"; readonly of: Operand }
  /** `left <= right`, over true integers. */
  | { readonly kind: "atMost"; readonly left: Quantity; readonly right: Quantity };

/** A constant, plus an int or the length of an array. */
export interface Quantity {
  readonly base?: { readonly kind: "value" | "length"; readonly of: Operand };
  readonly offset: number;
}

export type Constant =
  | Literal
  | { readonly kind: "null" }
  | { readonly kind: "tag" | "vtable"; readonly class: ClassName }
  | { readonly kind: "function"; readonly name: string };

export type Operand = Location | Constant;

/** `base + offset`, or `base + offset + index * scale` for an element of an array. Both locations are registers. */
export interface Address {
  readonly base: Location;
  readonly offset: number;
  readonly index?: { readonly location: Location; readonly scale: number };
}

/** What a memory access moves: a primitive type, or `L` for a pointer. A store to `Z` keeps the lowest bit. */
export type Width = PrimitiveType | "L";

export type Instruction = Operation & { readonly origin?: Origin };

type Op<Kind extends string, Args extends readonly Operand[], Rest = unknown> = {
  readonly kind: Kind;
  readonly args: Readonly<Args>;
} & Readonly<Rest>;

/**
 * An instruction reads `args` and its `address`, then writes `to`. Any of `args` may be a register, a slot or a
 * constant, and `to` may be any of them too. But `to` is a register of the result's own file, except in a `move`.
 */
export type Operation =
  | Op<"move", [Operand], { to: Location }>
  /** Exactly the JVM's operation. An integer `div` or `rem` needs a divisor that is known not to be zero. */
  | Op<"binary", [left: Operand, right: Operand], { to: Location; operator: BinaryOperator; type: NumericType }>
  | Op<"negate", [Operand], { to: Location; type: NumericType }>
  | Op<"convert", [Operand], { to: Location; from: NumericType; type: PrimitiveType }>
  /** A conditional move of ints or longs, on a test of ints or longs. */
  | Op<
      "select",
      [left: Operand, right: Operand, ifTrue: Operand, ifFalse: Operand],
      { to: Location; test: MachineTest; compared: "I" | "J"; type: "I" | "J" }
    >
  /** A primitive that is one machine instruction or so, and leaves the other registers alone. */
  | Op<"intrinsic", [Operand], { to: Location; primitive: Intrinsic }>
  | Op<"load", [], { to: Location; width: Width; address: Address }>
  | Op<"store", [Operand], { width: PrimitiveType; address: Address }>
  /** The only way to put a reference in an object, so that the collector's barrier has one place to be. */
  | Op<"storeref", [Operand], { address: Address }>
  | Op<"getglobal", [], { to: Location; label: string }>
  | Op<"setglobal", [Operand], { label: string }>
  /** Follows the convention of a call, but never collects or throws. */
  | Op<"primitive", Operand[], { to?: Location; primitive: Primitive }>
  | Throwing;

export type Intrinsic = Extract<Primitive, "sqrt" | "floatToBits" | "bitsToFloat" | "doubleToBits" | "bitsToDouble">;

/** The instructions that can throw, which are also those at which the collector can run. */
export type Throwing =
  /**
   * After allocation, the arguments and `to` are the very locations that the convention names. `classArgs` is the first
   * guess at the callee's class variables.
   */
  | Op<"call", [callee: Operand, ...arguments: Operand[]], { to?: Location; classArgs?: readonly ClassTerm[] }>
  /** Both give a zeroed object with its header set, and keep every other register. */
  | Op<"alloc", [], { to: Location; class: ClassName }>
  | Op<"allocarray", [length: Operand], { to: Location; class: ClassName }>;

export type Tail = Transfer & { readonly origin?: Origin };

export type Transfer =
  | { readonly kind: "jump"; readonly target: string }
  /** `type` is `L` to compare pointers, with `eq` or `ne`: objects, tags or vtables, with each other or with null. */
  | Op<
      "branch",
      [left: Operand, right: Operand],
      { test: MachineTest; type: NumericType | "L"; ifTrue: string; ifFalse: string }
    >
  /** A jump table. The index must be known to lie within it. */
  | Op<"table", [index: Operand], { targets: readonly string[] }>
  /** After allocation, the operand is the convention's result register. */
  | Op<"return", [] | [Operand]>
  | Op<"throw", [Operand]>
  /**
   * An instruction with a handler. Its result is written only on the way to `next`. The handler finds the `Throwable`
   * in `exception`, which after allocation is the convention's result register, and otherwise sees only the slots.
   */
  | {
      readonly kind: "try";
      readonly operation: Throwing;
      readonly next: string;
      readonly handler: string;
      readonly exception: Location;
    };
