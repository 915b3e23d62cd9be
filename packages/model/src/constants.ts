// Constants as plain data, and the numbers that they stand for.

import type { MemberRef } from "./base/classes.ts";
import type { ClassName, Descriptor, MethodDescriptor, NumericType } from "./base/descriptors.ts";
import { NUMERIC_TYPES, type NumericConstant, numericTypeOf } from "./base/numbers.ts";

export interface StringConstant {
  readonly kind: "string";
  readonly value: string;
}

export type Literal = NumericConstant | StringConstant;

/** In the order of the class file's reference kinds, 1 to 9. */
export const HANDLE_KINDS = [
  "getfield",
  "getstatic",
  "putfield",
  "putstatic",
  "invokevirtual",
  "invokestatic",
  "invokespecial",
  "newinvokespecial",
  "invokeinterface",
] as const;

export interface MethodHandle {
  readonly kind: "methodHandle";
  readonly behaviour: (typeof HANDLE_KINDS)[number];
  readonly member: MemberRef;
  /** Whether the member's owner is an interface. */
  readonly onInterface?: boolean;
}

/** A call site or a constant that a bootstrap method supplies on first use. */
export interface Bootstrapped {
  readonly name: string;
  readonly descriptor: string;
  readonly bootstrap: MethodHandle;
  readonly arguments: readonly Loadable[];
}

/** Whatever `ldc` can load. */
export type Loadable =
  | Literal
  | MethodHandle
  | { readonly kind: "class"; readonly name: ClassName }
  | { readonly kind: "methodType"; readonly descriptor: MethodDescriptor }
  | ({ readonly kind: "dynamic" } & Bootstrapped);

/** A piece of an attribute: plain bytes in hexadecimal, or what a two-byte constant pool index there stands for. */
export type AttributePart =
  | Loadable
  | { readonly kind: "bytes"; readonly hex: string }
  | { readonly kind: "utf8" | "module" | "package"; readonly value: string }
  | { readonly kind: "nameAndType"; readonly name: string; readonly descriptor: string };

/** Metadata that no pass interprets, such as annotations, in a form that outlives its constant pool. */
export interface Attribute {
  readonly name: string;
  readonly parts: readonly AttributePart[];
}

/** A number at run time: a `bigint` for a long, and a `number` for the rest. */
export type Numeric = number | bigint;

export function intConstant(value: number): NumericConstant & { readonly kind: "int" } {
  return { kind: "int", value: value | 0 };
}

export function numericConstant(type: NumericType, value: Numeric): NumericConstant {
  switch (type) {
    case "I":
      return intConstant(Number(value));
    case "J":
      return { kind: "long", value: String(BigInt.asIntN(64, BigInt(value))) };
    case "F":
      return { kind: "float", value: floatText(Math.fround(Number(value))) };
    case "D":
      return { kind: "double", value: doubleText(Number(value)) };
  }
}

export function numericValue({ kind, value }: NumericConstant): Numeric {
  return kind === "long" ? BigInt(value) : kind === "float" ? Math.fround(Number(value)) : Number(value);
}

const STANDARD_NAN = { F: 0x7fc0_0000n, D: 0x7ff8_0000_0000_0000n };

function floatFrom(type: "F" | "D", bits: bigint): number {
  const view = new DataView(new ArrayBuffer(8));
  view.setBigUint64(0, bits);
  return type === "F" ? view.getFloat32(4) : view.getFloat64(0);
}

/** The constant with these IEEE 754 bits. A NaN keeps them, since a JavaScript number may not. */
export function constantOfBits(type: "F" | "D", bits: bigint): NumericConstant {
  const value = floatFrom(type, bits);
  if (!Number.isNaN(value) || bits === STANDARD_NAN[type]) return numericConstant(type, value);
  return { kind: type === "F" ? "float" : "double", value: `NaN#${bits}` };
}

/** A constant's bits, as a signed number of its own width. */
export function bitsOf(constant: NumericConstant): bigint {
  if (constant.kind === "int" || constant.kind === "long") return BigInt(constant.value);
  const [type, width] = constant.kind === "float" ? (["F", 32] as const) : (["D", 64] as const);
  const [number, given] = constant.value.split("#");
  if (number === "NaN") return BigInt.asIntN(width, BigInt(given ?? STANDARD_NAN[type]));
  const view = new DataView(new ArrayBuffer(8));
  if (type === "F") view.setFloat32(4, Number(number));
  else view.setFloat64(0, Number(number));
  return BigInt.asIntN(width, view.getBigInt64(0));
}

/** Whether the text is `NaN#` and the bits of a NaN of this type, other than the standard one. */
export function isOddNaN(type: "F" | "D", text: string): boolean {
  const bits = /^NaN#(\d{1,20})$/.exec(text)?.[1];
  return (
    bits !== undefined && constantOfBits(type, BigInt.asUintN(type === "F" ? 32 : 64, BigInt(bits))).value === text
  );
}

export function isNumericConstant(constant: { readonly kind: string }): constant is NumericConstant {
  return Object.hasOwn(NUMERIC_TYPES, constant.kind);
}

export function typeOfLoadable(constant: Loadable): Descriptor {
  switch (constant.kind) {
    case "string":
      return "Ljava/lang/String;";
    case "class":
      return "Ljava/lang/Class;";
    case "methodType":
      return "Ljava/lang/invoke/MethodType;";
    case "methodHandle":
      return "Ljava/lang/invoke/MethodHandle;";
    case "dynamic":
      return constant.descriptor;
    default:
      return numericTypeOf(constant);
  }
}

/** The shortest text that reads back as this double, and never as an integer. */
function doubleText(value: number): string {
  if (Object.is(value, -0)) return "-0.0";
  return String(value)
    .replace(/^(-?\d+)(e|$)/, "$1.0$2")
    .replace("e+", "e");
}

function floatText(value: number): string {
  for (let digits = 1; digits <= 9 && value !== 0; digits++) {
    const shorter = Number(value.toPrecision(digits));
    if (Math.fround(shorter) === value) return doubleText(shorter);
  }
  return doubleText(value);
}
