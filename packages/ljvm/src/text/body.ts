// Reads a method's nested terms into its flat list of blocks.

import type { Cursor, Origin, Token } from "@grail/core";
import { TESTS } from "@grail/model";
import type { Binding, Block, Case, Jump, Operation, Parameter, Tail, Transfer } from "../syntax.ts";
import { acceptValue, parseParameters, parseValue, parseValues, parseVariable } from "./notation.ts";
import { acceptOperation, parseNumeric } from "./operations.ts";
import { complete, type Walk } from "./walk.ts";

export interface Heading {
  readonly name: string;
  readonly parameters?: readonly Parameter[];
  readonly start: Token;
}

type Parse<T> = Generator<Walk, T, void>;

/** `name:` or `name(x: int):`, if that comes next. */
export function acceptLabel(cursor: Cursor): Heading | undefined {
  if (!cursor.atName() || !(cursor.at(":", 1) || (cursor.at("(", 1) && cursor.at(":", 3)))) return undefined;
  const [start, name] = [cursor.peek(), cursor.name()];
  const parameters = cursor.at("(") ? parseParameters(cursor) : undefined;
  cursor.expect(":");
  return { name, parameters, start };
}

export function parseBody(cursor: Cursor, entry: Heading): Block[] {
  const parser = new BodyParser(cursor);
  complete(parser.block(entry));
  return parser.placed.sort((a, b) => a.place - b.place || a.serial - b.serial).map(({ block }) => block);
}

class BodyParser {
  readonly placed: { place: number; serial: number; block: Block }[] = [];
  private readonly cursor: Cursor;
  private place = -1;
  private serial = 0;

  constructor(cursor: Cursor) {
    this.cursor = cursor;
  }

  /** term ::= binding* [letrec function (and function)* in] tail */
  *block({ name, parameters = [], start }: Heading): Walk {
    const { cursor } = this;
    const span = cursor.spanFrom(start);
    const serial = this.serial++;
    this.place = serial > 0 && cursor.accept("#") ? Math.max(1, cursor.integer("a position")) : this.place + 1;
    const { place } = this;
    const body: Binding[] = [];
    do for (let binding = this.binding(); binding; binding = this.binding()) body.push(binding);
    while (yield* this.functions());
    const block = { name, parameters, body, tail: yield* this.tail() };
    cursor.spans.set(block, span);
    this.placed.push({ place, serial, block });
  }

  private atJump(): boolean {
    return this.cursor.atName() && this.cursor.at("(", 1);
  }

  private binding(): Binding | undefined {
    const { cursor } = this;
    if (this.atJump()) return undefined;
    const start = cursor.peek();
    const named = cursor.accept("let") && { name: parseVariable(cursor) };
    if (named) cursor.expect("=");
    const operation = named ? this.operation() : acceptOperation(cursor);
    if (!operation) return undefined;
    const [span, origin] = [cursor.spanFrom(start), cursor.origin()];
    const binding = { ...operation, ...named, ...(origin && { origin }) };
    cursor.spans.set(binding, span);
    return binding;
  }

  private operation(): Operation {
    return (
      acceptOperation(this.cursor) ?? this.cursor.unexpected("an operation", "to name a value, write copy before it")
    );
  }

  private *functions(): Parse<boolean> {
    const { cursor } = this;
    if (this.atJump() || !cursor.accept("letrec")) return false;
    do {
      const heading = { start: cursor.peek(), name: cursor.name("a function"), parameters: parseParameters(cursor) };
      cursor.expect("=");
      yield this.block(heading);
    } while (cursor.accept("and"));
    cursor.expect("in");
    return true;
  }

  private jump(): Jump {
    return { target: this.cursor.name("a function"), args: parseValues(this.cursor) };
  }

  /** arm ::= jump | [label] term */
  private *arm(): Parse<Jump> {
    const start = this.cursor.peek();
    const label = acceptLabel(this.cursor);
    if (!label && this.atJump()) return this.jump();
    const heading = label ?? { name: `arm'${start.line}'${start.column}`, start };
    yield this.block(heading);
    return { target: heading.name, args: [] };
  }

  /** The origin ends the tail's first line, which is either before its arms or after them. */
  private *tail(): Parse<Tail> {
    const { cursor } = this;
    const start = cursor.peek();
    let span = cursor.spanFrom(start);
    let origin: Origin | undefined;
    const transfer = yield* this.transfer(() => {
      span = cursor.spanFrom(start);
      origin = cursor.origin();
    });
    origin ??= cursor.origin();
    const tail = origin ? { ...transfer, origin } : transfer;
    cursor.spans.set(tail, span);
    return tail;
  }

  private *transfer(endHead: () => void): Parse<Transfer> {
    const { cursor } = this;
    const whole = (transfer: Transfer): Transfer => {
      endHead();
      return transfer;
    };
    if (this.atJump()) return whole({ kind: "jump", jump: this.jump() });
    const kind = cursor.oneOf(["if", "switch", "try", "return", "throw", "jsr", "resume"], "an operation or a tail");
    switch (kind) {
      case "if": {
        const [test, type] = [cursor.oneOf(TESTS), cursor.accept("ref") ? ("L" as const) : parseNumeric(cursor)];
        const args = [parseValue(cursor), parseValue(cursor)] as const;
        endHead();
        return { kind, test, type, args, ifTrue: yield* this.armAfter("then"), ifFalse: yield* this.armAfter("else") };
      }
      case "switch": {
        const [value, cases] = [parseValue(cursor), [] as Case[]];
        endHead();
        while (cursor.accept("case")) cases.push({ key: cursor.integer(), jump: yield* this.armAfter("->") });
        cursor.expect("default");
        return { kind, args: [value], cases, otherwise: yield* this.armAfter("->") };
      }
      case "try": {
        const [operation, handler] = [this.operation(), this.jumpAfter("handle")];
        endHead();
        return { kind, operation, next: yield* this.armAfter("then"), handler };
      }
      case "return": {
        const value = cursor.onSameLine() ? acceptValue(cursor) : undefined;
        return whole({ kind, args: value === undefined ? [] : [value] });
      }
      case "throw":
        return whole({ kind, args: [parseValue(cursor)] });
      case "jsr":
        return whole({ kind, subroutine: this.jump(), next: this.jumpAfter("then") });
      case "resume":
        return whole({ kind, args: [parseValue(cursor), ...parseValues(cursor)] });
    }
  }

  private armAfter(keyword: string): Parse<Jump> {
    this.cursor.expect(keyword);
    return this.arm();
  }

  private jumpAfter(keyword: string): Jump {
    this.cursor.expect(keyword);
    return this.jump();
  }
}
