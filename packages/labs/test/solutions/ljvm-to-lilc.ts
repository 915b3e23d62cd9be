// Translates a λJVM method to LILC: every check is written out, and dispatch is loads from a vtable.

import { at, required } from "grail-toolkit/core";
import { compares, isNull, LilcBuilder, type LjvmToLilc, type ObjectModel, todo } from "grail-toolkit/labs";
import {
  type ClassTerm,
  type Jump,
  nullable,
  subclassOf,
  type Type,
  typeOfDescriptor,
  type Value,
} from "grail-toolkit/lilc";
import * as Ljvm from "grail-toolkit/ljvm";
import { type ClassName, intConstant, is, needsDivisor, STRING, signatureOf } from "grail-toolkit/model";

interface Scope {
  readonly model: ObjectModel;
  readonly code: LilcBuilder;
  /** What each λJVM variable became. */
  readonly values: Map<Ljvm.Variable, Value>;
}

/** An object whose class has a name, and the same object seen as a record. */
interface Opened {
  readonly class: ClassTerm;
  readonly object: Value;
  readonly record: Value;
}

type Of<Kind> = Extract<Ljvm.Operation, { kind: Kind }>;

const NULL: Value = { kind: "null" };
const ZERO = intConstant(0);

const translateMethod: LjvmToLilc = (model, owner, method) => {
  const { blocks } = method;
  const scope: Scope = { model, code: new LilcBuilder(blocks.map(({ name }) => name)), values: new Map() };
  // In this order a variable's binding comes before its uses.
  for (const node of Ljvm.flowGraph(blocks).order) {
    const block = at(blocks, node);
    const parameters = block.parameters.map(({ name, type }, index) => {
      const isThis = node === 0 && index === 0 && !is("static", method);
      const parameter = scope.code.parameter(name, isThis ? subclassOf(owner.name) : translateType(type));
      scope.values.set(name, parameter.name);
      return parameter;
    });
    scope.code.start(block.name, { parameters });
    for (const binding of block.body) {
      const value = translateOperation(scope, binding, binding.name ?? "unused");
      if (binding.name !== undefined) scope.values.set(binding.name, required(value, binding.name));
    }
    translateTail(scope, block.tail);
  }
  return scope.code.blocks();
};

export default translateMethod;

function translateType(type: Ljvm.Type): Type {
  if (typeof type === "string") return typeOfDescriptor(type);
  return type.kind === "uninitialised" ? subclassOf(type.class) : todo(`${type.kind} types`);
}

function translateValue({ code, values }: Scope, value: Ljvm.Value): Value {
  if (typeof value === "string") return required(values.get(value), value);
  if (value.kind === "string") return pack(code, value, STRING, STRING);
  if (value.kind !== "null") return value;
  return code.bind("none", { kind: "copy", type: typeOfDescriptor(value.type ?? "Ljava/lang/Object;"), args: [NULL] });
}

function translateTail(scope: Scope, tail: Ljvm.Tail): void {
  const value = (each: Ljvm.Value): Value => translateValue(scope, each);
  const jump = ({ target, args }: Ljvm.Jump): Jump => ({ target, args: args.map(value) });
  if (tail.kind === "jump") scope.code.end({ kind: "jump", jump: jump(tail.jump) });
  else if (tail.kind === "return")
    scope.code.end({ kind: "return", args: tail.args.length === 0 ? [] : [value(tail.args[0])] });
  else if (tail.kind === "if") {
    const test = compares(tail.test, tail.type, value(tail.args[0]), value(tail.args[1]));
    scope.code.end(test({ ifTrue: jump(tail.ifTrue), ifFalse: jump(tail.ifFalse) }));
  } else todo(tail.kind);
}

function translateOperation(scope: Scope, operation: Ljvm.Operation, hint: string): Value | undefined {
  const { model, code } = scope;
  const args = operation.args.map((value) => translateValue(scope, value));
  const arg = (index: number): Value => at(args, index);
  switch (operation.kind) {
    case "copy":
      return arg(0);
    case "binary": {
      const { operator, type } = operation;
      if (needsDivisor(operator, type)) {
        code.leaveIf(compares("eq", type, arg(1), ZERO), true, model.failure(code, "divisionByZero"), "nonzero");
      }
      return code.bind(hint, { kind: "binary", operator, type, args: [arg(0), arg(1)] });
    }
    case "convert":
      return code.bind(hint, { kind: "convert", from: operation.from, to: operation.to, args: [arg(0)] });
    case "getstatic":
      return code.bind(hint, { kind: "getglobal", label: model.labelOf(operation.field), args: [] });
    case "putstatic":
      code.perform({ kind: "setglobal", label: model.labelOf(operation.field), args: [arg(0)] });
      return undefined;
    case "new":
      return pack(
        code,
        code.bind(hint, { kind: "new", class: operation.class, args: [] }),
        operation.class,
        operation.class,
      );
    case "getfield":
      return get(code, openChecked(scope, arg(0)).record, model.labelOf(operation.field));
    case "putfield":
      code.perform({
        kind: "set",
        label: model.labelOf(operation.field),
        args: [openChecked(scope, arg(0)).record, arg(1)],
      });
      return undefined;
    case "invoke":
      return invoke(scope, operation, args, hint);
    case "newarray": {
      code.leaveIf(compares("lt", "I", arg(0), ZERO), true, model.failure(code, "negativeSize", arg(0)), "sized");
      const array = code.bind(hint, { kind: "newarray", class: operation.type, args: [arg(0)] });
      return pack(code, array, operation.type, operation.type);
    }
    case "length":
      return get(code, openChecked(scope, arg(0)).record, "length");
    case "load":
      return code.bind(hint, { kind: "load", args: [boundsChecked(scope, arg(0), arg(1)).record, arg(1)] });
    case "store": {
      const array = boundsChecked(scope, arg(0), arg(1));
      const stored = operation.element === "L" ? storeChecked(scope, array, arg(2)) : arg(2);
      code.perform({ kind: "store", args: [array.record, arg(1), stored] });
      return undefined;
    }
    case "checkcast":
      return checkCast(scope, arg(0), operation.class, hint);
    case "instanceof":
      return instanceOf(scope, arg(0), operation.class, hint);
    default:
      return todo(operation.kind);
  }
}

function invoke(scope: Scope, call: Of<"invoke">, args: readonly Value[], hint: string): Value | undefined {
  const operation = { kind: "call", args: calleeAndArguments(scope, call, args) } as const;
  if (signatureOf(call.method.descriptor).result !== "V") return scope.code.bind(hint, operation);
  scope.code.perform(operation);
  return undefined;
}

function calleeAndArguments(
  scope: Scope,
  { dispatch, method }: Of<"invoke">,
  args: readonly Value[],
): [Value, ...Value[]] {
  const { model, code } = scope;
  if (dispatch === "static") return [model.functionOf(method), ...args];
  const receiver = openChecked(scope, at(args, 0));
  const self = pack(code, receiver.object, receiver.class, receiver.class);
  const slot = dispatch === "special" ? undefined : model.slotOf(method);
  if (!slot) return [model.functionOf(method), self, ...args.slice(1)];
  const vtable = get(code, receiver.record, "vtable");
  const table = slot.itable === undefined ? vtable : get(code, vtable, slot.itable);
  return [get(code, table, slot.label), self, ...args.slice(1)];
}

function boundsChecked(scope: Scope, array: Value, index: Value): Opened {
  const { model, code } = scope;
  const opened = openChecked(scope, array);
  const length = get(code, opened.record, "length");
  const outside = model.failure(code, "indexOutOfBounds", index, length);
  code.leaveIf(compares("below", "I", index, length), false, outside, "inside");
  return opened;
}

function storeChecked({ model, code }: Scope, array: Opened, value: Value): Value {
  const tag = get(code, get(code, array.record, "vtable"), "element");
  const classArgs = [{ kind: "element", of: array.class }] as const;
  return code.bind("checked", { kind: "call", classArgs, args: [model.storable, tag, value] });
}

/** The value must not be null. Leaves by `misfit`, or gives the value at the target's type. */
function narrow({ model, code }: Scope, value: Value, target: ClassName, misfit: Jump): Value {
  const opened = open(code, value);
  const args = [model.cast, { kind: "tag", class: target }, opened.object] as const;
  const found = code.bind("found", { kind: "call", classArgs: [target, opened.class], args });
  code.leaveIf(isNull(found), true, misfit, "fits");
  return found;
}

function checkCast(scope: Scope, value: Value, target: ClassName, hint: string): Value {
  const { model, code } = scope;
  const [done, result] = [code.label("cast"), code.parameter(hint, nullable(subclassOf(target)))];
  code.leaveIf(isNull(value), true, { target: done, args: [NULL] }, "object");
  const name = translateValue(scope, { kind: "string", value: target });
  code.jump(done, narrow(scope, value, target, model.failure(code, "classCast", value, name)));
  code.start(done, { parameters: [result] });
  return result.name;
}

function instanceOf(scope: Scope, value: Value, target: ClassName, hint: string): Value {
  const { code } = scope;
  const [done, result] = [code.label("tested"), code.parameter(hint, "I")];
  const no = { target: done, args: [ZERO] };
  code.leaveIf(isNull(value), true, no, "object");
  narrow(scope, value, target, no);
  code.jump(done, intConstant(1));
  code.start(done, { parameters: [result] });
  return result.name;
}

function openChecked({ model, code }: Scope, value: Value): Opened {
  code.leaveIf(isNull(value), true, model.failure(code, "nullPointer"), "nonnull");
  return open(code, value);
}

function open(code: LilcBuilder, value: Value): Opened {
  const variable = code.classVariable();
  const object = code.bind("object", { kind: "open", variable: variable.name, args: [value] });
  return { class: variable, object, record: code.bind("record", { kind: "c2r", args: [object] }) };
}

function pack(code: LilcBuilder, object: Value, witness: ClassTerm, bound: ClassTerm): Value {
  return code.bind("packed", { kind: "pack", witness, type: subclassOf(bound), args: [object] });
}

function get(code: LilcBuilder, record: Value, label: string): Value {
  return code.bind("part", { kind: "get", label, args: [record] });
}
