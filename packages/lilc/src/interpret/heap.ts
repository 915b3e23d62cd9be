// How much of the heap limit LILC's objects take.

import { Census, elementSize } from "@grail/machine";
import { isPrimitive } from "@grail/model";
import { HeapObject, type Shape, type Word } from "./values.ts";

const HEADER_SIZE = 96;

function bytesOf({ blank, element }: Shape, length: number): number {
  return HEADER_SIZE + 8 * blank.length + (element ? elementSize(element.type) * length : 0);
}

export function hasRoom(census: Census<HeapObject>, shape: Shape, length: number): boolean {
  const type = shape.element?.type;
  return census.admits(bytesOf(shape, length), type && isPrimitive(type) ? elementSize(type) * length : 0);
}

export function censusOf(roots: () => Iterable<Word>, limit: number | undefined): Census<HeapObject> {
  return new Census(
    {
      roots,
      isObject: (word) => word instanceof HeapObject,
      sizeOf: ({ shape, elements }) => bytesOf(shape, elements?.length ?? 0),
      contentsOf: ({ fields, elements }) => elements ?? fields,
    },
    limit,
  );
}
