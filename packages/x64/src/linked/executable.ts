// Joins the fragments that a link has reached into the assembly of an executable.

import type { Entries } from "@grail/tables/syntax";
import { heading } from "../assemble.ts";
import { type Settings, staticData, type Tables } from "../data.ts";
import { Emitter } from "../emitter.ts";
import { Pools } from "../references.ts";
import { emitStubs } from "../stubs.ts";
import { type Fragment, filler, withoutDebugging } from "./fragment.ts";

/** What the link check has accepted. A vtable may name a function that is not here, in a slot that nothing reads. */
export interface Linked extends Tables {
  readonly entries: Entries;
  readonly fragments: ReadonlyMap<string, Fragment>;
  /** Whether the code keeps its source lines and unwinding tables. */
  readonly forDebugger: boolean;
}

export function assembleLinked(linked: Linked, settings: Settings, pools = new Pools()): string {
  const code = codeOf(linked, pools, () => false);
  const out = new Emitter(linked.layout, pools, true);
  emitStubs(out, linked.entries);
  const data = [...staticData(pools, linked, settings)];
  return [...heading(pools), ...code, ...out.lines.map(({ text }) => text), ...data, ""].join("\n");
}

/** Names every function that the vtables hold. Those that are neither here nor `isElsewhere` trap. */
export function codeOf(
  { layout, vtables, fragments, forDebugger }: Omit<Linked, "entries">,
  pools: Pools,
  isElsewhere: (func: string) => boolean,
): string[] {
  for (const [name, { method }] of fragments) pools.symbols.function(name, method);
  for (const { methods } of vtables.flatMap((vtable) => [vtable, ...vtable.itables])) {
    for (const name of methods)
      if (!fragments.has(name) && !isElsewhere(name)) pools.symbols.functions.set(name, "grail_trap");
  }
  const fill = filler(pools, layout);
  return Array.from(fragments.values(), (fragment) => fill(forDebugger ? fragment : withoutDebugging(fragment)));
}
