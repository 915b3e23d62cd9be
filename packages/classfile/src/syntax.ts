// A class file as plain data (JVMS chapter 4). Attributes stay as bytes until someone asks what is in them.

import type {
  BinaryOperator,
  Bootstrapped,
  ClassHeader,
  ClassName,
  Descriptor,
  Loadable,
  MemberHeader,
  MemberRef,
  NumericType,
  PrimitiveType,
  Test,
} from "@grail/model";
import type { ConstantPool } from "./pool.ts";

export const MAGIC = 0xcafebabe;
/** Java 1.0. */
export const OLDEST_VERSION = 45;
/** Java 25. */
export const NEWEST_VERSION = 69;

export interface Version {
  readonly major: number;
  readonly minor: number;
}

export interface ClassFile extends ClassHeader {
  /** Where the bytes came from, for diagnostics. */
  readonly file: string;
  readonly version: Version;
  readonly pool: ConstantPool;
  readonly fields: readonly Member[];
  readonly methods: readonly Member[];
  readonly attributes: readonly RawAttribute[];
}

export interface Member extends MemberHeader {
  readonly attributes: readonly RawAttribute[];
}

export interface RawAttribute {
  readonly name: string;
  readonly bytes: Uint8Array;
}

export interface Code {
  readonly maxStack: number;
  readonly maxLocals: number;
  /** In bytes. */
  readonly length: number;
  readonly instructions: readonly Decoded[];
  readonly handlers: readonly Handler[];
  /** In order of offset. */
  readonly lines: readonly LineEntry[];
  readonly variables: readonly LocalVariable[];
  /** All of them, the two tables above included. */
  readonly attributes: readonly RawAttribute[];
}

/** Covers the offsets from `start` up to but not including `end`. Without a class, it catches everything. */
export interface Handler {
  readonly start: number;
  readonly end: number;
  readonly target: number;
  readonly class?: ClassName;
}

export interface LineEntry {
  readonly offset: number;
  readonly line: number;
}

export interface LocalVariable {
  readonly start: number;
  readonly end: number;
  readonly slot: number;
  readonly name: string;
  readonly descriptor: Descriptor;
}

export interface Decoded {
  readonly offset: number;
  /** After `wide`, the opcode that it widens. */
  readonly opcode: number;
  readonly instruction: Instruction;
}

/** What a local variable or a stack entry holds. `L` is any reference. */
export type ValueKind = NumericType | "L";

export type Shuffle = "pop" | "pop2" | "dup" | "dup_x1" | "dup_x2" | "dup2" | "dup2_x1" | "dup2_x2" | "swap";

export interface SwitchCase {
  readonly key: number;
  readonly target: number;
}

/** What an instruction does, whichever encoding it came in: `iconst_1`, `bipush 1` and `ldc 1` are all one. */
export type Instruction =
  | { readonly kind: "nop" | "null" | "athrow" }
  | { readonly kind: "arraylength" | "monitorenter" | "monitorexit" }
  | { readonly kind: "constant"; readonly constant: Loadable }
  | { readonly kind: "load" | "store"; readonly type: ValueKind; readonly slot: number }
  | { readonly kind: "iinc"; readonly slot: number; readonly by: number }
  /** `B` stands for booleans as well as bytes. */
  | { readonly kind: "arrayload" | "arraystore"; readonly element: Exclude<PrimitiveType, "Z"> | "L" }
  | { readonly kind: "shuffle"; readonly shuffle: Shuffle }
  | { readonly kind: "binary"; readonly operator: BinaryOperator; readonly type: NumericType }
  | { readonly kind: "negate"; readonly type: NumericType }
  | { readonly kind: "convert"; readonly from: NumericType; readonly to: PrimitiveType }
  /** With one operand, the other is zero or null. Every target is an offset from the start of the code. */
  | {
      readonly kind: "if";
      readonly test: Test;
      readonly type: "I" | "L";
      readonly operands: 1 | 2;
      readonly target: number;
    }
  | { readonly kind: "goto" | "jsr"; readonly target: number }
  | { readonly kind: "ret"; readonly slot: number }
  | { readonly kind: "switch"; readonly cases: readonly SwitchCase[]; readonly otherwise: number }
  | { readonly kind: "return"; readonly type: ValueKind | "V" }
  | { readonly kind: "getstatic" | "putstatic" | "getfield" | "putfield"; readonly field: MemberRef }
  | {
      readonly kind: "invoke";
      readonly dispatch: "static" | "virtual" | "interface" | "special";
      readonly method: MemberRef;
      /** Whether the constant pool calls the owner an interface. */
      readonly onInterface: boolean;
    }
  | { readonly kind: "invokedynamic"; readonly site: Bootstrapped }
  | { readonly kind: "new" | "checkcast" | "instanceof"; readonly class: ClassName }
  /** `type` is the array's own type, and `dimensions` counts the lengths on the stack. */
  | { readonly kind: "newarray"; readonly type: Descriptor; readonly dimensions: number };
