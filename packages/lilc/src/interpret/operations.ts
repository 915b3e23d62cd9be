// What each operation that cannot throw computes. Coercions do nothing, as they do nothing in machine code.

import { stuck } from "@grail/machine";
import { binaryFunction, binarySignature, convert, needsDivisor, negate } from "@grail/model";
import type { Operation, Throwing } from "../syntax.ts";
import type { Code } from "./code.ts";
import type { Machine } from "./machine.ts";
import {
  AS_NUMERIC,
  asInt,
  asObject,
  describe,
  HeapObject,
  type Place,
  type Shape,
  Table,
  unexpected,
  type Word,
} from "./values.ts";

export type Computation = (registers: Word[]) => Word;

export function computation(machine: Machine, code: Code, operation: Exclude<Operation, Throwing>): Computation {
  const args = operation.args.map((value) => code.registerOf(value));
  const [a = -1, b = -1, c = -1] = args;
  switch (operation.kind) {
    case "copy":
    case "pack":
      return (registers) => registers[a];
    case "open":
      return (registers) => registers[a] ?? unexpected("something to open", registers[a]);
    case "c2r":
      return (registers) => asObject(registers[a]);
    case "binary":
      return binary(operation, a, b);
    case "negate": {
      const { type } = operation;
      return (registers) => negate(type, AS_NUMERIC[type](registers[a]));
    }
    case "convert": {
      const [{ to }, operand] = [operation, AS_NUMERIC[operation.from]];
      return (registers) => convert(to, operand(registers[a]));
    }
    case "get":
      return get(operation.label, a);
    case "set": {
      const placeIn = placeFinder(operation.label);
      return (registers) => {
        const object = asObject(registers[a]);
        const { index, keep } = placeIn(object);
        object.fields[index] = keep(registers[b]);
        return undefined;
      };
    }
    case "load":
      return (registers) => {
        const index = asInt(registers[b]);
        return elementsAround(asObject(registers[a]), index)[index];
      };
    case "store":
      return (registers) => {
        const array = asObject(registers[a]);
        const index = asInt(registers[b]);
        elementsAround(array, index)[index] = array.shape.element?.keep(registers[c]);
        return undefined;
      };
    case "getglobal":
    case "setglobal": {
      const global = machine.image.globals.get(operation.label);
      if (!global) return () => stuck(`there is no global ${operation.label}`);
      if (operation.kind === "getglobal") return () => global.word;
      return (registers) => {
        global.word = global.keep(registers[a]);
        return undefined;
      };
    }
    case "primitive": {
      const implementation = machine.primitives.table[operation.primitive];
      const argument = (word: Word): number | bigint | HeapObject | null =>
        typeof word === "number" || typeof word === "bigint" || word === null ? word : asObject(word);
      return (registers) => implementation(args.map((register) => argument(registers[register])));
    }
  }
}

function binary({ operator, type }: Extract<Operation, { kind: "binary" }>, a: number, b: number): Computation {
  const signature = binarySignature(operator, type);
  if (!signature) return () => stuck(`there is no ${operator} on ${type}`);
  const [compute, left, right] = [
    binaryFunction(operator, type),
    AS_NUMERIC[signature.left],
    AS_NUMERIC[signature.right],
  ];
  if (!needsDivisor(operator, type)) return (registers) => compute(left(registers[a]), right(registers[b]));
  return (registers) => compute(left(registers[a]), right(registers[b]) || stuck("division by zero"));
}

function get(label: string, a: number): Computation {
  if (label === "vtable") return (registers) => asObject(registers[a]).shape.vtable;
  if (label === "length") {
    return (registers) => asObject(registers[a]).elements?.length ?? unexpected("an array", registers[a]);
  }
  const placeIn = placeFinder(label);
  return (registers) => {
    const record = registers[a];
    if (record instanceof HeapObject) return record.fields[placeIn(record).index];
    if (!(record instanceof Table)) return unexpected("a record", record);
    return record.entries.get(label) ?? stuck(`this table has no ${label}`);
  };
}

/** Remembers the last class that it saw, which is nearly always the next. */
function placeFinder(label: string): (object: HeapObject) => Place {
  let last: { readonly shape: Shape; readonly place: Place } | undefined;
  return (object) => {
    const { shape } = object;
    if (last?.shape !== shape) {
      last = { shape, place: shape.places.get(label) ?? stuck(`${describe(object)} has no mutable field ${label}`) };
    }
    return last.place;
  };
}

function elementsAround(array: HeapObject, index: number): { [index: number]: Word } {
  const elements = array.elements ?? unexpected("an array", array);
  return index >= 0 && index < elements.length ? elements : stuck(`${index} is outside an array of ${elements.length}`);
}
