// The passes over TAL, in the order in which they run before and after register allocation.

import type { Program } from "@grail/tal/syntax";
import type { Optimisation } from "../optimisation.ts";
import { convertIfs } from "./convert-ifs.ts";
import { layOutBlocks } from "./lay-out-blocks.ts";
import { threadJumps } from "./thread-jumps.ts";

export const VIRTUAL_PASSES: readonly Optimisation<Program>[] = [
  { name: "thread-jumps", purpose: "jumps past tests whose outcome the path has already settled", run: threadJumps },
  { name: "convert-ifs", purpose: "turns short branches on integers into conditional moves", run: convertIfs },
];

export const ALLOCATED_PASSES: readonly Optimisation<Program>[] = [
  { name: "lay-out-blocks", purpose: "keeps loops together and moves cold paths out of line", run: layOutBlocks },
];
