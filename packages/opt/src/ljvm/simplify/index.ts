// The clean-up that makes every other pass pay: constants, copies, dead code, needless jumps and needless blocks.

import { type Block, type Program, reachableBlocks, rewriteMethods } from "@grail/ljvm";
import { hasSubroutines } from "../analysis/values.ts";
import { World } from "../analysis/world.ts";
import { withoutDeadCode } from "./dead-code.ts";
import { mergeBlocks } from "./merge-blocks.ts";
import { propagate, type WholeProgram } from "./propagate.ts";
import { threadJumps } from "./thread-jumps.ts";

/** In a linked program, it also removes the casts, tests and checks that cannot fail. */
export function simplify(program: Program): Program {
  const world = program.linked && new World(program);
  return rewriteMethods(program, (blocks, method, owner) =>
    simplifyBlocks(blocks, world && { world, within: { owner, method } }),
  );
}

export function simplifyBlocks(given: readonly Block[], whole?: WholeProgram): readonly Block[] {
  if (hasSubroutines(given)) return given;
  const { blocks, harmless } = propagate(given, whole);
  const tidied = mergeBlocks(withoutDeadCode(reachableBlocks(blocks), (binding) => harmless.has(binding)));
  const threaded = threadJumps(tidied);
  return threaded === tidied ? tidied : mergeBlocks(threaded);
}
