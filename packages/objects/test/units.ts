// Units for tests, written as TAL. A function whose source is "elsewhere" is an import, and its code is dropped.

import { accepted } from "@grail/core";
import { certify, tal } from "@grail/tal";
import { signatureOfFunction } from "@grail/tal/check/types";
import { linkUnits } from "../src/link/check.ts";
import { Definitions } from "../src/link/definitions.ts";
import { NO_USES, unitOf } from "../src/link/unit.ts";
import { AS_TAL } from "../src/merge.ts";

const PRELUDE = `tal 2
registers x86-64
entries start main, stackOverflow fault, outOfMemory fault
display 0
class java.lang.Object {}
class java.lang.Throwable {}
interface java.lang.Cloneable {}
interface java.io.Serializable {}
fun fault {} -> Sub(java.lang.Throwable) frame 0
  jmp .loop
.loop:
  jmp .loop
`;

export const imported = (header: string) => `fun ${header} frame 0 source "elsewhere"\n  ret\n`;

export function programOf(text: string, vtables: string[] = [], edit = (prelude: string) => prelude) {
  const whole = edit(PRELUDE) + text + (text.includes("fun main") ? "" : imported("main {}"));
  const { program } = accepted(tal.parse({ file: "unit.tal", text: whole }));
  const functions = program.functions.filter(({ source }) => source !== "elsewhere");
  const imports = program.functions
    .filter((func) => !functions.includes(func))
    .map((func) => ({ name: func.name, ...signatureOfFunction(func) }));
  return { ...program, functions, imports: { functions: imports, vtables } };
}

export function linked(programs: Record<string, ReturnType<typeof programOf>>) {
  const units = Object.entries(programs).map(([name, program]) => unitOf(name, accepted(certify(program)), AS_TAL));
  return linkUnits(new Definitions(units), Object.values(programs)[0].entries, NO_USES);
}
