// Numbers as plain data. Longs and floats are kept as text, because JSON numbers lose bits, NaN and the sign of zero.

import type { NumericType } from "./descriptors.ts";

/** A NaN other than the standard one is `NaN#` and its bits, in unsigned decimal. */
export type NumericConstant =
  | { readonly kind: "int"; readonly value: number }
  | { readonly kind: "long"; readonly value: string }
  | { readonly kind: "float"; readonly value: string }
  | { readonly kind: "double"; readonly value: string };

export const NUMERIC_TYPES = { int: "I", long: "J", float: "F", double: "D" } as const;

export function numericTypeOf(constant: NumericConstant): NumericType {
  return NUMERIC_TYPES[constant.kind];
}
