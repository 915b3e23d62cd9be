// Takes the branches that every linked program takes, so that what lies down the others is not linked.

import { reachableBlocks } from "@grail/ljvm/flow";
import type { Block, Operation } from "@grail/ljvm/syntax";
import { intConstant } from "@grail/model";

export function withoutSettledTests(blocks: readonly Block[]): readonly Block[] {
  const settled = blocks.map(settle);
  return settled.some((block, index) => block !== blocks[index]) ? reachableBlocks(settled) : blocks;
}

/** Assertions are disabled, and streams are sequential. */
function knownFlag(operation: Operation): boolean | undefined {
  if (operation.kind === "getstatic") return operation.field.name === "$assertionsDisabled" ? true : undefined;
  if (operation.kind !== "invoke" || operation.method.name !== "isParallel") return undefined;
  return /^java\/util\/stream\/\w+Pipeline/.test(operation.method.owner) ? false : undefined;
}

/** For a block that ends by reading such a flag and comparing it with zero. */
function settle(block: Block): Block {
  const { body, tail } = block;
  const read = body.at(-1);
  const flag = read && knownFlag(read);
  if (!read || flag === undefined || tail.kind !== "if" || (tail.test !== "ne" && tail.test !== "eq")) return block;
  const [left, right] = tail.args;
  if (left !== read.name || typeof right === "string" || right.kind !== "int" || right.value !== 0) return block;
  return {
    ...block,
    body: body.with(-1, { kind: "copy", args: [intConstant(Number(flag))], name: left }),
    tail: { kind: "jump", jump: flag === (tail.test === "ne") ? tail.ifTrue : tail.ifFalse },
  };
}
