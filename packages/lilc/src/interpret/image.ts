// A program's static data at run time: its functions, tags, vtables, globals and string constants, each made on first use.

import { entry } from "@grail/core";
import { nulls, storageFor, stuck } from "@grail/machine";
import {
  type ClassName,
  classOf,
  convert,
  type Descriptor,
  elementOf,
  isArray,
  isNumeric,
  isPrimitive,
  numericValue,
  STRING,
} from "@grail/model";
import { displayLabel, itableLabel, Layout, stringCharacters } from "@grail/tables/memory/layout";
import type { Member, Vtable } from "@grail/tables/syntax";
import type { Constant, Program } from "../syntax.ts";
import {
  AS_NUMERIC,
  asInt,
  asReference,
  HeapObject,
  type Keep,
  Routine,
  type Shape,
  Table,
  Tag,
  unexpected,
  type Word,
} from "./values.ts";

export interface Global {
  word: Word;
  readonly keep: Keep;
}

export class Image {
  readonly layout: Layout;
  readonly globals: ReadonlyMap<string, Global>;
  private readonly routines: ReadonlyMap<string, Routine>;
  private readonly vtables: ReadonlyMap<ClassName, Vtable>;
  private readonly tags = new Map<ClassName, Tag>();
  private readonly shapes = new Map<ClassName, Shape>();
  private readonly strings = new Map<string, HeapObject>();

  constructor(program: Program) {
    this.layout = new Layout(program);
    this.routines = new Map(program.functions.map((func) => [func.name, new Routine(func)]));
    this.vtables = new Map(program.vtables.map((vtable) => [vtable.class, vtable]));
    this.globals = new Map(
      program.globals.map(({ label, descriptor }) => [label, { word: zero(descriptor), keep: this.keep(descriptor) }]),
    );
  }

  routine(name: string): Routine | undefined {
    return this.routines.get(name);
  }

  tag(name: ClassName): Tag {
    return entry(this.tags, name, () => new Tag(name));
  }

  constant(value: Constant): Word {
    switch (value.kind) {
      case "null":
        return null;
      case "tag":
        return this.tag(value.class);
      case "function":
        return this.routine(value.name);
      case "string":
        return entry(this.strings, value.value, () => this.string(value.value));
      default:
        return numericValue(value);
    }
  }

  shape(name: ClassName): Shape {
    return entry(this.shapes, name, () => {
      const fields = this.layout.fields(name);
      return {
        name,
        vtable: this.vtable(this.vtables.get(name) ?? stuck(`${name} has no vtable`)),
        places: new Map(fields.map(({ label, descriptor }, index) => [label, { index, keep: this.keep(descriptor) }])),
        blank: fields.map(({ descriptor }) => zero(descriptor)),
        element: isArray(name) ? { type: elementOf(name), keep: this.keep(elementOf(name)) } : undefined,
      };
    });
  }

  array(shape: Shape, length: number): HeapObject {
    const { type } = shape.element ?? stuck(`${shape.name} is not an array class`);
    const storage = storageFor(type, isPrimitive(type) ? length : 0);
    return new HeapObject(shape, Array.isArray(storage) ? nulls(length) : storage);
  }

  /** A small type narrows what is stored in it, and a reference must be of the declared class. */
  private keep(type: Descriptor): Keep {
    if (isNumeric(type)) return AS_NUMERIC[type];
    if (isPrimitive(type)) return (word) => convert(type, asInt(word));
    const wanted = classOf(type);
    return (word) => {
      const object = asReference(word);
      const fits = !object || this.layout.hierarchy.isSubtype(object.shape.name, wanted);
      return fits ? object : unexpected(`an instance of ${wanted}`, object);
    };
  }

  private vtable({ class: name, tag, element, display, itables, methods }: Vtable): Table {
    const slots = (members: readonly Member[], functions: readonly string[]): [string, Word][] =>
      members.map(({ label }, index) => [
        label,
        functions[index] === undefined ? undefined : this.routine(functions[index]),
      ]);
    return new Table([
      ["tag", this.tag(tag)],
      ["element", element === undefined ? undefined : this.tag(element)],
      ...display.map((above, index) => [displayLabel(index), this.tag(above)] as const),
      ...itables.map((itable) => {
        const table = new Table(slots(this.layout.itableMethods(itable.interface), itable.methods));
        return [itableLabel(itable.interface), table] as const;
      }),
      ...slots(this.layout.methods(name), methods),
    ]);
  }

  private string(text: string): HeapObject {
    const string = new HeapObject(this.shape(STRING));
    const declaration = this.layout.declaration(STRING);
    const field = declaration && stringCharacters(declaration);
    const { index } =
      (field && string.shape.places.get(field.label)) ?? stuck("a string has nowhere for its characters");
    const characters = Uint16Array.from({ length: text.length }, (_, place) => text.charCodeAt(place));
    string.fields[index] = new HeapObject(this.shape("[C"), characters);
    return string;
  }
}

function zero(type: Descriptor): Word {
  return isPrimitive(type) ? (type === "J" ? 0n : 0) : null;
}
