// Which version of the format a program needs. One that can be written in version 1 is, so that older tools read it.

import type { Block, Func, Operation, Program, Type } from "./syntax.ts";

export const NEWEST_VERSION = 2;

/** Version 2 has preconditions, class arguments, code, existentials, records, and tags and vtables that may be null. */
export function versionOf(functions: readonly Func[]): Program["version"] {
  return functions.some(isNewFunction) ? 2 : 1;
}

function isNewFunction({ parameters, result, blocks }: Func): boolean {
  return parameters.some(({ type }) => isNewType(type)) || (!!result && isNewType(result)) || blocks.some(isNewBlock);
}

function isNewBlock({ requires, expects = [], body, tail }: Block): boolean {
  if (requires || expects.some(({ type }) => isNewType(type))) return true;
  return body.some(isNewOperation) || (tail.kind === "try" && isNewOperation(tail.operation));
}

function isNewOperation(operation: Operation): boolean {
  return operation.kind === "call" && operation.classArgs !== undefined;
}

function isNewType(type: Type): boolean {
  if (typeof type === "string" || type.kind === "sub" || type.kind === "instance") return false;
  return (type.kind !== "tag" && type.kind !== "vtable") || type.nullable !== undefined;
}
