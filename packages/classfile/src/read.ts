// Reads the outline of a class file (JVMS 4.1): enough for its header, and to find any attribute later.

import { attempt, type Diagnostic } from "@grail/core";
import { Access, type ClassHeader, type ClassName, is, isArray, type MemberHeader, OBJECT } from "@grail/model";
import { ByteReader, blaming, malformed } from "./bytes.ts";
import { checkMember } from "./names.ts";
import { type BootstrapMethod, ConstantPool } from "./pool.ts";
import {
  type ClassFile,
  MAGIC,
  type Member,
  NEWEST_VERSION,
  OLDEST_VERSION,
  type RawAttribute,
  type Version,
} from "./syntax.ts";

/** Throws a `Rejection` if the outline is malformed. `checkFormat` and `codeOf` look at the rest. */
export function readClass(bytes: Uint8Array, file: string): ClassFile {
  // A plain view, because slicing one of Node's buffers is several times slower.
  const view = new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length);
  return blaming(
    () => file,
    () => readOutline(new ByteReader(view, "the class file"), file),
  );
}

/** What the first bytes show, if they show that this is no class file, or one of a version that cannot be read. */
export function headerFault(bytes: Uint8Array): Diagnostic | undefined {
  const outcome = attempt(() => readVersion(new ByteReader(bytes, "the file")));
  return outcome.ok ? undefined : outcome.diagnostics[0];
}

/** The declarations alone, which keep none of the file's bytes alive. */
export function headerOf({ access, name, superclass, interfaces, fields, methods }: ClassFile): ClassHeader {
  const header = { access, name, interfaces, fields: fields.map(memberHeader), methods: methods.map(memberHeader) };
  return superclass === undefined ? header : { ...header, superclass };
}

/** The contents of an attribute that may appear once at most. */
export function findAttribute(attributes: readonly RawAttribute[], name: string): ByteReader | undefined {
  let found: RawAttribute | undefined;
  for (const attribute of attributes) {
    if (attribute.name !== name) continue;
    if (found) malformed("duplicate-attribute", `there is more than one ${name} attribute`);
    found = attribute;
  }
  return found && contentsOf(found);
}

export function contentsOf({ name, bytes }: RawAttribute): ByteReader {
  return new ByteReader(bytes, `the ${name} attribute`);
}

export function readAttributes(input: ByteReader, pool: ConstantPool): RawAttribute[] {
  return input.list(() => ({ name: pool.utf8(input.u2()), bytes: input.take(input.u4()) }));
}

function memberHeader({ access, name, descriptor }: Member): MemberHeader {
  return { access, name, descriptor };
}

function readOutline(input: ByteReader, file: string): ClassFile {
  const version = readVersion(input);
  const pool = new ConstantPool(input, version.major);
  const access = classAccess(input.u2(), version);
  const name = declaredClass(pool, input.u2());
  const superIndex = input.u2();
  if (superIndex === 0 && name !== OBJECT && !is("module", { access })) {
    malformed("bad-superclass", "only java.lang.Object may have no superclass");
  }
  const superclass = superIndex === 0 ? undefined : declaredClass(pool, superIndex);
  const interfaces = input.list(() => declaredClass(pool, input.u2()));
  const fields = input.list(() => readMember(input, pool, "field", version));
  const methods = input.list(() => readMember(input, pool, "method", version));
  const attributes = readAttributes(input, pool);
  input.finish();
  if (version.major >= 51) pool.bootstrapMethods = readBootstrapMethods(attributes);
  return { file, version, pool, access, name, superclass, interfaces, fields, methods, attributes };
}

function readVersion(input: ByteReader): Version {
  if (input.u4() !== MAGIC) malformed("not-a-class-file", "this is not a class file: it does not start with CAFEBABE");
  const minor = input.u2();
  const major = input.u2();
  const preview = minor === 0xffff;
  if (major < OLDEST_VERSION || major > NEWEST_VERSION || (major >= 56 && minor !== 0 && !preview)) {
    malformed("unsupported-version", `class file version ${major}.${minor} is not supported`, {
      expected: `${OLDEST_VERSION} (Java 1.0) to ${NEWEST_VERSION} (Java ${NEWEST_VERSION - 44})`,
      found: `${major}.${minor}`,
      hint: major > NEWEST_VERSION ? `compile it with --release ${NEWEST_VERSION - 44} or lower` : undefined,
    });
  }
  return { major, minor };
}

/** The bits that mean something, with the leniency that the JVM shows to old compilers. */
function classAccess(bits: number, { major }: Version): number {
  const access = bits & (major >= 53 ? 0xf631 : 0x7631);
  return major < 50 && is("interface", { access }) ? access | Access.abstract : access;
}

function declaredClass(pool: ConstantPool, index: number): ClassName {
  const name = pool.className(index);
  return isArray(name) ? malformed("bad-name", `the array class ${name} cannot be declared or extended`) : name;
}

function readMember(input: ByteReader, pool: ConstantPool, kind: "field" | "method", { major }: Version): Member {
  const bits = input.u2() & (kind === "field" ? 0x50df : 0x1dff);
  const name = pool.utf8(input.u2());
  const descriptor = pool.utf8(input.u2());
  checkMember(kind, name, descriptor);
  // A class initialiser's other flags are ignored, and before version 51 so is the lack of `static`.
  const initialiser = kind === "method" && name === "<clinit>";
  const access = initialiser ? (bits & 0x1808) | (major < 51 ? Access.static : 0) : bits;
  return { access, name, descriptor, attributes: readAttributes(input, pool) };
}

function readBootstrapMethods(attributes: readonly RawAttribute[]): BootstrapMethod[] {
  const input = findAttribute(attributes, "BootstrapMethods");
  const methods = input?.list(() => ({ handle: input.u2(), arguments: input.list(() => input.u2()) }));
  input?.finish();
  return methods ?? [];
}
