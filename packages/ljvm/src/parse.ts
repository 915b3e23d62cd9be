// Reads the text of λJVM: classes and members here, terms in `text/body.ts`.

import { at, type Cursor, type Outcome, type Parsed, parseWith, type Source } from "@grail/core";
import {
  Access,
  acceptLiteral,
  type ClassName,
  is,
  isArray,
  methodDescriptor,
  OBJECT,
  parseClass,
  parseResultType,
  parseType,
} from "@grail/model";
import { programOf } from "./rewrite.ts";
import type { Class, Field, Method, Program } from "./syntax.ts";
import { acceptLabel, parseBody } from "./text/body.ts";
import { FLAGS, parseAttributes, parseFlags, parseTwoBytes, parseVariable } from "./text/notation.ts";
import { entryTypes } from "./types.ts";

export function parse(source: Source): Outcome<Parsed<Program>> {
  return parseWith(source, "assembly", (cursor) => {
    cursor.header("ljvm", 1);
    const start = cursor.peek();
    const linked = cursor.accept("linked") && { linked: cursor.mark({ main: parseClassName(cursor) }, start) };
    const classes: Class[] = [];
    while (!cursor.atEnd()) classes.push(parseClassDeclaration(cursor));
    return { ...programOf(classes), ...linked };
  });
}

function parseClassName(cursor: Cursor): ClassName {
  const start = cursor.peek();
  const name = parseClass(cursor);
  return isArray(name) ? cursor.fail("syntax", "expected a class, found an array type", start) : name;
}

function parseClassDeclaration(cursor: Cursor): Class {
  const start = cursor.peek();
  const access =
    parseFlags(cursor, FLAGS.class) | (cursor.oneOf(["class", "interface"]) === "class" ? 0 : Access.interface);
  const name = parseClassName(cursor);
  const superclass = parseSuperclass(cursor, name);
  const interfaces = cursor.accept("implements") ? cursor.separated(() => parseClassName(cursor)) : [];
  const span = cursor.spanFrom(start);
  cursor.expect("{");
  const data = {
    ...(cursor.accept("source") && { source: cursor.string() }),
    ...(cursor.accept("version") && {
      classVersion: {
        major: parseTwoBytes(cursor, "a major version"),
        minor: parseTwoBytes(cursor, "a minor version"),
      },
    }),
    ...(cursor.accept("library") && { library: true }),
    ...parseAttributes(cursor),
  };
  const [fields, methods] = [[] as Field[], [] as Method[]];
  while (!cursor.accept("}")) {
    if (cursor.at("field")) fields.push(parseField(cursor));
    else if (cursor.at("method")) methods.push(parseMethod(cursor, name));
    else cursor.unexpected("'field', 'method' or '}'");
  }
  const declaration = { access, name, ...(superclass && { superclass }), interfaces, fields, methods, ...data };
  cursor.spans.set(declaration, span);
  return declaration;
}

function parseSuperclass(cursor: Cursor, name: ClassName): ClassName | undefined {
  if (cursor.accept("extends")) return cursor.accept("null") ? undefined : parseClassName(cursor);
  return name === OBJECT ? undefined : OBJECT;
}

function parseMemberName(cursor: Cursor): string {
  const start = cursor.peek();
  const name = cursor.name();
  return /^[^.;[/]+$/.test(name) ? name : cursor.fail("syntax", "this is not a name that the JVM allows", start);
}

function parseField(cursor: Cursor): Field {
  const start = cursor.expect("field");
  const [access, name] = [parseFlags(cursor, FLAGS.field), parseMemberName(cursor)];
  cursor.expect(":");
  const descriptor = parseType(cursor);
  const constant = cursor.accept("=") && { constant: acceptLiteral(cursor) ?? cursor.unexpected("a literal") };
  return cursor.mark({ access, name, descriptor, ...constant, ...parseAttributes(cursor) }, start);
}

/** The first block's parameters are `this` and those that the signature names, unless its label lists them. */
function parseMethod(cursor: Cursor, owner: ClassName): Method {
  const start = cursor.expect("method");
  const [access, name] = [parseFlags(cursor, FLAGS.method), parseMemberName(cursor)];
  const names = is("static", { access }) ? [] : ["this"];
  const declared = cursor.list("(", ")", () => {
    if (cursor.at(":", 1)) {
      names.push(parseVariable(cursor));
      cursor.expect(":");
    }
    return parseType(cursor);
  });
  cursor.expect(":");
  const header = { access, name, descriptor: methodDescriptor(declared, parseResultType(cursor)) };
  const span = cursor.spanFrom(start);
  const hint = cursor.accept("cold") && { cold: true };
  const label = cursor.accept("=") && (acceptLabel(cursor) ?? { name: "entry", start });
  let method: Method = { ...header, ...hint, ...parseAttributes(cursor) };
  if (label) {
    const types = entryTypes(owner, header, is("static", header));
    if (!label.parameters && names.length < types.length) cursor.fail("syntax", "each parameter needs a name", start);
    const parameters = label.parameters ?? types.map((type, index) => ({ name: at(names, index), type }));
    method = { ...method, blocks: parseBody(cursor, { ...label, parameters }) };
  }
  cursor.spans.set(method, span);
  return method;
}
