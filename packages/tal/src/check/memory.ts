// The rules for loads and stores. An address means something only as a place in what its base points to.

import { at } from "@grail/core";
import type { Descriptor } from "@grail/model";
import { constant, plus } from "@grail/tables/facts/integers";
import { OBJECT_LAYOUT, sizeOf } from "@grail/tables/memory/layout";
import { showBounds, showValue } from "../show.ts";
import type { Address, Width } from "../syntax.ts";
import { SUFFIXES } from "../text/mnemonics.ts";
import type { Of } from "./arithmetic.ts";
import { fits, pack } from "./fits.ts";
import { read, readNumber, readPointer, register } from "./locations.ts";
import { contents, type Place, placesIn, variable } from "./places.ts";
import type { State } from "./state.ts";
import { typeOfDescriptor } from "./types.ts";
import type { Value } from "./values.ts";

export function load(state: State, { address, width }: Of<"load">): Value {
  return contents(state, state.result, placesAt(state, address, width));
}

/** The place is mutable, and the value fits it. */
export function store(state: State, operation: Of<"store" | "storeref">): void {
  const places = placesAt(state, operation.address, operation.kind === "store" ? operation.width : "L");
  const [first, ...others] = places.filter(({ mutable }) => mutable);
  if (!first) state.fail("read-only", "only fields and elements can be written");
  const value = read(state, operation.args[0]);
  if (!others.some(({ type }) => fits(state, value, type))) pack(state, value, first.type, "the stored value");
}

export function getGlobal(state: State, { label }: Of<"getglobal">): Value {
  return contents(state, state.result, [variable(global(state, label))]);
}

export function setGlobal(state: State, { label, args }: Of<"setglobal">): void {
  pack(state, read(state, args[0]), typeOfDescriptor(global(state, label)), "the stored value");
}

function global(state: State, label: string): Descriptor {
  return state.context.globals.get(label) ?? state.fail("unknown-global", `there is no global ${label}`);
}

/** The base is not null, there is a place at the offset, and the access has that place's width. */
function placesAt(state: State, address: Address, width: Width): Place[] {
  const { offset, index } = address;
  const base = readPointer(state, register(state, address.base));
  let known = index ? [] : placesIn(state, base, offset);
  if (known.length === 0) known = elementsAt(state, base, address, width);
  if (known.length === 0 || offset !== (offset | 0)) {
    const where = index ? "an indexed address" : `offset ${offset}`;
    return state.fail("bad-offset", `nothing is known to lie at ${where}`, { found: showValue(state, base) });
  }
  const places = known.filter((place) => place.width === width);
  if (places.length > 0) return places;
  return state.fail("wrong-width", "the access does not match what lies there", {
    expected: SUFFIXES[at(known, 0).width],
    found: SUFFIXES[width],
  });
}

/** The scale is the size of an element, and the index lies within this array. */
function elementsAt(state: State, array: Value, { offset, index }: Address, width: Width): Place[] {
  const places = placesIn(state, array, "elements");
  const element = places.find((place) => place.width === width) ?? places[0];
  if (!element || offset !== (offset | 0)) return [];
  const size = sizeOf(element.width);
  const skipped = (offset - OBJECT_LAYOUT.elements) / size;
  if (!Number.isInteger(skipped)) return [];
  if (index && index.scale !== size) {
    const details = { expected: `${size}`, found: `${index.scale}` };
    state.fail("wrong-scale", "the scale is not the size of an element", details);
  }
  const start = index ? state.sum(readNumber(state, register(state, index.location), "I")) : constant(0);
  const [position, count] = [plus(start, skipped), state.length(array)];
  // The register itself is never negative, so it does not matter how the machine widens it.
  if (!state.integers.provesIndex(position, count) || (skipped > 0 && !state.integers.proves(constant(0), start))) {
    state.fail("out-of-bounds", "the index is not known to lie within this array", showBounds(state, position, count));
  }
  return places;
}
