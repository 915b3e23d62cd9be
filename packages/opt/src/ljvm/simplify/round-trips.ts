// Finds the parameters of a loop that every turn hands back unchanged. In Grail that is most of them, since a fun is
// passed each variable that it uses.

import { at, type BlockGraph } from "@grail/core";
import { type Block, jumpsOf, type Value, type Variable } from "@grail/ljvm";

/** Where a parameter or a copy gets its value. It is undefined where a `try` supplies it. */
interface Source {
  readonly block: number;
  readonly value: Value | undefined;
}

export class RoundTrips {
  private readonly sources = new Map<Value, Source[]>();

  constructor(blocks: readonly Block[], graph: BlockGraph) {
    blocks.forEach(({ parameters, body }, block) => {
      for (const { name } of block === 0 ? [] : parameters) this.sources.set(name, []);
      for (const { kind, name, args } of body)
        if (kind === "copy" && name !== undefined) this.sources.set(name, [{ block, value: args[0] }]);
    });
    for (const block of graph.order) {
      jumpsOf(at(blocks, block).tail).forEach(({ args }, position) => {
        const { parameters } = at(blocks, at(at(graph.successors, block), position));
        const supplied = parameters.length - args.length;
        for (const [index, { name }] of parameters.entries())
          this.sources.get(name)?.push({ block, value: args[index - supplied] });
      });
    }
  }

  /** Whether all that reaches a header's parameter from inside its loop is that parameter, passed along or copied. */
  isUnchanged(parameter: Variable, isInside: (block: number) => boolean): boolean {
    const comingBack = this.sources.get(parameter)?.filter(({ block }) => isInside(block)) ?? [];
    const carriers = new Set(comingBack.map(({ value }) => value));
    for (const carrier of carriers) {
      if (carrier === parameter) continue;
      const sources = carrier === undefined ? undefined : this.sources.get(carrier);
      if (!sources?.every(({ block }) => isInside(block))) return false;
      for (const { value } of sources) carriers.add(value);
    }
    return true;
  }
}
