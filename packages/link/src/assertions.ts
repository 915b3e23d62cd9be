// Drops `assert` statements, which are always disabled, so that what only they call is not linked.

import { reachableBlocks } from "@grail/ljvm/flow";
import type { Block } from "@grail/ljvm/syntax";

export function withoutAssertions(blocks: readonly Block[]): readonly Block[] {
  const skipping = blocks.map(skipAssertion);
  return skipping.some((block, index) => block !== blocks[index]) ? reachableBlocks(skipping) : blocks;
}

/** Java compilers guard an assertion with `if ($assertionsDisabled != 0)`, or its opposite. */
function skipAssertion(block: Block): Block {
  const { tail } = block;
  const flag = block.body.at(-1);
  if (flag?.kind !== "getstatic" || flag.field.name !== "$assertionsDisabled" || tail.kind !== "if") return block;
  const [left, right] = tail.args;
  if (left !== flag.name || typeof right === "string" || right.kind !== "int" || right.value !== 0) return block;
  if (tail.test !== "ne" && tail.test !== "eq") return block;
  const { name, origin } = flag;
  return {
    ...block,
    body: block.body.with(-1, { kind: "copy", args: [{ kind: "int", value: 1 }], name, ...(origin && { origin }) }),
    tail: { kind: "jump", jump: tail.test === "ne" ? tail.ifTrue : tail.ifFalse },
  };
}
