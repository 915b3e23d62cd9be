// The heap and the globals. An access must hit a field or an element exactly, at its own width, and keep to its type.

import { entry } from "@grail/core";
import { Census, nulls, stuck } from "@grail/machine";
import { type ClassName, convert, isNumeric, STRING, STRING_VALUE, showClass, showType } from "@grail/model";
import { MAX_ARRAY_LENGTH, OBJECT_LAYOUT, sizeOf, stringCharacters, WORD } from "@grail/tables/memory/layout";
import type { Program, Width } from "../syntax.ts";
import { cellOf, type Shapes } from "./shapes.ts";
import {
  asInt,
  type Cell,
  type Contents,
  HeapObject,
  mismatch,
  Real,
  type Shape,
  StaticData,
  showWord,
  tagged,
  UNTAG,
  type Word,
  zeroOf,
} from "./words.ts";

const OVERHEAD = 64;

const ARRAYS = {
  ...{ Z: Int8Array, B: Int8Array, C: Uint16Array, S: Int16Array },
  ...{ I: Int32Array, J: BigInt64Array, F: Float32Array, D: Float64Array },
};

export interface Global extends Cell {
  value: Word;
}

export class Memory {
  private readonly shapes: Shapes;
  private readonly globals = new Map<string, Global>();
  private readonly strings = new Map<string, HeapObject>();
  private readonly stack: () => Iterable<Word>;
  private readonly census: Census<HeapObject>;

  constructor(program: Program, shapes: Shapes, stack: () => Iterable<Word>, limit?: number) {
    this.shapes = shapes;
    this.stack = stack;
    this.census = new Census(
      {
        roots: () => this.roots(),
        isObject: (word) => word instanceof HeapObject,
        sizeOf: ({ shape, contents }) => bytesOf(shape, contents.length),
        contentsOf: ({ contents }) => contents,
      },
      limit,
    );
    this.declare(program);
  }

  /** A global that exists already keeps its value. */
  declare({ globals }: Program): void {
    for (const { label, descriptor } of globals) {
      const cell = cellOf(descriptor);
      entry(this.globals, label, () => ({ ...cell, value: zeroOf(cell) }));
    }
  }

  global(label: string): Global {
    return this.globals.get(label) ?? stuck(`there is no global ${label}`);
  }

  string(text: string): HeapObject {
    return entry(this.strings, text, () => {
      const declaration = this.shapes.layout.declaration(STRING);
      const label = declaration && stringCharacters(declaration)?.label;
      const field = this.shapes.layout.fields(STRING).find((each) => each.label === label);
      const units = Uint16Array.from({ length: text.length }, (_, index) => text.charCodeAt(index));
      const string = create(this.shapes.shape(STRING), 0);
      const characters = new HeapObject(this.shapes.shape(STRING_VALUE.descriptor), units);
      this.store(string, field?.offset ?? stuck("String has no field for its characters"), "L", characters);
      return string;
    });
  }

  /** Undefined if memory has run out. Past the limit, `inReserve` still allows what is small. */
  allocate(shape: Shape, length: number, inReserve: boolean): HeapObject | undefined {
    const size = bytesOf(shape, length);
    const packed = shape.element && shape.element.width !== "L" ? size - OVERHEAD : 0;
    const fits = length <= MAX_ARRAY_LENGTH && (this.census.admits(size, packed) || (inReserve && size < 2 ** 20));
    return fits ? create(shape, length) : undefined;
  }

  load(base: Word, offset: number, width: Width): Word {
    if (base instanceof StaticData) {
      const word = width === "L" ? base.at(offset) : undefined;
      return word === undefined ? nothingAt(base, offset, width) : word;
    }
    if (!(base instanceof HeapObject)) return mismatch("an address", base);
    if (offset === OBJECT_LAYOUT.vtable && width === "L") return base.shape.vtable;
    if (!base.shape.element) return base.contents[fieldAt(base, offset, width).index];
    if (offset === OBJECT_LAYOUT.length && width === "I") return base.contents.length;
    const element = base.contents[elementAt(base, offset, width)];
    return typeof element === "number" ? tagged(width, element) : element;
  }

  store(base: Word, offset: number, width: Width, word: Word): void {
    if (!(base instanceof HeapObject)) mismatch("an object to store into", base);
    const contents: { [index: number]: Word } = base.contents;
    if (base.shape.element) {
      const index = elementAt(base, offset, width);
      const kept = this.fitted(base.shape.element, word);
      contents[index] = kept instanceof Real ? kept.value : kept;
    } else {
      const field = fieldAt(base, offset, width);
      contents[field.index] = this.fitted(field, word);
    }
  }

  /** What a cell keeps of a word. */
  fitted({ width, bound }: Cell, word: Word): Word {
    if (width === "L") return word === null || bound === undefined ? word : this.instance(word, bound);
    if (!isNumeric(width)) return convert(width, asInt(word));
    UNTAG[width](word);
    return word;
  }

  instance(word: Word, bound: ClassName): HeapObject {
    const fits = word instanceof HeapObject && this.shapes.isSubclass(word.shape, bound);
    return fits ? word : mismatch(`an instance of ${showClass(bound)}`, word);
  }

  private *roots(): Iterable<Word> {
    yield* this.stack();
    for (const { value } of this.globals.values()) yield value;
    yield* this.strings.values();
  }
}

function bytesOf({ element, blank }: Shape, length: number): number {
  return OVERHEAD + (element ? sizeOf(element.width) * length : WORD * blank.length);
}

function create(shape: Shape, length: number): HeapObject {
  const width = shape.element?.width;
  if (width === undefined) return new HeapObject(shape, shape.blank.slice());
  const contents: Contents = width === "L" ? nulls(length) : new ARRAYS[width](length);
  return new HeapObject(shape, contents);
}

function fieldAt(object: HeapObject, offset: number, width: Width): Cell & { readonly index: number } {
  const field = object.shape.fields.get(offset);
  return field?.width === width ? field : nothingAt(object, offset, width);
}

function elementAt(array: HeapObject, offset: number, width: Width): number {
  const index = (offset - OBJECT_LAYOUT.elements) / sizeOf(width);
  const exists = Number.isInteger(index) && index >= 0 && index < array.contents.length;
  return exists && array.shape.element?.width === width ? index : nothingAt(array, offset, width);
}

function nothingAt(base: Word, offset: number, width: Width): never {
  const what = width === "L" ? "pointer" : showType(width);
  return stuck(`${showWord(base)} has no ${what} at offset ${offset} for this access`);
}
