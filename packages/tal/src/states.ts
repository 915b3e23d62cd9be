// The inferred state before each instruction, as plain data and as comments in a listing.

import { at, type Line, type Listing, type PrintOptions } from "@grail/core";
import { isArray } from "@grail/model";
import { checkClassTable } from "@grail/tables/check/classes";
import { constant, plus, type Sum } from "@grail/tables/facts/integers";
import { ownerOf } from "@grail/tables/text/print";
import { type Context, contextOf } from "./check/context.ts";
import { checkFunction, checkLabels } from "./check/function.ts";
import { heldIn } from "./check/locations.ts";
import type { State } from "./check/state.ts";
import type { Value } from "./check/values.ts";
import { infer } from "./infer/index.ts";
import { liveLocations, readsOf, writeOf } from "./operands.ts";
import { print, showOperand } from "./print.ts";
import { showClassBounds, showSum, showSymbol, showTypeOf } from "./show.ts";
import type { Block, Func, Location, Program } from "./syntax.ts";

export interface InferredState {
  /** The live locations. `value` is a constant, or a name such as `#1` that facts use and equal values share. */
  readonly locations: readonly { readonly location: Location; readonly type: string; readonly value: string }[];
  /** The bounds of their class variables: `a << Shape`. */
  readonly classes: readonly string[];
  /** What is known of their ints and lengths: `#1 < length(#2)`. */
  readonly facts: readonly string[];
  /** At a call or an allocation, once registers are allocated: what the collector traces. */
  readonly roots?: readonly Location[];
}

/** Facts are shown between every two of this many ints and lengths. */
const MOST_RELATED = 12;

/**
 * The state before each instruction and tail that can run, in the functions that `only` passes. A faulty block has
 * states as far as its fault.
 */
export function inferredStates(program: Program, only?: PrintOptions["only"]): Map<object, InferredState> {
  const states = new Map<object, InferredState>();
  if (checkClassTable(program).length > 0) return states;
  const context = contextOf(program);
  for (const func of program.functions) {
    if (only?.(ownerOf(func)) === false) continue;
    if (checkLabels(func).length === 0) collect(context, func, states);
  }
  return states;
}

/** The listing, with the whole state at the head of each block, and before each other instruction what is new. */
export function printWithTypes(program: Program, options: PrintOptions = {}): Listing {
  const states = inferredStates(program, options.only);
  let shown = new Set<string>();
  return print(program, options).flatMap((line): Line[] => {
    const state = line.node && states.get(line.node);
    const parts = state ? partsOf(state) : [];
    const news = parts.filter((part) => !shown.has(part));
    const isTail = line.node !== undefined && ("ifTrue" in line.node || "handler" in line.node);
    shown = new Set(isTail ? [] : parts);
    const comments = [news.join(", "), state?.roots ? `roots: ${state.roots.join(", ") || "none"}` : ""];
    return [...comments.filter(Boolean).map((text) => ({ text: `    ; ${text}`, owner: line.owner })), line];
  });
}

/** The state on one line. */
export function showState(state: InferredState): string {
  return partsOf(state).join(", ");
}

function partsOf({ locations, classes, facts }: InferredState): string[] {
  return [...locations.map(({ location, type, value }) => `${location}: ${type} = ${value}`), ...classes, ...facts];
}

function collect(context: Context, func: Func, states: Map<object, InferredState>): void {
  const { liveOut } = liveLocations(func);
  const live = func.blocks.map((block, index) => liveBefore(block, at(liveOut, index)));
  const withRoots: (() => void)[] = [];
  checkFunction(context, func, infer(context, func), (state) => {
    const { node, position, roots } = state;
    const described = describe(state, at(at(live, state.block), position));
    // The roots are known only once the instruction has been checked.
    withRoots.push(() =>
      states.set(node, roots.has(position) ? { ...described, roots: roots.get(position) } : described),
    );
  });
  for (const record of withRoots) record();
}

function liveBefore({ body, tail }: Block, liveOut: ReadonlySet<Location>): Location[][] {
  const live = new Set([...liveOut, ...readsOf(tail)]);
  const lists = [[...live]];
  for (const instruction of body.toReversed()) {
    live.delete(writeOf(instruction) ?? "");
    for (const location of readsOf(instruction)) live.add(location);
    lists.push([...live]);
  }
  return lists.reverse();
}

function describe(state: State, live: readonly Location[]): InferredState {
  const held = live
    .toSorted((a, b) => a.charCodeAt(0) - b.charCodeAt(0) || a.length - b.length || (a < b ? -1 : 1))
    .flatMap((location) => {
      const value = heldIn(state, location);
      return value ? [{ location, value }] : [];
    });
  const values = held.map(({ value }) => value);
  // Asking leaves facts behind, which must not help the check.
  state.enter();
  const described = {
    locations: held.map(({ location, value }) => ({
      location,
      type: showTypeOf(state, value),
      value: nameOf(state, value),
    })),
    classes: [...new Set(values.flatMap((value) => showClassBounds(state, value)))],
    facts: factsAbout(state, values),
  };
  state.leave();
  return described;
}

function nameOf(state: State, value: Value): string {
  if (value.constant) return showOperand(value.constant);
  return value.shape.kind === "I" ? showSum(state, state.sum(value)) : showSymbol(state, value.symbol);
}

function factsAbout(state: State, values: readonly Value[]): string[] {
  const { integers } = state;
  const symbols = new Set(values.flatMap((value) => quantityOf(state, value)?.symbol || []));
  const sums = [...symbols].map((symbol) => ({ symbol, offset: 0 }));
  const facts = sums.flatMap((sum) => rangeOf(state, sum));
  for (const low of sums.slice(0, MOST_RELATED)) {
    for (const high of sums.slice(0, MOST_RELATED)) {
      if (low === high || integers.most(low) <= integers.least(high) || !integers.proves(low, high)) continue;
      facts.push(`${showSum(state, low)} ${integers.proves(plus(low, 1), high) ? "<" : "<="} ${showSum(state, high)}`);
    }
  }
  return facts;
}

function quantityOf(state: State, value: Value): Sum | undefined {
  if (value.shape.kind === "I") return state.sum(value);
  if (value.shape.kind !== "object") return undefined;
  const holdsArray = state.supposingNotNull(value, () => state.classes.namedBounds(value.of).some(isArray));
  return holdsArray ? state.length(value) : undefined;
}

/** Bounds that say no more than "an int" or "a length" are left out. */
function rangeOf(state: State, sum: Sum): string[] {
  const { integers } = state;
  const [name, least, most] = [showSum(state, sum), integers.least(sum), integers.most(sum)];
  const isZeroExcluded = least <= 0 && most >= 0 && integers.provesNonZero(sum);
  return [
    ...(least > -(2 ** 30) && !(least === 0 && name.startsWith("length")) ? [`${least} <= ${name}`] : []),
    ...(integers.proves(sum, constant(2 ** 30)) ? [`${name} <= ${most}`] : []),
    ...(isZeroExcluded ? [`${name} != 0`] : []),
  ];
}
