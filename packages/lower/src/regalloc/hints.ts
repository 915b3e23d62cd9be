// The register that each value would like, so that it is already in place when a call or a return needs it.

import { at } from "@grail/core";
import type { BinaryOperator } from "@grail/model";
import type { Profile } from "@grail/tal/kit/profile";
import { fileOf, type Target } from "@grail/tal/machine/target";
import type { Func, Location, Operand, Operation } from "@grail/tal/syntax";
import { conventionalCall, fileOfOperand } from "./convention.ts";

const COMMUTATIVE: ReadonlySet<BinaryOperator> = new Set(["add", "mul", "and", "or", "xor"]);

/** Those of `args` that x86 can overwrite with the result, so that giving both one register saves a move. */
export function overwritable(operation: Operation, args: readonly Operand[] = operation.args): readonly Operand[] {
  if (operation.kind === "select") return args.slice(2).reverse();
  return operation.kind === "binary" && COMMUTATIVE.has(operation.operator) ? args : args.slice(0, 1);
}

/** Cold code has no say. Of two wishes, the earlier wins. */
export function wishesIn(target: Target, { blocks }: Func, { graph, cold }: Profile): Map<Location, Location> {
  const wishes = new Map<Location, Location>();
  const wish = (operand: Operand | undefined, register: Location | undefined): void => {
    if (typeof operand !== "string" || register === undefined) return;
    if (fileOf(operand) === fileOf(register)) wishes.set(operand, register);
  };
  const visit = (operation: Operation): void => {
    if (operation.kind === "call" || operation.kind === "primitive") {
      for (const { to, from } of conventionalCall(target, operation, (operand) => operand).moves) {
        if (to !== from) wish(from, to);
      }
    } else if ("to" in operation) wish(overwritable(operation)[0], wishes.get(operation.to));
  };
  for (const node of graph.order.toReversed()) {
    if (cold[node]) continue;
    const { body, tail } = at(blocks, node);
    if (tail.kind === "return" && tail.args[0]) wish(tail.args[0], target.result[fileOfOperand(tail.args[0])]);
    if (tail.kind === "try") visit(tail.operation);
    for (const instruction of body.toReversed()) visit(instruction);
  }
  return wishes;
}
