// Reads the attributes of a class that the JVM itself consults: its nest, its permitted subclasses, its place in the source.

import type { Attribute, AttributePart, ClassName } from "@grail/model";

export interface Attributed {
  readonly attributes?: readonly Attribute[];
}

export function attributeOf({ attributes }: Attributed, name: string): Attribute | undefined {
  return attributes?.find((each) => each.name === name);
}

/** The classes in `NestHost`, `NestMembers` or `PermittedSubclasses`. */
export function classesIn(declared: Attributed, name: string): ClassName[] | undefined {
  return attributeOf(declared, name)?.parts.flatMap((part) => (part.kind === "class" ? [part.name] : []));
}

export interface InnerClass {
  /** Absent for a class inside a method. */
  readonly outer: ClassName | undefined;
  /** Absent for an anonymous class. */
  readonly simpleName: string | undefined;
}

/** A class's own row of its `InnerClasses`: after a count, each row is a class, its outer class, its name and flags. */
export function innerClassOf(declared: Attributed & { readonly name: ClassName }): InnerClass | undefined {
  const cells = attributeOf(declared, "InnerClasses")?.parts.flatMap(cellsOf).slice(1) ?? [];
  const start = cells.findIndex((cell, index) => index % 4 === 0 && classIn(cell) === declared.name);
  if (start < 0) return undefined;
  const name = cells[start + 2];
  return { outer: classIn(cells[start + 1]), simpleName: name?.kind === "utf8" ? name.value : undefined };
}

/** One for every two bytes. */
function cellsOf(part: AttributePart): (AttributePart | undefined)[] {
  return part.kind === "bytes" ? Array.from({ length: part.hex.length / 4 }, () => undefined) : [part];
}

function classIn(cell: AttributePart | undefined): ClassName | undefined {
  return cell?.kind === "class" ? cell.name : undefined;
}
