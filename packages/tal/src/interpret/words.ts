// The machine's words. Each knows what it is, so that a step which takes it for something else gets stuck.

import { showString } from "@grail/core";
import { type NumberElements, stuck } from "@grail/machine";
import {
  type ClassName,
  type Numeric,
  type NumericType,
  numericConstant,
  STRING,
  showClass,
  showLiteral,
} from "@grail/model";
import type { Func, Width } from "../syntax.ts";

/** An int is a `number` and a long a `bigint`. `undefined` is a word that was never written, or that a call clobbered. */
export type Word = number | bigint | Real | Pointer | undefined;
export type Pointer = HeapObject | StaticData | Code | null;

export class Real {
  readonly type: "F" | "D";
  readonly value: number;

  constructor(type: "F" | "D", value: number) {
    this.type = type;
    this.value = value;
  }
}

/** An object's fields in order of offset, or an array's elements, which are bare numbers if they are primitive. */
export type Contents = Word[] | NumberElements | BigInt64Array;

/** A field, an element or a global. One that holds references keeps to a class and its subclasses. */
export interface Cell {
  readonly width: Width;
  readonly bound?: ClassName;
}

export interface Shape {
  readonly name: ClassName;
  readonly vtable: StaticData;
  /** By offset. `index` is the field's place in an object's contents. */
  readonly fields: ReadonlyMap<number, Cell & { readonly index: number }>;
  readonly blank: readonly Word[];
  readonly element: Cell | undefined;
  /** The answers so far to "is this a subclass of that?" */
  readonly supertypes: Map<ClassName, boolean>;
}

export class HeapObject {
  readonly shape: Shape;
  readonly contents: Contents;
  /** The last census of the heap that counted it. */
  census = 0;

  constructor(shape: Shape, contents: Contents) {
    this.shape = shape;
    this.contents = contents;
  }
}

/** A tag, a vtable or an itable: pointers that can be read and not written. */
export class StaticData {
  readonly kind: "tag" | "vtable" | "itable";
  readonly class: ClassName;
  /** By offset. Made on first use, since tags and vtables lead to one another. */
  private words: ReadonlyMap<number, Pointer> | undefined;
  private readonly make: () => ReadonlyMap<number, Pointer>;

  constructor(kind: StaticData["kind"], name: ClassName, make: () => ReadonlyMap<number, Pointer>) {
    this.kind = kind;
    this.class = name;
    this.make = make;
  }

  /** For a vtable in which a load has filled slots. */
  forget(): void {
    this.words = undefined;
  }

  at(offset: number): Pointer | undefined {
    this.words ??= this.make();
    return this.words.get(offset);
  }
}

export class Code {
  readonly func: Func;

  constructor(func: Func) {
    this.func = func;
  }
}

const LONGEST_SHOWN = 40;

export function showWord(word: Word): string {
  if (word === undefined) return "nothing";
  if (word === null || typeof word === "number") return String(word);
  if (typeof word === "bigint") return `${word}L`;
  if (word instanceof Real) return showLiteral(numericConstant(word.type, word.value));
  if (word instanceof Code) return `&${word.func.name}`;
  if (word instanceof StaticData) return `${word.kind}(${showClass(word.class)})`;
  const { shape, contents } = word;
  if (shape.element) return showClass(shape.name).replace("[]", `[${contents.length}]`);
  return (shape.name === STRING && showText(word)) || `an instance of ${showClass(shape.name)}`;
}

function showText({ contents }: HeapObject): string | undefined {
  for (const field of contents) {
    if (!(field instanceof HeapObject && field.contents instanceof Uint16Array)) continue;
    const more = field.contents.length > LONGEST_SHOWN ? "..." : "";
    return showString(String.fromCharCode(...field.contents.subarray(0, LONGEST_SHOWN))) + more;
  }
  return undefined;
}

export function mismatch(expected: string, word: Word): never {
  const message =
    word === undefined
      ? "a location is read that was never written, or that a call has clobbered"
      : `${showWord(word)} is used as ${expected}`;
  return stuck(message, { expected, found: showWord(word) });
}

export function asInt(word: Word): number {
  return typeof word === "number" ? word : mismatch("an int", word);
}

export function asPointer(word: Word): Pointer {
  return typeof word === "object" && !(word instanceof Real) ? word : mismatch("a pointer", word);
}

/** Takes the tag off a word, which must be of this type. */
export const UNTAG: Readonly<Record<NumericType, (word: Word) => Numeric>> = {
  I: asInt,
  J: (word) => (typeof word === "bigint" ? word : mismatch("a long", word)),
  F: (word) => (word instanceof Real && word.type === "F" ? word.value : mismatch("a float", word)),
  D: (word) => (word instanceof Real && word.type === "D" ? word.value : mismatch("a double", word)),
};

export function tagged(type: string, value: Numeric): Word {
  return type === "F" || type === "D" ? new Real(type, Number(value)) : value;
}

/** What a cell holds before anything is stored in it. */
export function zeroOf({ width }: Cell): Word {
  return width === "L" ? null : tagged(width, width === "J" ? 0n : 0);
}
