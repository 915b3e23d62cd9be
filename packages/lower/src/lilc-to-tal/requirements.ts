// What LILC's types say of a function's blocks, written as TAL's preconditions for when inference cannot guess it.

import { at, Names, required } from "@grail/core";
import { jumpsOf } from "@grail/lilc/kit";
import type * as Lilc from "@grail/lilc/syntax";
import { instantiate, withoutNull } from "@grail/lilc/types";
import { classVariable } from "@grail/tables/facts/terms";
import type { Binder, ClassTerm } from "@grail/tables/syntax";
import type { Fact, Quantity, Requirement } from "@grail/tal/syntax";
import type { Scope } from "./scope.ts";
import { lowerType } from "./types.ts";

export class Requirements {
  private readonly scope: Scope;
  private readonly classNames: Names;

  constructor(scope: Scope) {
    this.scope = scope;
    this.classNames = new Names(
      scope.func.blocks.flatMap(({ classParameters = [], body }) => [
        ...classParameters.map(({ name }) => name),
        ...body.flatMap((binding) => (binding.kind === "open" ? [binding.variable] : [])),
      ]),
    );
  }

  /** A block's header. Where there is one way in and no new class, the arguments' own types say more. */
  onEntry(node: number): Requirement | undefined {
    const { classParameters = [], parameters, requires = [] } = at(this.scope.func.blocks, node);
    const forgets = classParameters.length > 0 || at(this.scope.graph.predecessors, node).length > 1;
    const pointers = parameters.filter(({ type }) => forgets && typeof type !== "string");
    const facts = [
      ...pointers.map(({ name, type }) => this.typing(name, type)),
      ...requires.map(
        ({ left, right }): Fact => ({ kind: "atMost", left: this.quantity(left), right: this.quantity(right) }),
      ),
    ];
    return node === 0 ? undefined : requirement(classParameters, facts);
  }

  /** An `open` names the class that was hidden, and a `pack` the class that the checker will have to find. */
  before(binding: Lilc.Binding): Requirement | undefined {
    if (binding.kind === "pack") {
      const packed = lowerType(binding.type, this.scope.context);
      return typeof packed !== "string" && packed.kind === "some" ? this.naming([binding.witness]) : undefined;
    }
    if (binding.kind !== "open") return undefined;
    const [value] = binding.args;
    const type = withoutNull(
      required(typeof value === "string" ? this.scope.types.variables.get(value) : undefined, "a variable"),
    );
    if (typeof type === "string" || type.kind !== "exists") throw new Error("only an existential can be opened");
    const opened = instantiate(type, classVariable(binding.variable));
    return requirement([{ ...type.binder, name: binding.variable }], [this.typing(value, opened)]);
  }

  beforeTail(tail: Lilc.Tail): Requirement | undefined {
    return this.naming(jumpsOf(tail).flatMap(({ classArgs = [] }) => classArgs));
  }

  /** The checker looks for a hidden class among the variables in scope, so each other term gets one that equals it. */
  private naming(terms: readonly ClassTerm[]): Requirement | undefined {
    const unnamed = [...new Set(terms)].filter((term) => typeof term === "string" || term.kind !== "variable");
    return requirement(
      unnamed.map((term) => ({ name: this.classNames.fresh("w"), upper: [term], lower: [term] })),
      [],
    );
  }

  private typing(value: Lilc.Value, type: Lilc.Type): Fact {
    return { kind: "type", of: this.scope.operandOf(value), type: lowerType(type, this.scope.context) };
  }

  private quantity({ base, offset }: Lilc.Quantity): Quantity {
    return base ? { base: { kind: base.kind, of: this.scope.operandOf(base.of) }, offset } : { offset };
  }
}

function requirement(forall: readonly Binder[], facts: readonly Fact[]): Requirement | undefined {
  if (forall.length > 0) return { forall, facts };
  return facts.length > 0 ? { facts } : undefined;
}
