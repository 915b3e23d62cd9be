// The edges out of a block. TAL's blocks have no parameters, so a jump's arguments become moves on its edge.

import { at, type Origin, required } from "@grail/core";
import type * as Lilc from "@grail/lilc/syntax";
import { sequenceMoves } from "@grail/tal/kit/moves";
import { fileOf } from "@grail/tal/machine/target";
import type { Block, Instruction, Operand, Operation, Transfer } from "@grail/tal/syntax";
import type { Scope } from "./scope.ts";

/** Collects what one tail turns into. */
export class Exit {
  /** Instructions that go before the tail. */
  readonly before: Operation[] = [];
  readonly added: Block[] = [];
  private readonly scope: Scope;
  private readonly origin: Origin | undefined;

  constructor(scope: Scope, origin: Origin | undefined) {
    this.scope = scope;
    this.origin = origin;
  }

  located(operations: readonly Operation[]): readonly Instruction[] {
    const { origin } = this;
    return origin ? operations.map((operation) => ({ ...operation, origin })) : operations;
  }

  block(name: string, body: readonly Instruction[], transfer: Transfer): Block {
    return { name, body, tail: this.origin ? { ...transfer, origin: this.origin } : transfer };
  }

  addBlock(hint: string, body: readonly Operation[], transfer: Transfer): string {
    const name = this.scope.blockNames.fresh(hint);
    this.added.push(this.block(name, this.located(body), transfer));
    return name;
  }

  /** The label to branch to for a jump. `passed` is what the tail itself hands over, ahead of the arguments. */
  edge(jump: Lilc.Jump, passed?: Operand): string {
    const moves = argumentMoves(this.scope, jump, passed);
    return moves.length === 0 ? jump.target : this.addBlock(jump.target, moves, { kind: "jump", target: jump.target });
  }
}

export function nodeOf({ graph }: Scope, { target }: Lilc.Jump): number {
  return required(graph.indexOf.get(target), `block ${target}`);
}

/** A block with one way in needs no moves: its parameters are other names for the arguments. */
export function argumentMoves(scope: Scope, jump: Lilc.Jump, passed?: Operand): Instruction[] {
  const node = nodeOf(scope, jump);
  const args = [...(passed === undefined ? [] : [passed]), ...jump.args.map((value) => scope.operandOf(value))];
  const { parameters } = at(scope.func.blocks, node);
  if (at(scope.graph.predecessors, node).length === 1) {
    for (const [index, { name }] of parameters.entries()) scope.alias(name, at(args, index));
    return [];
  }
  const moves = parameters.map(({ name }, index) => ({ to: scope.registerOf(name), from: at(args, index) }));
  return sequenceMoves(moves, (location) => scope.temporary(fileOf(location)));
}
