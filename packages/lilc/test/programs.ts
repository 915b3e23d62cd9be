// Completes a test's few functions to a whole program.

import { readFileSync } from "node:fs";
import { accepted, type Source, sourceOf } from "@grail/core";
import { lilc, type Program } from "@grail/lilc";

const PRELUDE = readFileSync(new URL("prelude.lilc", import.meta.url), "utf8");

export function completed({ file, text }: Source): Source {
  const main = text.includes("fun main(") ? "" : "fun main(): void =\n  return\n";
  return sourceOf(file, `${text}\n${main}${PRELUDE}`);
}

export function programOf(text: string): Program {
  return accepted(lilc.parse(completed(sourceOf("test.lilc", text)))).program;
}
