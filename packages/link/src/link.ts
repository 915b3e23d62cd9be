// Closes a program over its library, keeping only what `main` can reach.

import { Rejection } from "@grail/core";
import type { Program } from "@grail/ljvm/syntax";
import { type Hindsight, isSettled, NO_HINDSIGHT } from "./hindsight.ts";
import { withLeftovers } from "./leftovers.ts";
import { admitting } from "./linkage/impostors.ts";
import type { LinkOptions } from "./options.ts";
import { prune } from "./prune.ts";
import { Reachability } from "./reachability.ts";
import { World } from "./world.ts";

/** Throws `Rejection` if the program's own code asks for what a linked program cannot do. */
export function link(program: Program, options: LinkOptions): Program {
  const main = program.linked?.main ?? options.main;
  const analyse = (assumed: Hindsight): [Reachability, Hindsight] => {
    const found = new Reachability(new World(program, options.library), { ...options, main }, assumed);
    found.run();
    if (found.diagnostics.length > 0) throw new Rejection(found.diagnostics);
    return [found, found.hindsight()];
  };
  let [found, hindsight] = analyse(NO_HINDSIGHT);
  while (!isSettled(found.assumed, hindsight)) [found, hindsight] = analyse(hindsight);
  for (const warning of found.warnings.values()) options.onWarning?.(warning);
  const own = program.classes.filter(({ library }) => !library).map(({ name }) => name);
  const classes = admitting(hindsight.impostors, prune(found, own, main));
  return withLeftovers(
    { ...program, classes, linked: program.linked ?? { main } },
    found.world.leftoversBeside(classes),
  );
}
