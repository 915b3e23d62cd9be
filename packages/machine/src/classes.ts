// Classes as the machine holds them: field positions, static cells, prepared methods, and how far each is initialised.

import { entry } from "@grail/core";
import {
  binaryName,
  type ClassName,
  classOf,
  type Declared,
  type Descriptor,
  elementOf,
  Hierarchy,
  is,
  isArray,
  isReference,
  type MemberRef,
  memberAmong,
  memberKey,
  resolveField,
  resolveMethod,
  showMember,
  tracedName,
} from "@grail/model";
import { stuck } from "./ending.ts";
import type { Body, Executable, ExecutableClass, ExecutableMethod } from "./executable.ts";
import { type Word, zeroWord } from "./objects.ts";

export interface RuntimeClass {
  readonly name: ClassName;
  /** Absent for an array class. */
  readonly declaration: ExecutableClass | undefined;
  /** Present for an array class. */
  readonly element: Descriptor | undefined;
  /** The fields of a new instance, inherited ones first. */
  readonly blank: readonly Word[];
  /** A class counts as `ready` from the moment that its initialisation starts, which is how cycles end. */
  state: "fresh" | "ready" | "failed";
  /** Which classes it has been found to be, or not to be, a subtype of. */
  readonly tested: Map<RuntimeClass, boolean>;
}

export interface RuntimeMethod {
  readonly declared: Declared;
  readonly declaration: ExecutableMethod | undefined;
  /** As a stack trace has them. */
  readonly name: string;
  readonly file: string;
  body: Body | undefined;
}

export interface Cell {
  value: Word;
}

/** Everything is loaded on first use. Whatever is missing is `Stuck`, since a linked program is closed. */
export class Classes {
  readonly hierarchy: Hierarchy;
  readonly statics = new Map<string, Cell>();
  private readonly declarations: ReadonlyMap<ClassName, ExecutableClass>;
  private readonly loaded = new Map<ClassName, RuntimeClass>();
  private readonly methods = new Map<string, RuntimeMethod>();
  private readonly positions = new Map<string, number>();

  constructor({ classes }: Executable) {
    this.declarations = new Map(classes.map((each) => [each.name, each]));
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
      const { owner, name } = declared;
      const { methods = [], source = "" } = this.declarations.get(owner) ?? {};
      const declaration = memberAmong(methods, declared);
      return { declared, declaration, name: tracedName({ owner, name }), file: source, body: undefined };
    });
  }
}
