// The classes outside the program, lifted once for all the compilations of a session.

import { entry } from "@grail/core";
import { ClassPath, CORELIB } from "@grail/driver";
import type { LibraryCode } from "@grail/link";
import type { Block } from "@grail/ljvm";
import { bytesOf } from "../base64.ts";
import type { EncodedClass } from "../project.ts";

/** The given classes, then corelib's. A library method's code does not depend on the program that calls it. */
export function libraryOf(classes: readonly EncodedClass[]): LibraryCode {
  const given = new Map(classes.map(({ name, base64 }) => [name, base64]));
  const path = new ClassPath([
    (name) => {
      const base64 = given.get(name);
      return base64 === undefined ? undefined : { file: `${name}.class`, bytes: bytesOf(base64) };
    },
    CORELIB,
  ]);
  const bodies = new Map<string, readonly Block[]>();
  return {
    header: (name) => path.header(name),
    declaration: (name) => path.declaration(name),
    body: (owner, member) =>
      entry(bodies, `${owner}.${member.name}${member.descriptor}`, () => path.body(owner, member)),
  };
}
