// One edge into a block with a precondition, and what the claims of that precondition may mention.

import { variablesIn } from "@grail/tables/facts/terms";
import type { Claim } from "../check/certificate.ts";
import type { Arrival } from "../check/joins.ts";
import type { State } from "../check/state.ts";
import { freeTerms } from "../check/types.ts";
import type { Survey } from "./survey.ts";

/** Which guesses to make, beyond the named bounds and the nullness of phis. */
export interface Effort {
  /** Bounds on ints, and divisors that are not zero: for none, for those behind unguarded indices, or for all. */
  readonly integers: "none" | "indices" | "all";
  /** Relations between class variables, and what all paths have shown of inherited pointers. */
  readonly classes: boolean;
}

/** One edge into a join, as the guesses see it. */
export interface Meeting {
  readonly state: State;
  readonly survey: Survey;
  readonly effort: Effort;
  readonly arrival: Arrival;
  /** Whether the join has been walked already, as a loop's header has when a back edge arrives. */
  readonly late: boolean;
  /** Whether the symbol is in scope at the join, other than as one of its phis. */
  inherits(symbol: string): boolean;
  /** Whether the function, or a block that dominates the join, has a class variable of this name. */
  isBoundAbove(name: string): boolean;
}

/** A phi that a claim mentions may have gone since it was made, here or at any join above. */
export function isInScope({ arrival, inherits }: Meeting, symbols: readonly string[]): boolean {
  return symbols.every((symbol) => arrival.has(symbol) || inherits(symbol));
}

export function symbolsIn(claim: Claim): string[] {
  switch (claim.kind) {
    case "nonNull":
    case "nonZero":
      return [claim.symbol];
    case "atMost":
      return [claim.left, claim.right].flatMap(({ base }) => base?.symbol ?? []);
    case "subclass":
      return [claim.given, ...variablesIn([claim.sub, claim.sup])];
    case "type":
      return [claim.symbol, ...variablesIn(freeTerms(claim.type))];
  }
}
