// The three views of a program's classes that its units are cut from.
//
// What a unit was compiled from decides when it can be used again. So the platform's units see the platform alone, and
// those of the class path see no more of the inputs than their declarations.

import { error, reject } from "@grail/core";
import type { LibraryCode } from "@grail/link";
import { isPlatform } from "@grail/link/world";
import type { Block, Class } from "@grail/ljvm/syntax";
import { binaryName, type ClassHeader, type ClassName, type MemberHeader } from "@grail/model";

export type Realm = "platform" | "classPath";

/** A class as other units see it. */
export function withoutCode({ library: _, ...declared }: Class): Class {
  return { ...declared, methods: declared.methods.map(({ blocks: _, cold: __, ...method }) => method) };
}

/** The platform, and the class path behind some classes whose code is in other units. */
export class View implements LibraryCode {
  /** Every class that has been looked for. */
  readonly asked = new Set<ClassName>();
  private readonly classPath: LibraryCode;
  private readonly platform: LibraryCode;
  private readonly declared: ReadonlyMap<ClassName, Class>;

  constructor(classPath: LibraryCode, platform: LibraryCode, declared: readonly Class[]) {
    this.classPath = classPath;
    this.platform = platform;
    this.declared = new Map(declared.map((each) => [each.name, each]));
  }

  hasCodeOf(name: ClassName): boolean {
    return !this.declared.has(name);
  }

  header(name: ClassName): ClassHeader | undefined {
    return this.declaration(name);
  }

  declaration(name: ClassName): Class | undefined {
    this.asked.add(name);
    return this.declared.get(name) ?? this.libraryWith(name).declaration(name);
  }

  body(owner: ClassName, member: MemberHeader): readonly Block[] {
    if (this.hasCodeOf(owner)) return this.libraryWith(owner).body(owner, member);
    return reject(error("unresolved-import", `no unit has the code of ${binaryName(owner)}.${member.name}`));
  }

  namedBy(name: ClassName): readonly ClassName[] {
    return (this.hasCodeOf(name) && this.libraryWith(name).namedBy?.(name)) || [];
  }

  replaced(name: ClassName): Class | undefined {
    return this.platform.replaced?.(name);
  }

  private libraryWith(name: ClassName): LibraryCode {
    return isPlatform(name) ? this.platform : this.classPath;
  }
}
