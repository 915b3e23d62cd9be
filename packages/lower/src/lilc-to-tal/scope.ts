// What stands for each LILC variable in one function: a virtual register, or a constant.

import { type BlockGraph, entry, Names } from "@grail/core";
import { flowGraph } from "@grail/lilc/kit";
import type { Func, Value, Variable } from "@grail/lilc/syntax";
import { type Types, typesOf } from "@grail/lilc/verify/walk";
import { fileFor, type RegisterFile } from "@grail/tal/machine/target";
import type { Location, Operand } from "@grail/tal/syntax";
import type { Context } from "./context.ts";

export class Scope {
  readonly context: Context;
  readonly func: Func;
  /** Whether the code is to mirror the function step by step, with no shortcut that could lose a proof. */
  readonly isLiteral: boolean;
  readonly graph: BlockGraph;
  readonly types: Types;
  readonly blockNames: Names;
  /** For each register that holds the `tag` of a vtable, that vtable. */
  readonly vtablesOfTags = new Map<Operand, Operand>();
  private readonly registers = new Map<Variable, Location>();
  private readonly aliases = new Map<Variable, Operand>();
  private readonly counts = { general: 0, float: 0 };

  constructor(context: Context, func: Func, isLiteral: boolean) {
    this.context = context;
    this.func = func;
    this.isLiteral = isLiteral;
    this.graph = flowGraph(func);
    this.types = typesOf(context.typing, func);
    this.blockNames = new Names(func.blocks.map(({ name }) => name));
  }

  temporary(file: RegisterFile = "general"): Location {
    return `${file === "float" ? "x" : "v"}${this.counts[file]++}`;
  }

  registerOf(name: Variable): Location {
    return entry(this.registers, name, () => this.temporary(fileFor(this.types.variables.get(name))));
  }

  /**
   * Lets a variable share what another value already has. That register keeps its value wherever the variable is in
   * scope, since any path that writes it again also passes the variable's binding again.
   */
  alias(name: Variable, operand: Operand): void {
    this.aliases.set(name, operand);
  }

  operandOf(value: Value): Operand {
    return typeof value === "string" ? (this.aliases.get(value) ?? this.registerOf(value)) : value;
  }
}
