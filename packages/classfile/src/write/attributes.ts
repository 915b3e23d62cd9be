// Writes attributes (JVMS 4.7).

import type { Attribute, AttributePart } from "@grail/model";
import type { Output } from "./output.ts";
import type { PoolBuilder } from "./pool.ts";

/** An attribute as data, or as something that writes its own contents. */
export type Writable = Attribute | { readonly name: string; readonly write: (output: Output) => void };

export function writeAttributes(output: Output, pool: PoolBuilder, attributes: readonly Writable[]): void {
  output.list("attributes", attributes, (attribute) => writeAttribute(output, pool, attribute));
}

export function writeAttribute(output: Output, pool: PoolBuilder, attribute: Writable): void {
  output.u2(pool.utf8(attribute.name));
  output.sized(() => ("write" in attribute ? attribute.write(output) : writeParts(output, pool, attribute.parts)));
}

export function writeParts(output: Output, pool: PoolBuilder, parts: readonly AttributePart[]): void {
  for (const part of parts) {
    if (part.kind !== "bytes") output.u2(pool.constant(part));
    else for (let i = 0; i < part.hex.length; i += 2) output.u1(Number.parseInt(part.hex.slice(i, i + 2), 16));
  }
}

/** An attribute that is a list, and is left out when the list is empty. */
export function table<T>(name: string, items: readonly T[], write: (output: Output, item: T) => void): Writable[] {
  if (items.length === 0) return [];
  return [{ name, write: (output) => output.list(`entries in a ${name}`, items, (item) => write(output, item)) }];
}
