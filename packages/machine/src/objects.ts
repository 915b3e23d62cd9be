// What the upper two interpreters compute with: numbers, objects and arrays.

import {
  type ClassHeader,
  type ClassName,
  convert,
  type Descriptor,
  isPrimitive,
  isReference,
  type Literal,
  type MemberHeader,
  type Numeric,
  widened,
} from "@grail/model";
import { stuck } from "./ending.ts";
import type { NumberElements } from "./primitives.ts";

export type Word = Numeric | Reference | null;
export type Reference = Instance | ArrayObject;
export type Storage = NumberElements | BigInt64Array | Word[];

export interface ClassDeclaration extends ClassHeader {
  readonly fields: readonly (MemberHeader & { readonly constant?: Literal })[];
  readonly source?: string;
}

export interface RuntimeClass {
  readonly name: ClassName;
  /** Absent for an array class. */
  readonly declaration: ClassDeclaration | undefined;
  /** Present for an array class. */
  readonly element: Descriptor | undefined;
  /** The fields of a new instance, inherited ones first. */
  readonly blank: readonly Word[];
  /** A class counts as `ready` from the moment that its initialisation starts, which is how cycles end. */
  state: "fresh" | "ready" | "failed";
  /** Which classes it has been found to be, or not to be, a subtype of. */
  readonly tested: Map<RuntimeClass, boolean>;
}

export class Instance {
  readonly class: RuntimeClass;
  readonly fields: Word[];
  /** False from `new` until the chain of constructors reaches that of `Object`. */
  constructed: boolean;
  /** The last census of the heap that counted it. */
  census = 0;

  constructor(type: RuntimeClass, constructed: boolean) {
    this.class = type;
    this.fields = type.blank.slice();
    this.constructed = constructed;
  }
}

export class ArrayObject {
  readonly class: RuntimeClass;
  readonly elements: Storage;
  census = 0;

  constructor(type: RuntimeClass, elements: Storage) {
    this.class = type;
    this.elements = elements;
  }
}

const STORAGE = {
  Z: Int8Array,
  B: Int8Array,
  C: Uint16Array,
  S: Int16Array,
  I: Int32Array,
  J: BigInt64Array,
  F: Float32Array,
  D: Float64Array,
};

export function storageFor(element: Descriptor, length: number): Storage {
  return isPrimitive(element) ? new STORAGE[element](length) : nulls(length);
}

/** V8 makes a longer array a hash table, which takes minutes to fill. */
const LONGEST_DENSE = 2 ** 25;

export function nulls(length: number): null[] {
  const first = new Array<null>(Math.min(length, LONGEST_DENSE)).fill(null);
  return first.length === length ? first : first.concat(nulls(length - first.length));
}

export function elementSize(element: Descriptor): number {
  return isPrimitive(element) ? STORAGE[element].BYTES_PER_ELEMENT : 8;
}

const HEADER_SIZE = 64;

export function instanceSize(fields: number): number {
  return HEADER_SIZE + 8 * fields;
}

export function arraySize(element: Descriptor, length: number): number {
  return HEADER_SIZE + elementSize(element) * length;
}

export function zeroWord(type: Descriptor): Word {
  return isReference(type) ? null : type === "J" ? 0n : 0;
}

/** What a field, an array or a method's result of this type keeps of a value. */
export function narrowing(type: Descriptor): (value: Word | undefined) => Word {
  if (!isPrimitive(type)) return asReference;
  if (type === "J") return (value) => (typeof value === "bigint" ? value : stuck("a long was expected"));
  return widened(type) === type ? asNumber : (value) => convert(type, asNumber(value));
}

export function asNumber(value: unknown): number {
  return typeof value === "number" ? value : stuck("an int, a float or a double was expected");
}

export function asNumeric(value: unknown): Numeric {
  return typeof value === "number" || typeof value === "bigint" ? value : stuck("a number was expected");
}

export function asReference(value: unknown): Reference | null {
  return value instanceof Instance || value instanceof ArrayObject || value === null
    ? value
    : stuck("a reference was expected");
}
