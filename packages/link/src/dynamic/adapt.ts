// The conversions between a functional interface's method and the method that implements it: casts, boxing, widening.

import type { Value } from "@grail/ljvm/syntax";
import {
  type ClassName,
  classOf,
  type Descriptor,
  descriptorOf,
  type Hierarchy,
  isNumeric,
  isPrimitive,
  type PrimitiveType,
  widened,
} from "@grail/model";
import { type Code, call } from "../code.ts";

export const BOXES: Readonly<Record<PrimitiveType, { readonly class: ClassName; readonly unbox: string }>> = {
  Z: { class: "java/lang/Boolean", unbox: "booleanValue" },
  B: { class: "java/lang/Byte", unbox: "byteValue" },
  C: { class: "java/lang/Character", unbox: "charValue" },
  S: { class: "java/lang/Short", unbox: "shortValue" },
  I: { class: "java/lang/Integer", unbox: "intValue" },
  J: { class: "java/lang/Long", unbox: "longValue" },
  F: { class: "java/lang/Float", unbox: "floatValue" },
  D: { class: "java/lang/Double", unbox: "doubleValue" },
};

export function adapt(code: Code, hierarchy: Hierarchy, value: Value, from: Descriptor, to: Descriptor): Value {
  if (from === to) return value;
  if (isPrimitive(from) && isPrimitive(to)) return widen(code, value, from, to);
  if (isPrimitive(from)) {
    const type = contentOf(to) ?? from;
    const owner = BOXES[type].class;
    const box = { owner, name: "valueOf", descriptor: `(${type})${descriptorOf(owner)}` };
    const boxed = code.bind("boxed", call("static", box, widen(code, value, from, type)));
    return adapt(code, hierarchy, boxed, descriptorOf(owner), to);
  }
  if (isPrimitive(to)) {
    const type = contentOf(from) ?? to;
    const owner = contentOf(from) || to === "Z" || to === "C" ? BOXES[type].class : "java/lang/Number";
    const box = adapt(code, hierarchy, value, from, descriptorOf(owner));
    const unbox = { owner, name: BOXES[type].unbox, descriptor: `()${type}` };
    return widen(code, code.bind("unboxed", call("virtual", unbox, box)), type, to);
  }
  if (hierarchy.isSubtype(classOf(from), classOf(to))) return value;
  return code.bind("cast", { kind: "checkcast", class: classOf(to), args: [value] });
}

function widen(code: Code, value: Value, narrow: PrimitiveType, wide: PrimitiveType): Value {
  const from = widened(narrow);
  if (from === widened(wide) || !isNumeric(from)) return value;
  return code.bind("widened", { kind: "convert", from, to: wide, args: [value] });
}

/** The primitive type that a box holds. */
function contentOf(type: Descriptor): PrimitiveType | undefined {
  return Object.keys(BOXES)
    .filter(isPrimitive)
    .find((primitive) => descriptorOf(BOXES[primitive].class) === type);
}
