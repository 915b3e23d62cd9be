// Prints Calc. Each line says what it shows and where that came from, which ties it to the explorer's other panes.

import type { Line, Listing, PrintOptions } from "grail-toolkit/core";
import type { Calc, Expression, Statement } from "./syntax.ts";

export function print({ file, body }: Calc, { only }: PrintOptions = {}): Listing {
  const owner = { method: "Calc.main", file };
  if (only?.(owner) === false) return [];
  return body.flatMap((each) => linesOf(each, "")).map((line) => ({ ...line, owner }));
}

function linesOf(node: Statement, indent: string): Line[] {
  const line = (text: string): Line => ({ text: indent + text, node, origin: { line: node.line } });
  switch (node.kind) {
    case "let":
      return [line(`let ${node.name} = ${show(node.value)};`)];
    case "assign":
      return [line(`${node.name} = ${show(node.value)};`)];
    case "print":
      return [line(`print ${show(node.value)};`)];
    case "while": {
      const body = node.body.flatMap((each) => linesOf(each, `${indent}  `));
      return [line(`while ${show(node.test)} {`), ...body, { text: `${indent}}` }];
    }
  }
}

function show(node: Expression): string {
  const operand = (each: Expression): string => (each.kind === "binary" ? `(${show(each)})` : show(each));
  switch (node.kind) {
    case "number":
      return String(node.value);
    case "variable":
      return node.name;
    case "binary":
      return `${operand(node.left)} ${node.operator} ${operand(node.right)}`;
  }
}
