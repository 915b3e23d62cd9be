// How λJVM writes flags, types, values, constants and attributes, and how it reads them back.

import { type Cursor, showName, showString } from "@grail/core";
import {
  Access,
  type Attribute,
  type AttributePart,
  acceptLiteral,
  type Bootstrapped,
  HANDLE_KINDS,
  LITERAL_WORDS,
  type Loadable,
  type MemberRef,
  type MethodHandle,
  parseClass,
  parseMember,
  parseSignature,
  parseType,
  showClass,
  showLiteral,
  showMember,
  showSignature,
  showType,
} from "@grail/model";
import type { Parameter, Type, Value, Variable } from "../syntax.ts";
import { showIrType } from "../types.ts";

type Flag = keyof typeof Access;

const MEMBER_FLAGS = ["public", "private", "protected", "static", "final"] as const;
export const FLAGS = {
  class: ["public", "final", "super", "abstract", "synthetic", "annotation", "enum", "module"],
  field: [...MEMBER_FLAGS, "volatile", "transient", "synthetic", "enum"],
  method: [...MEMBER_FLAGS, "synchronized", "bridge", "varargs", "native", "abstract", "strict", "synthetic"],
} as const;

/** Each flag and a space. Bits that have no name here are written as one number: `#256`. */
export function showFlags(access: number, flags: readonly Flag[]): string {
  const named = flags.filter((flag) => access & Access[flag]);
  const rest = named.reduce((bits, flag) => bits & ~Access[flag], access);
  return [...named, ...(rest ? [`#${rest}`] : []), ""].join(" ");
}

/** A word is a member's name, not a flag, when its type follows. */
export function parseFlags(cursor: Cursor, flags: readonly Flag[]): number {
  let access = 0;
  while (!cursor.at("(", 1) && !cursor.at(":", 1)) {
    const flag = cursor.acceptOneOf(flags);
    if (flag) access |= Access[flag];
    else if (cursor.accept("#")) access |= parseTwoBytes(cursor, "access flags");
    else break;
  }
  return access;
}

export function parseTwoBytes(cursor: Cursor, what: string): number {
  const start = cursor.peek();
  const value = cursor.integer(what);
  return value === (value & 0xffff)
    ? value
    : cursor.fail("literal-out-of-range", `${value} does not fit in 16 bits`, start);
}

/** The words that could be taken for something else where a value may stand. */
const RESERVED: ReadonlySet<string> = new Set([
  ...LITERAL_WORDS,
  ...["null", "and", "in", "then", "else", "handle", "case", "default", "method", "field"],
]);

export function showVariable(name: Variable): string {
  return showName(name, RESERVED);
}

function atVariable(cursor: Cursor): boolean {
  const { kind, text } = cursor.peek();
  return kind === "quoted" || (kind === "word" && !RESERVED.has(text));
}

export function parseVariable(cursor: Cursor): Variable {
  return atVariable(cursor) ? cursor.name() : cursor.unexpected("a variable");
}

export function showValue(value: Value): string {
  if (typeof value === "string") return showVariable(value);
  if (value.kind !== "null") return showLiteral(value);
  return value.type === undefined ? "null" : `null[${showType(value.type)}]`;
}

export function acceptValue(cursor: Cursor): Value | undefined {
  if (atVariable(cursor)) return cursor.name();
  if (!cursor.accept("null")) return acceptLiteral(cursor);
  if (!cursor.accept("[")) return { kind: "null" };
  const type = parseType(cursor);
  cursor.expect("]");
  return { kind: "null", type };
}

export function parseValue(cursor: Cursor): Value {
  return acceptValue(cursor) ?? cursor.unexpected("a value");
}

export function showValues(values: readonly Value[]): string {
  return `(${values.map(showValue).join(", ")})`;
}

export function parseValues(cursor: Cursor): Value[] {
  return cursor.list("(", ")", () => parseValue(cursor));
}

function parseIrType(cursor: Cursor): Type {
  if (cursor.at("{")) return { kind: "set", members: cursor.list("{", "}", () => parseType(cursor)) };
  if (cursor.accept("continuation")) {
    return { kind: "continuation", parameters: cursor.nested(() => cursor.list("(", ")", () => parseIrType(cursor))) };
  }
  if (!cursor.accept("uninitialised")) return parseType(cursor);
  if (!cursor.accept("(")) return { kind: "uninitialised", class: parseClass(cursor) };
  cursor.expect("this");
  cursor.expect(")");
  return { kind: "uninitialised", class: parseClass(cursor), isThis: true };
}

export function showParameters(parameters: readonly Parameter[]): string {
  return `(${parameters.map(({ name, type }) => `${showVariable(name)}: ${showIrType(type)}`).join(", ")})`;
}

export function parseParameters(cursor: Cursor): Parameter[] {
  return cursor.list("(", ")", () => {
    const name = parseVariable(cursor);
    cursor.expect(":");
    return { name, type: parseIrType(cursor) };
  });
}

export function parseMemberOf(cursor: Cursor, kind: "field" | "method"): MemberRef {
  const start = cursor.peek();
  const member = parseMember(cursor);
  if (member.descriptor.startsWith("(") === (kind === "method")) return member;
  return cursor.fail("syntax", `expected a ${kind}`, start);
}

function showHandle({ behaviour, onInterface, member }: MethodHandle): string {
  return `${behaviour} ${onInterface ? "interface " : ""}${showMember(member)}`;
}

function parseHandle(cursor: Cursor): MethodHandle {
  const behaviour = cursor.oneOf(HANDLE_KINDS);
  const onInterface = cursor.accept("interface") && { onInterface: true };
  const member = parseMemberOf(cursor, behaviour.includes("invoke") ? "method" : "field");
  return { kind: "methodHandle", behaviour, member, ...onInterface };
}

/** `run(): java.lang.Runnable by invokestatic ... {constants}`. */
export function showBootstrapped({ name, descriptor, bootstrap, arguments: constants }: Bootstrapped): string {
  const type = descriptor.startsWith("(") ? showSignature(descriptor) : `: ${showType(descriptor)}`;
  return `${showName(name)}${type} by ${showHandle(bootstrap)} {${constants.map(showPart).join(", ")}}`;
}

export function parseBootstrapped(cursor: Cursor, kind: "site" | "constant"): Bootstrapped {
  const name = cursor.name();
  if (kind === "constant") cursor.expect(":");
  const descriptor = kind === "site" ? parseSignature(cursor) : parseType(cursor);
  cursor.expect("by");
  const bootstrap = parseHandle(cursor);
  const constants = cursor.nested(() => cursor.list("{", "}", () => acceptLiteral(cursor) ?? parseConstant(cursor)));
  return { name, descriptor, bootstrap, arguments: constants };
}

/** What `ldc` loads, other than a literal. */
export function parseConstant(
  cursor: Cursor,
): Extract<Loadable, { kind: "class" | "methodType" | "methodHandle" | "dynamic" }> {
  switch (cursor.oneOf(["class", "methodtype", "methodhandle", "dynamic"])) {
    case "class":
      return { kind: "class", name: parseClass(cursor) };
    case "methodtype":
      return { kind: "methodType", descriptor: parseSignature(cursor) };
    case "methodhandle":
      return parseHandle(cursor);
    case "dynamic":
      return { kind: "dynamic", ...parseBootstrapped(cursor, "constant") };
  }
}

/** A loadable constant, or any other part of an attribute. */
export function showPart(part: AttributePart): string {
  switch (part.kind) {
    case "class":
      return `class ${showClass(part.name)}`;
    case "methodType":
      return `methodtype ${showSignature(part.descriptor)}`;
    case "methodHandle":
      return `methodhandle ${showHandle(part)}`;
    case "dynamic":
      return `dynamic ${showBootstrapped(part)}`;
    case "bytes":
      return `bytes ${showString(part.hex)}`;
    case "utf8":
    case "module":
    case "package":
      return `${part.kind} ${showString(part.value)}`;
    case "nameAndType":
      return `nameandtype ${showString(part.name)} ${showString(part.descriptor)}`;
    default:
      return showLiteral(part);
  }
}

function parsePart(cursor: Cursor): AttributePart {
  const kind = cursor.acceptOneOf(["utf8", "module", "package"]);
  if (kind) return { kind, value: cursor.string() };
  if (cursor.accept("nameandtype")) return { kind: "nameAndType", name: cursor.string(), descriptor: cursor.string() };
  if (!cursor.accept("bytes")) return acceptLiteral(cursor) ?? parseConstant(cursor);
  const start = cursor.peek();
  const hex = cursor.string();
  const isHex = hex.length % 2 === 0 && /^[\da-f]*$/i.test(hex);
  return isHex ? { kind: "bytes", hex } : cursor.fail("syntax", "expected pairs of hexadecimal digits", start);
}

export function showAttribute({ name, parts }: Attribute): string {
  return `attribute ${showName(name)} {${parts.map(showPart).join(", ")}}`;
}

/** The attributes that come next, as a property to spread into their owner. */
export function parseAttributes(cursor: Cursor): { attributes?: Attribute[] } {
  const attributes: Attribute[] = [];
  while (cursor.accept("attribute")) {
    attributes.push({ name: cursor.name(), parts: cursor.list("{", "}", () => parsePart(cursor)) });
  }
  return attributes.length > 0 ? { attributes } : {};
}
