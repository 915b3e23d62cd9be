// A precondition in the making. The first edge to arrive suggests all that might hold, and each edge strikes some out.

import { at } from "@grail/core";
import type { Abstraction, Claim, Phi, Precondition } from "../check/certificate.ts";
import { proves, suits } from "../check/joins.ts";
import { heldIn } from "../check/locations.ts";
import type { State } from "../check/state.ts";
import { isPointer, type Lost, parameterSymbol, phiSymbol, resultSymbol, SHAPES, type Value } from "../check/values.ts";
import { showValue } from "../show.ts";
import type { Constant, Fact, Location, Operand } from "../syntax.ts";
import { guessClasses, weakerClasses } from "./class-guesses.ts";
import { guessIntegers, weakerInteger } from "./integer-guesses.ts";
import { type Effort, isInScope, type Meeting, symbolsIn } from "./meeting.ts";
import { Stated } from "./stated.ts";
import type { Survey } from "./survey.ts";

/** `guessed` means that there are new claims, which the earlier edges have yet to be asked about. */
export type Change = "none" | "weakened" | "guessed";

export class Draft implements Precondition {
  readonly parent: number | undefined;
  readonly phis = new Map<number, Phi>();
  readonly inherited = new Map<Location, string | Constant>();
  readonly lost = new Map<Location, Lost>();
  claims: readonly Claim[] = [];
  abstraction: Abstraction | undefined;
  private guessed: Claim[] = [];
  private stated: Stated | undefined;
  private readonly survey: Survey;
  private readonly block: number;
  private readonly effort: Effort;
  private isBlank = true;
  /** The pointers that some edge has brought as other than null. */
  private readonly seen = new Set<string>();
  /** No claim on classes is made twice, which is why the search ends. */
  private readonly tried = new Set<string>();

  constructor(survey: Survey, block: number, parent: number | undefined, effort: Effort) {
    this.survey = survey;
    this.block = block;
    this.parent = parent;
    this.effort = effort;
  }

  get passedOver(): readonly Fact[] {
    return this.stated?.passedOver ?? [];
  }

  /** Changes the draft so that the state meets it. */
  meet(state: State, late: boolean): Change {
    const isFirst = this.isBlank;
    this.isBlank = false;
    if (isFirst) this.copy(state);
    const reshaped = [this.meetInherited(state), this.meetPhis(state)].includes(true);
    const arrival = new Map<string, Value>();
    for (const [number, { locations }] of this.phis) {
      const value = heldIn(state, at(locations, 0));
      if (value) arrival.set(phiSymbol(this.block, number), value);
    }
    const inherits = (symbol: string): boolean => this.inherits(state, symbol);
    const isBoundAbove = (name: string): boolean => this.survey.isBoundAbove(name, this.block);
    const meeting = { state, survey: this.survey, effort: this.effort, arrival, late, inherits, isBoundAbove };
    const { requires } = at(this.survey.func.blocks, this.block);
    if (isFirst && requires) this.stated = new Stated(meeting, requires, (operand) => this.nameOf(operand));
    const isRefuted = this.stated?.meet(meeting);
    const held = this.guessed.flatMap((claim) =>
      isInScope(meeting, symbolsIn(claim)) ? this.strongest(meeting, claim) : [],
    );
    const weakened = held.length !== this.guessed.length || held.some((claim, index) => claim !== this.guessed[index]);
    this.guessed = held;
    const isDoubtful = this.guess(meeting, isFirst);
    this.claims = this.stated ? [...this.stated.claims, ...this.guessed] : this.guessed;
    this.abstraction = this.stated?.abstraction;
    if (isDoubtful) return "guessed";
    return isFirst || reshaped || isRefuted || weakened ? "weakened" : "none";
  }

  private nameOf(operand: Operand): string | Constant | undefined {
    if (typeof operand !== "string") return operand;
    for (const [number, { locations }] of this.phis)
      if (locations.includes(operand)) return phiSymbol(this.block, number);
    return this.inherited.get(operand);
  }

  private copy(state: State): void {
    const inPhis = new Set<Location>();
    at(this.survey.phis.groups, this.block).forEach((locations, number) => {
      for (const location of locations) inPhis.add(location);
      const value = locations.map((location) => heldIn(state, location)).find((each) => each !== undefined);
      this.phis.set(number, {
        locations,
        shape: !value || state.isNull(value) ? SHAPES.null : value.shape,
        nullable: false,
      });
    });
    for (const location of at(this.survey.liveness.atStart, this.block)) {
      if (inPhis.has(location)) continue;
      const value = heldIn(state, location);
      if (value) this.inherited.set(location, value.constant ?? value.symbol);
      else this.lose(state, location);
    }
  }

  private meetInherited(state: State): boolean {
    const before = this.inherited.size;
    for (const location of this.inherited.keys()) {
      if (heldIn(state, location)) continue;
      this.inherited.delete(location);
      this.lose(state, location);
    }
    return this.inherited.size < before;
  }

  private meetPhis(state: State): boolean {
    let changed = false;
    for (const [number, phi] of this.phis) {
      const wider = this.widen(state, phi);
      changed ||= wider !== phi;
      if (wider) this.phis.set(number, wider);
      else this.phis.delete(number);
    }
    return changed;
  }

  /** The least phi that both the earlier edges and this one suit, if there is any. */
  private widen(state: State, phi: Phi): Phi | undefined {
    const locations = phi.locations.filter((location) => heldIn(state, location) ?? this.lose(state, location));
    const value = heldIn(state, locations[0] ?? "");
    if (!value) return undefined;
    if (suits(state, value, phi)) return locations.length < phi.locations.length ? { ...phi, locations } : phi;
    const wider = {
      locations,
      shape: phi.shape.kind === "null" && !state.isNull(value) ? value.shape : phi.shape,
      nullable: true,
    };
    if (suits(state, value, wider)) return wider;
    const opaque = { locations, shape: SHAPES.opaque, nullable: phi.nullable || state.isNull(value) !== false };
    const mayBeOpaque = value.shape.kind === "opaque" || locations.some((location) => this.isTyped(location));
    if (mayBeOpaque && isPointer(phi) && suits(state, value, opaque)) return opaque;
    const found = `${showValue(state, value)} on one of them`;
    for (const location of locations) this.lost.set(location, { lost: "join", found });
    return undefined;
  }

  private isTyped(location: Location): boolean {
    const { requires } = at(this.survey.func.blocks, this.block);
    return requires?.facts.some((fact) => fact.kind === "type" && fact.of === location) ?? false;
  }

  /** Passes on the reason why a location is empty, if it has one. */
  private lose(state: State, location: Location): undefined {
    const held = state.locations.get(location);
    if (held && "lost" in held) this.lost.set(location, held);
  }

  /** The claim if the edge proves it, or else the best that it does prove among those that the claim implies. */
  private strongest(meeting: Meeting, claim: Claim): Claim[] {
    const holds = (each: Claim): boolean => proves(meeting.state, each, meeting.arrival);
    if (holds(claim)) return [claim];
    if (claim.kind === "atMost") return weakerInteger(meeting, claim);
    const found: Claim[] = [];
    const failed = [claim];
    for (const each of failed) {
      for (const weaker of weakerClasses(meeting, each))
        if (this.isNew(weaker)) (holds(weaker) ? found : failed).push(weaker);
    }
    return found;
  }

  /** Adds new claims that this edge proves. True if some earlier edge might not. */
  private guess(meeting: Meeting, isFirst: boolean): boolean {
    const { state, effort } = meeting;
    const subjects = new Map(meeting.arrival);
    for (const location of effort.classes && this.parent !== undefined ? this.inherited.keys() : []) {
      const value = heldIn(state, location);
      if (value && !value.constant) subjects.set(value.symbol, value);
    }
    let doubtful = false;
    for (const [symbol, value] of subjects) {
      if (!isPointer(value)) {
        const isWanted =
          effort.integers === "indices" ? this.survey.comparisons.bearsOnAccess(symbol) : effort.integers === "all";
        if (isFirst && isWanted) this.guessed.push(...guessIntegers(meeting, symbol, value));
        continue;
      }
      const isInherited = !meeting.arrival.has(symbol);
      if (isFirst && isInherited && value.nullable && state.isNull(value) === false)
        this.guessed.push({ kind: "nonNull", symbol });
      const wasSeen = this.seen.has(symbol);
      if (state.isNull(value) || (wasSeen && !effort.classes)) continue;
      this.seen.add(symbol);
      for (const claim of guessClasses(meeting, symbol, value, wasSeen)) {
        if (!isInScope(meeting, symbolsIn(claim)) || !this.isNew(claim) || !proves(state, claim, meeting.arrival))
          continue;
        this.guessed.push(claim);
        doubtful ||= wasSeen;
      }
    }
    return doubtful;
  }

  private isNew(claim: Claim): boolean {
    const before = this.tried.size;
    return this.tried.add(JSON.stringify(claim)).size > before;
  }

  private inherits(state: State, symbol: string): boolean {
    // A symbol begins with the number of its block. The variables of a `forall` have none.
    const block = Number.parseInt(symbol, 10);
    if (Number.isNaN(block))
      return (
        symbol === parameterSymbol(symbol.slice(1)) &&
        state.hasClass(symbol) &&
        this.survey.isBoundAbove(symbol.slice(1), this.block)
      );
    if (block === this.block || !this.survey.tree.dominates(block, this.block) || !state.symbols.has(symbol))
      return false;
    const end = at(this.survey.func.blocks, block).body.length;
    return block !== this.parent || (symbol !== resultSymbol(block, end) && symbol !== resultSymbol(block, end + 1));
  }
}
