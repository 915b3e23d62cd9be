import { canThrow, jumpTo, type Operation, type Parameter, type Value, type Variable } from "@grail/ljvm";
import {
  type BinaryOperator,
  binarySignature,
  type Descriptor,
  descriptorOf,
  intConstant,
  type NumericType,
  type Test,
  THROWABLE,
} from "@grail/model";
import type { Dice } from "./dice.ts";
import type { Code } from "./typed-builder.ts";
import type { World } from "./world.ts";

export interface Local {
  readonly name: Variable;
  readonly type: Descriptor;
  readonly isNullable?: boolean;
  /** No statement assigns it. */
  readonly isFixed?: boolean;
}

/** A loop's counter, which is within an array at every offset from `-before` to `after`. */
export interface Range {
  readonly array: Local;
  readonly index: Variable;
  readonly before: number;
  readonly after: number;
}

/** A place in a method, and all that decides what may be written there. */
export interface Site {
  readonly world: World;
  readonly dice: Dice;
  readonly code: Code;
  readonly locals: Local[];
  /** The int that the method folds its results into. */
  readonly sum: Variable;
  readonly handler?: string;
  /** Whether code that may throw is welcome. */
  readonly mayThrow: boolean;
  /** The most times that it is reached. */
  readonly turns: number;
  /** How many more levels of statements, and of new methods, may be nested in it. */
  readonly depth: number;
  /** Where a `break`, a `continue` or a `return` would go. */
  readonly exits: readonly string[];
  readonly ranges: readonly Range[];
}

export interface Condition {
  readonly test: Test;
  readonly type: NumericType | "L";
  readonly args: readonly [Value, Value];
}

/** A site whose variables go out of scope when it ends. */
export function inside(site: Site, changes: Partial<Site> = {}): Site {
  return { ...site, locals: [...site.locals], depth: site.depth - 1, ...changes };
}

export function perform(site: Site, operation: Operation, result?: Parameter): void {
  const { code, handler } = site;
  site.world.room--;
  code.cost += site.turns;
  if (handler && canThrow(operation)) code.attempt(operation, jumpTo(handler), result);
  else code.add(result ? { ...operation, name: result.name } : operation);
}

export function compute(site: Site, type: Descriptor, operation: Operation): Variable {
  const result = site.code.declare("t", type);
  perform(site, operation, result);
  return result.name;
}

export function assign({ code }: Site, name: Variable, value: Value): void {
  code.add({ kind: "copy", name, args: [value] });
}

/** A new variable, which other statements do not see unless it is added to the locals. */
export function variable(site: Site, hint: string, type: Descriptor, value: Value): Variable {
  const { name } = site.code.declare(hint, type);
  assign(site, name, value);
  return name;
}

/** An operand, where a number stands for an int. */
export type Operand = Value | number;

export function operand(given: Operand): Value {
  return typeof given === "number" ? intConstant(given) : given;
}

export function binary(site: Site, operator: BinaryOperator, a: Operand, b: Operand, type: NumericType = "I"): Value {
  const result = binarySignature(operator, type)?.result ?? type;
  return compute(site, result, { kind: "binary", operator, type, args: [operand(a), operand(b)] });
}

export function plus(site: Site, value: Value, offset: number): Value {
  if (offset === 0) return value;
  return offset < 0 ? binary(site, "sub", value, -offset) : binary(site, "add", value, offset);
}

export function lengthOf(site: Site, array: Value): Value {
  return compute(site, "I", { kind: "length", args: [array] });
}

export function compare(a: Operand, test: Test, b: Operand): Condition {
  return { test, type: "I", args: [operand(a), operand(b)] };
}

export function notNull(value: Value, type: Descriptor): Condition {
  return { test: "ne", type: "L", args: [value, { kind: "null", type }] };
}

export function branch(site: Site, condition: Condition, ifTrue: string, ifFalse: string): void {
  site.world.room--;
  site.code.end({ kind: "if", ...condition, ifTrue: jumpTo(ifTrue), ifFalse: jumpTo(ifFalse) });
}

/** Goes on if the condition holds, and otherwise to the label. */
export function demand(site: Site, condition: Condition, otherwise: string): void {
  const next = site.code.label("on");
  branch(site, condition, next, otherwise);
  site.code.begin(next);
}

/** Ends the open block by falling into a new one. */
export function enter({ code }: Site, label: string): void {
  code.jump(label);
  code.begin(label);
}

export function choose(site: Site, condition: Condition, ifTrue: () => void, ifFalse?: () => void): void {
  const { code } = site;
  const join = code.label("join");
  const otherwise = ifFalse ? code.label("other") : join;
  demand(site, condition, otherwise);
  ifTrue();
  if (ifFalse) {
    code.jump(join);
    code.begin(otherwise);
    ifFalse();
  }
  enter(site, join);
}

/** `condition ? ifTrue : ifFalse`. */
export function select(
  site: Site,
  type: Descriptor,
  condition: Condition,
  ifTrue: () => Value,
  ifFalse: () => Value,
): Variable {
  const { name } = site.code.declare("either", type);
  const arm = (make: () => Value) => (): void => assign(site, name, make());
  choose(site, condition, arm(ifTrue), arm(ifFalse));
  return name;
}

/** `try { body } catch (Throwable thrown) { recover }`. */
export function protect(site: Site, body: (site: Site) => void, recover: (thrown: Variable) => void): void {
  const { code } = site;
  const [handler, join] = [code.label("caught"), code.label("join")];
  body({ ...site, locals: [...site.locals], handler, mayThrow: true });
  code.jump(join);
  const thrown = code.declare("thrown", descriptorOf(THROWABLE));
  code.begin(handler, [thrown]);
  recover(thrown.name);
  enter(site, join);
}

export function throwIf(site: Site, condition: Condition, exception: () => Value): void {
  const { code, handler } = site;
  const calm = code.label("calm");
  demand(site, condition, calm);
  const thrown = exception();
  if (handler) code.jump(handler, [thrown]);
  else code.end({ kind: "throw", args: [thrown] });
  code.begin(calm);
}
