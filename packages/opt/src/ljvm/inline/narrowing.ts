// Whether an int is sure to lie in the range of a smaller type already.

import { type Block, jumpsOf, type Operation, type Value } from "@grail/ljvm";
import { convert, type Descriptor, isNumeric, isPrimitive, signatureOf } from "@grail/model";
import { definitionsIn, numberIn } from "../analysis/values.ts";

export function isNarrow(value: Value, type: Descriptor, blocks: readonly Block[]): boolean {
  if (!isPrimitive(type) || isNumeric(type)) return true;
  const definitions = definitionsIn(blocks);
  const sources = new Set([value]);
  for (const source of sources) {
    const [number, operation] = [numberIn(source), definitions.get(source)];
    if (number !== undefined ? convert(type, number) !== number : operation && declaredType(operation) !== type)
      return false;
    if (number !== undefined || operation) continue;
    const incoming = argumentsFor(source, blocks);
    if (incoming.length === 0 || incoming.includes(undefined)) return false;
    for (const each of incoming) if (each !== undefined) sources.add(each);
  }
  return true;
}

/** What each jump gives a parameter. Nothing for one of the method's own, and undefined where a `try` supplies it. */
function argumentsFor(parameter: Value, blocks: readonly Block[]): (Value | undefined)[] {
  const block = blocks.find(({ parameters }) => parameters.some(({ name }) => name === parameter));
  const fromEnd =
    (block?.parameters.findIndex(({ name }) => name === parameter) ?? 0) - (block?.parameters.length ?? 0);
  return blocks.flatMap(({ tail }) =>
    jumpsOf(tail)
      .filter(({ target }) => target === block?.name)
      .map(({ args }) => args.at(fromEnd)),
  );
}

function declaredType(operation: Operation): Descriptor | undefined {
  switch (operation.kind) {
    case "getfield":
    case "getstatic":
      return operation.field.descriptor;
    case "load":
      return operation.element;
    case "convert":
      return operation.to;
    case "invoke":
      return signatureOf(operation.method.descriptor).result;
    case "instanceof":
      return "Z";
    default:
      return undefined;
  }
}
