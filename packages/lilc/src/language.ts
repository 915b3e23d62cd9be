// LILC as the driver sees a language.

import type { Language } from "@grail/core";
import { size } from "./kit.ts";
import { parse } from "./parse.ts";
import { print } from "./print.ts";
import type { Program } from "./syntax.ts";
import { reverify, verify } from "./verify.ts";

export const lilc: Language<Program> = {
  name: "lilc",
  extension: ".lilc",
  parse,
  print,
  verify,
  reverify,
  size,
  schema: async () => (await import("./schema.ts")).schema,
};
