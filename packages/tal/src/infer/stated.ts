// What a block's `requires` says, as claims. They are never weakened: one that an edge does not prove is passed over.

import { attempt } from "@grail/core";
import { classVariable, innermost, substituteTerm, variableIn, variablesIn } from "@grail/tables/facts/terms";
import type { Binder, ClassTerm } from "@grail/tables/syntax";
import type { Abstraction, Claim, Quantity as Measure } from "../check/certificate.ts";
import { constantValue } from "../check/constants.ts";
import { meets, proves } from "../check/joins.ts";
import { freeTerms, mapSignature, mapType } from "../check/types.ts";
import { parameterSymbol } from "../check/values.ts";
import type { Constant, Fact, Operand, Quantity, Requirement, Type } from "../syntax.ts";
import { isInScope, type Meeting, symbolsIn } from "./meeting.ts";

type Typing = Extract<Fact, { kind: "type" }>;

/** The symbol or the constant that an operand is on entry to the block, if it has a value there. */
type Naming = (operand: Operand) => string | Constant | undefined;

export class Stated {
  /** The facts that some edge does not prove, or that speak of what is not there. */
  readonly passedOver: Fact[] = [];
  abstraction: Abstraction | undefined;
  private readonly claimed = new Map<Fact, Claim>();
  /** The facts that mention the block's own class variables. They stand or fall together. */
  private readonly abstracted: readonly Typing[];

  constructor(meeting: Meeting, { forall = [], facts }: Requirement, nameOf: Naming) {
    const own = new Set<string | undefined>(forall.map(({ name }) => name));
    const isAbstract = (fact: Fact): fact is Typing =>
      fact.kind === "type" && freeTerms(fact.type).some((term) => own.has(variableIn(term)));
    this.abstracted = facts.filter(isAbstract);
    this.abstraction = forall.length > 0 ? abstractionOf(meeting, forall, this.abstracted, nameOf) : undefined;
    if (!this.abstraction) this.passOver(this.abstracted);
    for (const fact of facts.filter((each) => !isAbstract(each))) {
      // A constant already has every type that it could be given.
      if (fact.kind !== "atMost" && typeof nameOf(fact.of) === "object") continue;
      const claim = claimOf(meeting, fact, nameOf);
      if (claim) this.claimed.set(fact, claim);
      else this.passOver([fact]);
    }
  }

  get claims(): Claim[] {
    return [...this.claimed.values()];
  }

  /** Keeps what this edge proves. True if anything goes. */
  meet(meeting: Meeting): boolean {
    const { state, arrival } = meeting;
    const before = this.passedOver.length;
    for (const [fact, claim] of this.claimed) {
      // A claim may be senseless, as one on the length of a number is.
      const outcome = attempt(() => isInScope(meeting, symbolsIn(claim)) && proves(state, claim, arrival));
      if (outcome.ok && outcome.value) continue;
      this.claimed.delete(fact);
      this.passOver([fact]);
    }
    const { abstraction } = this;
    if (!abstraction || isMet(meeting, abstraction)) return this.passedOver.length > before;
    this.abstraction = undefined;
    this.passOver(this.abstracted);
    return true;
  }

  private passOver(facts: readonly Fact[]): void {
    for (const fact of facts) this.passedOver.push(fact);
  }
}

function isMet(meeting: Meeting, abstraction: Abstraction): boolean {
  const symbols = abstraction.values.filter((name) => typeof name === "string");
  const variables = variablesIn(freeTerms({ kind: "code", ...abstraction }));
  return isInScope(meeting, [...symbols, ...variables]) && meets(meeting.state, abstraction, meeting.arrival);
}

function abstractionOf(
  meeting: Meeting,
  forall: readonly Binder[],
  typings: readonly Typing[],
  nameOf: Naming,
): Abstraction | undefined {
  const signature = { forall, parameters: typings.map(({ type }) => type) };
  const values = typings.flatMap(({ of }) => nameOf(of) ?? []);
  const names = new Set(forall.map(({ name }) => name));
  const areNew = names.size === forall.length && ![...names].some((name) => meeting.isBoundAbove(name));
  const exist = values.every(
    (name) => typeof name === "string" || attempt(() => constantValue(meeting.state, name)).ok,
  );
  if (!areNew || !exist || values.length < typings.length || !isDeclared(meeting, { kind: "code", ...signature }))
    return undefined;
  return { forall, ...mapSignature(signature, inState), names: [...names], values };
}

function claimOf(meeting: Meeting, fact: Fact, nameOf: Naming): Claim | undefined {
  if (fact.kind === "atMost") {
    const [left, right] = [measureOf(fact.left, nameOf), measureOf(fact.right, nameOf)];
    return left && right && { kind: "atMost", left, right };
  }
  const symbol = nameOf(fact.of);
  if (typeof symbol !== "string") return undefined;
  if (fact.kind === "nonZero") return { kind: "nonZero", symbol };
  return isDeclared(meeting, fact.type) ? { kind: "type", symbol, type: mapType(fact.type, inState) } : undefined;
}

/** A constant becomes part of the offset. None is an array, so the length of one is zero. */
function measureOf({ base, offset }: Quantity, nameOf: Naming): Measure | undefined {
  if (!base) return { offset };
  const name = nameOf(base.of);
  if (typeof name === "string") return { base: { kind: base.kind, symbol: name }, offset };
  if (base.kind === "length") return name && { offset };
  return name?.kind === "int" ? { offset: offset + name.value } : undefined;
}

function isDeclared({ state }: Meeting, type: Type): boolean {
  return freeTerms(type)
    .map(innermost)
    .every((term) => typeof term !== "string" || state.context.layout.exists(term));
}

/** A term, with the checker's name for its variable. */
function inState(term: ClassTerm): ClassTerm {
  const name = variableIn(term);
  return name === undefined ? term : substituteTerm(term, new Map([[name, classVariable(parameterSymbol(name))]]));
}
