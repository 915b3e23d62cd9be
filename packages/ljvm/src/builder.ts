// Writes a method's blocks one after another, choosing names that clash with nothing.

import { Names, type Origin, required } from "@grail/core";
import { boundBy } from "./flow.ts";
import type { Binding, Block, Jump, Operation, Parameter, Transfer, Type, Value, Variable } from "./syntax.ts";

export function jumpTo(target: string, args: readonly Value[] = []): Jump {
  return { target, args };
}

/**
 *     const body = new BlockBuilder();
 *     const n = body.parameter("n", "I");
 *     body.begin(body.label("entry"), [n]);
 *     const twice = body.bind("twice", { kind: "binary", operator: "add", type: "I", args: [n.name, n.name] });
 *     body.end({ kind: "return", args: [twice] });
 */
export class BlockBuilder {
  /** The blocks ended so far. */
  readonly blocks: Block[] = [];
  /** Given to every binding and tail that has none of its own. */
  origin: Origin | undefined;
  private readonly variables: Names;
  private readonly labels: Names;
  private open: { name: string; parameters: readonly Parameter[]; body: Binding[] } | undefined;

  /** Fresh names avoid those of the `existing` blocks, which are not copied. */
  constructor(existing: readonly Block[] = []) {
    this.variables = new Names(existing.flatMap(boundBy));
    this.labels = new Names(existing.map(({ name }) => name));
  }

  variable(hint: string): Variable {
    return this.variables.fresh(hint);
  }

  label(hint: string): string {
    return this.labels.fresh(hint);
  }

  parameter(hint: string, type: Type): Parameter {
    return { name: this.variable(hint), type };
  }

  begin(name: string, parameters: readonly Parameter[] = []): void {
    if (this.open) throw new Error(`block ${this.open.name} has not been ended`);
    this.open = { name, parameters, body: [] };
  }

  /** Adds a binding as it is, or an operation whose result is not wanted. */
  add(binding: Binding): void {
    required(this.open, "an open block").body.push(this.located(binding));
  }

  /** Adds an operation and names its result. */
  bind(hint: string, operation: Operation): Variable {
    const name = this.variable(hint);
    this.add({ ...operation, name });
    return name;
  }

  end(tail: Transfer & { readonly origin?: Origin }): void {
    this.blocks.push({ ...required(this.open, "an open block"), tail: this.located(tail) });
    this.open = undefined;
  }

  jump(target: string, args: readonly Value[] = []): void {
    this.end({ kind: "jump", jump: { target, args } });
  }

  /** Runs an operation under a handler, and goes on in a new block that receives the `result`, if there is one. */
  attempt(operation: Operation, handler: Jump, result?: Parameter): void {
    const next = this.label("next");
    this.end({ kind: "try", operation, next: jumpTo(next), handler });
    this.begin(next, result ? [result] : []);
  }

  private located<N extends { readonly origin?: Origin }>(node: N): N {
    return node.origin || !this.origin ? node : { ...node, origin: this.origin };
  }
}
