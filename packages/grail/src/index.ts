// Grail, the surface language.

import type { Language } from "@grail/core";
import type { Library } from "@grail/model";
import { parse } from "./parse/index.ts";
import { print } from "./print.ts";
import { blocksOf, type Program } from "./syntax.ts";
import { verify } from "./verify/index.ts";

export { interpret } from "./interpret/index.ts";
export * from "./syntax.ts";
export * from "./types.ts";
export { type Context, checkingContext, checkMethod } from "./verify/index.ts";

export const grail: Language<Program, Library> = {
  name: "grail",
  extension: ".gr",
  parse,
  print,
  verify: (program, library) => verify(program, library),
  size: ({ classes }) =>
    classes
      .flatMap(({ methods }) => methods.flatMap(blocksOf))
      .reduce((size, { bindings, result }) => size + bindings.length + (result.kind === "if" ? 3 : 1), 0),
  schema: async () => (await import("./schema.ts")).schema,
};
