// Lowers tails. Every test on pointers becomes the one comparison that TAL has.

import { at } from "@grail/core";
import type * as Lilc from "@grail/lilc/syntax";
import { TAG_LAYOUT } from "@grail/tables/memory/layout";
import { fileFor } from "@grail/tal/machine/target";
import type { Block, Instruction, Operand, Transfer } from "@grail/tal/syntax";
import { argumentMoves, Exit, nodeOf } from "./exit.ts";
import { inRegister, lowerThrowing } from "./operations.ts";
import type { Scope } from "./scope.ts";
import { lowerSwitch } from "./switches.ts";

const NULL = { kind: "null" } as const;

/** The block, and then those that its edges and its switch need. */
export function lowerTail(scope: Scope, name: string, body: readonly Instruction[], tail: Lilc.Tail): Block[] {
  const exit = new Exit(scope, tail.origin);
  const transfer = lowerTransfer(scope, exit, tail);
  return [exit.block(name, [...body, ...exit.located(exit.before)], transfer), ...exit.added];
}

function lowerTransfer(scope: Scope, exit: Exit, tail: Lilc.Tail): Transfer {
  const operand = (value: Lilc.Value): Operand => scope.operandOf(value);
  const arms = (
    { ifTrue, ifFalse }: { ifTrue: Lilc.Jump; ifFalse: Lilc.Jump },
    passed?: Operand,
  ): { kind: "branch"; ifTrue: string; ifFalse: string } => ({
    kind: "branch",
    ifTrue: exit.edge(ifTrue, passed),
    ifFalse: exit.edge(ifFalse),
  });
  switch (tail.kind) {
    case "jump":
      for (const each of argumentMoves(scope, tail.jump)) exit.before.push(each);
      return { kind: "jump", target: tail.jump.target };
    case "if":
      return { ...arms(tail), test: tail.test, type: tail.type, args: [operand(tail.args[0]), operand(tail.args[1])] };
    case "ifNull":
      return { ...arms(tail), test: "eq", type: "L", args: [operand(tail.args[0]), NULL] };
    case "ifEqTag": {
      const [left, right] = [operand(tail.args[0]), operand(tail.args[1])];
      const args = asVtables(scope, left, right) ?? asVtables(scope, right, left) ?? [left, right];
      return { ...arms(tail), test: "eq", type: "L", args };
    }
    case "ifParent": {
      const address = { base: inRegister(scope, tail.args[0], exit.before), offset: TAG_LAYOUT.parent };
      const parent = scope.temporary();
      exit.before.push({ kind: "load", width: "L", to: parent, address, args: [] });
      return { ...arms(tail, parent), test: "ne", type: "L", args: [parent, NULL] };
    }
    case "switch": {
      const cases = tail.cases.map(({ key, jump }) => ({ key, target: exit.edge(jump) }));
      return lowerSwitch(scope, exit, { value: operand(tail.args[0]), cases, otherwise: exit.edge(tail.otherwise) });
    }
    case "return":
      return { kind: "return", args: tail.args.length === 0 ? [] : [operand(tail.args[0])] };
    case "throw":
      return { kind: "throw", args: [operand(tail.args[0])] };
    case "try":
      return lowerTry(scope, exit, tail);
  }
}

/** A class has one vtable, so to ask whether a vtable's tag is that class's is to ask whether it is that vtable. */
function asVtables({ vtablesOfTags, context }: Scope, loaded: Operand, known: Operand): [Operand, Operand] | undefined {
  const vtable = vtablesOfTags.get(loaded);
  if (vtable === undefined || typeof known === "string" || known.kind !== "tag") return undefined;
  return context.typing.instantiable.has(known.class) ? [vtable, { kind: "vtable", class: known.class }] : undefined;
}

function lowerTry(scope: Scope, exit: Exit, { operation, next, handler }: Lilc.Tail & { kind: "try" }): Transfer {
  const { parameters } = at(scope.func.blocks, nodeOf(scope, next));
  const result = parameters.length > next.args.length ? scope.temporary(fileFor(at(parameters, 0).type)) : undefined;
  const exception = scope.temporary();
  return {
    kind: "try",
    operation: lowerThrowing(scope, operation, result),
    next: exit.edge(next, result),
    handler: exit.edge(handler, exception),
    exception,
  };
}
