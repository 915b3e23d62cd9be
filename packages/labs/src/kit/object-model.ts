// What the translation to LILC has settled for the whole program: names, slots and shared routines.

import { required } from "@grail/core";
import type { Constant, Jump, Value } from "@grail/lilc";
import type { Builder } from "@grail/lower/ljvm-to-lilc/builder";
import {
  type ClassHeader,
  Hierarchy,
  type MemberRef,
  memberKey,
  resolveField,
  resolveMethod,
  showMember,
} from "@grail/model";
import { itableLabel } from "@grail/tables/memory/layout";

export const CHECKED_FAULTS = [
  "nullPointer",
  "divisionByZero",
  "indexOutOfBounds",
  "negativeSize",
  "classCast",
] as const;
export type CheckedFault = (typeof CHECKED_FAULTS)[number];

/** Where a method is found from an object's vtable. */
export interface Slot {
  /** The label of the itable in the vtable, if the method is an interface's. */
  readonly itable?: string;
  readonly label: string;
}

/** The plain data behind an `ObjectModel`. Members go by `memberKey`. */
export interface ObjectTables {
  readonly classes: readonly ClassHeader[];
  readonly functions: ReadonlyMap<string, string>;
  readonly labels: ReadonlyMap<string, string>;
  /** The method that introduces the slot of each method that is dispatched on. */
  readonly slots: ReadonlyMap<string, MemberRef>;
  readonly routines: ReadonlyMap<CheckedFault | "cast" | "storable", string>;
}

export class ObjectModel {
  readonly hierarchy: Hierarchy;
  /** `forall [t, b] (Tag(t), b) -> (exists d << t. d)?`: the object if it is an instance of `t`, and otherwise null. */
  readonly cast: Constant;
  /** `forall [t] (Tag(t), Object?) -> (exists d << t. d)?`: the value. It throws unless an array of `t` may hold it. */
  readonly storable: Constant;
  private readonly tables: ObjectTables;

  constructor(tables: ObjectTables) {
    this.tables = tables;
    this.hierarchy = new Hierarchy(tables.classes);
    this.cast = this.routine("cast");
    this.storable = this.routine("storable");
  }

  /** The label of a field in its object's record, or of a static field. */
  labelOf(field: MemberRef): string {
    return lookUp(this.tables.labels, resolveField(this.hierarchy, field) ?? field, "label");
  }

  /** The function that a method became, for a call that needs no dispatch. */
  functionOf(method: MemberRef): Constant {
    const name = lookUp(this.tables.functions, resolveMethod(this.hierarchy, method) ?? method, "function");
    return { kind: "function", name };
  }

  /** A method that nothing can override has no slot, and is called directly. */
  slotOf(method: MemberRef): Slot | undefined {
    const slot = this.tables.slots.get(memberKey(resolveMethod(this.hierarchy, method) ?? method));
    if (!slot) return undefined;
    const label = lookUp(this.tables.labels, slot, "label");
    return this.hierarchy.isInterface(slot.owner) ? { itable: itableLabel(slot.owner), label } : { label };
  }

  /**
   * Writes a cold block that throws one of the JVM's exceptions, and gives the jump to it. `indexOutOfBounds` takes the
   * index and the length, `negativeSize` the length, and `classCast` the value and the class's name as a string.
   */
  failure(code: Builder, fault: CheckedFault, ...args: Value[]): Jump {
    return code.aside(fault, () => {
      const exception = code.bind("e", { kind: "call", args: [this.routine(fault), ...args] });
      code.end({ kind: "throw", args: [exception] });
    });
  }

  private routine(role: CheckedFault | "cast" | "storable"): Constant {
    return { kind: "function", name: required(this.tables.routines.get(role), `the routine for ${role}`) };
  }
}

function lookUp(table: ReadonlyMap<string, string>, member: MemberRef, what: string): string {
  return required(table.get(memberKey(member)), `the ${what} of ${showMember(member)}`);
}
