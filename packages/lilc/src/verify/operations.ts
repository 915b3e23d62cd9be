// The typing rule of each operation, and what its result adds to the facts.

import { at, error, nearest, reject } from "@grail/core";
import {
  binarySignature,
  type ClassName,
  canConvert,
  isArray,
  needsDivisor,
  PRIMITIVES,
  showClass,
} from "@grail/model";
import { constant } from "@grail/tables/facts/integers";
import { classVariable, type Substitution } from "@grail/tables/facts/terms";
import { showValue } from "../print.ts";
import { showType } from "../print-types.ts";
import type { Binding, Field, FunctionType, Operation, Type, Value, Variable } from "../syntax.ts";
import { instantiate, isNullable, loaded, nullable, substitute, typeOfDescriptor, withoutNull } from "../types.ts";
import { checkType } from "./kinds.ts";
import { expectCount, expectType, expectWithin, instantiation, nonNullType, wrongForm } from "./premises.ts";
import { fieldOf, isRecord, labelsOf, typeOfSignature } from "./records.ts";
import { type Scope, unknown, valueSymbol } from "./scope.ts";

type Of<Kind extends Operation["kind"]> = Extract<Operation, { kind: Kind }>;

/** The type of what an operation gives, as it was stored: a `byte` field gives `B`. */
export type Result = Type | "void";

/** Checks a binding, and extends the scope with what it binds and shows. */
export function bind(scope: Scope, binding: Binding): void {
  const result = scope.attempt(() => resultOf(scope, binding));
  if (binding.kind === "open" && !result) scope.bindClass({ name: binding.variable, upper: [] });
  if (binding.name === undefined) return;
  if (result === "void") scope.report("no-result", `this operation gives nothing for ${binding.name} to hold`);
  if (result === undefined || result === "void") scope.bind(binding.name, undefined);
  else {
    scope.bind(binding.name, loaded(result), coerced(binding));
    learn(scope, binding.name, binding, result);
  }
}

/** The operand, if the operation only gives it another type. */
function coerced({ kind, args }: Operation): Value | undefined {
  return kind === "copy" || kind === "open" || kind === "pack" || kind === "c2r" ? args[0] : undefined;
}

function learn(scope: Scope, name: Variable, operation: Operation, result: Type): void {
  const symbol = valueSymbol(name);
  if (operation.kind === "newarray") scope.defineLength(name, operation.args[0]);
  else if (operation.kind === "get" && operation.label === "length") {
    scope.integers.define(symbol, scope.lengthOf(operation.args[0]));
  } else if (operation.kind === "binary" && operation.type === "I") {
    const [left, right] = operation.args;
    scope.integers.assumeResult(symbol, operation.operator, scope.sumOf(left), scope.sumOf(right));
  } else if (typeof result === "string" && loaded(result) !== result) {
    scope.integers.assumeStored(scope.sumOf(name), result);
  }
}

export function resultOf(scope: Scope, operation: Operation): Result {
  switch (operation.kind) {
    case "copy":
      return copy(scope, operation);
    case "binary":
      return binary(scope, operation);
    case "negate":
      expectType(scope, operation.args[0], operation.type);
      return operation.type;
    case "convert":
      return convert(scope, operation);
    case "open":
      return open(scope, operation);
    case "pack":
      return pack(scope, operation);
    case "c2r":
      return classToRecord(scope, operation);
    case "get":
      return get(scope, operation);
    case "set":
      return set(scope, operation);
    case "load":
      return element(scope, ...operation.args);
    case "store":
      return store(scope, operation);
    case "getglobal":
      return globalType(scope, operation.label);
    case "setglobal":
      expectType(scope, operation.args[0], loaded(globalType(scope, operation.label)));
      return "void";
    case "primitive":
      return apply(scope, typeOfSignature(PRIMITIVES[operation.primitive]), new Map(), operation.args);
    case "call":
      return call(scope, operation);
    case "new":
      return allocated(scope, operation.class, false);
    case "newarray":
      return newArray(scope, operation);
  }
}

/** v: T  gives  v as T: T */
function copy(scope: Scope, { args: [value], type }: Of<"copy">): Type {
  if (!type) return scope.typeOf(value);
  expectType(scope, value, checkType(scope, type));
  return type;
}

/** The operands are those of the operator's signature, and an integer divisor is not zero. */
function binary(scope: Scope, { operator, type, args: [left, right] }: Of<"binary">): Type {
  const signature = binarySignature(operator, type);
  if (!signature) return reject(error("bad-operator", `there is no ${operator} on ${showType(type)}`));
  expectType(scope, left, signature.left);
  expectType(scope, right, signature.right);
  const divides = scope.checking && needsDivisor(operator, type) && scope.typeOf(right) === type;
  if (divides && !scope.integers.provesNonZero(scope.sumOf(right))) {
    scope.report("maybe-zero", `the divisor ${showValue(right)} may be zero`, { hint: "compare it with zero first" });
  }
  return signature.result;
}

function convert(scope: Scope, { from, to, args: [value] }: Of<"convert">): Type {
  if (!canConvert(from, to)) reject(error("bad-operator", `${showType(from)} does not convert to ${showType(to)}`));
  expectType(scope, value, from);
  return to;
}

/** v: exists a << U. T  gives  open (b, x) = v  a new b << U, and x: T[b/a] */
function open(scope: Scope, { args: [value], variable }: Of<"open">): Type {
  const type = nonNullType(scope, value);
  if (typeof type === "string" || type.kind !== "exists") return wrongForm(scope, value, "an existential");
  scope.bindClass({ ...type.binder, name: variable });
  return instantiate(type, classVariable(variable));
}

/** w << U  and  v: T[w/a]  give  pack w as exists a << U. T in v: exists a << U. T, and likewise with `?` */
function pack(scope: Scope, { args: [value], witness, type }: Of<"pack">): Type {
  const packed = withoutNull(checkType(scope, type));
  if (typeof packed === "string" || packed.kind !== "exists") {
    return reject(error("bad-type", "pack makes an existential", { found: showType(type) }));
  }
  if (!scope.checking) return type;
  expectWithin(scope, witness, packed.binder);
  const body = instantiate(packed, witness);
  expectType(scope, value, isNullable(type) ? nullable(body) : body);
  return type;
}

/** v: a  gives  c2r v: R(a) */
function classToRecord(scope: Scope, { args: [value] }: Of<"c2r">): Type {
  const type = nonNullType(scope, value);
  if (typeof type !== "string" && type.kind === "object") return { kind: "layout", of: type.of };
  return wrongForm(scope, value, "an instance of one class", "open an existential first");
}

/** r: {l: T, ...}  gives  r.l: T */
function get(scope: Scope, { args: [record], label }: Of<"get">): Type {
  const { type } = field(scope, record, label);
  if (label !== "elements") return type;
  return reject(error("not-a-value", "the elements lie in their record", { hint: `write ${showValue(record)}[i]` }));
}

/** r: {mutable l: T, ...}  and  v: T  give  r.l := v */
function set(scope: Scope, { args: [record, value], label }: Of<"set">): Result {
  const { type, mutable } = field(scope, record, label);
  if (mutable) expectType(scope, value, loaded(type));
  else scope.report("immutable-field", `${label} cannot be written`);
  return "void";
}

function field(scope: Scope, record: Value, label: string): Field {
  const type = nonNullType(scope, record);
  if (!isRecord(type)) return wrongForm(scope, record, "a record", "c2r views an object as its record");
  const found = fieldOf(scope, type, label);
  if (found) return found;
  const owner = scope.context.members.get(label)?.owner;
  const meant = owner === undefined ? nearest(label, labelsOf(scope, type)) : undefined;
  const hint = owner === undefined ? meant && `did you mean ${meant}?` : `it is a member of ${showClass(owner)}`;
  return reject(error("no-such-field", `${showType(type)} is not known to have ${label}`, { hint }));
}

/** The type of the elements of an array's record. */
export function elementType(scope: Scope, record: Value): Type {
  const { type } = field(scope, record, "elements");
  return typeof type !== "string" && type.kind === "array" ? type.element : wrongForm(scope, record, "an array");
}

/** r: {elements: array(T), ...}  and  0 <= i < length r  give  r[i]: T */
function element(scope: Scope, record: Value, index: Value): Type {
  const type = elementType(scope, record);
  if (!scope.checking) return type;
  expectType(scope, index, "I");
  if (scope.typeOf(index) === "I" && !scope.integers.provesIndex(scope.sumOf(index), scope.lengthOf(record))) {
    const [i, r] = [showValue(index), showValue(record)];
    scope.report("out-of-bounds", `${i} is not known to be an index of ${r}`, {
      expected: `0 <= ${i} < length ${r}`,
      hint: `test it first with 'if below int ${i}, n', where n is ${r}.length`,
    });
  }
  return type;
}

/** Arrays are invariant, so this rule is also the store check. */
function store(scope: Scope, { args: [record, index, value] }: Of<"store">): Result {
  expectType(scope, value, loaded(element(scope, record, index)));
  return "void";
}

function globalType({ context: { globals } }: Scope, label: string): Type {
  return typeOfDescriptor(globals.get(label) ?? reject(unknown("global", label, globals.keys())));
}

/** f: forall a << U. (T) -> R,  w << U  and  v: T[w/a]  give  call f[w](v): R[w/a] */
function call(scope: Scope, { args: [callee, ...args], classArgs }: Of<"call">): Result {
  const type = nonNullType(scope, callee);
  if (typeof type === "string" || type.kind !== "function") return wrongForm(scope, callee, "a function");
  return apply(scope, type, instantiation(scope, type.forall, classArgs), args);
}

function apply(scope: Scope, type: FunctionType, substitution: Substitution, args: readonly Value[]): Result {
  expectCount("arguments", type.parameters.length, args.length);
  if (scope.checking) {
    for (const [index, value] of args.entries()) {
      expectType(scope, value, substitute(at(type.parameters, index), substitution));
    }
  }
  return type.result ? substitute(type.result, substitution) : "void";
}

/** C has a vtable  gives  new C: C */
function allocated(scope: Scope, name: ClassName, asArray: boolean): Type {
  if (isArray(name) !== asArray) {
    reject(error("bad-allocation", `${showClass(name)} is made by ${asArray ? "new" : "newarray"}`));
  }
  if (!scope.context.instantiable.has(name)) reject(error("no-vtable", `${showClass(name)} has no vtable`));
  return { kind: "object", of: name };
}

/** 0 <= n  gives  newarray C, n: C, whose length is n */
function newArray(scope: Scope, { args: [length], class: name }: Of<"newarray">): Type {
  expectType(scope, length, "I");
  if (scope.checking && scope.typeOf(length) === "I" && !scope.integers.proves(constant(0), scope.sumOf(length))) {
    scope.report("maybe-negative", `the length ${showValue(length)} may be negative`);
  }
  return allocated(scope, name, true);
}
