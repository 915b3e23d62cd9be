// What can be read from a vtable before the program runs, since every vtable is there to be seen.

import { entry } from "@grail/core";
import type { ClassTerm, Constant, Program, Scope, Type, Vtable } from "@grail/lilc";
import { isSameClass } from "@grail/lilc/verify/subtyping";
import type { ClassName } from "@grail/model";
import { displayLabel, type Layout } from "@grail/tables/memory/layout";

export class KnownTables {
  private readonly layout: Layout;
  private readonly vtables: ReadonlyMap<ClassName, Vtable>;
  private readonly entries = new Map<ClassName, ReadonlyMap<string, Constant>>();
  /** For each class, the display entries on which the vtables of all its subclasses agree. */
  private readonly displays = new Map<ClassName, Map<string, ClassName>>();

  constructor({ vtables: own, imports }: Program, layout: Layout) {
    const vtables = imports?.allVtables ?? own;
    this.layout = layout;
    this.vtables = new Map(vtables.map((vtable) => [vtable.class, vtable]));
    // Another unit may have more subclasses.
    for (const vtable of imports && !imports.allVtables ? [] : vtables) {
      const own = new Map(vtable.display.map((name, place) => [displayLabel(place), name]));
      for (const above of layout.hierarchy.supertypes(vtable.class)) {
        const agreed = entry(this.displays, above, () => new Map(own));
        for (const [label, name] of agreed) if (own.get(label) !== name) agreed.delete(label);
      }
    }
  }

  /** The tag or the function under a label, where the table's class is known exactly. */
  constant(scope: Scope, table: Type, label: string): Constant | undefined {
    if (typeof table === "string" || (table.kind !== "vtable" && table.kind !== "itable")) return undefined;
    const exact = scope.classes.namedBounds(table.of).find((bound) => isSameClass(scope, bound, table.of));
    const vtable = exact === undefined ? undefined : this.vtables.get(exact);
    return vtable && entry(this.entries, vtable.class, () => this.entriesOf(vtable)).get(label);
  }

  /** The class in a place of the display, where the class whose display it is, is known to lie below that. */
  supertype(scope: Scope, of: ClassTerm, label: string): ClassName | undefined {
    return scope.classes
      .namedBounds(of)
      .map((bound) => this.displays.get(bound)?.get(label))
      .find((name) => name !== undefined && scope.classes.isSubclass(of, name));
  }

  private entriesOf({ class: name, element, methods, itables }: Vtable): Map<string, Constant> {
    const entries = new Map<string, Constant>([["tag", { kind: "tag", class: name }]]);
    if (element !== undefined) entries.set("element", { kind: "tag", class: element });
    const tables = [
      { slots: this.layout.methods(name), functions: methods },
      ...itables.map((each) => ({ slots: this.layout.itableMethods(each.interface), functions: each.methods })),
    ];
    for (const { slots, functions } of tables) {
      functions.forEach((func, index) => {
        entries.set(slots[index]?.label ?? "", { kind: "function", name: func });
      });
    }
    return entries;
  }
}
