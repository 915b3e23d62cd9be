// An optimiser for λJVM methods. So far it removes a copy whose result is never read.

import type { LjvmOptimiser } from "grail-toolkit/labs";
import { type Block, valuesOf } from "grail-toolkit/ljvm";

const optimise: LjvmOptimiser = (blocks) => removeUnusedCopies(blocks);

export default optimise;

function removeUnusedCopies(blocks: readonly Block[]): readonly Block[] {
  const read = new Set(blocks.flatMap(({ body, tail }) => [...body, tail].flatMap(valuesOf)));
  return blocks.map((block) => ({
    ...block,
    body: block.body.filter(({ kind, name }) => kind !== "copy" || (name !== undefined && read.has(name))),
  }));
}
