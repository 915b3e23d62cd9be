// Reads Grail's smallest phrases: names, types, member descriptors and values, with a file's aliases applied.

import type { Cursor, Token } from "@grail/core";
import {
  arrayOf,
  type ClassName,
  classOf,
  type Descriptor,
  descriptorOf,
  intConstant,
  isFieldDescriptor,
  isReference,
  type MemberRef,
  methodDescriptor,
  numericConstant,
} from "@grail/model";
import { type Positions, positionsIn } from "../directives.ts";
import { readFloat } from "../floats.ts";
import { METHOD_NAME, PLAIN_VARIABLE, RESERVED, SIMPLE_NAME, TYPE_WORDS } from "../notation.ts";
import type { Constant, Located, Parameter, Value, Variable } from "../syntax.ts";

export class Reader {
  readonly cursor: Cursor;
  readonly positions: Positions;
  readonly aliases = new Map<string, ClassName>();

  constructor(cursor: Cursor) {
    this.cursor = cursor;
    this.positions = positionsIn(cursor.source);
  }

  /** Gives an instruction its origin, and remembers its span. */
  located<Node extends object>(node: Node, start: Token): Node & Located {
    return this.cursor.mark({ ...node, origin: { line: this.positions.lineOf(start) } }, start);
  }

  atVariable(): boolean {
    const { kind, text } = this.cursor.peek();
    return kind === "quoted" || (kind === "word" && !RESERVED.has(text));
  }

  variable(what = "a variable", hint?: string): Variable {
    if (!this.atVariable()) this.cursor.unexpected(what, hint);
    const token = this.cursor.peek();
    if (token.kind === "word" && !PLAIN_VARIABLE.test(token.text)) {
      const rule = "such a name is an ASCII letter, then letters, digits, _ and '";
      this.cursor.fail("bad-name", `${token.text} cannot name a variable or a fun`, token, { hint: rule });
    }
    return this.name(what, SIMPLE_NAME);
  }

  name(what: string, allowed: RegExp): string {
    const token = this.cursor.peek();
    return this.allow(this.cursor.name(what), allowed, token);
  }

  parameters(): Parameter[] {
    return this.cursor.list("(", ")", () => {
      const type = this.type();
      return { name: this.variable("the parameter's name", "a parameter is a type, then a name"), type };
    });
  }

  className(): ClassName {
    const start = this.cursor.peek();
    return this.classNamed(this.cursor.path("a class"), start);
  }

  type(): Descriptor {
    const start = this.cursor.peek();
    if (this.cursor.at("void")) this.cursor.unexpected("a type", "only a method's result can be void");
    let type = this.typeNamed(this.cursor.path("a type"), start);
    while (this.cursor.accept("[")) {
      this.cursor.expect("]");
      type = arrayOf(type);
    }
    return isFieldDescriptor(type) ? type : this.cursor.fail("syntax", "an array has at most 255 dimensions", start);
  }

  resultType(): Descriptor {
    return this.cursor.accept("void") ? "V" : this.type();
  }

  /** `<int Point.x>`. */
  field(): MemberRef {
    const hint = "a field is named as <type Class.field>";
    this.cursor.expect("<", hint);
    const descriptor = this.type();
    const member = { ...this.member(SIMPLE_NAME, hint), descriptor };
    this.cursor.expect(">", hint);
    return member;
  }

  /** `<void Point.move(int)>`. */
  method(): MemberRef {
    const hint = "a method is named as <result Class.method(types)>";
    this.cursor.expect("<", hint);
    const result = this.resultType();
    return { ...this.member(METHOD_NAME, hint), descriptor: this.endOfDescriptor(result, hint) };
  }

  /** `<Point(int, int)>`. */
  initialiser(): MemberRef {
    const hint = "a constructor is named as <Class(types)>";
    this.cursor.expect("<", hint);
    return { owner: this.className(), name: "<init>", descriptor: this.endOfDescriptor("V", hint) };
  }

  value(): Value {
    const { cursor } = this;
    const { kind } = cursor.peek();
    if (kind === "string") return { kind: "string", value: cursor.string() };
    if (kind === "number") return this.number();
    if (!cursor.accept("null")) {
      const hint = cursor.at("(") ? "operations do not nest: name the inner one with a val first" : undefined;
      return this.variable("a variable or a literal", hint);
    }
    cursor.expect("[", "null carries its type, as in null[string]");
    const type = this.type();
    cursor.expect("]");
    return { kind: "null", type };
  }

  private number(): Constant {
    const token = this.cursor.peek();
    if (/^-?\d+$/.test(token.text)) return intConstant(this.cursor.integer());
    if (!/\d$/.test(token.text)) this.cursor.unexpected("an int or a float", "a literal has no suffix");
    const value = readFloat(this.cursor.next().text);
    if (Number.isFinite(value)) return { kind: "float", value: String(numericConstant("F", value).value) };
    return this.cursor.fail("literal-out-of-range", `${token.text} is too large for a float`, token);
  }

  private member(allowed: RegExp, hint: string): { owner: ClassName; name: string } {
    const start = this.cursor.peek();
    if (!this.cursor.atName() || !this.cursor.at(".", 1)) this.cursor.unexpected("Class.member", hint);
    const path = this.cursor.path("a member");
    const name = path.pop() ?? "";
    if (path.length === 0) this.cursor.unexpected("a dot straight after the class", hint);
    return { owner: this.classNamed(path, start), name: this.allow(name, allowed, start) };
  }

  private endOfDescriptor(result: Descriptor, hint: string): string {
    if (!this.cursor.at("(")) this.cursor.unexpected("'('", hint);
    const parameters = this.cursor.list("(", ")", () => this.type());
    this.cursor.expect(">", hint);
    return methodDescriptor(parameters, result);
  }

  /** A name in backquotes stands for itself, whatever aliases and keywords there are. */
  private typeNamed(path: readonly string[], start: Token): Descriptor {
    const word = path.length === 1 && start.kind === "word" ? start.text : "";
    const aliased = this.aliases.get(word);
    if (aliased) return descriptorOf(aliased);
    return TYPE_WORDS.get(word) ?? descriptorOf(path.map((part) => this.allow(part, SIMPLE_NAME, start)).join("/"));
  }

  private classNamed(path: readonly string[], start: Token): ClassName {
    const type = this.typeNamed(path, start);
    if (isReference(type)) return classOf(type);
    return this.cursor.fail("syntax", `expected a class, found '${start.text}'`, start);
  }

  private allow(name: string, allowed: RegExp, token: Token): string {
    return allowed.test(name) ? name : this.cursor.fail("bad-name", `the JVM does not allow the name '${name}'`, token);
  }
}
