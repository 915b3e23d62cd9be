// Calc's checker. A variable is declared once, keeps its type, and lasts to the end of its block.

import { type Diagnostic, error } from "grail-toolkit/core";
import { type Calc, type Expression, isComparison, type Statement } from "./syntax.ts";

export type Type = "int" | "boolean";

/** The type is undefined where there has been an error already. */
type Scope = Map<string, Type | undefined>;

export function check({ body }: Calc): Diagnostic[] {
  const errors: Diagnostic[] = [];

  function block(statements: readonly Statement[], outer: Scope): void {
    const scope = new Map(outer);
    for (const node of statements) statement(node, scope);
  }

  function statement(node: Statement, scope: Scope): void {
    switch (node.kind) {
      case "let":
        if (scope.has(node.name)) errors.push(error("redeclared", `${node.name} is declared already`, { node }));
        scope.set(node.name, typeOf(node.value, scope));
        break;
      case "assign":
        expect(variable(node, scope), node.value, scope);
        break;
      case "print":
        typeOf(node.value, scope);
        break;
      case "while":
        expect("boolean", node.test, scope);
        block(node.body, scope);
        break;
    }
  }

  function typeOf(node: Expression, scope: Scope): Type | undefined {
    switch (node.kind) {
      case "number":
        if (node.value !== (node.value | 0)) errors.push(error("too-large", "this does not fit in 32 bits", { node }));
        return "int";
      case "variable":
        return variable(node, scope);
      case "binary":
        expect("int", node.left, scope);
        expect("int", node.right, scope);
        return isComparison(node.operator) ? "boolean" : "int";
    }
  }

  function variable(node: { readonly name: string }, scope: Scope): Type | undefined {
    if (!scope.has(node.name)) errors.push(error("unbound", `there is no variable ${node.name}`, { node }));
    return scope.get(node.name);
  }

  function expect(expected: Type | undefined, node: Expression, scope: Scope): void {
    const found = typeOf(node, scope);
    if (expected && found && found !== expected)
      errors.push(error("mismatch", "this has the wrong type", { node, expected, found }));
  }

  block(body, new Map());
  return errors;
}
