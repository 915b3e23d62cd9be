// Parses a Grail file: its aliases, then its classes and their members.

import { type Cursor, type Outcome, type Parsed, parseWith, type Source } from "@grail/core";
import { Access, type ClassName, is, type MemberHeader, methodDescriptor, OBJECT } from "@grail/model";
import { METHOD_NAME, MODIFIERS, SIMPLE_NAME } from "../notation.ts";
import type { Class, Method, Program } from "../syntax.ts";
import { parseBody } from "./bodies.ts";
import { Reader } from "./reader.ts";

export function parse(source: Source): Outcome<Parsed<Program>> {
  return parseWith(source, "java", (cursor): Program => {
    const read = new Reader(cursor);
    while (cursor.accept("alias")) parseAlias(read);
    const classes = [parseClass(read)];
    while (!cursor.atEnd()) classes.push(parseClass(read));
    return { language: "grail", version: 1, classes };
  });
}

function parseAlias(read: Reader): void {
  const { cursor, aliases } = read;
  const token = cursor.peek();
  const name = cursor.name("the alias");
  if (["int", "float", "string", "void"].includes(name)) cursor.fail("bad-name", `${name} is already a type`, token);
  cursor.expect("=");
  const meaning = read.className();
  if ((aliases.get(name) ?? meaning) !== meaning) cursor.fail("duplicate-alias", `${name} is already an alias`, token);
  aliases.set(name, meaning);
}

function parseClass(read: Reader): Class {
  const { cursor } = read;
  const start = cursor.peek();
  const access = Access.public | parseClassKind(cursor);
  const name = read.className();
  const onInterface = is("interface", { access });
  const superclass = !onInterface && cursor.accept("extends") ? read.className() : OBJECT;
  const listed = cursor.accept(onInterface ? "extends" : "implements");
  const interfaces: ClassName[] = listed ? cursor.separated(() => read.className()) : [];
  const span = cursor.spanFrom(start);
  const declared = {
    access,
    name,
    superclass,
    interfaces,
    ...parseMembers(read),
    source: read.positions.sourceOf(start),
  };
  cursor.spans.set(declared, span);
  return declared;
}

function parseClassKind(cursor: Cursor): number {
  if (cursor.accept("interface")) return Access.interface | Access.abstract;
  const modifier = cursor.acceptOneOf(["open", "abstract"]);
  if (cursor.accept("class")) return modifier ? { open: 0, abstract: Access.abstract }[modifier] : Access.final;
  if (cursor.at("alias")) return cursor.unexpected("a class", "aliases all come before the first class");
  const hint = MODIFIERS.some((word) => cursor.at(word)) ? "a class is public, and final unless it is open" : undefined;
  return cursor.unexpected(modifier ? "'class'" : "'class' or 'interface'", hint);
}

function parseMembers(read: Reader): Pick<Class, "fields" | "methods"> {
  const { cursor } = read;
  const fields: MemberHeader[] = [];
  const methods: Method[] = [];
  cursor.expect("{");
  while (cursor.at("field")) fields.push(parseField(read));
  while (cursor.at("method")) methods.push(parseMethod(read));
  if (cursor.accept("}")) return { fields, methods };
  if (cursor.at("field")) cursor.unexpected("'method' or '}'", "a class's fields all come before its methods");
  if (cursor.at("end")) cursor.unexpected("'method' or '}'", "this end closes no let");
  return cursor.unexpected(methods.length > 0 ? "'method' or '}'" : "'field', 'method' or '}'");
}

function parseField(read: Reader): MemberHeader {
  const { cursor } = read;
  const start = cursor.expect("field");
  const access = parseModifiers(cursor, ["static", "final"]);
  const descriptor = read.type();
  const field = cursor.mark({ access, name: read.name("the field's name", SIMPLE_NAME), descriptor }, start);
  if (cursor.at("=")) cursor.unexpected("the next member", "a field starts as zero: set it in <init> or <clinit>");
  return field;
}

function parseMethod(read: Reader): Method {
  const { cursor } = read;
  const start = cursor.expect("method");
  const access = parseModifiers(cursor, ["static", "final", "abstract"]);
  if (cursor.at("(", 1)) cursor.unexpected("the method's result type", "a method that gives nothing is void");
  const result = read.resultType();
  const name = read.name("the method's name", METHOD_NAME);
  const parameters = read.parameters();
  const span = cursor.spanFrom(start);
  const types = parameters.map(({ type }) => type);
  const header = {
    access,
    name,
    descriptor: methodDescriptor(types, result),
    parameters: parameters.map((p) => p.name),
  };
  if (!is("abstract", header)) cursor.expect("=", "only an abstract method has no body");
  else if (cursor.at("=")) cursor.unexpected("the next member", "an abstract method has no body");
  const method = is("abstract", header) ? header : { ...header, body: parseBody(read) };
  cursor.spans.set(method, span);
  return method;
}

function parseModifiers(cursor: Cursor, afterAccess: readonly (keyof typeof Access)[]): number {
  const visibility = cursor.acceptOneOf(["public", "protected", "private"]);
  let access: number = visibility ? Access[visibility] : 0;
  for (const modifier of afterAccess) if (cursor.accept(modifier)) access |= Access[modifier];
  if (MODIFIERS.some((word) => cursor.at(word))) {
    cursor.unexpected(
      "a type",
      `the modifiers here are, in order: public, protected or private, ${afterAccess.join(", ")}`,
    );
  }
  return access;
}
