// Writes a certified TAL program as input for the GNU assembler.

import { error, type Listing, type PrintOptions, reject } from "@grail/core";
import { ownerOf } from "@grail/tables/text/print";
import type { Certified } from "@grail/tal/check/certified";
import { type Settings, staticData } from "./data.ts";
import { Emitter } from "./emitter.ts";
import { FunctionExpansion } from "./function.ts";
import { Pools } from "./references.ts";
import { emitStubs } from "./stubs.ts";
import { quoted } from "./symbols.ts";

/** With `only`, the listing is for reading: it has those methods' instructions, and no data or debugging directives. */
export type AssemblyOptions = Settings & Pick<PrintOptions, "only">;

export function assemble(certified: Certified, options: AssemblyOptions = {}): Listing {
  if (certified.program.registers === "virtual") {
    const hint = "run the pass regalloc first";
    reject(error("virtual-registers", "a program with virtual registers cannot be assembled", { hint }));
  }
  if (certified.program.imports) reject(error("not-linked", "a unit cannot be assembled until it is linked"));
  const { only } = options;
  const { layout, program } = certified;
  const pools = new Pools();
  const out = new Emitter(layout, pools, !only);
  for (const { func } of certified.functions) pools.symbols.function(func.name, ownerOf(func).method);
  for (const checked of certified.functions) {
    const owner = ownerOf(checked.func);
    if (only?.(owner) === false) continue;
    if (out.lines.length > 0) out.line("");
    new FunctionExpansion(out, checked, owner).emit();
  }
  if (only) return out.lines;
  out.line("");
  emitStubs(out, program.entries);
  out.line("");
  for (const text of staticData(pools, { layout, vtables: program.vtables }, options)) out.line(text);
  return [...heading(pools).map((text) => ({ text })), ...out.lines];
}

/** Without a name, the executable would hold that of the assembler's temporary file, and differ from build to build. */
export function heading({ files }: Pools): string[] {
  return [
    '\t.file "program"',
    ...Array.from(files, ([name, number]) => `\t.file ${number} ${quoted(name)}`),
    "\t.text",
  ];
}
