// Frees attributes from their constant pool (JVMS 4.7), so that they survive the rebuilding of a class.

import { type Diagnostic, warning } from "@grail/core";
import {
  type Attribute,
  type AttributePart,
  binaryName,
  is,
  type Literal,
  showType,
  typeOfLoadable,
  widened,
} from "@grail/model";
import { type ByteReader, malformed } from "./bytes.ts";
import { ATTRIBUTE_LAYOUTS, type Layout, type Location, type Walker } from "./layouts.ts";
import type { ConstantPool } from "./pool.ts";
import { contentsOf, findAttribute, readAttributes } from "./read.ts";
import type { ClassFile, Member, RawAttribute } from "./syntax.ts";

/** What λJVM holds in a form of its own, and so is written anew. */
const REBUILT: Readonly<Record<Location, readonly string[]>> = {
  class: ["SourceFile", "BootstrapMethods"],
  field: ["ConstantValue"],
  method: ["Code"],
  component: [],
};

export function sourceFileOf({ attributes, pool }: ClassFile): string | undefined {
  const index = singleIndex(attributes, "SourceFile");
  return index === undefined ? undefined : pool.utf8(index);
}

/** The JVM ignores this attribute on a field that is not static. */
export function constantValueOf({ pool }: ClassFile, field: Member): Literal | undefined {
  const index = is("static", field) ? singleIndex(field.attributes, "ConstantValue") : undefined;
  if (index === undefined) return undefined;
  const constant = pool.loadable(index);
  if ("value" in constant && typeOfLoadable(constant) === widened(field.descriptor)) return constant;
  return malformed("bad-attribute", `the constant value of ${field.name} is not of the field's type`, {
    expected: showType(field.descriptor),
    found: showType(typeOfLoadable(constant)),
  });
}

function singleIndex(attributes: readonly RawAttribute[], name: string): number | undefined {
  const input = findAttribute(attributes, name);
  const index = input?.u2();
  input?.finish();
  return index;
}

/**
 * Nothing tells which bytes of an unknown attribute are indices into the pool, and a copy would point at the wrong
 * constants. So it is dropped with a warning, unless it is too short to hold an index.
 */
export function portableAttributes(
  classFile: ClassFile,
  attributes: readonly RawAttribute[],
  location: Location,
  warn?: (warning: Diagnostic) => void,
): Attribute[] {
  const drop = (name: string): void =>
    warn?.(
      warning("unknown-attribute", `the attribute ${name} is not a standard one, and a rebuilt class will lack it`, {
        within: binaryName(classFile.name),
      }),
    );
  const kept: Attribute[] = [];
  for (const attribute of attributes) {
    const { name } = attribute;
    if (REBUILT[location].includes(name)) continue;
    const parts = partsOf(classFile.pool, attribute, location, drop);
    if (parts) kept.push({ name, parts });
  }
  return kept;
}

function partsOf(
  pool: ConstantPool,
  attribute: RawAttribute,
  location: Location,
  drop: (name: string) => void,
): AttributePart[] | undefined {
  const known = ATTRIBUTE_LAYOUTS.get(attribute.name);
  const layout: Layout | undefined = known?.locations.includes(location) ? known.layout : undefined;
  if (!layout && attribute.bytes.length >= 2) {
    drop(attribute.name);
    return undefined;
  }
  const input = contentsOf(attribute);
  const parts = partsFrom(input, pool, layout ?? ((walker) => walker.rest()), drop);
  input.finish();
  return parts;
}

/** Reads as much as the layout describes. `drop` is told of each inner attribute that cannot be kept. */
export function partsFrom(
  input: ByteReader,
  pool: ConstantPool,
  layout: Layout,
  drop: (name: string) => void = () => {},
): AttributePart[] {
  const walker = new PartCollector(input, pool, drop);
  layout(walker);
  return walker.finish();
}

const HEX = Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, "0"));

function hexOf(value: number, bytes: number): string {
  return value.toString(16).padStart(2 * bytes, "0");
}

/** Copies plain bytes, and puts in the place of each index what it points at. */
class PartCollector implements Walker {
  private readonly input: ByteReader;
  private readonly pool: ConstantPool;
  private readonly drop: (name: string) => void;
  private readonly parts: AttributePart[] = [];
  private hex = "";

  constructor(input: ByteReader, pool: ConstantPool, drop: (name: string) => void) {
    this.input = input;
    this.pool = pool;
    this.drop = drop;
  }

  u1(): number {
    const byte = this.input.u1();
    this.hex += HEX[byte];
    return byte;
  }

  u2(): number {
    return (this.u1() << 8) | this.u1();
  }

  rest(): void {
    this.hex += Array.from(this.input.take(this.input.remaining), (byte) => HEX[byte]).join("");
  }

  index(tag: number, optional = false): void {
    const index = this.input.u2();
    if (index === 0 && optional) {
      this.hex += "0000";
      return;
    }
    this.pool.locate(index, tag);
    this.add(this.pool.part(index));
  }

  /** An index always takes two bytes, so an inner attribute keeps its length whatever pool it is written against. */
  attributes(location: Location): void {
    const { input, pool } = this;
    const raw = readAttributes(input, pool);
    const kept = raw.flatMap((attribute) => {
      const parts = partsOf(pool, attribute, location, this.drop);
      return parts ? [{ ...attribute, parts }] : [];
    });
    this.hex += hexOf(kept.length, 2);
    for (const { name, bytes, parts } of kept) {
      this.add({ kind: "utf8", value: name });
      this.hex += hexOf(bytes.length, 4);
      for (const part of parts) this.add(part);
    }
  }

  finish(): AttributePart[] {
    this.flush();
    return this.parts;
  }

  private add(part: AttributePart): void {
    if (part.kind === "bytes") {
      this.hex += part.hex;
      return;
    }
    this.flush();
    this.parts.push(part);
  }

  private flush(): void {
    if (this.hex !== "") this.parts.push({ kind: "bytes", hex: this.hex });
    this.hex = "";
  }
}
