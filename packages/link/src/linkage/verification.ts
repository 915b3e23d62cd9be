// The classes that HotSpot's verifier loads. If one does not load, no method of the class under verification ever runs.

import { operationsOf } from "@grail/ljvm/flow";
import { operandTypes, valueTypes, variableTypes } from "@grail/ljvm/operations";
import type { Block, Value } from "@grail/ljvm/syntax";
import { initialised, membersOf } from "@grail/ljvm/types";
import {
  type ClassName,
  classOf,
  type Descriptor,
  descriptorOf,
  elementOf,
  type Hierarchy,
  isArray,
  isReference,
  type MemberHeader,
  OBJECT,
  signatureOf,
  THROWABLE,
} from "@grail/model";
import { caughtValues } from "../handlers.ts";

/** The class of each `catch`, and then what it takes to see that each value fits where it is used. */
export function loadedToVerify(hierarchy: Hierarchy, method: MemberHeader, blocks: readonly Block[]): ClassName[] {
  const typeOf = valueTypes(variableTypes(blocks));
  const loads = (value: Value | undefined, wanted: Descriptor): ClassName[] => {
    const types = value === undefined ? undefined : membersOf(initialised(typeOf(value)));
    return types?.flatMap((type) => loadedToCompare(hierarchy, type, wanted)) ?? [];
  };
  const caught = caughtValues(blocks);
  const operations = blocks.flatMap(operationsOf);
  return [
    ...operations.flatMap((each) => (each.kind === "instanceof" && caught.has(each.args[0]) ? [each.class] : [])),
    ...operations.flatMap((each) => {
      const wanted = each.kind === "coerce" ? [descriptorOf(each.class)] : operandTypes(each);
      return wanted.flatMap((type, index) => loads(each.args[index], type));
    }),
    ...blocks.flatMap(({ tail }) => {
      if (tail.kind === "throw") return loads(tail.args[0], descriptorOf(THROWABLE));
      return tail.kind === "return" ? loads(tail.args[0], signatureOf(method.descriptor).result) : [];
    }),
  ];
}

/** A type fits itself and `Object` unseen, and any object fits what turns out to be an interface. */
function loadedToCompare(hierarchy: Hierarchy, given: Descriptor, wanted: Descriptor): ClassName[] {
  let [from, to] = [given, wanted];
  while (isArray(from) && isArray(to)) [from, to] = [elementOf(from), elementOf(to)];
  if (from === to || !isReference(from) || !isReference(to) || isArray(to) || classOf(to) === OBJECT) return [];
  return isArray(from) || hierarchy.isInterface(classOf(to)) ? [classOf(to)] : [classOf(to), classOf(from)];
}
