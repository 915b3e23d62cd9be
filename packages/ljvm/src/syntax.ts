// The syntax of λJVM: JVM bytecode as functions in A-normal form, with every variable bound once.
//
// A method's local functions are kept as a flat list of blocks, so that nothing recurses on their nesting. Scope is
// dominance: a block sees what the blocks that dominate it bind, which is the `letrec` nesting that the text shows.

import type { Origin } from "@grail/core";
import type {
  Attribute,
  BinaryOperator,
  Bootstrapped,
  ClassHeader,
  ClassName,
  Descriptor,
  Literal,
  Loadable,
  MemberHeader,
  MemberRef,
  NumericType,
  PrimitiveType,
  Test,
} from "@grail/model";

export interface Program {
  readonly language: "ljvm";
  readonly version: 1;
  readonly classes: readonly Class[];
  /**
   * Present once the program is closed over its library, and then names the class whose `main` runs. A linked program
   * declares every class and member that it mentions, and has no `invokedynamic` and no `ldc`. Access flags bind it
   * no longer, and it may use `allocate`, and `invokespecial` on any instance method, which runs just as resolved.
   */
  readonly linked?: { readonly main: ClassName };
  readonly unit?: Unit;
}

/**
 * Marks a linked program as one part of a larger one, whose other parts hold the code of its native methods and may
 * extend its classes. Only the toolkit makes units: no text or JSON has this mark.
 */
export interface Unit {
  /** The classes that it declares with every instance field and every method that can override or be overridden. */
  readonly whole: readonly ClassName[];
  /** The classes whose vtables it defines. */
  readonly vtables: readonly ClassName[];
  /** The types that no other unit extends or instantiates. */
  readonly sealed: readonly ClassName[];
  /** The symbols of other units' methods, whose code is here only to be inlined. */
  readonly lent: readonly string[];
}

export interface Class extends ClassHeader {
  readonly fields: readonly Field[];
  readonly methods: readonly Method[];
  /** The file that origins in this class count their lines in. */
  readonly source?: string;
  /** The version of the class file that it came from. */
  readonly classVersion?: { readonly major: number; readonly minor: number };
  /** Set on what the linker added. */
  readonly library?: boolean;
  readonly attributes?: readonly Attribute[];
}

export interface Field extends MemberHeader {
  /** What a static field holds before its class is initialised. */
  readonly constant?: Literal;
  readonly attributes?: readonly Attribute[];
}

export interface Method extends MemberHeader {
  /** Absent if abstract or native. The first block takes `this` and the arguments, and nothing jumps to it. */
  readonly blocks?: readonly Block[];
  /** A hint that its code seldom runs, and is not worth optimising. */
  readonly cold?: boolean;
  readonly attributes?: readonly Attribute[];
}

/** A local function. It is only ever called in tail position. */
export interface Block {
  readonly name: string;
  readonly parameters: readonly Parameter[];
  readonly body: readonly Binding[];
  readonly tail: Tail;
}

export interface Parameter {
  readonly name: Variable;
  readonly type: Type;
}

/** A descriptor here is `I`, `J`, `F`, `D` or a reference type: smaller integers are ints once loaded. */
export type Type =
  | Descriptor
  /** Any of these reference types. The empty set is the type of `null`. */
  | { readonly kind: "set"; readonly members: readonly Descriptor[] }
  /**
   * Fresh from `new`, or a constructor's `this`, until `<init>` upgrades the variable to its class. Such a variable is
   * seen only by the block that binds it, and a jump passes it on at most once, so it never has an alias.
   */
  | { readonly kind: "uninitialised"; readonly class: ClassName; readonly isThis?: boolean }
  /** Where a subroutine returns to, and what it must hand back. */
  | { readonly kind: "continuation"; readonly parameters: readonly Type[] };

export type Variable = string;
export type Constant = Literal | { readonly kind: "null"; readonly type?: Descriptor };
export type Value = Variable | Constant;

/** An operation, and the name of its result if that is wanted. */
export type Binding = Operation & { readonly name?: Variable; readonly origin?: Origin };

/** What an array access moves: a primitive type, or `L` for a reference. */
export type ElementKind = PrimitiveType | "L";
export type Dispatch = "static" | "virtual" | "interface" | "special";

/** Every operation keeps its operands in `args`, in the order of the JVM's stack. */
type Op<Kind extends string, Args extends readonly Value[], Rest = unknown> = {
  readonly kind: Kind;
  readonly args: Readonly<Args>;
} & Readonly<Rest>;

export type Operation =
  | Op<"copy", [Value]>
  | Op<"ldc", [], { constant: Exclude<Loadable, Literal> }>
  | Op<"binary", [left: Value, right: Value], { operator: BinaryOperator; type: NumericType }>
  | Op<"negate", [Value], { type: NumericType }>
  | Op<"convert", [Value], { from: NumericType; to: PrimitiveType }>
  | Op<"new", [], { class: ClassName }>
  /** As `new`, but the zeroed object counts as initialised, so that a constructor's body can be inlined. */
  | Op<"allocate", [], { class: ClassName }>
  /** Initialises a class, as its first use would. */
  | Op<"initialise", [], { class: ClassName }>
  | Op<"getstatic", [], { field: MemberRef }>
  | Op<"putstatic", [Value], { field: MemberRef }>
  | Op<"getfield", [object: Value], { field: MemberRef }>
  | Op<"putfield", [object: Value, value: Value], { field: MemberRef }>
  /** `onInterface` marks a static or special call whose owner is an interface. */
  | Op<"invoke", Value[], { dispatch: Dispatch; method: MemberRef; onInterface?: boolean }>
  | Op<"invokedynamic", Value[], { site: Bootstrapped }>
  /** `type` is the array's own type, and there is a length for each of its leading dimensions. */
  | Op<"newarray", [length: Value, ...inner: Value[]], { type: Descriptor }>
  | Op<"length", [array: Value]>
  | Op<"load", [array: Value, index: Value], { element: ElementKind }>
  | Op<"store", [array: Value, index: Value, value: Value], { element: ElementKind }>
  | Op<"checkcast", [Value], { class: ClassName }>
  | Op<"instanceof", [Value], { class: ClassName }>
  /** To an interface or an array of one, where the JVM asks no proof. Bytecode does nothing; other engines cast. */
  | Op<"coerce", [Value], { class: ClassName }>
  /** Throws `NullPointerException` on null, and has no result. */
  | Op<"nullcheck", [Value]>
  | Op<"monitorenter", [Value]>
  | Op<"monitorexit", [Value]>;

export interface Jump {
  readonly target: string;
  readonly args: readonly Value[];
}

export interface Case {
  readonly key: number;
  readonly jump: Jump;
}

export type Tail = Transfer & { readonly origin?: Origin };

export type Transfer =
  | { readonly kind: "jump"; readonly jump: Jump }
  /** `type` is `L` to compare references, with `eq` or `ne`. */
  | Op<"if", [left: Value, right: Value], { test: Test; type: NumericType | "L"; ifTrue: Jump; ifFalse: Jump }>
  | Op<"switch", [Value], { cases: readonly Case[]; otherwise: Jump }>
  | Op<"return", [] | [Value]>
  /** Always leaves the method. A throw that the method catches is a jump. */
  | Op<"throw", [Value]>
  /**
   * An operation with a handler. Before the jump's own arguments, `next` receives the result, if the operation has
   * one, and `handler` receives the exception, as a `Throwable` whose class it tests itself.
   */
  | { readonly kind: "try"; readonly operation: Operation; readonly next: Jump; readonly handler: Jump }
  /**
   * `jsr`. Before the jump's own arguments, `subroutine` receives a continuation, and `next` receives what that is
   * resumed with. The continuation is a closure: `next` and its arguments see the variables as they were here.
   */
  | { readonly kind: "jsr"; readonly subroutine: Jump; readonly next: Jump }
  /** `ret`. */
  | Op<"resume", [continuation: Value, ...results: Value[]]>;
