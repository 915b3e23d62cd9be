// Translates Grail to λJVM, a method at a time.

import type * as Grail from "@grail/grail";
import type { Block, Class, Program } from "@grail/ljvm";
import { Hierarchy, type Library } from "@grail/model";
import { translateMethod } from "./methods.ts";
import type { Context } from "./operations.ts";

export { type Context, translateMethod };

export type MethodTranslation = (context: Context, owner: Grail.Class, method: Grail.Method) => readonly Block[];

function contextOf(program: Grail.Program, library: Library): Context {
  return { hierarchy: new Hierarchy(program.classes, library) };
}

/** The program must have been verified against the same library. */
export function grailToLjvm(
  program: Grail.Program,
  library: Library,
  translate: MethodTranslation = translateMethod,
): Program {
  const context = contextOf(program, library);
  const classes = program.classes.map(
    (owner): Class => ({
      ...owner,
      methods: owner.methods.map((method) => {
        const { access, name, descriptor, body } = method;
        return { access, name, descriptor, ...(body && { blocks: translate(context, owner, method) }) };
      }),
    }),
  );
  return { language: "ljvm", version: 1, classes };
}
