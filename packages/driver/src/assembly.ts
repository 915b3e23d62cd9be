// From allocated TAL to x86-64 assembly, by way of the checker, which alone can vouch for a program.

import { accepted, type Listing } from "@grail/core";
import { certify } from "@grail/tal";
import { type AssemblyOptions, assemble } from "@grail/x64";
import { UsageError } from "./failures.ts";
import type { Program } from "./languages.ts";

export function assemblyOf(program: Program, options: AssemblyOptions = {}): Listing {
  if (program.language !== "tal" || program.registers === "virtual") {
    throw new UsageError("machine code needs TAL with real registers", "end the pipeline with a register allocator");
  }
  return assemble(accepted(certify(program)), options);
}
