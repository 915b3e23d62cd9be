// Makes a method's code throw, instruction by instruction, the errors that a JVM would throw in linking it.

import { isVariable, mapValues } from "@grail/ljvm/flow";
import { variableTypes } from "@grail/ljvm/operations";
import type { Binding, Block, Operation, Type, Value } from "@grail/ljvm/syntax";
import { membersOf, setOf } from "@grail/ljvm/types";
import { type Descriptor, intConstant, type MemberRef } from "@grail/model";
import { NULL } from "../code.ts";
import { innermostClass } from "../mentions.ts";
import { cutAt, type Report } from "../replace.ts";
import { type LinkageError, making, throwingUnlessNull } from "./errors.ts";
import type { Judge } from "./judge.ts";

export function withLinkageErrors(
  judge: Judge,
  method: MemberRef,
  blocks: readonly Block[],
  report: Report<LinkageError>,
): readonly Block[] {
  const isTest = ({ kind }: Operation): boolean => kind === "checkcast" || kind === "instanceof";
  const live = cutAt(blocks, (each) => (isTest(each) ? undefined : judge.errorOf(each, method)), making, report);
  const typed = judge.isWhole(method.owner) ? live : withoutUnloadableTypes(judge, live);
  return typed.map((block) =>
    withFailingTests(block, (operation, node) => {
      const error = isTest(operation) ? judge.errorOf(operation, method) : undefined;
      if (error) report(error, node, node.origin);
      return error;
    }),
  );
}

/** A cast or a test resolves its class only for an object. So if that fails, null is all that gets past. */
function withFailingTests(
  block: Block,
  errorOf: (operation: Operation, node: Binding | Block["tail"]) => LinkageError | undefined,
): Block {
  const forNull = ({ kind }: Operation): Value => (kind === "checkcast" ? NULL : intConstant(0));
  const body = block.body.flatMap((binding): Binding[] => {
    const [error, { name, origin, args }] = [errorOf(binding, binding), binding];
    if (!error) return [binding];
    const check = { ...throwingUnlessNull(args[0] ?? NULL, error), ...(origin && { origin }) };
    return name === undefined ? [check] : [check, { kind: "copy", name, args: [forNull(binding)] }];
  });
  const { tail } = block;
  const error = tail.kind === "try" && errorOf(tail.operation, tail);
  if (!error) return body.every((each, index) => each === block.body[index]) ? block : { ...block, body };
  const operation = throwingUnlessNull(tail.operation.args[0] ?? NULL, error);
  const next = { ...tail.next, args: [forNull(tail.operation), ...tail.next.args] };
  return { ...block, body, tail: { ...tail, operation, next } };
}

/**
 * A class that does not load has no instances, so a value of its type is null. Saying so keeps the code well typed
 * when all that is left of the class is its name.
 */
function withoutUnloadableTypes(judge: Judge, blocks: readonly Block[]): readonly Block[] {
  const loads = (type: Descriptor): boolean => {
    const name = innermostClass(type);
    return name === undefined || !judge.loadError(name);
  };
  const narrowed = (type: Type): Type =>
    typeof type === "object" && type.kind === "set" ? setOf(type.members.filter(loads)) : type;
  const types = variableTypes(blocks);
  const use = (value: Value): Value => {
    const type = isVariable(value) ? types.get(value) : value.kind === "null" ? value.type : undefined;
    return type !== undefined && membersOf(type)?.some(loads) === false ? NULL : value;
  };
  return blocks.map(({ name, parameters, body, tail }) => ({
    name,
    parameters: parameters.map((each) => ({ ...each, type: narrowed(each.type) })),
    body: body.map((binding) => mapValues(binding, use)),
    tail: mapValues(tail, use),
  }));
}
