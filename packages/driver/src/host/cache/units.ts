// Keeps the library's units, which have been verified, so that no program compiles what an earlier one reached.
//
// Each unit is an entry of its own. A catalogue, which is one more, says which units have code of which classes. Builds
// that add to it at the same moment may lose each other's additions, and those units are then compiled again.

import { entry } from "@grail/core";
import { isPlatform } from "@grail/link/world";
import type { ClassName } from "@grail/model";
import type { Unit } from "@grail/objects/link/unit";
import { digestOf, Slot } from "./store.ts";

export interface Compiled<Code> {
  readonly unit: Unit<Code>;
  /** The classes that it was made to have code of. */
  readonly owners: readonly ClassName[];
  /** The classes outside the platform that were looked for in compiling it, the missing ones too. */
  readonly dependencies: readonly ClassName[];
}

interface Kept<Code> extends Compiled<Code> {
  /** A digest of those classes. */
  readonly found: string;
}

/** Each unit's key, with the versions of the classes that it has code of. The newest are last. */
type Catalogue = readonly (readonly [key: string, owners: readonly string[]])[];

/** The folder holds no more files than this anyway. */
const MOST_UNITS = 2000;

export class UnitCache<Code> {
  /** Of the units that have been given out. */
  readonly dependencies = new Set<ClassName>();
  private readonly recipe: readonly unknown[];
  private readonly digestOfClass: (name: ClassName) => string;
  private readonly catalogue: Slot<Catalogue>;
  private readonly keys = new Map<string, string[]>();
  private readonly tried = new Set<string>();
  private readonly lost = new Set<string>();

  /** The recipe must stand for the compiler, its settings and the whole platform. */
  constructor(recipe: readonly unknown[], digestOfClass: (name: ClassName) => string) {
    this.recipe = recipe;
    this.digestOfClass = digestOfClass;
    this.catalogue = new Slot("library", recipe);
    for (const [key, owners] of this.catalogue.read() ?? [])
      for (const owner of owners) entry(this.keys, owner, () => []).push(key);
  }

  unitsWith(owner: ClassName): Unit<Code>[] {
    const keys = this.keys.get(this.versionOf(owner))?.filter((key) => !this.tried.has(key)) ?? [];
    return keys.flatMap((key) => {
      this.tried.add(key);
      const kept = this.slotFor(key).read();
      if (!kept) this.lost.add(key);
      if (!kept || kept.found !== this.digestOfAll(kept.dependencies)) return [];
      for (const name of kept.dependencies) this.dependencies.add(name);
      return kept.unit;
    });
  }

  keep(compiled: readonly Compiled<Code>[]): void {
    if (compiled.length === 0) return;
    const added: Catalogue = compiled.map(({ unit, owners, dependencies }) => {
      const found = this.digestOfAll(dependencies);
      const [functions, vtables] = [unit.functions.map(({ name }) => name), unit.vtables.map((each) => each.class)];
      const key = digestOf([found, functions, vtables]);
      this.slotFor(key).write({ unit, owners, dependencies, found });
      this.tried.add(key);
      return [key, owners.map((name) => this.versionOf(name))];
    });
    const fresh = new Set(added.map(([key]) => key));
    const earlier = (this.catalogue.read() ?? []).filter(([key]) => !fresh.has(key) && !this.lost.has(key));
    this.catalogue.write([...earlier, ...added].slice(-MOST_UNITS));
  }

  private slotFor(key: string): Slot<Kept<Code>> {
    return new Slot("library", [...this.recipe, key]);
  }

  private versionOf(name: ClassName): string {
    return isPlatform(name) ? name : `${name} ${this.digestOfClass(name)}`;
  }

  private digestOfAll(names: readonly ClassName[]): string {
    return digestOf(names.map((name) => this.versionOf(name)));
  }
}
