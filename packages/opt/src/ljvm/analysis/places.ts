// The fields and array elements that operations read and write.

import type { Operation, Value } from "@grail/ljvm";
import { isNumeric, isReference, memberKey } from "@grail/model";
import { valueKey } from "./values.ts";
import type { World } from "./world.ts";

export function isWrite({ kind }: Operation): boolean {
  return kind === "putfield" || kind === "putstatic" || kind === "store";
}

/** The operands that say which field or element is meant. */
export function addressOf(operation: Operation): readonly Value[] {
  return operation.args.slice(0, isWrite(operation) ? -1 : undefined);
}

/** The declared type of the field or element that an operation reads or writes. */
export function contentOf(operation: Operation): string | undefined {
  if ("field" in operation) return operation.field.descriptor;
  return "element" in operation ? operation.element : undefined;
}

/** A name for that field or element. */
export function placeOf(operation: Operation, world: World): string | undefined {
  if (contentOf(operation) === undefined) return undefined;
  return `${"field" in operation ? memberKey(world.resolve(operation.field)) : ""} ${addressOf(operation).map(valueKey)}`;
}

/** The value that reading back would give. Small types narrow it, and an array may hold what its static type does not. */
export function storedBy(operation: Operation): Value | undefined {
  if (operation.kind === "store") return isNumeric(operation.element) ? operation.args[2] : undefined;
  if (operation.kind !== "putfield" && operation.kind !== "putstatic") return undefined;
  const { descriptor } = operation.field;
  return isNumeric(descriptor) || isReference(descriptor) ? operation.args.at(-1) : undefined;
}
