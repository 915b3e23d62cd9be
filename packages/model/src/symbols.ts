// The names by which units that are compiled apart know one another's methods and fields.

import type { MemberRef } from "./base/classes.ts";
import { binaryName } from "./base/descriptors.ts";
import { STRING_VALUE, tracedName } from "./base/runtime.ts";

/** Of a method's function, and of the slot that it introduces: `geometry.Circle.scale(D)V`. */
export function symbolOf(method: MemberRef): string {
  return tracedName(method) + method.descriptor;
}

/** `geometry.Circle.radius:D`. The layout knows the characters of a string by a label that ends in their field's name. */
export function labelOf({ owner, name, descriptor }: MemberRef): string {
  const isCharacters = name === STRING_VALUE.name && descriptor === STRING_VALUE.descriptor;
  return `${binaryName(owner)}.${name}${isCharacters ? "" : `:${descriptor}`}`;
}

/** The class in a symbol or a label. Neither a member's name nor a descriptor holds a dot. */
export function ownerIn(symbol: string): string {
  return symbol.slice(0, Math.max(0, symbol.lastIndexOf("."))).replaceAll(".", "/");
}
