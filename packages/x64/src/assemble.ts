// Writes a certified TAL program as input for the GNU assembler.

import { error, type Listing, type PrintOptions, reject } from "@grail/core";
import { ownerOf } from "@grail/tables/text/print";
import type { Certified } from "@grail/tal/check/certified";
import { type Settings, staticData } from "./data.ts";
import { Emitter } from "./emitter.ts";
import { FunctionExpansion } from "./function.ts";
import { emitStubs } from "./stubs.ts";

/** With `only`, the listing is for reading: it has those methods' instructions, and no data or debugging directives. */
export type AssemblyOptions = Settings & Pick<PrintOptions, "only">;

export function assemble(certified: Certified, options: AssemblyOptions = {}): Listing {
  if (certified.program.registers === "virtual") {
    const hint = "run the pass regalloc first";
    reject(error("virtual-registers", "a program with virtual registers cannot be assembled", { hint }));
  }
  const { only } = options;
  const out = new Emitter(certified, !only);
  for (const { func } of certified.functions) out.symbols.function(func.name, ownerOf(func).method);
  // Without a name, the executable would hold that of the assembler's temporary file, and differ from build to build.
  out.debug('.file "program"');
  out.debug(".text");
  for (const checked of certified.functions) {
    const owner = ownerOf(checked.func);
    if (only?.(owner) === false) continue;
    if (out.lines.length > 0) out.line("");
    new FunctionExpansion(out, checked, owner).emit();
  }
  if (only) return out.lines;
  out.line("");
  emitStubs(out);
  out.line("");
  for (const text of staticData(out, options)) out.line(text);
  return out.lines;
}
