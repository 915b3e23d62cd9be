// What is known about class variables at a point in a function. LILC's verifier and TAL's checker both reason with it.
//
// Subclassing is the least preorder that holds the class table, the assumptions made so far, and these rules:
//   a << Object          a << F and F is final  =>  F << a
//   elem(C[]) = C        a << b  =>  elem(a) << elem(b)          (elem of anything but a reference array is Object)

import { ScopedMap } from "@grail/core";
import { type ClassName, classOf, elementOf, isArray, isReference, OBJECT } from "@grail/model";
import type { Binder, ClassTerm } from "../class-table.ts";
import type { Layout } from "../layout.ts";

/** A term as a string. No class name begins with a dot or a semicolon, which here mark a variable and an `elem`. */
type Key = string;

function keyOf(term: ClassTerm): Key {
  if (typeof term === "string") return term;
  return term.kind === "variable" ? `.${term.name}` : elementKey(keyOf(term.of));
}

function elementKey(key: Key): Key {
  if (!isName(key)) return `;${key}`;
  return isArray(key) && isReference(elementOf(key)) ? classOf(elementOf(key)) : OBJECT;
}

function termOf(key: Key): ClassTerm {
  if (isName(key)) return key;
  return key[0] === "." ? { kind: "variable", name: key.slice(1) } : { kind: "element", of: termOf(key.slice(1)) };
}

function isName(key: Key): boolean {
  return key[0] !== "." && key[0] !== ";";
}

export class ClassFacts {
  private readonly layout: Layout;
  /** Assumed bounds, filed under the side that is not a name. */
  private readonly bounds = {
    above: new ScopedMap<Key, readonly Key[]>(),
    below: new ScopedMap<Key, readonly Key[]>(),
  };

  constructor(layout: Layout) {
    this.layout = layout;
  }

  enter(): void {
    this.bounds.above.enter();
    this.bounds.below.enter();
  }

  leave(): void {
    this.bounds.above.leave();
    this.bounds.below.leave();
  }

  assume(sub: ClassTerm, sup: ClassTerm): void {
    const [low, high] = [keyOf(sub), keyOf(sup)];
    const { above, below } = this.bounds;
    // `closure` takes apart no `elem` but the one that it starts from, so what is known of this one is noted now.
    const highs = high[0] === ";" ? this.closure("above", high) : [high];
    if (!isName(low)) above.set(low, [...new Set([...(above.get(low) ?? []), ...highs])]);
    if (!isName(high)) below.set(high, [...(below.get(high) ?? []), low]);
  }

  bind({ name, upper, lower = [] }: Binder): void {
    const variable = { kind: "variable", name } as const;
    for (const bound of upper) this.assume(variable, bound);
    for (const bound of lower) this.assume(bound, variable);
  }

  /** What equal tags show. False if the classes cannot be equal, so that the code that assumes it never runs. */
  assumeEqual(a: ClassTerm, b: ClassTerm): boolean {
    if (typeof a === "string" && typeof b === "string") return a === b;
    this.assume(a, b);
    this.assume(b, a);
    return [...this.closure("below", keyOf(typeof a === "string" ? b : a))].every((key) => this.isConsistent(key));
  }

  isSubclass(sub: ClassTerm, sup: ClassTerm): boolean {
    const [low, high] = [keyOf(sub), keyOf(sup)];
    if (low === high || high === OBJECT) return true;
    const { hierarchy } = this.layout;
    if (isName(low) && isName(high)) return hierarchy.isSubtype(low, high);
    const above = this.closure("above", low);
    if (above.has(high)) return true;
    const below = [...this.closure("below", high)];
    const names = [...above].filter(isName);
    return below.some(
      (key) =>
        above.has(key) || key === OBJECT || (isName(key) && names.some((name) => hierarchy.isSubtype(name, key))),
    );
  }

  /** The named classes that the term is known to be a subclass of, without those that the others imply. */
  namedBounds(term: ClassTerm): ClassName[] {
    const names = [...this.closure("above", keyOf(term))].filter(isName);
    const { hierarchy } = this.layout;
    const least = names.filter((name) => !names.some((other) => other !== name && hierarchy.isSubtype(other, name)));
    return least.length > 0 ? least : [OBJECT];
  }

  /** The term and every term that assumptions place above or below it. Names are not followed into the class table. */
  related(direction: "above" | "below", term: ClassTerm): ClassTerm[] {
    return [...this.closure(direction, keyOf(term))].map(termOf);
  }

  private closure(direction: "above" | "below", start: Key): Set<Key> {
    const found = new Set([start]);
    for (const key of found) {
      if (isName(key)) continue;
      for (const next of this.bounds[direction].get(key) ?? []) found.add(next);
      // Only the term asked about is taken apart, since an array's class may be bounded by its own element class.
      if (key !== start) continue;
      if (key[0] === ";") for (const array of this.closure(direction, key.slice(1))) found.add(elementKey(array));
      if (direction === "above") continue;
      for (const bound of this.closure("above", key)) if (isName(bound) && this.layout.isFinal(bound)) found.add(bound);
    }
    return found;
  }

  private isConsistent(key: Key): boolean {
    const above = [...this.closure("above", key)].filter(isName);
    const below = [...this.closure("below", key)].filter(isName);
    return above.every(
      (high) =>
        below.every((low) => this.layout.hierarchy.isSubtype(low, high)) &&
        above.every((other) => !this.layout.areDisjoint(other, high)),
    );
  }
}
