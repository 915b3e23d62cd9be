// Classes as the machine holds them: field positions, static cells, prepared methods, and how far each is initialised.

import { entry } from "@grail/core";
import {
  binaryName,
  type ClassName,
  classOf,
  type Declared,
  elementOf,
  Hierarchy,
  is,
  isArray,
  isReference,
  type MemberRef,
  memberKey,
  resolveField,
  resolveMethod,
  showMember,
  tracedName,
} from "@grail/model";
import { stuck } from "./ending.ts";
import { type ClassDeclaration, type RuntimeClass, type Word, zeroWord } from "./objects.ts";
import type { RuntimeMethod } from "./tasks.ts";

export interface Cell {
  value: Word;
}

/** Everything is loaded on first use. Whatever is missing is `Stuck`, since a linked program is closed. */
export class Classes {
  readonly hierarchy: Hierarchy;
  readonly statics = new Map<string, Cell>();
  private readonly declarations: ReadonlyMap<ClassName, ClassDeclaration>;
  private readonly loaded = new Map<ClassName, RuntimeClass>();
  private readonly methods = new Map<string, RuntimeMethod>();
  private readonly positions = new Map<string, number>();

  constructor(declarations: ReadonlyMap<ClassName, ClassDeclaration>) {
    this.declarations = declarations;
    this.hierarchy = new Hierarchy(this.declarations.values());
  }

  named(name: ClassName): RuntimeClass {
    return entry(this.loaded, name, () => {
      const declaration = this.declarations.get(name);
      if (!declaration && !isArray(name)) stuck(`there is no class ${binaryName(name)}`);
      const element = declaration ? undefined : elementOf(name);
      return { name, declaration, element, blank: this.layOut(name), state: "fresh", tested: new Map() };
    });
  }

  private layOut(name: ClassName): Word[] {
    const blank: Word[] = [];
    for (const { name: owner, fields } of this.hierarchy.superclasses(name).reverse()) {
      for (const field of fields.filter((each) => !is("static", each))) {
        this.positions.set(memberKey({ ...field, owner }), blank.push(zeroWord(field.descriptor)) - 1);
      }
    }
    return blank;
  }

  isSubtype(sub: RuntimeClass, sup: RuntimeClass): boolean {
    if (sub === sup) return true;
    return sub.tested.get(sup) ?? entry(sub.tested, sup, () => this.hierarchy.isSubtype(sub.name, sup.name));
  }

  /** The class of the elements of an array of references. */
  elementClass({ element }: RuntimeClass): RuntimeClass | undefined {
    return element !== undefined && isReference(element) ? this.named(classOf(element)) : undefined;
  }

  resolve(among: "field" | "method", ref: MemberRef, isStatic: boolean): Declared {
    const found = (among === "field" ? resolveField : resolveMethod)(this.hierarchy, ref);
    if (found && is("static", found) === isStatic) return found;
    return stuck(`there is no ${isStatic ? "static" : "instance"} ${among} ${showMember(ref)}`);
  }

  /** Where an instance keeps a field. */
  position(field: MemberRef): number {
    this.named(field.owner);
    return this.positions.get(memberKey(field)) ?? stuck(`there is no field ${showMember(field)}`);
  }

  method(declared: Declared): RuntimeMethod {
    return entry(this.methods, memberKey(declared), () => {
      const file = this.declarations.get(declared.owner)?.source ?? "";
      return { declared, name: tracedName(declared), file, body: undefined };
    });
  }
}
