// Every class that the linker may draw on: the program's, the library's, and those that it makes.

import { entry } from "@grail/core";
import type { Class, Field, Method, Program } from "@grail/ljvm/syntax";
import {
  type ClassName,
  type Declared,
  Hierarchy,
  is,
  type MemberHeader,
  type MemberRef,
  memberAmong,
  memberKey,
  resolveField,
  resolveMethod,
} from "@grail/model";
import { type Leftover, type Leftovers, leftoversOf, lostBy } from "./leftovers.ts";
import type { LibraryCode } from "./library-code.ts";
import { apparentNaming, declaredNaming, type Naming, recordedNaming } from "./naming.ts";

interface Entry {
  readonly class: Class & { readonly methods: Method[] };
  readonly fields: ReadonlyMap<string, Field>;
  readonly methods: Map<string, Method>;
}

/** Whether a class is part of Java itself, whose code the linker may take liberties with. */
export function isPlatform(name: ClassName): boolean {
  return /^(?:java|jdk|sun|grail)\//.test(name);
}

export class World {
  readonly hierarchy = new Hierarchy([], { header: (name) => this.class(name) });
  readonly library: LibraryCode;
  /** Whether the program has been linked before. */
  readonly wasLinked: boolean;
  private readonly given: ReadonlyMap<ClassName, Class>;
  private readonly leftovers: Leftovers;
  private readonly madeUp = new Set<ClassName>();
  private readonly added = new Set<string>();
  private readonly entries = new Map<ClassName, Entry | null>();
  private readonly namings = new Map<ClassName, Naming>();
  private readonly resolved = new Map<string, Declared | null>();
  /** Most references are asked about several times, and finding the object is cheaper than building its key. */
  private readonly references = new Map<MemberRef, Declared>();

  constructor(program: Program, library: LibraryCode) {
    this.wasLinked = program.linked !== undefined;
    this.given = new Map(program.classes.map((each) => [each.name, each]));
    this.leftovers = leftoversOf(program);
    this.library = library;
  }

  /** A method of the result has no blocks if they are still in the library. */
  class(name: ClassName): Class | undefined {
    return this.entry(name)?.class;
  }

  method(ref: MemberRef): Method | undefined {
    return this.entry(ref.owner)?.methods.get(signatureKey(ref));
  }

  field(ref: MemberRef): Field | undefined {
    return this.entry(ref.owner)?.fields.get(signatureKey(ref));
  }

  /** Whether the class is the library's own part of Java, whose code is not held to the JVM's rules of linking. */
  isTrusted(name: ClassName): boolean {
    return isPlatform(name) && this.class(name)?.library === true;
  }

  isSound(name: ClassName): boolean {
    return this.isTrusted(name) || this.linkedClass(name) !== undefined;
  }

  isMadeUp(name: ClassName): boolean {
    return this.madeUp.has(name);
  }

  isGiven(name: ClassName): boolean {
    return this.given.has(name);
  }

  isAdded(method: MemberRef): boolean {
    return this.added.has(memberKey(method));
  }

  /** Whether the method's code has been through an earlier link. */
  isLinked(method: MemberRef): boolean {
    const lists = [this.linkedClass(method.owner)?.methods, this.leftovers.get(method.owner)?.linked];
    return lists.some((methods) => methods && memberAmong(methods, method)?.blocks);
  }

  /** What the program's own classes have that these, the result of a link, do not. */
  leftoversBeside(classes: readonly Class[]): Leftovers {
    const pruned = new Map(classes.map((each) => [each.name, each]));
    const found = new Map<ClassName, Leftover>();
    for (const owner of new Set([...this.given.keys(), ...this.leftovers.keys()])) {
      const whole = this.given.get(owner)?.library ? undefined : this.class(owner);
      if (!whole) continue;
      const lost = lostBy(whole, pruned.get(owner));
      const linked = lost.methods.filter(({ name, descriptor }) => this.isLinked({ owner, name, descriptor }));
      found.set(owner, { class: lost, linked });
    }
    return found;
  }

  /** What an earlier link left on the class. */
  linkedClass(name: ClassName): Class | undefined {
    return this.wasLinked ? this.given.get(name) : undefined;
  }

  naming(name: ClassName): Naming {
    return entry(this.namings, name, () => {
      const [linked, declared] = [this.linkedClass(name), this.class(name)];
      if (linked) return recordedNaming(linked);
      return declared && !this.isMadeUp(name)
        ? declaredNaming(declared, (outer) => this.class(outer))
        : apparentNaming(name);
    });
  }

  /** The declaration that a reference to a field or method means. */
  resolve(ref: MemberRef): Declared | undefined {
    const declared = this.references.get(ref) ?? this.search(ref);
    if (declared) this.references.set(ref, declared);
    return declared;
  }

  private search(ref: MemberRef): Declared | undefined {
    const isMethod = ref.descriptor.startsWith("(");
    const own = isMethod ? this.method(ref) : this.field(ref);
    if (own) return { owner: ref.owner, name: ref.name, descriptor: ref.descriptor, access: own.access };
    const inherited = isMethod ? resolveMethod : resolveField;
    return entry(this.resolved, memberKey(ref), () => inherited(this.hierarchy, ref) ?? null) ?? undefined;
  }

  addClass(added: Class): void {
    this.entries.set(added.name, entryOf(added));
    this.madeUp.add(added.name);
  }

  /** Does nothing if the class has such a method already. */
  addMethod(owner: ClassName, method: Method): void {
    const found = this.entry(owner);
    if (!found || found.methods.has(signatureKey(method))) return;
    found.class.methods.push(method);
    this.added.add(memberKey({ ...method, owner }));
    found.methods.set(signatureKey(method), method);
  }

  private entry(name: ClassName): Entry | null {
    return entry(this.entries, name, () => {
      const given = this.given.get(name);
      const isOwn = given ? !given.library : this.leftovers.has(name);
      const whole = isOwn ? this.leftovers.get(name)?.class : this.library.declaration(name);
      if (given) return entryOf(whole ? restored(given, whole) : given);
      return whole ? entryOf(isOwn ? whole : { ...whole, library: true }) : null;
    });
  }
}

function signatureKey({ name, descriptor }: Omit<MemberHeader, "access">): string {
  return `${name};${descriptor}`;
}

function entryOf(declared: Class): Entry {
  return {
    class: { ...declared, methods: [...declared.methods] },
    fields: new Map(declared.fields.map((field) => [signatureKey(field), field])),
    methods: new Map(declared.methods.map((method) => [signatureKey(method), method])),
  };
}

/** A class that an earlier link pruned, with what it lost, since a pass may have added uses of that. */
function restored(pruned: Class, whole: Class): Class {
  // Had the initialiser been dropped as unneeded, no variable would be left. So if one is, a pass has dealt with it.
  const initialised = pruned.fields.some((field) => is("static", field) && !field.constant);
  const lost = whole.methods.filter(({ name }) => name !== "<clinit>" || !initialised);
  // A method that was kept abstract only for calls to resolve to gives way to the original.
  const own = pruned.methods.map((method) => (method.blocks ? method : (memberAmong(lost, method) ?? method)));
  const { attributes } = whole;
  return { ...pruned, attributes, fields: completed(pruned.fields, whole.fields), methods: completed(own, lost) };
}

function completed<Member extends MemberHeader>(some: readonly Member[], all: readonly Member[]): Member[] {
  const present = new Set(some.map(signatureKey));
  return [...some, ...all.filter((member) => !present.has(signatureKey(member)))];
}
