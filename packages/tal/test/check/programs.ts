// Makes whole programs out of a few functions and the shared prelude.

import { readFileSync } from "node:fs";
import { accepted, type Source } from "@grail/core";
import { parse } from "../../src/parse.ts";
import type { Program } from "../../src/syntax.ts";

const PRELUDE = readFileSync(new URL("prelude.tal", import.meta.url), "utf8");

/** The prelude comes last, so that lines keep their numbers. */
export function withPrelude(text: string): Source {
  return { file: "test.tal", text: `${text}\n${PRELUDE}` };
}

export function programOf(functions: string): Program {
  return accepted(parse(withPrelude(`tal 1\n${functions}`))).program;
}
