// Closes a program over its library, keeping only what `main` can reach.

import { Rejection } from "@grail/core";
import type { Program } from "@grail/ljvm/syntax";
import type { LinkOptions } from "./options.ts";
import { prune } from "./prune.ts";
import { Reachability } from "./reachability.ts";
import { World } from "./world.ts";

/** Throws `Rejection` if the program's own code asks for what a linked program cannot do. */
export function link(program: Program, options: LinkOptions): Program {
  const main = program.linked?.main ?? options.main;
  const found = new Reachability(new World(program, options.library), program, { ...options, main });
  found.run();
  if (found.diagnostics.length > 0) throw new Rejection(found.diagnostics);
  const own = program.classes.filter(({ library }) => !library).map(({ name }) => name);
  return { ...program, classes: prune(found, own, main), linked: { main } };
}
