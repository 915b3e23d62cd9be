// What lies behind a pointer: the places that its class's layout gives it, and those that a record type says it has.

import { at } from "@grail/core";
import { type ClassName, type Descriptor, elementOf, isArray, isPrimitive, isReference } from "@grail/model";
import { classVariable, elementClass } from "@grail/tables/facts/terms";
import { OBJECT_LAYOUT, type PlacedMember, TAG_LAYOUT, VTABLE_LAYOUT, WORD } from "@grail/tables/memory/layout";
import type { ClassTerm } from "@grail/tables/syntax";
import type { Field, Type, Width } from "../syntax.ts";
import type { State } from "./state.ts";
import { signatureOfDescriptor, typeOfDescriptor } from "./types.ts";
import { assumeType, unpack } from "./unpack.ts";
import { SHAPES, type Value } from "./values.ts";

export interface Place {
  readonly width: Width;
  readonly type: Type;
  /** A field, an element or a global holds any value of its type. Every other place is fixed, and is only read. */
  readonly mutable?: boolean;
  /** Gives what lies there, where more is known of that than its type says. */
  readonly load?: (symbol: string) => Value;
}

type Part = Field["at"];

const ANY_POINTER: Type = { kind: "record", fields: [], nullable: true };

/** Each is true of that one part of memory. There are several only under several bounds or record types. */
export function placesIn(state: State, base: Value, part: Part): Place[] {
  const places = inLayout(state, base, part);
  for (const view of state.viewsOf(base)) {
    for (const field of view.kind === "record" ? view.fields : []) {
      if (field.at === "length" && isLength(part)) places.unshift(length(state, base));
      else if (field.at === part) places.push(placeFor(field));
    }
  }
  return places;
}

/** The value in a place, with all that each account of that place says of it. They have one width. */
export function contents(state: State, symbol: string, places: readonly Place[]): Value {
  const { load, type, width } = at(places, 0);
  const value = load ? load(symbol) : unpack(state, symbol, type);
  for (const other of places.slice(1)) assumeType(state, value, other.type);
  if (type === "I") state.integers.assumeStored(state.sum(value), width);
  return value;
}

export function variable(descriptor: Descriptor): Place {
  return { width: isPrimitive(descriptor) ? descriptor : "L", type: typeOfDescriptor(descriptor), mutable: true };
}

export function placeFor({ type, mutable }: Field): Place {
  return typeof type === "string" ? { ...variable(type), mutable } : { width: "L", type, mutable };
}

function inLayout(state: State, base: Value, part: Part): Place[] {
  const { shape, of } = base;
  if (shape.kind === "object") return inObject(state, base, part);
  if (typeof part === "string") return [];
  if (shape.kind === "vtable") return inVtable(state, of, part);
  if (shape.kind === "itable") return methodAt(state, of, state.context.layout.itableMethods(shape.interface), part);
  return shape.kind === "tag" && part === TAG_LAYOUT.parent ? [supertag(state, of, true)] : [];
}

/** `Ins(a)` has a `Vtable(a)`, and the fields or the length and elements of each class that `a` is known to be below. */
function inObject(state: State, object: Value, part: Part): Place[] {
  if (part === OBJECT_LAYOUT.vtable) return [{ width: "L", type: { kind: "vtable", of: object.of } }];
  const places: Place[] = [];
  for (const bound of namedBounds(state, object.of)) {
    const field =
      isArray(bound) || typeof part === "string" ? undefined : memberAt(state.context.layout.fields(bound), part);
    if (field) places.push(variable(field.descriptor));
    else if (isArray(bound) && isLength(part)) places.unshift(length(state, object));
    else if (isArray(bound) && part === "elements") places.push(element(state, object, bound));
  }
  return places;
}

function isLength(part: Part): boolean {
  return part === "length" || part === OBJECT_LAYOUT.length;
}

function length(state: State, array: Value): Place {
  const load = (symbol: string): Value => {
    state.integers.define(symbol, state.length(array));
    return state.bind(symbol, SHAPES.I);
  };
  return { width: "I", type: "I", load };
}

/** Arrays are invariant: one of class `a` holds `Sub(elem(a))?`, whatever `a`'s bound is. */
function element(state: State, array: Value, bound: ClassName): Place {
  const descriptor = elementOf(bound);
  if (!isReference(descriptor) || state.context.layout.isFinal(bound)) return variable(descriptor);
  return { width: "L", type: { kind: "sub", bounds: [elementClass(array.of)], nullable: true }, mutable: true };
}

/** `Vtable(a)` has `Tag(a)`, `Tag(elem(a))`, a display, and the methods and itables of each class that `a` is below. */
function inVtable(state: State, of: ClassTerm, offset: number): Place[] {
  const { layout } = state.context;
  if (offset === VTABLE_LAYOUT.tag) return [{ width: "L", type: { kind: "tag", of } }];
  const entry = (offset - VTABLE_LAYOUT.display) / WORD;
  if (Number.isInteger(entry) && entry >= 0 && entry < layout.table.displayWidth) return [supertag(state, of, false)];
  return namedBounds(state, of).flatMap((bound): Place[] => {
    if (offset === VTABLE_LAYOUT.element && isArray(bound) && isReference(elementOf(bound))) {
      return [{ width: "L", type: { kind: "tag", of: elementClass(of) } }];
    }
    const name = layout.itableAt(offset);
    if (name === undefined || !layout.hierarchy.isSubtype(bound, name))
      return methodAt(state, of, layout.methods(bound), offset);
    return [
      { width: "L", type: ANY_POINTER, load: (symbol) => state.bind(symbol, { kind: "itable", interface: name }, of) },
    ];
  });
}

/** A method of class `a` takes a `Sub(a)` as `this`, which only the object that it came from is known to be. */
function methodAt(state: State, of: ClassTerm, slots: readonly PlacedMember[], offset: number): Place[] {
  const slot = memberAt(slots, offset);
  if (!slot) return [];
  const { label, descriptor } = slot;
  state.slots.add(label);
  const load = (symbol: string): Value => state.bind(symbol, { kind: "method", descriptor }, of);
  return [{ width: "L", type: { kind: "code", ...signatureOfDescriptor(descriptor, of) }, load }];
}

/** A display entry or a parent is `Tag(s)`, for a new `s >> a`. */
function supertag(state: State, of: ClassTerm, nullable: boolean): Place {
  const load = (symbol: string): Value => {
    const tag = state.bind(symbol, SHAPES.tag, classVariable(symbol), nullable);
    state.assumeSubclass(tag, of, tag.of);
    return tag;
  };
  return { width: "L", type: ANY_POINTER, load };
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
