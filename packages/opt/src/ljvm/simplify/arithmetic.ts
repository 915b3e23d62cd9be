// Arithmetic whose result is known without doing it.

import type { Operation, Value } from "@grail/ljvm";
import {
  type BinaryOperator,
  binaryFunction,
  binarySignature,
  convert,
  isNumeric,
  type Numeric,
  type NumericType,
  needsDivisor,
  negate,
  numericConstant,
} from "@grail/model";
import { numberIn } from "../analysis/values.ts";

/** The operand on the right that leaves an integer as it is. Floats have none to speak of, because of -0.0 and NaN. */
const IDENTITY: Readonly<Partial<Record<BinaryOperator, number>>> = {
  add: 0,
  sub: 0,
  mul: 1,
  div: 1,
  shl: 0,
  shr: 0,
  ushr: 0,
  and: -1,
  or: 0,
  xor: 0,
};
const COMMUTATIVE: readonly BinaryOperator[] = ["add", "mul", "and", "or", "xor"];

/** The value of an operation on numbers, if its operands settle it. */
export function evaluate(operation: Operation): Value | undefined {
  if (operation.kind === "binary") return evaluateBinary(operation);
  if (operation.kind !== "negate" && operation.kind !== "convert") return undefined;
  const operand = numberIn(operation.args[0]);
  if (operand === undefined) return undefined;
  if (operation.kind === "negate") return constant(operation.type, negate(operation.type, operand));
  return constant(isNumeric(operation.to) ? operation.to : "I", convert(operation.to, operand));
}

function evaluateBinary({
  operator,
  type,
  args: [left, right],
}: Extract<Operation, { kind: "binary" }>): Value | undefined {
  const [a, b] = [numberIn(left), numberIn(right)];
  if (a !== undefined && b !== undefined) {
    if (needsDivisor(operator, type) && Number(b) === 0) return undefined;
    return constant(binarySignature(operator, type)?.result ?? type, binaryFunction(operator, type)(a, b));
  }
  if (type !== "I" && type !== "J") return undefined;
  if (b !== undefined && Number(b) === IDENTITY[operator]) return left;
  if (a !== undefined && Number(a) === IDENTITY[operator] && COMMUTATIVE.includes(operator)) return right;
  const absorbs =
    (operator === "mul" || operator === "and") && [a, b].some((each) => each !== undefined && Number(each) === 0);
  return absorbs ? numericConstant(type, 0) : undefined;
}

/** A NaN is left for the machine to make, since a constant has no say in its bits. */
function constant(type: NumericType, value: Numeric): Value | undefined {
  return Number.isNaN(value) ? undefined : numericConstant(type, value);
}

/** A cheaper form of the operation, or one with its constant on the right, so that equal sums look alike. */
export function normalised<Node extends Operation>(operation: Node): Node {
  if (operation.kind !== "binary") return operation;
  const [left, right] = operation.args;
  const reciprocal = operation.operator === "div" ? exactReciprocal(operation.type, numberIn(right)) : undefined;
  if (reciprocal) return { ...operation, operator: "mul", args: [left, reciprocal] };
  const isBackward =
    COMMUTATIVE.includes(operation.operator) && numberIn(left) !== undefined && numberIn(right) === undefined;
  return isBackward ? { ...operation, args: [right, left] } : operation;
}

/** Dividing a float by a power of two gives the very bits of multiplying it by the reciprocal. */
function exactReciprocal(type: NumericType, divisor: Numeric | undefined): Value | undefined {
  if ((type !== "F" && type !== "D") || typeof divisor !== "number") return undefined;
  const exponent = Math.round(Math.log2(Math.abs(divisor)));
  return Math.abs(exponent) <= 126 && 2 ** exponent === Math.abs(divisor)
    ? numericConstant(type, 1 / divisor)
    : undefined;
}
