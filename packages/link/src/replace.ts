// Replaces a method's operations, under handlers or not: one for one, or by a throw.

import { Names, type Origin } from "@grail/core";
import { boundBy, reachableBlocks } from "@grail/ljvm/flow";
import type { Binding, Block, Operation, Tail } from "@grail/ljvm/syntax";

/** A block in which nothing changes stays the same object. */
export function mapOperations(
  blocks: readonly Block[],
  replace: (operation: Operation, origin: Origin | undefined) => Operation | undefined,
): readonly Block[] {
  return blocks.map((block) => {
    let changed = false;
    const body = block.body.map((binding) => {
      const { name, origin } = binding;
      const operation = replace(binding, origin);
      if (!operation) return binding;
      changed = true;
      return { ...operation, ...(name !== undefined && { name }), ...(origin && { origin }) };
    });
    const { tail } = block;
    const operation = tail.kind === "try" && replace(tail.operation, tail.origin);
    if (tail.kind === "try" && operation) return { ...block, body, tail: { ...tail, operation } };
    return changed ? { ...block, body } : block;
  });
}

export type Report<Reason> = (reason: Reason, node: object, origin: Origin | undefined) => void;

/** Ends each block at its first operation that cannot be done, by throwing. `report` hears of those that are live. */
export function cutAt<Reason>(
  blocks: readonly Block[],
  reasonAgainst: (operation: Operation) => Reason | undefined,
  exceptionFor: (reason: Reason) => Operation,
  report: Report<Reason>,
): readonly Block[] {
  const reports = new Map<Block, () => void>();
  let names: Names | undefined;
  const cutBlocks = blocks.map((block) => {
    const { body, tail } = block;
    for (let index = 0; index <= body.length; index++) {
      const operation = body[index] ?? (tail.kind === "try" ? tail.operation : undefined);
      const reason = operation && reasonAgainst(operation);
      if (!reason) continue;
      names ??= new Names(blocks.flatMap(boundBy));
      const node = body[index] ?? tail;
      const shortened = cut(block, index, exceptionFor(reason), names.fresh("failure"), node.origin);
      reports.set(shortened, () => report(reason, node, node.origin));
      return shortened;
    }
    return block;
  });
  if (reports.size === 0) return blocks;
  const live = reachableBlocks(cutBlocks);
  for (const block of live) reports.get(block)?.();
  return live;
}

function cut(block: Block, index: number, exception: Operation, name: string, origin: Origin | undefined): Block {
  const located = origin && { origin };
  const made: Binding = { ...exception, name, ...located };
  const handler = index === block.body.length && block.tail.kind === "try" ? block.tail.handler : undefined;
  const tail: Tail = handler
    ? { kind: "jump", jump: { target: handler.target, args: [name, ...handler.args] }, ...located }
    : { kind: "throw", args: [name], ...located };
  return { ...block, body: [...block.body.slice(0, index), made], tail };
}
