// What inference tells the checker about one function. None of it is believed: a wrong one can only be rejected.

import type { Binder, ClassTerm } from "@grail/tables/syntax";
import type { Constant, Location, Type } from "../syntax.ts";
import type { Lost, Shape } from "./values.ts";

export interface Certificate {
  readonly liveness: LiveLocations;
  /** By block number. A block with a single way in needs none, since it continues the state of that edge. */
  readonly preconditions: ReadonlyMap<number, Precondition>;
}

/** The checker forgets every location that these leave out, so one that is wrongly left out cannot be read again. */
export interface LiveLocations {
  readonly atStart: readonly Iterable<Location>[];
  /** By block and position: what outlives a call, a primitive or an allocation. Needed only with real registers. */
  readonly across: readonly ReadonlyMap<number, readonly Location[]>[];
}

export interface Precondition {
  /**
   * The block whose symbols and facts, as they stand before its tail, this one inherits. Without it, this block
   * inherits from the first edge to it, and every other edge must come from below the block itself: it heads a loop.
   */
  readonly parent?: number;
  /** By number, which with the block's gives each its symbol. */
  readonly phis: ReadonlyMap<number, Phi>;
  /** The locations that hold the same symbol or constant on every edge. */
  readonly inherited: ReadonlyMap<Location, string | Constant>;
  readonly lost: ReadonlyMap<Location, Lost>;
  readonly claims: readonly Claim[];
  readonly abstraction?: Abstraction;
}

/** New class variables, and the types that they give to some values. Each edge chooses its own classes, as a call does. */
export interface Abstraction {
  readonly forall: readonly Binder[];
  /** For each binder, the name by which the blocks below know it. */
  readonly names: readonly string[];
  readonly parameters: readonly Type[];
  /** For each parameter, a phi, an inherited symbol or a constant. */
  readonly values: readonly (string | Constant)[];
}

/** A new symbol and class variable, for whatever each edge leaves in all of these locations. */
export interface Phi {
  readonly locations: readonly Location[];
  readonly shape: Shape;
  readonly nullable: boolean;
}

/** A fact about phis and inherited symbols, which each edge proves and the block assumes. */
export type Claim =
  | { readonly kind: "nonNull" | "nonZero"; readonly symbol: string }
  /** Null has no class, so this holds only if the symbol `given` is not null. */
  | { readonly kind: "subclass"; readonly sub: ClassTerm; readonly sup: ClassTerm; readonly given: string }
  | { readonly kind: "atMost"; readonly left: Quantity; readonly right: Quantity }
  | { readonly kind: "type"; readonly symbol: string; readonly type: Type };

/** A constant, plus an int or the length of an array. */
export interface Quantity {
  readonly base?: { readonly kind: "value" | "length"; readonly symbol: string };
  readonly offset: number;
}
