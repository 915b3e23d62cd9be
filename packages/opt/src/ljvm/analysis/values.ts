// Small questions about values and operations that several passes ask.

import {
  type Block,
  canThrow,
  isUninitialised,
  isVariable,
  type Operation,
  type Value,
  type Variable,
  valuesOf,
} from "@grail/ljvm";
import { isNumericConstant, type Numeric, numericValue } from "@grail/model";

/** Equal for two values just when they are the same variable or the same constant. */
export function valueKey(value: Value): string {
  if (isVariable(value)) return `${value.length}:${value}`;
  return value.kind === "null" ? "null" : `${value.kind}${JSON.stringify(value.value)}`;
}

export function numberIn(value: Value): Numeric | undefined {
  return !isVariable(value) && isNumericConstant(value) ? numericValue(value) : undefined;
}

export function isNull(value: Value): boolean {
  return !isVariable(value) && value.kind === "null";
}

/** Whether the operation does nothing but compute its result from its operands. `instanceof` may load a class. */
export function isPure(operation: Operation, linked: boolean): boolean {
  return !canThrow(operation) && (linked || operation.kind !== "instanceof");
}

export function countUses(blocks: readonly Block[]): Map<Variable, number> {
  const uses = new Map<Variable, number>();
  for (const { body, tail } of blocks) {
    for (const node of [...body, tail]) {
      for (const value of valuesOf(node)) if (isVariable(value)) uses.set(value, (uses.get(value) ?? 0) + 1);
    }
  }
  return uses;
}

/** The operation that binds each variable, parameters apart. */
export function definitionsIn(blocks: readonly Block[]): Map<Value, Operation> {
  const definitions = new Map<Value, Operation>();
  for (const { body } of blocks)
    for (const binding of body) if (binding.name !== undefined) definitions.set(binding.name, binding);
  return definitions;
}

/** The variable that an operation proves not to be null by completing. */
export function dereferencedBy(operation: Operation): Value | undefined {
  switch (operation.kind) {
    case "invoke":
      return operation.dispatch === "static" ? undefined : operation.args[0];
    case "getfield":
    case "putfield":
    case "length":
    case "load":
    case "store":
    case "nullcheck":
    case "monitorenter":
    case "monitorexit":
      return operation.args[0];
    default:
      return undefined;
  }
}

/** Continuations close over variables, which none of these passes allows for. */
export function hasSubroutines(blocks: readonly Block[]): boolean {
  return blocks.some(({ tail }) => tail.kind === "jsr");
}

/** An object that awaits its constructor is seen by one block alone, so code that holds one cannot be cut up. */
export function hasUninitialised(blocks: readonly Block[]): boolean {
  return blocks.some(
    ({ parameters, body }) =>
      parameters.some(({ type }) => isUninitialised(type)) || body.some(({ kind }) => kind === "new"),
  );
}
