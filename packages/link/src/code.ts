// Writes the small methods that the linker makes up.

import { at, type Origin } from "@grail/core";
import { BlockBuilder, jumpTo } from "@grail/ljvm/builder";
import type { Block, Dispatch, Method, Operation, Value, Variable } from "@grail/ljvm/syntax";
import {
  type ClassName,
  type Descriptor,
  descriptorOf,
  intConstant,
  is,
  type MemberHeader,
  type MemberRef,
  type NumericType,
  signatureOf,
  type Test,
  widened,
} from "@grail/model";

export const NULL: Value = { kind: "null" };

export function text(value: string): Value {
  return { kind: "string", value };
}

export function call(dispatch: Dispatch, method: MemberRef, ...args: Value[]): Operation {
  return { kind: "invoke", dispatch, method, args };
}

/** The types of a method's first block, `this` among them. */
export function parametersOf(owner: ClassName, method: MemberHeader): Descriptor[] {
  const { parameters } = signatureOf(method.descriptor);
  return is("static", method) ? [...parameters] : [descriptorOf(owner), ...parameters];
}

/** A method under construction, whose branches all leave it, so that it reads from top to bottom. */
export class Code {
  readonly parameters: readonly Variable[];
  readonly builder = new BlockBuilder();

  constructor(owner: ClassName, method: MemberHeader, origin?: Origin) {
    const { builder } = this;
    const parameters = parametersOf(owner, method).map((type, index) => {
      if (index > 0 || is("static", method)) return builder.parameter("x", widened(type));
      return builder.parameter(
        "this",
        method.name === "<init>" ? { kind: "uninitialised", class: owner, isThis: true } : type,
      );
    });
    this.parameters = parameters.map(({ name }) => name);
    builder.origin = origin;
    builder.begin(builder.label("entry"), parameters);
  }

  parameter(index: number): Variable {
    return at(this.parameters, index);
  }

  bind(hint: string, operation: Operation): Variable {
    return this.builder.bind(hint, operation);
  }

  perform(operation: Operation): void {
    this.builder.add(operation);
  }

  return(value?: Value): void {
    this.builder.end({ kind: "return", args: value === undefined ? [] : [value] });
  }

  /** Returns the operation's result, which is of the given type or void. */
  returnResult(result: Descriptor, operation: Operation): void {
    if (result === "V") this.perform(operation);
    this.return(result === "V" ? undefined : this.bind("result", operation));
  }

  throw(exception: Operation): void {
    this.builder.end({ kind: "throw", args: [this.bind("exception", exception)] });
  }

  /** If the test holds, runs code that leaves the method. Writing goes on where it does not. */
  when(test: Test, type: NumericType | "L", args: readonly [Value, Value], leave: () => void): void {
    const ifTrue = jumpTo(this.builder.label("yes"));
    const ifFalse = jumpTo(this.builder.label("no"));
    this.builder.end({ kind: "if", test, type, args, ifTrue, ifFalse });
    this.builder.begin(ifTrue.target);
    leave();
    this.builder.begin(ifFalse.target);
  }

  whenInstance(value: Value, name: ClassName, leave: () => void): void {
    const fits = this.bind("fits", { kind: "instanceof", class: name, args: [value] });
    this.when("ne", "I", [fits, intConstant(0)], leave);
  }

  /** As `when`, with a row for each key. */
  switch(key: Value, rows: ReadonlyMap<number, () => void>): void {
    const cases = [...rows].map(([key, leave]) => ({
      key,
      leave,
      jump: jumpTo(this.builder.label("row")),
    }));
    const otherwise = jumpTo(this.builder.label("other"));
    this.builder.end({ kind: "switch", args: [key], cases: cases.map(({ key, jump }) => ({ key, jump })), otherwise });
    for (const { jump, leave } of cases) {
      this.builder.begin(jump.target);
      leave();
    }
    this.builder.begin(otherwise.target);
  }
}

export function writeBody(
  owner: ClassName,
  header: MemberHeader,
  write: (code: Code) => void,
  origin?: Origin,
): readonly Block[] {
  const code = new Code(owner, header, origin);
  write(code);
  return code.builder.blocks;
}

export function writeMethod(
  owner: ClassName,
  header: MemberHeader,
  write: (code: Code) => void,
  origin?: Origin,
): Method {
  return { ...header, blocks: writeBody(owner, header, write, origin) };
}
