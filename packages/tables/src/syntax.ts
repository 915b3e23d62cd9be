// The declarations that LILC and TAL share: classes, static fields, vtables and entries, and classes as types name them.

import type { ClassName, Descriptor } from "@grail/model";

export interface ClassTable {
  /** Array classes are not declared: `T[]` exists for every `T`, with `Object`'s methods. */
  readonly classes: readonly ClassDeclaration[];
  /** Static fields. Each starts as zero or null. */
  readonly globals: readonly Member[];
  /** How many supertype tags every vtable holds. */
  readonly displayWidth: number;
}

export interface ClassDeclaration {
  readonly name: ClassName;
  /** Only an `open` or a `final` class has instances, and a `final` one has no subclass. */
  readonly kind: "open" | "final" | "abstract" | "interface";
  /** Absent for `java/lang/Object` alone. An interface names `java/lang/Object`. */
  readonly parent?: ClassName;
  readonly interfaces: readonly ClassName[];
  /** The fields that this class adds. */
  readonly fields: readonly Member[];
  /** The vtable slots that this class adds, or an interface's own itable slots. Descriptors leave `this` out. */
  readonly methods: readonly Member[];
}

/** A label is unique in its program. A reference in a descriptor means that class or a subclass, or null. */
export interface Member {
  readonly label: string;
  readonly descriptor: Descriptor;
}

/** The static data behind the objects of one class. The verifiers check every entry against the class table. */
export interface Vtable {
  readonly class: ClassName;
  /** Must be the class's own tag. */
  readonly tag: ClassName;
  /** The element class's tag, for an array of references and for nothing else. */
  readonly element?: ClassName;
  /** `displayWidth` tags of supertypes, in any order. A cast that knows where to look need not search. */
  readonly display: readonly ClassName[];
  /** One for each interface with slots that the class implements, directly or not. */
  readonly itables: readonly Itable[];
  /** A function for each slot, inherited ones first. */
  readonly methods: readonly string[];
}

export interface Itable {
  readonly interface: ClassName;
  readonly methods: readonly string[];
}

/** A class, in a type: a name, a class variable, or the element class of a class of reference arrays. */
export type ClassTerm =
  | ClassName
  | { readonly kind: "variable"; readonly name: string }
  | { readonly kind: "element"; readonly of: ClassTerm };

/** Binds a class variable that is a subclass of each of `upper`, and a superclass of each of `lower`. */
export interface Binder {
  readonly name: string;
  readonly upper: readonly ClassTerm[];
  readonly lower?: readonly ClassTerm[];
}

/** The functions that the runtime calls. They take nothing. */
export interface Entries {
  /** Returns nothing. If it returns, the status is 0; if it throws, 1. */
  readonly start: string;
  /** Each returns a `Throwable`, which is thrown from the call or the allocation that could not go on. */
  readonly stackOverflow: string;
  readonly outOfMemory: string;
}

/** Where a function comes from, for listings, stack traces and optimisers. It has no bearing on its meaning. */
export interface Provenance {
  /** The method that it came from, as a stack trace names it: `geometry.Circle.area`. */
  readonly method?: string;
  /** The file that its origins count their lines in. */
  readonly source?: string;
  readonly library?: boolean;
  /** A hint that it seldom runs, and is not worth optimising. */
  readonly cold?: boolean;
}

/**
 * What a unit, which is a part of a program that is compiled by itself, takes from other units. Its verifier assumes
 * all this, and the link check holds the other units to it. Only the toolkit makes units: no text or JSON has imports.
 */
export interface Imports<Signature> {
  readonly functions: readonly (Signature & { readonly name: string })[];
  readonly vtables: readonly ClassName[];
  /** For a slice of a whole program, all of that program's vtables. Optimisers may read them, and no verifier does. */
  readonly allVtables?: readonly Vtable[];
}
