// What is known about class variables at a point in a function. LILC's verifier and TAL's checker both reason with it.
//
// Subclassing is the least preorder that holds the class table, the assumptions made so far, and these rules:
//   a << Object          a << F and F is final  =>  F << a
//   elem(C[]) = C        a << b  =>  elem(a) << elem(b)          (elem of anything but a reference array is Object)

import { ScopedMap, Scopes } from "@grail/core";
import { type ClassName, classOf, elementOf, isArray, isReference, OBJECT } from "@grail/model";
import { type Layout, MAX_DISPLAY_WIDTH } from "../memory/layout.ts";
import type { Binder, ClassTerm } from "../syntax.ts";

/** A term keeps only its newest bounds that are variables, so that checking stays linear. A whole display fits. */
const MOST_VARIABLES = MAX_DISPLAY_WIDTH + 8;

/** A bound is taken apart only if it applies `elem` at most this often, since an array may be bounded by its elements. */
const DEEPEST_BOUND = 3;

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

/** How many times `elem` is applied. */
function depthOf(key: Key): number {
  return key.search(/[^;]/);
}

function isName(key: Key): boolean {
  return key[0] !== "." && key[0] !== ";";
}

export class ClassFacts {
  private readonly layout: Layout;
  private readonly scopes = new Scopes();
  /** Assumed bounds, filed under the side that is not a name. */
  private readonly bounds = {
    above: new ScopedMap<Key, readonly Key[]>(this.scopes),
    below: new ScopedMap<Key, readonly Key[]>(this.scopes),
  };

  constructor(layout: Layout) {
    this.layout = layout;
  }

  enter(): void {
    this.scopes.enter();
  }

  leave(): void {
    this.scopes.leave();
  }

  assume(sub: ClassTerm, sup: ClassTerm): void {
    const [low, high] = [keyOf(sub), keyOf(sup)];
    // What is known of an `elem` is noted now, so that it holds however deep this bound comes to lie.
    // Deeper terms are left out, or classes that bound each other's elements would breed them without end.
    const known = high[0] === ";" ? [...this.closure("above", high)] : [high];
    const highs = known.filter((key) => depthOf(key) <= depthOf(high));
    if (!isName(low)) this.note("above", low, highs);
    if (!isName(high)) this.note("below", high, [low]);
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
    const term = typeof a === "string" ? b : a;
    return [...this.closure("below", keyOf(term)), elementKey(keyOf(term))].every((key) => this.isConsistent(key));
  }

  /** False if no class is as the term is said to be, so that the code that assumes it never runs. */
  isSatisfiable(term: ClassTerm): boolean {
    return this.isConsistent(keyOf(term)) && this.isConsistent(elementKey(keyOf(term)));
  }

  isSubclass(sub: ClassTerm, sup: ClassTerm): boolean {
    const [low, high] = [keyOf(sub), keyOf(sup)];
    if (low === high || high === OBJECT) return true;
    const { hierarchy } = this.layout;
    if (isName(low) && isName(high)) return hierarchy.isSubtype(low, high);
    const above = this.allBounds("above", low);
    if (above.has(high)) return true;
    const below = [...this.allBounds("below", high)];
    const names = [...above].filter(isName);
    return below.some(
      (key) =>
        above.has(key) || key === OBJECT || (isName(key) && names.some((name) => hierarchy.isSubtype(name, key))),
    );
  }

  /** The named classes that the term is known to be a subclass of, without those that the others imply. */
  namedBounds(term: ClassTerm): ClassName[] {
    const names = [...this.allBounds("above", keyOf(term))].filter(isName);
    const { hierarchy } = this.layout;
    const least = names.filter((name) => !names.some((other) => other !== name && hierarchy.isSubtype(other, name)));
    return least.length > 0 ? least : [OBJECT];
  }

  /** The term and every term that assumptions place above or below it. Names are not followed into the class table. */
  related(direction: "above" | "below", term: ClassTerm): ClassTerm[] {
    return [...this.closure(direction, keyOf(term))].map(termOf);
  }

  /** Forgetting is always sound. A variable that makes way for newer ones leaves its named bounds behind. */
  private note(direction: "above" | "below", key: Key, more: Iterable<Key>): void {
    const bounds = new Set([...(this.bounds[direction].get(key) ?? []), ...more]);
    const variables = bounds.size > MOST_VARIABLES ? [...bounds].filter((bound) => !isName(bound)) : [];
    for (const oldest of variables.slice(0, -MOST_VARIABLES)) {
      bounds.delete(oldest);
      for (const bound of this.closure(direction, oldest)) if (isName(bound)) bounds.add(bound);
    }
    this.bounds[direction].set(key, [...bounds]);
  }

  /** The closure, with each `elem` in it taken apart as well. */
  private allBounds(direction: "above" | "below", start: Key): Set<Key> {
    const found = this.closure(direction, start);
    /** The variables whose elements' bounds are all found, since they bound an array that has been looked at. */
    let covered: Set<Key> | undefined;
    for (const key of found) {
      if (key[0] !== ";" || depthOf(key) > DEEPEST_BOUND || covered?.has(key.slice(1))) continue;
      covered ??= new Set();
      for (const array of this.closure(direction, key.slice(1))) if (array[0] === ".") covered.add(array);
      if (key !== start) for (const bound of this.closure(direction, key)) found.add(bound);
    }
    return found;
  }

  /** Only the term asked about is taken apart, since an array's class may be bounded by its own element class. */
  private closure(direction: "above" | "below", start: Key): Set<Key> {
    const found = new Set([start]);
    if (isName(start)) return found;
    for (const next of this.bounds[direction].get(start) ?? []) found.add(next);
    if (start[0] === ";") for (const array of this.closure(direction, start.slice(1))) found.add(elementKey(array));
    this.follow(direction, found);
    if (direction === "above") return found;
    // A term with a final class above it is that class.
    for (const bound of this.follow("above", new Set([...this.closure("above", start), ...found]))) {
      if (isName(bound) && this.layout.isFinal(bound)) found.add(bound);
    }
    return found;
  }

  /** Adds the assumed bounds of each term in the set, and theirs. */
  private follow(direction: "above" | "below", found: Set<Key>): Set<Key> {
    for (const key of found) for (const next of this.bounds[direction].get(key) ?? []) found.add(next);
    return found;
  }

  private isConsistent(key: Key): boolean {
    const above = [...this.allBounds("above", key)].filter(isName);
    const below = [...this.allBounds("below", key)].filter(isName);
    return above.every(
      (high) =>
        below.every((low) => this.layout.hierarchy.isSubtype(low, high)) &&
        above.every((other) => !this.layout.areDisjoint(other, high)),
    );
  }
}
