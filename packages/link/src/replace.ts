// Replaces a method's operations one for one, under handlers or not.

import type { Origin } from "@grail/core";
import type { Block, Operation } from "@grail/ljvm/syntax";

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
