// Reads Calc's text by recursive descent, noting where each node was written so that the checker can point at it.

import { at, attempt, error, type Outcome, type Parsed, reject, type Source, type Span } from "grail-toolkit/core";
import { type Calc, type Expression, LEVELS, type Statement } from "./syntax.ts";

interface Token {
  readonly text: string;
  readonly span: Span;
}

const NAME = /^(?!(?:let|print|while)$)[a-z]\w*$/i;

export function parse(source: Source): Outcome<Parsed<Calc>> {
  const tokens = tokensOf(source);
  const spans = new Map<object, Span>();
  let position = 0;

  const peek = (): Token => at(tokens, position);
  const next = (): Token => at(tokens, position++);
  const fail = (expected: string): never => reject(error("syntax", `expected ${expected}`, { span: peek().span }));
  const take = (text: string): Token => (peek().text === text ? next() : fail(`'${text}'`));

  function located<Node extends object>({ span }: Token, node: Node): Node {
    spans.set(node, span);
    return node;
  }

  function statementsUntil(end: string): Statement[] {
    const body: Statement[] = [];
    while (peek().text !== end) body.push(located(peek(), statement(peek().span.line)));
    next();
    return body;
  }

  function statement(line: number): Statement {
    const keyword = ["let", "print", "while"].includes(peek().text) ? next().text : undefined;
    if (keyword === "print") return { kind: "print", value: expressionBefore(";"), line };
    if (keyword === "while") return { kind: "while", test: expressionBefore("{"), body: statementsUntil("}"), line };
    const name = NAME.test(peek().text) ? next().text : fail(keyword ? "a name" : "a statement");
    take("=");
    return { kind: keyword ? "let" : "assign", name, value: expressionBefore(";"), line };
  }

  function expressionBefore(end: string): Expression {
    const value = expression(0);
    take(end);
    return value;
  }

  function expression(level: number): Expression {
    const operators = LEVELS[level];
    if (!operators) return atom();
    for (let left = expression(level + 1); ; ) {
      const operator = operators.find((each) => each === peek().text);
      if (!operator) return left;
      left = located<Expression>(next(), { kind: "binary", operator, left, right: expression(level + 1) });
    }
  }

  function atom(): Expression {
    const { text } = peek();
    if (/^\d+$/.test(text)) return located(next(), { kind: "number", value: Number(text) });
    if (NAME.test(text)) return located(next(), { kind: "variable", name: text });
    if (text !== "(") fail("an expression");
    next();
    return expressionBefore(")");
  }

  const file = source.file.replace(/^.*[\\/]/, "");
  return attempt(() => ({ program: { language: "calc", file, body: statementsUntil("") }, spans }));
}

/** The last token is empty. */
function tokensOf({ file, text }: Source): Token[] {
  const lines = text.split("\n");
  const tokens = lines.flatMap((line, index) =>
    [...line.replace(/#.*/, "").matchAll(/\w+|==|\S/g)].map((match) => ({
      text: match[0],
      span: { file, line: index + 1, column: match.index + 1, length: match[0].length },
    })),
  );
  return [...tokens, { text: "", span: { file, line: lines.length, column: 1, length: 1 } }];
}
