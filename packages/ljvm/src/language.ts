// λJVM in the shape that every language has.

import type { Language } from "@grail/core";
import type { Library } from "@grail/model";
import { parse } from "./parse.ts";
import { print } from "./print.ts";
import { sizeOf } from "./rewrite.ts";
import type { Program } from "./syntax.ts";
import { verify } from "./verify/index.ts";
import { reverify } from "./verify/reverify.ts";

export const ljvm: Language<Program, Library> = {
  name: "ljvm",
  extension: ".ljvm",
  parse,
  print,
  verify,
  reverify,
  size: sizeOf,
  schema: async () => (await import("./schema.ts")).schema,
};
