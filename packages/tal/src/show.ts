// Puts the checker's types and facts into words. No verdict depends on it.

import { type Details, entry } from "@grail/core";
import { isNumeric, OBJECT, showClass, showSignature as showDescriptor, showLiteral } from "@grail/model";
import { constant, plus, type Sum } from "@grail/tables/facts/integers";
import type { ClassTerm } from "@grail/tables/syntax";
import { showLabel, showTerm } from "@grail/tables/text/print";
import type { State } from "./check/state.ts";
import { freeTerms } from "./check/types.ts";
import { boundSymbol, isPointer, lengthSymbol, parameterSymbol, type Value } from "./check/values.ts";
import { showType } from "./print-types.ts";
import type { Type } from "./syntax.ts";
import { SUFFIXES } from "./text/mnemonics.ts";

interface Names {
  readonly classes: Map<string, string>;
  readonly values: Map<string, string>;
}

/** Within one function, class variables are lettered and values numbered in the order in which they are shown. */
const namesIn = new WeakMap<State, Names>();

function namesOf(state: State): Names {
  return entry(namesIn, state, () => ({ classes: new Map(), values: new Map() }));
}

function variableName(state: State, symbol: string): string {
  if (symbol === parameterSymbol(symbol.slice(1))) return symbol.slice(1);
  if (symbol === boundSymbol(symbol.slice(1))) return symbol.replace(/^\^+/, "");
  const { classes } = namesOf(state);
  return entry(classes, symbol, () => {
    const number = classes.size;
    const name = String.fromCharCode(97 + (number % 26)) + (number < 26 ? "" : `'${Math.floor(number / 26)}`);
    return state.hasClass(parameterSymbol(name)) ? `${name}_` : name;
  });
}

/** `#1`, or `length(#1)`. */
export function showSymbol(state: State, symbol: string): string {
  const array = symbol.slice(0, -1);
  if (symbol === lengthSymbol(array)) return `length(${showSymbol(state, array)})`;
  const { values } = namesOf(state);
  return entry(values, symbol, () => `#${values.size + 1}`);
}

export function showSum(state: State, { symbol, offset }: Sum): string {
  if (symbol === "") return `${offset}`;
  return showSymbol(state, symbol) + (offset === 0 ? "" : offset > 0 ? ` + ${offset}` : ` - ${-offset}`);
}

function showClassTerm(state: State, term: ClassTerm): string {
  if (typeof term === "string") return showTerm(term);
  return term.kind === "variable" ? variableName(state, term.name) : `elem(${showClassTerm(state, term.of)})`;
}

export function showSubclass(state: State, sub: ClassTerm, sup: ClassTerm): string {
  return `${showClassTerm(state, sub)} << ${showClassTerm(state, sup)}`;
}

/** `Ins(a)?`, `Vtable(Circle)`, `i32`. */
export function showTypeOf(state: State, value: Value): string {
  const { shape } = value;
  if (isNumeric(shape.kind)) return SUFFIXES[shape.kind];
  if (state.isNull(value)) return "null";
  const mark = state.isNull(value) === false ? "" : "?";
  if (shape.kind === "function") return `Code(${showLabel(shape.like.name)})${mark}`;
  if (shape.kind === "opaque") {
    const views = state.viewsOf(value).map((view) => showInState(state, { ...view, nullable: false }));
    return `${views.join(" & ") || "Record({})"}${mark}`;
  }
  const of = showClassTerm(state, value.of);
  if (shape.kind === "method") return `Method(${of}, ${showDescriptor(shape.descriptor)})${mark}`;
  if (shape.kind === "itable") return `Itable(${of}, ${showClass(shape.interface)})${mark}`;
  return `${shape.kind === "object" ? "Ins" : shape.kind === "tag" ? "Tag" : "Vtable"}(${of})${mark}`;
}

/** What is known of the class of a value, were it not null: `a << Shape`, `a >> b`, `a = Circle`. */
export function showClassBounds(state: State, value: Value): string[] {
  const { of, shape } = value;
  if (
    !isPointer(value) ||
    shape.kind === "function" ||
    shape.kind === "opaque" ||
    typeof of === "string" ||
    state.isNull(value)
  )
    return [];
  return state.supposingNotNull(value, () => boundsOf(state, of));
}

function boundsOf(state: State, term: ClassTerm): string[] {
  const { classes } = state;
  const own = showClassTerm(state, term);
  const shown = (terms: readonly ClassTerm[]): string[] =>
    terms.map((each) => showClassTerm(state, each)).filter((each) => each !== own);
  const variables = classes.related("above", term).filter((each) => typeof each !== "string");
  const above = shown([...classes.namedBounds(term).filter((name) => name !== OBJECT), ...variables]);
  const below = shown(classes.related("below", term));
  return [
    ...above.map((each) => `${own} ${below.includes(each) ? "=" : "<<"} ${each}`),
    ...below.filter((each) => !above.includes(each)).map((each) => `${own} >> ${each}`),
  ];
}

/** A value's type, with its bounds or the constant that it is. */
export function showValue(state: State, value: Value): string {
  const type = showTypeOf(state, value);
  if (value.constant && "value" in value.constant) return `${type} ${showLiteral(value.constant)}`;
  return withBounds(type, showClassBounds(state, value));
}

/** A type that a value had to have. */
export function showDeclared(state: State, type: Type): string {
  const shown = showInState(state, type);
  return withBounds(shown, [
    ...new Set(freeTerms(type).flatMap((term) => (typeof term === "string" ? [] : boundsOf(state, term)))),
  ]);
}

function withBounds(type: string, bounds: readonly string[]): string {
  return bounds.length === 0 ? type : `${type} where ${bounds.join(", ")}`;
}

function showInState(state: State, type: Type): string {
  return showType(type, (term) => showClassTerm(state, term));
}

/** What an access needed of its index, and which half of that is known. */
export function showBounds(state: State, index: Sum, length: Sum): Details {
  const [position, count] = [showSum(state, index), showSum(state, length)];
  const known = [
    ...(state.integers.proves(constant(0), index) ? [`0 <= ${position}`] : []),
    ...(state.integers.proves(plus(index, 1), length) ? [`${position} < ${count}`] : []),
  ];
  return {
    expected: `0 <= ${position} < ${count}`,
    found: known.length === 0 ? "neither bound" : known.join(" and "),
    hint: "the test `below` against the length shows both bounds",
  };
}
