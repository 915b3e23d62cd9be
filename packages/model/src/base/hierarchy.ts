// Subclassing among the classes of a program and its library. Cycles and missing classes never make it loop or throw.

import { entry } from "@grail/core";
import { Access, type ClassHeader, is, type Library, NO_LIBRARY } from "./classes.ts";
import { ARRAY_INTERFACES, type ClassName, classOf, elementOf, isArray, isReference, OBJECT } from "./descriptors.ts";

export class Hierarchy implements Library {
  /** Every class that was asked for and found nowhere. */
  readonly missing = new Set<ClassName>();
  private readonly headers = new Map<ClassName, ClassHeader>();
  private readonly ancestry = new Map<ClassName, ReadonlySet<ClassName>>();
  private readonly library: Library;

  constructor(classes: Iterable<ClassHeader>, library: Library = NO_LIBRARY) {
    for (const header of classes) this.headers.set(header.name, header);
    this.library = library;
  }

  /** An array class has a header too, with no members of its own. */
  header(name: ClassName): ClassHeader | undefined {
    const known = this.headers.get(name);
    if (known || this.missing.has(name)) return known;
    const found = isArray(name) ? arrayHeader(name) : this.library.header(name);
    if (found) this.headers.set(name, found);
    else this.missing.add(name);
    return found;
  }

  isInterface(name: ClassName): boolean {
    const header = this.header(name);
    return header !== undefined && is("interface", header);
  }

  /** The class and its superclasses, nearest first, as far as they are known. */
  superclasses(name: ClassName): ClassHeader[] {
    const chain = new Set<ClassHeader>();
    let header = this.header(name);
    for (; header && !chain.has(header); header = header.superclass ? this.header(header.superclass) : undefined) {
      chain.add(header);
    }
    return [...chain];
  }

  /** The class itself and every class and interface that it extends or implements, directly or not. */
  supertypes(name: ClassName): ReadonlySet<ClassName> {
    return entry(this.ancestry, name, () => {
      const found = new Set([name]);
      for (const each of found) for (const parent of this.parents(each)) found.add(parent);
      return found.add(OBJECT);
    });
  }

  /** The direct supertypes. An array's are the arrays of its element's, since arrays are covariant. */
  parents(name: ClassName): readonly ClassName[] {
    if (isArray(name) && isReference(elementOf(name)) && classOf(elementOf(name)) !== OBJECT) {
      const above = this.parents(classOf(elementOf(name)));
      return (above.length > 0 ? above : [OBJECT]).map((parent) => (isArray(parent) ? `[${parent}` : `[L${parent};`));
    }
    const header = this.header(name);
    if (!header) return [];
    return header.superclass ? [header.superclass, ...header.interfaces] : header.interfaces;
  }

  /** Whether an instance of `sub` is provably an instance of `sup`. */
  isSubtype(sub: ClassName, sup: ClassName): boolean {
    return sub === sup || sup === OBJECT || this.supertypes(sub).has(sup);
  }

  /** The missing classes that leave this one's supertypes in doubt. */
  missingAbove(name: ClassName): ClassName[] {
    return [...this.supertypes(classOf(isArray(name) ? name.replace(/^\[+(?=L)/, "") : `L${name};`))].filter(
      (each) => each !== OBJECT && !this.header(each),
    );
  }

  isCyclic(name: ClassName): boolean {
    return name !== OBJECT && this.parents(name).some((parent) => this.supertypes(parent).has(name));
  }

  /** The least supertypes that all these classes share: one class at most, and any number of interfaces. */
  commonSupertypes(names: readonly ClassName[]): ClassName[] {
    const shared = [...this.supertypes(names[0] ?? OBJECT)].filter((each) =>
      names.every((name) => this.isSubtype(name, each)),
    );
    const implied = new Set(shared.flatMap((each) => this.parents(each)));
    return shared.filter((each) => !implied.has(each) && (each !== OBJECT || shared.length === 1));
  }
}

function arrayHeader(name: ClassName): ClassHeader {
  const access = Access.public | Access.final;
  return { access, name, superclass: OBJECT, interfaces: ARRAY_INTERFACES, fields: [], methods: [] };
}
