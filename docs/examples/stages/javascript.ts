// A target and an engine: Calc as JavaScript, and that run by Node.
//
//   grail build gcd.calc --plugin calc/plugin.ts --plugin javascript.ts --to js
//   grail run gcd.calc --plugin calc/plugin.ts --plugin javascript.ts --on node

import { defineEngine, defineTarget } from "grail-toolkit";
import { type Listing, textOf } from "grail-toolkit/core";
import { type Calc, type Expression, isComparison, type Statement } from "./calc/syntax.ts";

const PRELUDE = `function divisor(n) {
  if (n !== 0) return n;
  console.error('Exception in thread "main" java.lang.ArithmeticException: / by zero');
  process.exit(1);
}`;

function translate({ body }: Calc): Listing {
  return [...PRELUDE.split("\n"), ...body.flatMap(statement)].map((text) => ({ text }));
}

function statement(node: Statement): string[] {
  if (node.kind === "while")
    return [`while (${expression(node.test)}) {`, ...node.body.flatMap(statement).map((line) => `  ${line}`), "}"];
  if (node.kind === "print") return [`console.log(String(${expression(node.value)}));`];
  return [`${node.kind === "let" ? "let " : ""}$${node.name} = ${expression(node.value)};`];
}

function expression(node: Expression): string {
  if (node.kind === "number") return String(node.value);
  if (node.kind === "variable") return `$${node.name}`;
  const [left, operator, right] = [expression(node.left), node.operator, expression(node.right)];
  if (isComparison(operator)) return `${left} ${operator} ${right}`;
  if (operator === "*") return `Math.imul(${left}, ${right})`;
  return `(${left} ${operator} ${operator === "/" || operator === "%" ? `divisor(${right})` : right} | 0)`;
}

export const js = defineTarget<Calc>({ name: "js", from: "calc", print: translate });

export const node = defineEngine<Calc>({
  name: "node",
  from: "calc",
  command: (program, { save }) => ["node", save("program.cjs", textOf(translate(program)))],
});
