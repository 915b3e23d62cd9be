// The syntax of Calc: 32-bit integers, booleans, variables and loops. A program is plain data.

export interface Calc {
  readonly language: "calc";
  readonly file: string;
  readonly body: readonly Statement[];
}

export type Statement = { readonly line: number } & (
  | { readonly kind: "let" | "assign"; readonly name: string; readonly value: Expression }
  | { readonly kind: "print"; readonly value: Expression }
  | { readonly kind: "while"; readonly test: Expression; readonly body: readonly Statement[] }
);

export type Expression =
  | { readonly kind: "number"; readonly value: number }
  | { readonly kind: "variable"; readonly name: string }
  | { readonly kind: "binary"; readonly operator: Operator; readonly left: Expression; readonly right: Expression };

/** From the loosest to the tightest. */
export const LEVELS = [
  ["<", "=="],
  ["+", "-"],
  ["*", "/", "%"],
] as const;

export type Operator = (typeof LEVELS)[number][number];

export function isComparison(operator: Operator): operator is "<" | "==" {
  return operator === "<" || operator === "==";
}
