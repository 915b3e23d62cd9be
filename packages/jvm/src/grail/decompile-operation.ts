// Parses one primitive operation: a run of instructions that push its operands, and one that consumes them.

import type { Instruction } from "@grail/classfile";
import { at } from "@grail/core";
import {
  type Constant,
  isNarrow,
  jvmOperator,
  OPERATORS,
  type Operation,
  type Value,
  type Variable,
} from "@grail/grail";
import {
  type ClassName,
  type Descriptor,
  descriptorOf,
  elementOf,
  isArray,
  isReference,
  type Loadable,
  OBJECT,
  signatureOf,
} from "@grail/model";
import type { Bytecode } from "./bytecode.ts";

export interface Operands {
  readonly values: readonly Value[];
  /** The class of the `new` that came before them. */
  readonly allocated?: ClassName;
}

/** Narrowings are passed over. Compiling again shows whether they were where they belong. */
export function readOperands(input: Bytecode): Operands {
  const allocated = readAllocation(input);
  const values: Value[] = [];
  for (; ; input.advance()) {
    const next = input.peek();
    if (next.kind === "load") values.push(input.variable(next.slot).name);
    else if (next.kind === "constant") values.push(literalOf(input, next.constant));
    else if (next.kind === "null") values.push({ kind: "null", type: descriptorOf(OBJECT) });
    else if (next.kind === "binary" && next.operator === "and") values.pop();
    else if (next.kind !== "convert" || !isNarrow(next.to)) return { values, allocated };
  }
}

function readAllocation(input: Bytecode): ClassName | undefined {
  const first = input.peek();
  if (first.kind !== "new") return undefined;
  input.advance();
  if (input.peek().kind !== "shuffle") input.refuse("a new is not followed by dup");
  input.advance();
  return first.class;
}

function literalOf(input: Bytecode, constant: Loadable): Constant {
  if (constant.kind === "int" || constant.kind === "string") return constant;
  if (constant.kind === "float" && Number.isFinite(Number(constant.value))) return constant;
  return input.refuse("Grail has no literal for this constant");
}

/**
 * The operands, which must be as many as `types`. Bytecode's null has no type, but since Grail's types match exactly,
 * the place where it is used gives it one.
 */
export function take(
  input: Bytecode,
  { values, allocated }: Operands,
  types: readonly (Descriptor | undefined)[],
): Value[] {
  if (allocated !== undefined) input.refuse("a new is not followed by its constructor");
  if (values.length !== types.length) {
    input.refuse(`this instruction needs ${types.length} variables or literals before it, and has ${values.length}`);
  }
  return values.map((value, index) => {
    const type = types[index];
    const isNull = typeof value !== "string" && value.kind === "null";
    return isNull && type !== undefined && isReference(type) ? { kind: "null", type } : value;
  });
}

export function readOperation(input: Bytecode, operands: Operands): Operation {
  const operation = operationOf(input, input.peek(), operands) ?? input.refuse("Grail has no such operation");
  input.advance();
  return operation;
}

function operationOf(input: Bytecode, instruction: Instruction, operands: Operands): Operation | undefined {
  const one = (type?: Descriptor): [Value] => [at(take(input, operands, [type]), 0)];
  const two = (type?: Descriptor): [Value, Value] => {
    const values = take(input, operands, [undefined, type]);
    return [at(values, 0), at(values, 1)];
  };
  const onVariable = <Rest extends Value[]>([first, ...rest]: [Value, ...Rest]): [Variable, ...Rest] => [
    subject(input, first),
    ...rest,
  ];
  switch (instruction.kind) {
    case "binary": {
      const operator = OPERATORS.find((each) => jvmOperator(each) === instruction.operator);
      return operator && { kind: "binary", operator, args: two() };
    }
    case "convert":
      return instruction.to === "F" ? { kind: "itof", args: one() } : { kind: "ftoi", args: one() };
    case "invoke":
      return isArray(instruction.method.owner) ? undefined : invocationOf(input, instruction, operands);
    case "getfield":
      return { kind: "getfield", field: instruction.field, args: onVariable(one()) };
    case "putfield":
      return { kind: "putfield", field: instruction.field, args: onVariable(two(instruction.field.descriptor)) };
    case "getstatic":
      take(input, operands, []);
      return { kind: "getstatic", field: instruction.field, args: [] };
    case "putstatic":
      return { kind: "putstatic", field: instruction.field, args: one(instruction.field.descriptor) };
    case "checkcast":
    case "instanceof":
      return { kind: instruction.kind, type: descriptorOf(instruction.class), args: onVariable(one()) };
    case "newarray":
      return { kind: "empty", element: elementOf(instruction.type), args: one() };
    case "arraylength":
      return { kind: "length", args: onVariable(one()) };
    case "arrayload":
      return { kind: "get", args: onVariable(two()) };
    case "arraystore": {
      const array = subject(input, operands.values[0]);
      const type = input.types.get(array) ?? "";
      const values = take(input, operands, [type, "I", isArray(type) ? elementOf(type) : undefined]);
      return { kind: "set", args: [array, at(values, 1), at(values, 2)] };
    }
    default:
      return undefined;
  }
}

function invocationOf(
  input: Bytecode,
  { dispatch, method }: Instruction & { kind: "invoke" },
  operands: Operands,
): Operation {
  const { parameters } = signatureOf(method.descriptor);
  if (method.name === "<init>" && operands.allocated === method.owner) {
    return { kind: "new", method, args: take(input, { values: operands.values }, parameters) };
  }
  if (dispatch === "static") return { kind: "invokestatic", method, args: take(input, operands, parameters) };
  const [receiver, ...rest] = take(input, operands, [undefined, ...parameters]);
  return { kind: `invoke${dispatch}`, method, args: [subject(input, receiver), ...rest] };
}

function subject(input: Bytecode, value: Value | undefined): Variable {
  return typeof value === "string" ? value : input.refuse("this instruction's first operand is not a variable");
}
