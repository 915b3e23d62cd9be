// How the three intermediate languages write types, members and literals, and how they read them back.

import { type Cursor, showName, showPath, showString } from "@grail/core";
import type { MemberRef } from "./base/classes.ts";
import {
  type ClassName,
  classOf,
  type Descriptor,
  descriptorOf,
  isClassName,
  isFieldDescriptor,
  isReference,
  type MethodDescriptor,
  methodDescriptor,
  signatureOf,
} from "./base/descriptors.ts";
import { intConstant, isOddNaN, type Literal, numericConstant } from "./constants.ts";

const PRIMITIVE_NAMES = new Map(
  Object.entries({
    Z: "boolean",
    B: "byte",
    C: "char",
    S: "short",
    I: "int",
    J: "long",
    F: "float",
    D: "double",
    V: "void",
  }),
);
const PRIMITIVE_CODES = new Map([...PRIMITIVE_NAMES].map(([code, name]) => [name, code]));

/** Words that begin a type in one language or another. A class of such a name is written in backquotes. */
const TYPE_WORDS: ReadonlySet<string> = new Set([
  ...PRIMITIVE_CODES.keys(),
  ...["null", "uninitialised", "continuation", "exists", "forall", "elem", "array", "interface"],
]);

/** `int`, `java.lang.String[]`. */
export function showType(type: Descriptor): string {
  const element = type.replace(/^\[+/, "");
  const name = PRIMITIVE_NAMES.get(element) ?? showPath(classOf(element).split("/"), TYPE_WORDS);
  return name + "[]".repeat(type.length - element.length);
}

export function showClass(name: ClassName): string {
  return showType(descriptorOf(name));
}

/** `(int, java.lang.String): void`. */
export function showSignature(descriptor: MethodDescriptor): string {
  const { parameters, result } = signatureOf(descriptor);
  return `(${parameters.map(showType).join(", ")}): ${showType(result)}`;
}

/** `Point.x: int`, `Point.move(int): void`. */
export function showMember({ owner, name, descriptor }: MemberRef): string {
  const type = descriptor.startsWith("(") ? showSignature(descriptor) : `: ${showType(descriptor)}`;
  return `${showClass(owner)}.${showName(name)}${type}`;
}

/** `1`, `1L`, `1.0F`, `1.0`, `NaNF`, `NaNF#2143289345`, `"one"`. */
export function showLiteral({ kind, value }: Literal): string {
  if (kind === "string") return showString(value);
  return kind === "long" ? `${value}L` : kind === "float" ? value.replace(/#|$/, "F$&") : String(value);
}

/** The literals that look like names. A variable of such a name is written in backquotes. */
export const LITERAL_WORDS: readonly string[] = ["NaN", "NaNF", "Infinity", "InfinityF"];

/** Reads a literal if one comes next. */
export function acceptLiteral(cursor: Cursor): Literal | undefined {
  const token = cursor.peek();
  if (token.kind === "string") return { kind: "string", value: cursor.string() };
  if (token.kind !== "number" && !(token.kind === "word" && LITERAL_WORDS.includes(token.text))) return undefined;
  if (/^-?\d+$/.test(token.text)) return intConstant(cursor.integer());
  const digits = cursor.next().text.replace(/[LFD]$/, "");
  if (digits === "NaN" && cursor.onSameLine() && cursor.accept("#")) return oddNaN(cursor, token.text.endsWith("F"));
  if (!token.text.endsWith("L")) return numericConstant(token.text.endsWith("F") ? "F" : "D", Number(digits));
  if (/^-?\d+$/.test(digits) && BigInt(digits) === BigInt.asIntN(64, BigInt(digits))) {
    return numericConstant("J", BigInt(digits));
  }
  return cursor.fail("literal-out-of-range", `${digits} is no integer of 64 bits`, token);
}

function oddNaN(cursor: Cursor, isFloat: boolean): Literal {
  const value = `NaN#${cursor.peek().text}`;
  if (!isOddNaN(isFloat ? "F" : "D", value)) cursor.unexpected("the bits of a NaN other than the standard one");
  cursor.next();
  return { kind: isFloat ? "float" : "double", value };
}

function parseDimensions(cursor: Cursor, element: Descriptor): Descriptor {
  const start = cursor.peek();
  let type = element;
  while (cursor.at("[") && cursor.at("]", 1)) {
    cursor.next();
    cursor.next();
    type = `[${type}`;
  }
  return isFieldDescriptor(type) ? type : cursor.fail("syntax", "this is not a type that the JVM allows", start);
}

function acceptPrimitive(cursor: Cursor): Descriptor | undefined {
  const code = cursor.peek().kind === "word" ? PRIMITIVE_CODES.get(cursor.peek().text) : undefined;
  if (code) cursor.next();
  return code;
}

export function parseType(cursor: Cursor): Descriptor {
  return parseDimensions(cursor, acceptPrimitive(cursor) ?? `L${cursor.path("a type").join("/")};`);
}

export function parseResultType(cursor: Cursor): Descriptor {
  return cursor.accept("void") ? "V" : parseType(cursor);
}

export function parseClass(cursor: Cursor): ClassName {
  const start = cursor.peek();
  const type = parseType(cursor);
  return isReference(type) ? classOf(type) : cursor.fail("syntax", `expected a class, found '${start.text}'`, start);
}

export function parseSignature(cursor: Cursor): MethodDescriptor {
  const parameters = cursor.list("(", ")", () => parseType(cursor));
  cursor.expect(":");
  return methodDescriptor(parameters, parseResultType(cursor));
}

/** A field or a method: the descriptor tells which. */
export function parseMember(cursor: Cursor): MemberRef {
  const start = cursor.peek();
  const primitive = acceptPrimitive(cursor);
  let path = primitive ? [] : cursor.path("a class and a member");
  let owner = path.slice(0, -1).join("/");
  if (primitive || cursor.at("[")) {
    owner = parseDimensions(cursor, primitive ?? `L${path.join("/")};`);
    cursor.expect(".");
    path = [cursor.name("a member")];
  }
  const name = path.at(-1);
  if (name === undefined || !isClassName(owner)) return cursor.fail("syntax", "expected Class.member", start);
  if (cursor.at("(")) return { owner, name, descriptor: parseSignature(cursor) };
  cursor.expect(":");
  return { owner, name, descriptor: parseType(cursor) };
}
