// Replaces chosen calls by whole stretches of control flow. Devirtualising and inlining both work this way.

import type { Origin } from "@grail/core";
import {
  type Binding,
  type Block,
  BlockBuilder,
  canThrow,
  type Jump,
  jumpTo,
  NULL_TYPE,
  type Operation,
  resultType,
  type Value,
} from "@grail/ljvm";
import type { Invoke } from "../analysis/world.ts";

/** Writes what stands in for a call, starting in the open block, and ends every block that it begins. */
export type Expansion = (site: Splice) => void;

/** The place of a call: where its result goes, and where its exceptions do. */
export class Splice {
  readonly code: BlockBuilder;
  readonly handler: Jump | undefined;
  readonly origin: Origin | undefined;
  private readonly next: Jump;

  constructor(code: BlockBuilder, next: Jump, handler: Jump | undefined, origin: Origin | undefined) {
    this.code = code;
    this.next = next;
    this.handler = handler;
    this.origin = origin;
  }

  /** Adds an operation, under the call's handler if it needs one. Only a `load` needs `typeOf`. */
  add(operation: Operation, name?: string, typeOf: Parameters<typeof resultType>[1] = () => NULL_TYPE): void {
    if (!this.handler || !canThrow(operation)) {
      this.code.add(name === undefined ? operation : { ...operation, name });
      return;
    }
    const type = resultType(operation, typeOf);
    this.code.attempt(
      operation,
      this.handler,
      type === undefined ? undefined : { name: name ?? this.code.variable("unused"), type },
    );
  }

  bind(hint: string, operation: Operation): Value {
    const name = this.code.variable(hint);
    this.add(operation, name);
    return name;
  }

  /** Ends the block by going on as the call would have. */
  finish(result: readonly Value[]): void {
    this.code.jump(this.next.target, [...result, ...this.next.args]);
  }
}

/** Gives the same blocks if `choose` expands no call. */
export function expandCalls(
  blocks: readonly Block[],
  choose: (call: Invoke, block: number) => Expansion | undefined,
): readonly Block[] {
  const chosen = blocks.map(({ body, tail }, index) =>
    [...body, ...(tail.kind === "try" ? [tail.operation] : [])].map((each) =>
      each.kind === "invoke" ? choose(each, index) : undefined,
    ),
  );
  if (!chosen.some((expansions) => expansions.some(Boolean))) return blocks;
  const code = new BlockBuilder(blocks);
  blocks.forEach(({ name, parameters, body, tail }, index) => {
    const expansions = chosen[index] ?? [];
    code.begin(name, parameters);
    for (const [position, binding] of body.entries()) {
      const expansion = expansions[position];
      if (expansion) expandBinding(code, expansion, binding);
      else code.add(binding);
    }
    const last = expansions[body.length];
    if (last && tail.kind === "try") expand(code, last, new Splice(code, tail.next, tail.handler, tail.origin));
    else code.end(tail);
  });
  return code.blocks;
}

/** The rest of the block becomes a block of its own, whose parameter is the call's result. */
function expandBinding(code: BlockBuilder, expansion: Expansion, call: Binding): void {
  const next = code.label("after");
  expand(code, expansion, new Splice(code, jumpTo(next), undefined, call.origin));
  const type = resultType(call, () => NULL_TYPE);
  code.begin(next, type === undefined ? [] : [{ name: call.name ?? code.variable("unused"), type }]);
}

function expand(code: BlockBuilder, expansion: Expansion, site: Splice): void {
  code.origin = site.origin;
  expansion(site);
  code.origin = undefined;
}
