// Where everything lies in memory, in bytes. It follows from the class table alone, so no pass has a say in it.
//
//   object   0: vtable   8: fields, the parent's first
//   array    0: vtable   8: length    16: elements
//   vtable   0: tag      8: element   16: the runtime's word   24: display, then methods   below 0: itables
//   itable   0: methods
//   tag      0: the parent's tag, or null

import { entry } from "@grail/core";
import {
  Access,
  binaryName,
  type ClassHeader,
  type ClassName,
  classOf,
  type Descriptor,
  elementOf,
  Hierarchy,
  isArray,
  isClassName,
  isReference,
  OBJECT,
  STRING_VALUE,
} from "@grail/model";
import type { ClassDeclaration, ClassTable, Member } from "../syntax.ts";

export const WORD = 8;
export const OBJECT_LAYOUT = { vtable: 0, fields: 8, length: 8, elements: 16 } as const;
export const VTABLE_LAYOUT = { tag: 0, element: 8, runtime: 16, display: 24 } as const;
export const TAG_LAYOUT = { parent: 0 } as const;

/** Asking for a longer array throws `OutOfMemoryError`, so an index plus a little never wraps around. */
export const MAX_ARRAY_LENGTH = 2 ** 31 - 9;

export const MAX_DISPLAY_WIDTH = 64;

export interface PlacedMember extends Member {
  readonly owner: ClassName;
  readonly offset: number;
}

export function sizeOf(type: Descriptor): 1 | 2 | 4 | 8 {
  if (type === "Z" || type === "B") return 1;
  return type === "C" || type === "S" ? 2 : type === "I" || type === "F" ? 4 : 8;
}

/** The label of an entry in a vtable's display. */
export function displayLabel(index: number): string {
  return `super${index}`;
}

/** The label of an interface's itable in a vtable. */
export function itableLabel(name: ClassName): string {
  return `${binaryName(name)}.itable`;
}

/** Whether the layout gives this label a meaning of its own, so that no member may have it. */
export function isReservedLabel(label: string): boolean {
  return /^(?:vtable|length|elements|tag|element|super\d+)$|\.itable$/.test(label);
}

/** The field of `java.lang.String` that holds a constant's characters: a `char[]` whose label is, or ends in, `value`. */
export function stringCharacters({ fields }: ClassDeclaration): Member | undefined {
  const { name, descriptor } = STRING_VALUE;
  return fields.find((field) => field.descriptor === descriptor && field.label.split(".").at(-1) === name);
}

/** Its answers mean something only for a class table that has been checked. */
export class Layout {
  readonly table: ClassTable;
  readonly hierarchy: Hierarchy;
  /** Each interface with slots has an offset of its own in the vtables of the classes that implement it. */
  readonly itableOffsets = new Map<ClassName, number>();
  private readonly dispatched: ClassName[] = [];
  private readonly declarations = new Map<ClassName, ClassDeclaration>();
  private readonly placedFields = new Map<ClassName, readonly PlacedMember[]>();
  private readonly placedMethods = new Map<ClassName, readonly PlacedMember[]>();

  constructor(table: ClassTable) {
    this.table = table;
    this.hierarchy = new Hierarchy(table.classes.map(headerOf));
    for (const declaration of table.classes) {
      this.declarations.set(declaration.name, declaration);
      if (declaration.kind !== "interface" || declaration.methods.length === 0) continue;
      this.itableOffsets.set(declaration.name, -WORD * this.dispatched.push(declaration.name));
    }
  }

  declaration(name: ClassName): ClassDeclaration | undefined {
    return this.declarations.get(name);
  }

  /** Whether the name is that of a declared class, or of an array of such or of primitives. */
  exists(name: ClassName): boolean {
    const element = innermost(name);
    return (element === undefined || this.declarations.has(element)) && (element === name || isClassName(name));
  }

  /** Whether the class has no subclass but itself. */
  isFinal(name: ClassName): boolean {
    const element = innermost(name);
    return element === undefined || this.declarations.get(element)?.kind === "final";
  }

  /** Whether no class can be a subclass of both. */
  areDisjoint(a: ClassName, b: ClassName): boolean {
    if (this.hierarchy.isSubtype(a, b) || this.hierarchy.isSubtype(b, a)) return false;
    if (this.isFinal(a) || this.isFinal(b)) return true;
    if (isArray(a) && isArray(b)) return this.areDisjoint(classOf(elementOf(a)), classOf(elementOf(b)));
    return isArray(a) || isArray(b) || !(this.hierarchy.isInterface(a) || this.hierarchy.isInterface(b));
  }

  /** Inherited fields included, by offset. A class's own are placed widest first. */
  fields(name: ClassName): readonly PlacedMember[] {
    return entry(this.placedFields, name, () => {
      let end: number = OBJECT_LAYOUT.fields;
      return this.lineage(name).flatMap(({ name: owner, fields }) =>
        fields
          .toSorted((a, b) => sizeOf(b.descriptor) - sizeOf(a.descriptor))
          .map((field) => {
            const offset = roundUp(end, sizeOf(field.descriptor));
            end = offset + sizeOf(field.descriptor);
            return { ...field, owner, offset };
          }),
      );
    });
  }

  /** The size of an instance, a multiple of the word. */
  size(name: ClassName): number {
    const last = this.fields(name).at(-1);
    return last ? roundUp(last.offset + sizeOf(last.descriptor), WORD) : OBJECT_LAYOUT.fields;
  }

  /** The offsets of the fields that the collector must trace in an instance of a class that is not an array. */
  referenceOffsets(name: ClassName): number[] {
    return this.fields(name).flatMap(({ descriptor, offset }) => (isReference(descriptor) ? [offset] : []));
  }

  /** The slots in the vtable of the class and of all its subclasses. For an interface or an array, `Object`'s. */
  methods(name: ClassName): readonly PlacedMember[] {
    return entry(this.placedMethods, name, () => {
      const first = VTABLE_LAYOUT.display + WORD * this.table.displayWidth;
      return this.lineage(name)
        .flatMap(({ name: owner, methods }) => methods.map((method) => ({ ...method, owner })))
        .map((method, index) => ({ ...method, offset: first + WORD * index }));
    });
  }

  /** The slots in an itable of this interface. */
  itableMethods(name: ClassName): readonly PlacedMember[] {
    const methods = this.declarations.get(name)?.methods ?? [];
    return methods.map((method, index) => ({ ...method, owner: name, offset: WORD * index }));
  }

  /** The interface whose itable lies at this offset, in the vtables that have one for it. */
  itableAt(offset: number): ClassName | undefined {
    return offset < 0 ? this.dispatched[-offset / WORD - 1] : undefined;
  }

  /** The interfaces that the class, and so each of its subclasses, has an itable for. */
  itables(name: ClassName): ClassName[] {
    return [...this.hierarchy.supertypes(name)].filter((each) => this.itableOffsets.has(each));
  }

  /** The class whose tag `ifParent` finds: the superclass, which for an interface or an array is `Object`. */
  parentOf(name: ClassName): ClassName | undefined {
    return isArray(name) ? OBJECT : this.declarations.get(name)?.parent;
  }

  /** From `Object` down to the class. */
  private lineage(name: ClassName): ClassDeclaration[] {
    return this.hierarchy
      .superclasses(name)
      .flatMap((header) => this.declarations.get(header.name) ?? [])
      .filter(({ kind }) => kind !== "interface")
      .reverse();
  }
}

/** The class that is left when all dimensions are taken off, unless that is a primitive type. */
function innermost(name: ClassName): ClassName | undefined {
  if (!isArray(name)) return name;
  const element = name.replace(/^\[+/, "");
  return isReference(element) ? classOf(element) : undefined;
}

function headerOf({ name, kind, parent, interfaces }: ClassDeclaration): ClassHeader {
  const access = kind === "interface" ? Access.interface : 0;
  return { access, name, superclass: parent, interfaces, fields: [], methods: [] };
}

function roundUp(value: number, unit: number): number {
  return Math.ceil(value / unit) * unit;
}
