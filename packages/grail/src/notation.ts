// How Grail writes names, types, members and values, for the printer and for error messages.

import { showName, showPath, showString } from "@grail/core";
import {
  type ClassName,
  classOf,
  type Descriptor,
  descriptorOf,
  type MemberRef,
  STRING,
  signatureOf,
  type Test,
} from "@grail/model";
import { floatLiteral } from "./floats.ts";
import type { Value } from "./syntax.ts";

/** `long` and `double` are not Grail's, but are read so that the verifier can say so. */
export const TYPE_WORDS: ReadonlyMap<string, Descriptor> = new Map(
  Object.entries({
    int: "I",
    float: "F",
    string: descriptorOf(STRING),
    void: "V",
    boolean: "Z",
    byte: "B",
    char: "C",
    short: "S",
    long: "J",
    double: "D",
  }),
);

/** The only words that cannot name a variable or a fun. Every other keyword is one only where the grammar expects it. */
export const RESERVED: ReadonlySet<string> = new Set(["let", "val", "fun", "in", "end", "if", "then", "else", "null"]);

/** In the order in which they are written. */
export const MODIFIERS = ["public", "protected", "private", "static", "final", "abstract"] as const;

export const TEST_SYMBOLS: Readonly<Record<Test, string>> = { eq: "=", ne: "<>", lt: "<", le: "<=", gt: ">", ge: ">=" };

const WORD_OF_TYPE = new Map([...TYPE_WORDS].map(([word, type]) => [type, word]));
const NOT_A_CLASS: ReadonlySet<string> = new Set([...TYPE_WORDS.keys(), ...MODIFIERS, ...RESERVED]);

/** What the JVM accepts as the name of a field, a local variable or one part of a class name. */
export const SIMPLE_NAME = /^[^.;[/]+$/;
export const METHOD_NAME = /^(?:[^.;[/<>]+|<init>|<clinit>)$/;
/** What a variable or a fun can be called without backquotes. */
export const PLAIN_VARIABLE = /^[A-Za-z][A-Za-z0-9_']*$/;

export function showVariable(name: string): string {
  return showName(name, PLAIN_VARIABLE.test(name) ? RESERVED : new Set([name]));
}

export function showClass(name: ClassName): string {
  return showPath(name.split("/"), NOT_A_CLASS);
}

export function showType(type: Descriptor): string {
  const element = type.replace(/^\[+/, "");
  return (WORD_OF_TYPE.get(element) ?? showClass(classOf(element))) + "[]".repeat(type.length - element.length);
}

/** `(int, string)`. */
function showParameterTypes({ descriptor }: { readonly descriptor: string }): string {
  return `(${signatureOf(descriptor).parameters.map(showType).join(", ")})`;
}

/** `<int Point.x>`, `<void Point.move(int)>`. */
export function showMember(member: MemberRef): string {
  const path = `${showClass(member.owner)}.${showName(member.name)}`;
  if (!member.descriptor.startsWith("(")) return `<${showType(member.descriptor)} ${path}>`;
  return `<${showType(signatureOf(member.descriptor).result)} ${path}${showParameterTypes(member)}>`;
}

/** `<Point(int, int)>`, as `new` names a constructor. */
export function showConstructor(member: MemberRef): string {
  return `<${showClass(member.owner)}${showParameterTypes(member)}>`;
}

export function showValue(value: Value): string {
  if (typeof value === "string") return showVariable(value);
  switch (value.kind) {
    case "int":
      return String(value.value);
    case "float":
      return floatLiteral(value.value);
    case "string":
      return showString(value.value);
    case "null":
      return `null[${showType(value.type)}]`;
  }
}
