// The classes, fields and types of one generated program. Its methods are added as calls of them are made.

import { required } from "@grail/core";
import type { Dispatch } from "@grail/ljvm";
import {
  Access,
  arrayOf,
  type ClassHeader,
  type ClassName,
  classOf,
  type Descriptor,
  descriptorOf,
  elementOf,
  is,
  isArray,
  isReference,
  type MemberHeader,
  type MemberRef,
  type NumericType,
  OBJECT,
} from "@grail/model";
import type { Dice } from "./dice.ts";
import type { Code } from "./typed-builder.ts";

export interface DraftMethod extends MemberHeader {
  /** Absent if abstract. */
  readonly code?: Code;
}

export interface DraftClass extends ClassHeader {
  readonly superclass: ClassName;
  readonly fields: MemberHeader[];
  readonly methods: DraftMethod[];
}

/** A method whose every body is finished. Only these are called, which is why calls end. */
export interface Routine {
  readonly dispatch: Dispatch;
  readonly method: MemberRef;
  /** Roughly the most instructions that a call runs. */
  readonly cost: number;
  readonly mayThrow: boolean;
}

export const ANY = descriptorOf(OBJECT);

export class World {
  readonly dice: Dice;
  /** Whether the program may use what λJVM has and Grail lacks. */
  readonly rich: boolean;
  readonly main: DraftClass;
  /** Supertypes come first. */
  readonly hierarchy: DraftClass[] = [];
  /** A class whose initialiser fails. */
  readonly doomed: DraftClass;
  /** Each program keeps to a few types, so that its values meet one another. */
  readonly numbers: readonly NumericType[];
  readonly arrays: readonly Descriptor[];
  readonly fields: MemberRef[] = [];
  readonly statics: MemberRef[] = [];
  readonly routines: Routine[] = [];
  /** Each initialiser leaves its mark here, so the order in which they run shows. */
  readonly trail: MemberRef;
  /** How many more instructions there is room for. Past that, only the simplest choices are made. */
  room: number;
  private readonly supertypes = new Map<ClassName, ReadonlySet<ClassName>>();
  private members = 0;

  constructor(dice: Dice, prefix: string, rich: boolean, room: number) {
    [this.dice, this.rich, this.room] = [dice, rich, room];
    this.main = draftClass(`${prefix}/Main`, Access.final);
    this.doomed = draftClass(`${prefix}/Doomed`, Access.final);
    this.trail = this.addField(this.main, "I", Access.static);
    this.addHierarchy(prefix);
    this.numbers = ["I", "I", dice.pick<NumericType>(rich ? ["J", "J", "F", "D", "I"] : ["I", "F"])];
    const stored = (): Descriptor => dice.pick(rich && dice.chance(0.3) ? [..."ZBCSJFD"] : this.numbers);
    const objects = rich && dice.chance(0.15) ? "[I" : this.objectType();
    this.arrays = [stored(), stored(), objects].map(arrayOf);
    const classes = this.hierarchy.filter((each) => !is("interface", each));
    const root = required(classes[0], "a root class");
    this.fields.push(this.addField(root, "I"), this.addField(root, descriptorOf(root.name)));
    for (const owner of classes) this.fields.push(...dice.several(0, 2, () => this.addField(owner, stored())));
    for (const type of ["I", stored(), this.referenceType()]) {
      this.statics.push(this.addField(dice.pick([this.main, ...classes]), type, Access.static));
    }
  }

  memberName(hint: string): string {
    return `${hint}${this.members++}`;
  }

  addField(owner: DraftClass, descriptor: Descriptor, flags = 0): MemberRef {
    const name = this.memberName("f");
    owner.fields.push({ access: Access.public | flags, name, descriptor });
    return { owner: owner.name, name, descriptor };
  }

  fits(from: Descriptor, to: Descriptor): boolean {
    if (from === to || !isReference(from) || !isReference(to)) return from === to;
    if (isArray(from)) return isArray(to) ? this.fits(elementOf(from), elementOf(to)) : to === ANY;
    return to === ANY || (this.supertypes.get(classOf(from))?.has(classOf(to)) ?? false);
  }

  /** The classes and interfaces that fit a type, its own included. */
  below(type: Descriptor): DraftClass[] {
    return this.hierarchy.filter(({ name }) => this.fits(descriptorOf(name), type));
  }

  objectType(): Descriptor {
    return this.dice.chance(0.1) ? ANY : descriptorOf(this.dice.pick(this.hierarchy).name);
  }

  referenceType(): Descriptor {
    return this.dice.chance(0.6) ? this.objectType() : this.dice.pick(this.arrays);
  }

  valueType(): Descriptor {
    return this.dice.chance(0.6) ? this.dice.pick(this.numbers) : this.referenceType();
  }

  /** Every type gets a concrete class that fits it. */
  private addHierarchy(prefix: string): void {
    const { dice } = this;
    const interfaces = dice.several(0, 2, (index) => `${prefix}/I${index}`);
    for (const [index, name] of interfaces.entries()) {
      const parents = interfaces.slice(0, index).filter(() => dice.chance(0.5));
      this.add(draftClass(name, Access.interface | Access.abstract, OBJECT, parents));
    }
    const classes = dice.several(2, 4, (index) => `${prefix}/C${index}`);
    const parents = classes.map((_, index) => (index === 0 ? OBJECT : dice.pick(classes.slice(0, index))));
    const implementors = interfaces.map(() => dice.pick(classes));
    for (const [index, name] of classes.entries()) {
      const flag = parents.includes(name) ? Access.abstract : Access.final;
      const implemented = interfaces.filter((_, which) => implementors[which] === name || dice.chance(0.3));
      this.add(draftClass(name, dice.chance(0.3) ? flag : 0, parents[index], implemented));
    }
  }

  private add(added: DraftClass): void {
    const above = [added.superclass, ...added.interfaces].flatMap((name) => [...(this.supertypes.get(name) ?? [])]);
    this.supertypes.set(added.name, new Set([added.name, ...above]));
    this.hierarchy.push(added);
  }
}

function draftClass(
  name: ClassName,
  flags: number,
  superclass: ClassName = OBJECT,
  interfaces: readonly ClassName[] = [],
): DraftClass {
  return { access: Access.public | flags, name, superclass, interfaces, fields: [], methods: [] };
}
