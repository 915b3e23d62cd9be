// The rules for loads and stores. An address means something only as a place in the layout of what its base points to.

import { at } from "@grail/core";
import type { ClassTerm } from "@grail/lilc/class-table";
import { constant, plus } from "@grail/lilc/facts/integers";
import { OBJECT_LAYOUT, type PlacedMember, sizeOf, TAG_LAYOUT, VTABLE_LAYOUT, WORD } from "@grail/lilc/layout";
import { classVariable, elementClass } from "@grail/lilc/types";
import { type ClassName, type Descriptor, elementOf, isArray, isPrimitive, isReference } from "@grail/model";
import { showBounds, showValue } from "../show.ts";
import type { Address, Type, Width } from "../syntax.ts";
import { SUFFIXES } from "../text/mnemonics.ts";
import type { Of } from "./arithmetic.ts";
import { read, readNumber, readPointer, register } from "./locations.ts";
import type { State } from "./state.ts";
import { pack, typeOfDescriptor, unpack } from "./types.ts";
import { SHAPES, type Value } from "./values.ts";

/** A field, an element or a global holds any value of its type. Every other place is fixed, and is only read. */
type Place = { readonly width: Width } & ({ readonly type: Type } | { readonly load: () => Value });

export function load(state: State, { address, width }: Of<"load">): Value {
  return contents(state, placeAt(state, address, width));
}

export function store(state: State, operation: Of<"store" | "storeref">): void {
  const place = placeAt(state, operation.address, operation.kind === "store" ? operation.width : "L");
  if (!("type" in place)) state.fail("read-only", "only fields and elements can be written");
  pack(state, read(state, operation.args[0]), place.type, "the stored value");
}

export function getGlobal(state: State, { label }: Of<"getglobal">): Value {
  return contents(state, variable(global(state, label)));
}

export function setGlobal(state: State, { label, args }: Of<"setglobal">): void {
  pack(state, read(state, args[0]), typeOfDescriptor(global(state, label)), "the stored value");
}

function global(state: State, label: string): Descriptor {
  return state.context.globals.get(label) ?? state.fail("unknown-global", `there is no global ${label}`);
}

function contents(state: State, place: Place): Value {
  if ("load" in place) return place.load();
  const value = unpack(state, state.result, place.type);
  if (place.type === "I") state.integers.assumeStored(state.sum(value), place.width);
  return value;
}

function variable(descriptor: Descriptor): Place {
  return { width: isPrimitive(descriptor) ? descriptor : "L", type: typeOfDescriptor(descriptor) };
}

function fixed(load: () => Value): Place {
  return { width: "L", load };
}

/** The base is not null, there is a place at the offset, and the access has that place's width. */
function placeAt(state: State, address: Address, width: Width): Place {
  const base = readPointer(state, register(state, address.base));
  const place = address.offset === (address.offset | 0) ? placeIn(state, base, address) : undefined;
  if (!place) {
    const where = address.index ? "an indexed address" : `offset ${address.offset}`;
    return state.fail("bad-offset", `nothing is known to lie at ${where}`, { found: showValue(state, base) });
  }
  if (place.width === width) return place;
  return state.fail("wrong-width", "the access does not match what lies there", {
    expected: SUFFIXES[place.width],
    found: SUFFIXES[width],
  });
}

function placeIn(state: State, base: Value, address: Address): Place | undefined {
  const { shape, of } = base;
  if (shape.kind === "object") return inObject(state, base, address);
  if (address.index) return undefined;
  if (shape.kind === "vtable") return inVtable(state, of, address.offset);
  if (shape.kind === "itable") {
    return method(state, of, memberAt(state.context.layout.itableMethods(shape.interface), address.offset));
  }
  return shape.kind === "tag" && address.offset === TAG_LAYOUT.parent ? supertag(state, of, true) : undefined;
}

/** `Ins(a)` has a `Vtable(a)`, and the fields or the elements of each class that `a` is known to be below. */
function inObject(state: State, object: Value, address: Address): Place | undefined {
  const { offset, index } = address;
  if (!index && offset === OBJECT_LAYOUT.vtable) return fixed(() => state.bind(state.result, SHAPES.vtable, object.of));
  const bounds = namedBounds(state, object.of);
  const array = bounds.find(isArray);
  if (array !== undefined) {
    return !index && offset === OBJECT_LAYOUT.length ? length(state, object) : element(state, object, array, address);
  }
  for (const bound of index ? [] : bounds) {
    const field = memberAt(state.context.layout.fields(bound), offset);
    if (field) return variable(field.descriptor);
  }
  return undefined;
}

function length(state: State, array: Value): Place {
  const load = (): Value => {
    state.integers.define(state.result, state.length(array));
    return state.bind(state.result, SHAPES.I);
  };
  return { width: "I", load };
}

/** Arrays are invariant: one of class `a` holds `Sub(elem(a))?`, whatever `a`'s bound is. */
function element(state: State, array: Value, bound: ClassName, { offset, index }: Address): Place | undefined {
  const descriptor = elementOf(bound);
  const size = sizeOf(descriptor);
  const skipped = (offset - OBJECT_LAYOUT.elements) / size;
  if (!Number.isInteger(skipped)) return undefined;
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
  if (!isReference(descriptor) || state.context.layout.isFinal(bound)) return variable(descriptor);
  return { width: "L", type: { kind: "sub", bounds: [elementClass(array.of)], nullable: true } };
}

/** `Vtable(a)` has `Tag(a)`, `Tag(elem(a))`, a display, and the methods and itables of each class that `a` is below. */
function inVtable(state: State, of: ClassTerm, offset: number): Place | undefined {
  const { layout } = state.context;
  if (offset === VTABLE_LAYOUT.tag) return fixed(() => state.bind(state.result, SHAPES.tag, of));
  const entry = (offset - VTABLE_LAYOUT.display) / WORD;
  if (Number.isInteger(entry) && entry >= 0 && entry < layout.table.displayWidth) return supertag(state, of, false);
  for (const bound of namedBounds(state, of)) {
    if (offset === VTABLE_LAYOUT.element && isArray(bound) && isReference(elementOf(bound))) {
      return fixed(() => state.bind(state.result, SHAPES.tag, elementClass(of)));
    }
    const name =
      offset < 0 ? layout.itables(bound).find((each) => layout.itableOffsets.get(each) === offset) : undefined;
    if (name !== undefined) return fixed(() => state.bind(state.result, { kind: "itable", interface: name }, of));
    const slot = method(state, of, memberAt(layout.methods(bound), offset));
    if (slot) return slot;
  }
  return undefined;
}

/** A method of class `a` takes a `Sub(a)` as `this`, which only the object that it came from is known to be. */
function method(state: State, of: ClassTerm, slot: PlacedMember | undefined): Place | undefined {
  return slot && fixed(() => state.bind(state.result, { kind: "method", descriptor: slot.descriptor }, of));
}

/** A display entry or a parent is `Tag(s)`, for a new `s >> a`. */
function supertag(state: State, of: ClassTerm, nullable: boolean): Place {
  return fixed(() => {
    const tag = state.bind(state.result, SHAPES.tag, classVariable(state.result), nullable);
    state.assumeSubclass(tag, of, tag.of);
    return tag;
  });
}

function namedBounds(state: State, term: ClassTerm): readonly ClassName[] {
  return typeof term === "string" ? [term] : state.classes.namedBounds(term);
}

/** Members are in the order of their offsets. */
function memberAt(members: readonly PlacedMember[], offset: number): PlacedMember | undefined {
  let [low, high] = [0, members.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (at(members, middle).offset < offset) low = middle + 1;
    else high = middle;
  }
  return members[low]?.offset === offset ? members[low] : undefined;
}
