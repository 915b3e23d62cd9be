// What a running LILC program computes with. Types are gone, but each word says what it is, so an unsafe step shows.

import { type Elements, stuck } from "@grail/machine";
import type { ClassName, Descriptor, Numeric } from "@grail/model";
import type { Func } from "../syntax.ts";

/** A register that has not been written holds `undefined`. */
export type Word = Numeric | HeapObject | Tag | Table | Routine | null | undefined;

/** There is one for each class, so equal classes have the same tag. */
export class Tag {
  readonly name: ClassName;

  constructor(name: ClassName) {
    this.name = name;
  }
}

/** A vtable or an itable. */
export class Table {
  readonly entries: ReadonlyMap<string, Word>;

  constructor(entries: Iterable<readonly [string, Word]>) {
    this.entries = new Map(entries);
  }
}

export class Routine {
  readonly func: Func;

  constructor(func: Func) {
    this.func = func;
  }
}

/** What the instances of one class share. */
export interface Shape {
  readonly name: ClassName;
  readonly vtable: Table;
  /** Each field's place in an instance, and what it keeps of a word. */
  readonly places: ReadonlyMap<string, Place>;
  readonly blank: readonly Word[];
  readonly element?: { readonly type: Descriptor; readonly keep: Keep };
}

export type Keep = (word: Word) => Word;

export interface Place {
  readonly index: number;
  readonly keep: Keep;
}

export class HeapObject {
  readonly shape: Shape;
  readonly fields: Word[];
  readonly elements: (Elements & { [index: number]: Word }) | undefined;
  /** The last census of the heap that counted it. */
  census = 0;

  constructor(shape: Shape, elements?: HeapObject["elements"]) {
    this.shape = shape;
    this.fields = shape.blank.slice();
    this.elements = elements;
  }
}

export function describe(word: Word): string {
  if (word instanceof HeapObject) return `an instance of ${word.shape.name}`;
  if (word instanceof Tag) return "a tag";
  if (word instanceof Table) return "a table of methods";
  if (word instanceof Routine) return "a function";
  return word === undefined ? "a variable that has no value" : String(word);
}

export function unexpected(expected: string, word: Word): never {
  return stuck(`expected ${expected}, found ${describe(word)}`);
}

export function asInt(word: Word): number {
  return typeof word === "number" && (word | 0) === word ? word : unexpected("an int", word);
}

function asFloating(word: Word): number {
  return typeof word === "number" ? word : unexpected("a float or a double", word);
}

function asLong(word: Word): bigint {
  return typeof word === "bigint" ? word : unexpected("a long", word);
}

export const AS_NUMERIC = { I: asInt, J: asLong, F: asFloating, D: asFloating } as const;

export function asObject(word: Word): HeapObject {
  return word instanceof HeapObject ? word : unexpected("an object", word);
}

export function asReference(word: Word): HeapObject | null {
  return word === null ? word : asObject(word);
}

export function asTag(word: Word): Tag {
  return word instanceof Tag ? word : unexpected("a tag", word);
}
