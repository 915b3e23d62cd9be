// Translates Grail's primitive operations. All but `new` are one λJVM operation, with its types made explicit.

import { at, required } from "@grail/core";
import type * as Grail from "@grail/grail";
import { declaredOperands, isNarrow, jvmOperator, kindOf, typeOfValue } from "@grail/grail";
import type { Dispatch, Operation, Value, Variable } from "@grail/ljvm";
import type { BlockBuilder } from "@grail/ljvm/builder";
import { arrayOf, classOf, type Descriptor, elementOf, type Hierarchy, type MemberRef } from "@grail/model";

/** What the translation knows of the whole program. */
export interface Context {
  readonly hierarchy: Hierarchy;
}

export interface Scope extends Context {
  readonly builder: BlockBuilder;
  readonly types: Grail.VariableTypes;
  /** The λJVM variable that holds each Grail variable's latest value. */
  readonly current: Map<Grail.Variable, Variable>;
}

export function translateValue({ current }: Scope, value: Grail.Value): Value {
  return typeof value === "string" ? required(current.get(value), `the variable ${value}`) : value;
}

/** An int that is passed or returned as a boolean, a byte, a char or a short keeps only the bits that fit. */
export function narrowed({ builder }: Scope, value: Value, to: Descriptor | undefined): Value {
  if (to === undefined || !isNarrow(to)) return value;
  return builder.bind(typeof value === "string" ? value : "narrow", { kind: "convert", from: "I", to, args: [value] });
}

/** Adds the operation to the open block. Given a hint for its name, gives the variable that holds its result. */
export function translateOperation(
  scope: Scope,
  operation: Grail.Operation,
  hint: string | undefined,
): Variable | undefined {
  const { builder } = scope;
  const declared = declaredOperands(operation);
  const args = operation.args.map((value, index) => narrowed(scope, translateValue(scope, value), declared[index]));
  if (operation.kind === "new") {
    const object = builder.bind(hint ?? "object", { kind: "new", class: operation.method.owner, args: [] });
    builder.add(invocation(scope, "special", operation.method, [object, ...args]));
    return object;
  }
  const translated = counterpart(scope, operation, args);
  if (hint !== undefined) return builder.bind(hint, translated);
  builder.add(translated);
  return undefined;
}

function counterpart(
  scope: Scope,
  operation: Exclude<Grail.Operation, { kind: "new" }>,
  args: readonly Value[],
): Operation {
  const one = (): [Value] => [at(args, 0)];
  const two = (): [Value, Value] => [at(args, 0), at(args, 1)];
  const firstType = (): Descriptor => typeOfValue(at<Grail.Value>(operation.args, 0), scope.types);
  switch (operation.kind) {
    case "value":
      return { kind: "copy", args: one() };
    case "binary":
      return {
        kind: "binary",
        operator: jvmOperator(operation.operator),
        type: firstType() === "F" ? "F" : "I",
        args: two(),
      };
    case "invokestatic":
      return invocation(scope, "static", operation.method, args);
    case "invokevirtual":
      return invocation(scope, "virtual", operation.method, args);
    case "invokeinterface":
      return invocation(scope, "interface", operation.method, args);
    case "invokespecial":
      return invocation(scope, "special", operation.method, args);
    case "getfield":
      return { kind: "getfield", field: operation.field, args: one() };
    case "putfield":
      return { kind: "putfield", field: operation.field, args: two() };
    case "getstatic":
      return { kind: "getstatic", field: operation.field, args: [] };
    case "putstatic":
      return { kind: "putstatic", field: operation.field, args: one() };
    case "checkcast":
    case "instanceof":
      return { kind: operation.kind, class: classOf(operation.type), args: one() };
    case "itof":
      return { kind: "convert", from: "I", to: "F", args: one() };
    case "ftoi":
      return { kind: "convert", from: "F", to: "I", args: one() };
    case "empty":
      return { kind: "newarray", type: arrayOf(operation.element), args: one() };
    case "length":
      return { kind: "length", args: one() };
    case "get":
      return { kind: "load", element: kindOf(elementOf(firstType())), args: two() };
    case "set":
      return { kind: "store", element: kindOf(elementOf(firstType())), args: [...two(), at(args, 2)] };
  }
}

function invocation({ hierarchy }: Context, dispatch: Dispatch, method: MemberRef, args: readonly Value[]): Operation {
  const onInterface = dispatch === "static" && hierarchy.isInterface(method.owner);
  return { kind: "invoke", dispatch, method, args, ...(onInterface && { onInterface }) };
}
