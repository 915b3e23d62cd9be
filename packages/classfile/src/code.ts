// Reads a method's Code attribute (JVMS 4.7.3), with its line and variable tables.

import { binaryName, type MemberHeader, showSignature } from "@grail/model";
import { type ByteReader, blaming, malformed } from "./bytes.ts";
import { InstructionReader } from "./instructions.ts";
import type { ConstantPool } from "./pool.ts";
import { contentsOf, findAttribute, readAttributes } from "./read.ts";
import type { ClassFile, Code, Decoded, Handler, LineEntry, LocalVariable, Member } from "./syntax.ts";

/** `Point.move(int): void at offset 7`, for a diagnostic's `within`. */
export function placeOf(classFile: ClassFile, method: MemberHeader, offset?: number): string {
  const place = `${binaryName(classFile.name)}.${method.name}${showSignature(method.descriptor)}`;
  return offset === undefined ? place : `${place} at offset ${offset}`;
}

/** Decodes the method's code, if it has any. Whether jumps and handlers land on instructions is left to the lifter. */
export function codeOf(classFile: ClassFile, method: Member): Code | undefined {
  return blaming(
    () => placeOf(classFile, method),
    () => {
      const input = findAttribute(method.attributes, "Code");
      return input && readCode(input, classFile, method);
    },
  );
}

function readCode(input: ByteReader, classFile: ClassFile, method: Member): Code {
  const { pool } = classFile;
  const maxStack = input.u2();
  const maxLocals = input.u2();
  const length = input.u4();
  if (length === 0 || length > 0xffff) malformed("bad-code-length", `code takes 1 to 65,535 bytes, not ${length}`);
  const instructions = readInstructions(input.take(length), classFile, method);
  const handlers = input.list(() => readHandler(input, pool));
  const attributes = readAttributes(input, pool);
  input.finish();
  const lines: LineEntry[] = [];
  const variables: LocalVariable[] = [];
  for (const attribute of attributes) {
    if (attribute.name !== "LineNumberTable" && attribute.name !== "LocalVariableTable") continue;
    const table = contentsOf(attribute);
    for (let count = table.u2(); count > 0; count--) {
      if (attribute.name === "LineNumberTable") lines.push(readLine(table, length));
      else variables.push(readVariable(table, pool, length));
    }
    table.finish();
  }
  if (lines.some((entry, i) => i > 0 && entry.offset < (lines[i - 1]?.offset ?? 0))) {
    lines.sort((a, b) => a.offset - b.offset);
  }
  return { maxStack, maxLocals, length, instructions, handlers, lines, variables, attributes };
}

function readInstructions(bytes: Uint8Array, classFile: ClassFile, method: Member): Decoded[] {
  const input = new InstructionReader(bytes, classFile.pool);
  const instructions: Decoded[] = [];
  blaming(
    () => placeOf(classFile, method, input.offset),
    () => {
      while (input.remaining > 0) instructions.push(input.next());
    },
  );
  return instructions;
}

function readHandler(input: ByteReader, pool: ConstantPool): Handler {
  const start = input.u2();
  const end = input.u2();
  const target = input.u2();
  const caught = input.u2();
  return { start, end, target, class: caught === 0 ? undefined : pool.className(caught) };
}

function readLine(input: ByteReader, length: number): LineEntry {
  const entry = { offset: input.u2(), line: input.u2() };
  if (entry.offset >= length) malformed("bad-attribute", `line ${entry.line} starts outside the code`);
  return entry;
}

function readVariable(input: ByteReader, pool: ConstantPool, length: number): LocalVariable {
  const start = input.u2();
  const end = start + input.u2();
  const name = pool.utf8(input.u2());
  if (end > length) malformed("bad-attribute", `the variable ${name} lives outside the code`);
  return { start, end, name, descriptor: pool.utf8(input.u2()), slot: input.u2() };
}
