// String concatenation: a recipe of text and holes becomes a chain of `StringBuilder.append`.

import { at } from "@grail/core";
import type { Operation, Value } from "@grail/ljvm/syntax";
import {
  type Descriptor,
  descriptorOf,
  intConstant,
  isNumericConstant,
  isReference,
  OBJECT,
  STRING,
  signatureOf,
  typeOfLoadable,
} from "@grail/model";
import { type Code, call, text } from "../code.ts";
import { helper, type Site } from "./site.ts";

const BUILDER = "java/lang/StringBuilder";
const ARGUMENT = "\u0001";
const CONSTANT = "\u0002";
/** A guess at the length of a value that is not known yet, so that the builder seldom grows. */
const USUAL_LENGTH = 12;

export interface Piece {
  readonly value: Value;
  readonly type: Descriptor;
}

export function literalPiece(value: string): Piece {
  return { value: text(value), type: descriptorOf(STRING) };
}

export function expandConcat(site: Site): Operation | undefined {
  const { parameters } = signatureOf(site.descriptor);
  const [first = { kind: "string", value: ARGUMENT.repeat(parameters.length) }, ...rest] = site.arguments;
  if (first.kind !== "string") return undefined;
  const parts = first.value.split(new RegExp(`([${ARGUMENT}${CONSTANT}])`)).filter((part) => part !== "");
  const constants = rest.filter((each) => each.kind === "string" || isNumericConstant(each));
  const holes = (tag: string): number => parts.filter((part) => part === tag).length;
  if (holes(ARGUMENT) !== parameters.length || holes(CONSTANT) !== constants.length) return undefined;

  return helper(site, "concat", site.descriptor, (code) => {
    const args = parameters.map((type, index) => ({ value: code.parameter(index), type }));
    const given = constants.map((value) => ({ value, type: typeOfLoadable(value) }));
    const taken = { args: 0, given: 0 };
    const pieces = parts.map((part) => {
      if (part === ARGUMENT) return at(args, taken.args++);
      return part === CONSTANT ? at(given, taken.given++) : literalPiece(part);
    });
    code.return(concatenate(code, pieces));
  })(site.args);
}

export function concatenate(code: Code, pieces: readonly Piece[]): Value {
  const capacity = pieces.reduce((sum, { value }) => sum + likelyLength(value), 0);
  const builder = code.bind("builder", { kind: "new", class: BUILDER, args: [] });
  code.perform(call("special", { owner: BUILDER, name: "<init>", descriptor: "(I)V" }, builder, intConstant(capacity)));
  for (const { value, type } of pieces) {
    const append = { owner: BUILDER, name: "append", descriptor: `(${appendedAs(type)})L${BUILDER};` };
    code.perform(call("virtual", append, builder, value));
  }
  return code.bind("text", call("virtual", { owner: BUILDER, name: "toString", descriptor: `()L${STRING};` }, builder));
}

function likelyLength(value: Value): number {
  return typeof value !== "string" && value.kind === "string" ? value.value.length : USUAL_LENGTH;
}

function appendedAs(type: Descriptor): Descriptor {
  if (isReference(type)) return type === descriptorOf(STRING) ? type : descriptorOf(OBJECT);
  return type === "B" || type === "S" ? "I" : type;
}
