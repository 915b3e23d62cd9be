// The units that a link may draw on, and which of them has the one definition of each function and vtable.

import { at, entry } from "@grail/core";
import type { ClassName } from "@grail/model";
import { Layout } from "@grail/tables/memory/layout";
import type { Member, Vtable } from "@grail/tables/syntax";
import type { Entry, Supply } from "./reach.ts";
import type { Definition, Unit, Uses } from "./unit.ts";

export interface Defined<Code, What> {
  readonly unit: Unit<Code>;
  readonly definition: What;
}

const layouts = new WeakMap<Unit<unknown>, Layout>();

/** Its offsets are those that the unit's own code uses. */
export function layoutOf(unit: Unit<unknown>): Layout {
  return entry(layouts, unit, () => new Layout(unit));
}

/** The vtable, with each function in it or in its itables replaced. */
export function mapEntries(layout: Layout, vtable: Vtable, map: (slot: Member, func: string) => string): Vtable {
  const each = (slots: readonly Member[], functions: readonly string[]): string[] =>
    functions.map((func, index) => map(at(slots, index), func));
  return {
    ...vtable,
    methods: each(layout.methods(vtable.class), vtable.methods),
    itables: vtable.itables.map((itable) => ({
      interface: itable.interface,
      methods: each(layout.itableMethods(itable.interface), itable.methods),
    })),
  };
}

const entries = new WeakMap<Vtable, Entry[]>();

/** Many units may hold a routine, a lambda or an array's vtable. The first one's is the definition. */
export class Definitions<Code> implements Supply {
  readonly units: Unit<Code>[] = [];
  readonly functions = new Map<string, Defined<Code, Definition<Code>>>();
  readonly vtables = new Map<ClassName, Defined<Code, Vtable>>();

  constructor(units: readonly Unit<Code>[] = []) {
    for (const unit of units) this.add(unit);
  }

  add(unit: Unit<Code>): void {
    this.units.push(unit);
    for (const definition of unit.functions) entry(this.functions, definition.name, () => ({ unit, definition }));
    for (const definition of unit.vtables) entry(this.vtables, definition.class, () => ({ unit, definition }));
  }

  usesOf(func: string): Uses | undefined {
    return this.functions.get(func)?.definition.uses;
  }

  entriesOf(name: ClassName): readonly Entry[] | undefined {
    const found = this.vtables.get(name);
    if (!found) return undefined;
    return entry(entries, found.definition, () => {
      const listed: Entry[] = [];
      mapEntries(layoutOf(found.unit), found.definition, ({ label }, func) => {
        listed.push([label, func]);
        return func;
      });
      return listed;
    });
  }
}
