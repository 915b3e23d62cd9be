// Which value each register holds at one point of a function.

import { entry } from "@grail/core";
import { fileOf, type RegisterFile, registersOf, type Target } from "@grail/tal/machine/target";
import type { Location } from "@grail/tal/syntax";

export function fileOfVirtual(virtual: Location): RegisterFile {
  return fileOf(virtual) ?? "general";
}

const orders = new WeakMap<Target, Record<RegisterFile, readonly Location[]>>();

/** The highest first, which leaves free for as long as possible those that calls ask for. */
export function pickingOrder(target: Target, file: RegisterFile): readonly Location[] {
  const descending = (each: RegisterFile): Location[] => registersOf(target, each).reverse();
  return entry(orders, target, () => ({ general: descending("general"), float: descending("float") }))[file];
}

/** A live value is in at most one register. Its slot holds it too, unless it is dirty. */
export class Registers {
  /** From virtual registers to real ones. */
  readonly places = new Map<Location, Location>();
  readonly dirty = new Set<Location>();
  private readonly taken = new Set<Location>();

  isFree(register: Location): boolean {
    return !this.taken.has(register);
  }

  bind(virtual: Location, register: Location, isDirty: boolean): void {
    this.places.set(virtual, register);
    this.taken.add(register);
    if (isDirty) this.dirty.add(virtual);
  }

  release(virtual: Location): void {
    const register = this.places.get(virtual);
    if (register === undefined) return;
    this.places.delete(virtual);
    this.taken.delete(register);
    this.dirty.delete(virtual);
  }

  /** A copy with only some of the values. */
  keeping(isKept: (virtual: Location) => boolean): Registers {
    const copy = new Registers();
    for (const [virtual, register] of this.places) {
      if (isKept(virtual)) copy.bind(virtual, register, this.dirty.has(virtual));
    }
    return copy;
  }
}
