// TAL in the shape that every language has.

import type { Language } from "@grail/core";
import { parse } from "./parse.ts";
import { print } from "./print.ts";
import type { Program } from "./syntax.ts";
import { reverify, verify } from "./verify.ts";

export const tal: Language<Program> = {
  name: "tal",
  extension: ".tal",
  parse,
  print,
  verify,
  reverify,
  size: ({ functions }) =>
    functions.flatMap(({ blocks }) => blocks).reduce((sum, { body }) => sum + body.length + 1, 0),
  schema: async () => (await import("./schema.ts")).schema,
};
