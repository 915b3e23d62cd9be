// What the class table says of each class at run time: its tag, its vtable, and what lies at each offset of an instance.

import { entry } from "@grail/core";
import { stuck } from "@grail/machine";
import { type ClassName, classOf, type Descriptor, elementOf, isArray, isPrimitive, showClass } from "@grail/model";
import { Layout, type PlacedMember, TAG_LAYOUT, VTABLE_LAYOUT, WORD } from "@grail/tables/memory/layout";
import type { Vtable } from "@grail/tables/syntax";
import type { Program } from "../syntax.ts";
import { type Cell, Code, type Pointer, type Shape, StaticData, zeroOf } from "./words.ts";

export function cellOf(type: Descriptor): Cell {
  return isPrimitive(type) ? { width: type } : { width: "L", bound: classOf(type) };
}

export class Shapes {
  layout: Layout;
  private readonly vtables = new Map<ClassName, Vtable>();
  private readonly functions = new Map<string, Code>();
  private readonly shapes = new Map<ClassName, Shape>();
  private readonly tags = new Map<ClassName, StaticData>();

  constructor(program: Program) {
    this.layout = new Layout(program);
    this.define(program);
  }

  /** The program must have all that the one before it had, at the same offsets. */
  extend(program: Program): void {
    this.layout = new Layout(program);
    this.define({ ...program, functions: program.functions.filter(({ name }) => !this.functions.has(name)) });
    for (const { vtable } of this.shapes.values()) vtable.forget();
  }

  private define({ vtables, functions }: Program): void {
    for (const vtable of vtables) this.vtables.set(vtable.class, vtable);
    for (const func of functions) this.functions.set(func.name, new Code(func));
  }

  code(name: string): Code {
    return this.functions.get(name) ?? stuck(`there is no function ${name}`);
  }

  tag(name: ClassName): StaticData {
    return entry(this.tags, name, () => {
      if (!this.layout.exists(name)) stuck(`there is no class ${showClass(name)}`);
      const parent = this.layout.parentOf(name);
      return new StaticData("tag", name, () => new Map([[TAG_LAYOUT.parent, this.optionalTag(parent)]]));
    });
  }

  shape(name: ClassName): Shape {
    return entry(this.shapes, name, () => {
      const vtable = this.vtables.get(name) ?? stuck(`${showClass(name)} has no vtable`);
      const placed: readonly PlacedMember[] = isArray(name) ? [] : this.layout.fields(name);
      const fields = new Map(placed.map(({ offset, descriptor }, index) => [offset, { ...cellOf(descriptor), index }]));
      return {
        name,
        vtable: new StaticData("vtable", name, () => this.wordsOf(this.vtables.get(name) ?? vtable)),
        fields,
        blank: Array.from(fields.values(), zeroOf),
        element: isArray(name) ? cellOf(elementOf(name)) : undefined,
        supertypes: new Map(),
      };
    });
  }

  isSubclass({ name, supertypes }: Shape, bound: ClassName): boolean {
    return supertypes.get(bound) ?? entry(supertypes, bound, () => this.layout.hierarchy.isSubtype(name, bound));
  }

  private optionalTag(name: ClassName | undefined): Pointer {
    return name === undefined ? null : this.tag(name);
  }

  private wordsOf({ tag, element, display, methods, itables }: Vtable): Map<number, Pointer> {
    const entries = [...display.map((name) => this.tag(name)), ...methods.map((name) => this.code(name))];
    const words = laidOut(VTABLE_LAYOUT.display, entries);
    words.set(VTABLE_LAYOUT.tag, this.tag(tag));
    words.set(VTABLE_LAYOUT.element, this.optionalTag(element));
    for (const itable of itables) {
      const offset = this.layout.itableOffsets.get(itable.interface);
      const functions = (): Code[] => itable.methods.map((name) => this.code(name));
      if (offset !== undefined)
        words.set(offset, new StaticData("itable", itable.interface, () => laidOut(0, functions())));
    }
    return words;
  }
}

function laidOut(start: number, pointers: readonly Pointer[]): Map<number, Pointer> {
  return new Map(pointers.map((pointer, index) => [start + WORD * index, pointer]));
}
