// Writes a whole class file (JVMS 4.1).

import {
  type Attribute,
  binaryName,
  type ClassHeader,
  type ClassName,
  descriptorOf,
  is,
  type Literal,
  type MemberHeader,
  OBJECT,
  signatureOf,
  slotsOf,
  widened,
} from "@grail/model";
import { blaming } from "../bytes.ts";
import type { ConstantPool } from "../pool.ts";
import { MAGIC, type Version } from "../syntax.ts";
import { Assembler } from "./assembler.ts";
import { table, type Writable, writeAttribute, writeAttributes } from "./attributes.ts";
import type { Frame, VerificationType } from "./labels.ts";
import { Output } from "./output.ts";
import { PoolBuilder } from "./pool.ts";

export interface ClassDefinition extends ClassHeader {
  readonly version: Version;
  readonly fields: readonly FieldDefinition[];
  readonly methods: readonly MethodDefinition[];
  /** Becomes the SourceFile attribute. */
  readonly source?: string;
  /** The constants to start with, at the indices that they have here. */
  readonly pool?: ConstantPool;
  /** BootstrapMethods is not among these: it is made from the constants that need it. */
  readonly attributes?: readonly Attribute[];
}

export interface FieldDefinition extends MemberHeader {
  /** Becomes the ConstantValue attribute. */
  readonly constant?: Literal;
  readonly attributes?: readonly Attribute[];
}

export interface MethodDefinition extends MemberHeader {
  /** Emits its instructions, or is a Code attribute written for the class's `pool`. Absent if abstract or native. */
  readonly code?: ((assembler: Assembler) => void) | Uint8Array;
  readonly attributes?: readonly Attribute[];
}

/** Throws a `Rejection` with the code `class-file-limit` if the class does not fit the format. */
export function writeClass(definition: ClassDefinition): Uint8Array {
  const pool = new PoolBuilder(definition.pool);
  const body = new Output();
  blaming(
    () => binaryName(definition.name),
    () => writeBody(body, pool, definition),
  );
  const output = new Output();
  output.u4(MAGIC);
  output.u2(definition.version.minor);
  output.u2(definition.version.major);
  pool.writeTo(output);
  output.append(body.bytes);
  return output.bytes.slice();
}

/** Everything after the constant pool, which is complete only once this is. */
function writeBody(output: Output, pool: PoolBuilder, definition: ClassDefinition): void {
  const { access, name, superclass, interfaces, fields, methods, source, attributes = [] } = definition;
  output.u2(access);
  output.u2(pool.className(name));
  output.u2(superclass === undefined ? 0 : pool.className(superclass));
  output.list("interfaces", interfaces, (each) => output.u2(pool.className(each)));
  output.list("fields", fields, (field) => {
    writeMember(output, pool, field, field.constant ? [{ name: "ConstantValue", parts: [field.constant] }] : []);
  });
  output.list("methods", methods, (method) => {
    blaming(
      () => `${binaryName(name)}.${method.name}`,
      () => writeMember(output, pool, method, codeAttribute(pool, name, method)),
    );
  });
  const sourceFile: Attribute[] =
    source === undefined ? [] : [{ name: "SourceFile", parts: [{ kind: "utf8", value: source }] }];
  writeClassAttributes(output, pool, [...sourceFile, ...attributes]);
}

function writeMember(output: Output, pool: PoolBuilder, member: FieldDefinition, first: readonly Writable[]): void {
  output.u2(member.access);
  output.u2(pool.utf8(member.name));
  output.u2(pool.utf8(member.descriptor));
  writeAttributes(output, pool, [...first, ...(member.attributes ?? [])]);
}

function codeAttribute(pool: PoolBuilder, owner: ClassName, method: MethodDefinition): Writable[] {
  const { code } = method;
  if (!code) return [];
  if (typeof code !== "function") return [{ name: "Code", write: (output) => output.append(code) }];
  const assembler = new Assembler(pool, entryFrame(owner, method));
  code(assembler);
  return [{ name: "Code", write: (output) => assembler.writeTo(output) }];
}

/** The frame that a method's header implies. */
function entryFrame(owner: ClassName, method: MemberHeader): Frame {
  const receiver = method.name === "<init>" && owner !== OBJECT ? "uninitialisedThis" : descriptorOf(owner);
  const locals: VerificationType[] = is("static", method) ? [] : [receiver];
  for (const type of signatureOf(method.descriptor).parameters) {
    locals.push(widened(type));
    if (slotsOf(type) === 2) locals.push("top");
  }
  return { locals, stack: [] };
}

/** BootstrapMethods goes last, because any other attribute may add to it. */
function writeClassAttributes(output: Output, pool: PoolBuilder, attributes: readonly Attribute[]): void {
  const contents = new Output();
  for (const attribute of attributes) writeAttribute(contents, pool, attribute);
  const bootstrap = table("BootstrapMethods", pool.bootstrapMethods, (_, [handle = 0, ...rest]) => {
    contents.u2(handle);
    contents.list("arguments of a bootstrap method", rest, (index) => contents.u2(index));
  });
  for (const attribute of bootstrap) writeAttribute(contents, pool, attribute);
  output.count("attributes", attributes.length + bootstrap.length);
  output.append(contents.bytes);
}
