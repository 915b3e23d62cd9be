// What the λJVM tests share.

import { readFileSync } from "node:fs";
import { accepted, sourceOf } from "@grail/core";
import { ljvm } from "@grail/ljvm";
import { Hierarchy } from "@grail/model";

export const RUNTIME = readFileSync(new URL("runtime.ljvm", import.meta.url), "utf8");

export function parsed(text: string) {
  return accepted(ljvm.parse(sourceOf("test.ljvm", text))).program;
}

export const LIBRARY = new Hierarchy(parsed(RUNTIME).classes);
