// The typing rules of tails, jumps and block headers, and what each edge of a test shows.

import { at, error, reject } from "@grail/core";
import { isNumeric, THROWABLE } from "@grail/model";
import { constant, plus, type Sum } from "@grail/tables/facts/integers";
import type { ClassTerm } from "@grail/tables/syntax";
import { showFact } from "../print.ts";
import { showType } from "../print-types.ts";
import type { Block, Fact, Jump, Quantity, Tail, Type, Value, Variable } from "../syntax.ts";
import { loaded, subclassOf, substitute, tagAbove, withoutNull } from "../types.ts";
import { checkBounds, checkType } from "./kinds.ts";
import { resultOf } from "./operations.ts";
import { expectCount, expectType, instantiation, nonNullType, wrongForm } from "./premises.ts";
import type { Scope } from "./scope.ts";
import { isSubtype } from "./subtyping.ts";

type Of<Kind extends Tail["kind"]> = Extract<Tail, { kind: Kind }>;

/** One way out of a block. `index` is the jump's place in `jumpsOf(tail)`. */
export interface Edge {
  readonly tail: Tail;
  readonly index: number;
}

/** Checks a tail, but not its jumps. Gives, by edge, the type of what the tail passes ahead of a jump's arguments. */
export function checkTail(scope: Scope, tail: Tail, result: Type | undefined): readonly (Type | undefined)[] {
  switch (tail.kind) {
    case "jump":
      return [];
    case "if":
      comparison(scope, tail);
      return [];
    case "ifNull":
      if (typeof scope.typeOf(tail.args[0]) === "string") wrongForm(scope, tail.args[0], "a pointer");
      return [];
    case "ifEqTag":
      for (const value of tail.args) taggedClass(scope, value);
      return [];
    case "ifParent":
      return [tagAbove(taggedClass(scope, tail.args[0]))];
    case "switch":
      selection(scope, tail);
      return [];
    case "return":
      expectCount("results", result ? 1 : 0, tail.args.length);
      if (result && tail.args.length === 1) expectType(scope, tail.args[0], result);
      return [];
    case "throw":
      expectType(scope, tail.args[0], subclassOf(THROWABLE));
      return [];
    case "try": {
      const given = resultOf(scope, tail.operation);
      return [given === "void" ? undefined : loaded(given), subclassOf(THROWABLE)];
    }
  }
}

/** Numbers of one type take any test, but `below` is for ints. Objects take `eq` and `ne`. */
function comparison(scope: Scope, { test, type, args }: Of<"if">): void {
  if (type === "L" ? test !== "eq" && test !== "ne" : test === "below" && type !== "I") {
    reject(error("bad-operator", `there is no test ${test} on ${type === "L" ? "objects" : showType(type)}`));
  }
  for (const value of args) {
    if (isNumeric(type)) expectType(scope, value, type);
    else if (!isObject(withoutNull(scope.typeOf(value)))) wrongForm(scope, value, "an object");
  }
}

/** Whatever hides it, so that a value of a subtype can always stand in. */
function isObject(type: Type): boolean {
  return typeof type !== "string" && (type.kind === "exists" ? isObject(type.body) : type.kind === "object");
}

function selection(scope: Scope, { args: [value], cases }: Of<"switch">): void {
  expectType(scope, value, "I");
  const keys = new Set<number>();
  for (const { key } of cases) {
    if (keys.has(key)) scope.report("duplicate-case", `there are two cases for ${key}`);
    keys.add(key);
  }
}

/** The `a` of a value of type `Tag(a)`. */
export function taggedClass(scope: Scope, value: Value): ClassTerm {
  const type = nonNullType(scope, value);
  return typeof type !== "string" && type.kind === "tag" ? type.of : wrongForm(scope, value, "a tag");
}

/** Adds what taking an edge shows, of a tail that has been checked. False if the facts say that it is never taken. */
export function assumeEdge(scope: Scope, { tail, index }: Edge): boolean {
  const { integers, classes } = scope;
  const taken = index === 0;
  if (tail.kind === "ifEqTag" && taken) {
    return classes.assumeEqual(taggedClass(scope, tail.args[0]), taggedClass(scope, tail.args[1]));
  }
  if (tail.kind === "ifNull" && !taken && typeof tail.args[0] === "string") scope.assumeNotNull(tail.args[0]);
  else if (tail.kind === "if" && tail.type === "I") {
    integers.assumeTest(tail.test, taken, scope.sumOf(tail.args[0]), scope.sumOf(tail.args[1]));
  } else if (tail.kind === "if" && tail.type === "J" && tail.test === (taken ? "ne" : "eq")) {
    const isZero = ({ symbol, offset }: Sum): boolean => symbol === "" && offset === 0;
    const [left, right] = [scope.sumOf(tail.args[0]), scope.sumOf(tail.args[1])];
    if (isZero(left) || isZero(right)) integers.assumeNonZero(isZero(left) ? right : left);
  }
  return !integers.isAbsurd();
}

/** A jump is a call of its target that also proves the target's `requires`. */
export function checkJump(scope: Scope, jump: Jump, target: Block, passed: Type | undefined): void {
  const substitution = instantiation(scope, target.classParameters, jump.classArgs);
  const first = passed ? 1 : 0;
  expectCount(`values that ${target.name} receives`, target.parameters.length, first + jump.args.length);
  for (const [index, { name, type }] of target.parameters.entries()) {
    const wanted = substitute(type, substitution);
    if (!passed || index > 0) expectType(scope, at(jump.args, index - first), wanted);
    else if (!isSubtype(scope, passed, wanted)) {
      const details = { expected: showType(wanted), found: showType(passed) };
      scope.report("type-mismatch", `what this edge passes does not fit ${name}`, details);
    }
  }
  if (!target.requires) return;
  const proves = prover(scope, jump, target);
  for (const fact of target.requires.filter((each) => !proves(each))) {
    const expected = showFact(fact);
    scope.report("unproved-requirement", `this jump does not prove that ${expected}`, { expected });
  }
}

/** Says whether a fact about the target's parameters holds of the jump's arguments. */
export function prover(scope: Scope, jump: Jump, { parameters }: Block): (fact: Fact) => boolean {
  const first = parameters.length - jump.args.length;
  const args = new Map(parameters.map(({ name }, index) => [name, jump.args[index - first]]));
  const meaning = (name: Variable): Value | undefined => (args.has(name) ? args.get(name) : name);
  return ({ left, right }) => scope.integers.proves(sumOf(scope, left, meaning), sumOf(scope, right, meaning));
}

/** Nothing is known of what the tail itself passes, which has no name yet. */
function sumOf(scope: Scope, { base, offset }: Quantity, meaning: (name: Variable) => Value | undefined): Sum {
  if (!base) return constant(offset);
  const value = meaning(base.of);
  if (value === undefined) return { symbol: `?${base.kind}`, offset };
  return plus(base.kind === "value" ? scope.sumOf(value) : scope.lengthOf(value), offset);
}

/** Extends the scope with a block's header, and first with the facts of the edge to it, if there is only one. */
export function enterBlock(scope: Scope, block: Block, onlyWayIn: Edge | undefined): void {
  if (onlyWayIn) assumeEdge(scope, onlyWayIn);
  for (const binder of block.classParameters ?? []) {
    scope.attempt(() => checkBounds(scope, binder));
    scope.bindClass(binder);
  }
  for (const { name, type } of block.parameters) {
    scope.bind(
      name,
      scope.attempt(() => checkType(scope, type)),
    );
  }
  const made = onlyWayIn?.index === 0 && onlyWayIn.tail.kind === "try" ? onlyWayIn.tail.operation : undefined;
  if (made?.kind === "newarray" && block.parameters[0]) scope.defineLength(block.parameters[0].name, made.args[0]);
  for (const { left, right } of block.requires ?? []) {
    scope.attempt(() => scope.integers.assume(declared(scope, left), declared(scope, right)));
  }
}

/** A fact speaks of ints, and of the lengths of pointers. */
function declared(scope: Scope, quantity: Quantity): Sum {
  const { base } = quantity;
  if (base?.kind === "value" && scope.typeOf(base.of) !== "I") wrongForm(scope, base.of, "int");
  if (base?.kind === "length" && typeof scope.typeOf(base.of) === "string") wrongForm(scope, base.of, "an array");
  return sumOf(scope, quantity, (name) => name);
}
