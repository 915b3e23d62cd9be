// Guesses at the invariants of an int at a join: its range, and how it lies to the values that it is compared with.

import { at } from "@grail/core";
import type { Claim, Quantity } from "../check/certificate.ts";
import { proves, sumOf } from "../check/joins.ts";
import { isPointer, type Value } from "../check/values.ts";
import { type Base, WIDEST_GAP } from "./comparisons.ts";
import type { Meeting } from "./meeting.ts";

type AtMost = Extract<Claim, { kind: "atMost" }>;

const [LEAST_INT, MOST_INT] = [-(2 ** 31), 2 ** 31 - 1];

/** All the guesses hold on this edge. */
export function guessIntegers(meeting: Meeting, symbol: string, value: Value): Claim[] {
  const { state, survey } = meeting;
  const { kind } = value.shape;
  const claims: Claim[] =
    (kind === "I" || kind === "J") && state.provesNonZero(value) ? [{ kind: "nonZero", symbol }] : [];
  if (kind !== "I") return claims;

  const own: Quantity = { base: { kind: "value", symbol }, offset: 0 };
  const sum = state.sum(value);
  claims.push(...atLeast(own, state.integers.least(sum)), ...atMost(own, state.integers.most(sum)));
  for (const base of survey.comparisons.around(symbol).bases) {
    if (base.symbol === symbol || !isInScope(meeting, base)) continue;
    const other = { base, offset: 0 };
    claims.push(...widestGap(meeting, own, other, WIDEST_GAP), ...widestGap(meeting, other, own, WIDEST_GAP));
  }
  return claims;
}

/**
 * The best that this edge proves in place of a claim that it does not. Round a loop a bound could give way by one at a
 * time, at the cost of a walk each, so there it falls back to the next that the program itself suggests.
 */
export function weakerInteger(meeting: Meeting, claim: AtMost): Claim[] {
  const { state, arrival, late } = meeting;
  const { left, right } = claim;
  if (late)
    return suggestions(meeting, claim)
      .filter((each) => proves(state, each, arrival))
      .slice(0, 1);
  if (left.base && right.base) return widestGap(meeting, left, right, left.offset - 1);
  if (left.base) return atMost(left, state.integers.most(sumOf(state, left, arrival)));
  return atLeast(right, state.integers.least(sumOf(state, right, arrival)));
}

/** Weaker forms of a claim, the strongest first. */
function suggestions({ survey, arrival }: Meeting, { left, right }: AtMost): Claim[] {
  const symbols = [left, right].flatMap(({ base }) => base?.symbol ?? []);
  const own = symbols.find((symbol) => arrival.has(symbol)) ?? at(symbols, 0);
  const { limits, gaps } = survey.comparisons.around(own);
  const descending = (numbers: readonly number[]): number[] => [...new Set(numbers)].sort((a, b) => b - a);
  if (!right.base) {
    const ceilings = descending(limits.flatMap((limit) => gaps.map((gap) => limit - gap))).reverse();
    return ceilings.flatMap((most) => (most > right.offset ? atMost(left, most) : []));
  }
  // On the left, a gap and a constant lower bound are both an offset.
  const offsets = left.base ? gaps : [1, 0, -1, ...limits.flatMap((limit) => gaps.map((gap) => limit + gap))];
  const weaker = descending(offsets).filter((offset) => offset < left.offset);
  return weaker.map((offset) => ({ kind: "atMost", left: { ...left, offset }, right }));
}

function isInScope({ state, arrival, inherits }: Meeting, { kind, symbol }: Base): boolean {
  const value = arrival.get(symbol) ?? (inherits(symbol) ? state.symbols.get(symbol) : undefined);
  return value !== undefined && (kind === "value" ? value.shape.kind === "I" : isPointer(value));
}

/** `left + gap <= right`, for the widest gap from zero to `widest` that this edge proves. */
function widestGap({ state, arrival }: Meeting, left: Quantity, right: Quantity, widest: number): Claim[] {
  const claim = (gap: number): Claim => ({ kind: "atMost", left: { ...left, offset: gap }, right });
  if (widest < 0 || !proves(state, claim(0), arrival)) return [];
  let [proved, refuted] = [0, widest + 1];
  for (let gap = 1; gap < refuted; gap = (proved + refuted + 1) >> 1) {
    if (proves(state, claim(gap), arrival)) proved = gap;
    else refuted = gap;
  }
  return [claim(proved)];
}

function atLeast(own: Quantity, least: number): Claim[] {
  return least > LEAST_INT && least <= MOST_INT ? [{ kind: "atMost", left: { offset: least }, right: own }] : [];
}

function atMost(own: Quantity, most: number): Claim[] {
  return most < MOST_INT && most >= LEAST_INT ? [{ kind: "atMost", left: own, right: { offset: most } }] : [];
}
