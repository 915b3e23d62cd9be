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
  memberKey,
  resolveField,
  resolveMethod,
} from "@grail/model";
import type { LibraryCode } from "./library-code.ts";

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
  private readonly given: ReadonlyMap<ClassName, Class>;
  private readonly entries = new Map<ClassName, Entry | null>();
  private readonly resolved = new Map<string, Declared | null>();
  /** Most references are asked about several times, and finding the object is cheaper than building its key. */
  private readonly references = new Map<MemberRef, Declared>();

  constructor(program: Program, library: LibraryCode) {
    this.given = new Map(program.classes.map((each) => [each.name, each]));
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
  }

  /** Does nothing if the class has such a method already. */
  addMethod(owner: ClassName, method: Method): void {
    const found = this.entry(owner);
    if (!found || found.methods.has(signatureKey(method))) return;
    found.class.methods.push(method);
    found.methods.set(signatureKey(method), method);
  }

  private entry(name: ClassName): Entry | null {
    return entry(this.entries, name, () => {
      const given = this.given.get(name);
      if (given && !given.library) return entryOf(given);
      const whole = this.library.declaration(name);
      if (given) return entryOf(whole ? restored(given, whole) : given);
      return whole ? entryOf({ ...whole, library: true }) : null;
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

/** A library class that an earlier link pruned, with what it lost, since a pass may have added uses of that. */
function restored(pruned: Class, whole: Class): Class {
  // Had the initialiser been dropped as unneeded, no variable would be left. So if one is, a pass has dealt with it.
  const initialised = pruned.fields.some((field) => is("static", field) && !field.constant);
  const lost = whole.methods.filter(({ name }) => name !== "<clinit>" || !initialised);
  // A method that was kept abstract only for calls to resolve to gives way to the library's own.
  const known = new Set(lost.map(signatureKey));
  const own = pruned.methods.filter((method) => method.blocks || !known.has(signatureKey(method)));
  return { ...pruned, fields: overlay(whole.fields, pruned.fields), methods: overlay(lost, own) };
}

function overlay<Member extends MemberHeader>(below: readonly Member[], above: readonly Member[]): Member[] {
  return [...new Map([...below, ...above].map((member) => [signatureKey(member), member])).values()];
}
