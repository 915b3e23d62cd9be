// What the linker asks of the classes outside a program.

import { required } from "@grail/core";
import type { Block, Class } from "@grail/ljvm/syntax";
import type { ClassName, Library, MemberHeader } from "@grail/model";

export interface LibraryCode extends Library {
  /** A class with all its members, and no blocks. */
  declaration(name: ClassName): Class | undefined;
  /** The code of a method that is neither abstract nor native, free of `jsr`. Throws `Rejection` if it is ill typed. */
  body(owner: ClassName, member: MemberHeader): readonly Block[];
  /** Every class that this one's file names, which is cheaper to list than its code is to lift. */
  namedBy?(name: ClassName): readonly ClassName[];
  /** The JDK's own class, where corelib has one in its place. */
  replaced?(name: ClassName): Class | undefined;
}

export const NO_LIBRARY_CODE: LibraryCode = {
  header: () => undefined,
  declaration: () => undefined,
  body: (owner) => required<readonly Block[]>(undefined, `the class ${owner}`),
};
