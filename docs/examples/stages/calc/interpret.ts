// What a Calc program means. `grail diff` holds every later stage to this.

import type { Ending, Host, PassContext, RunOptions } from "grail-toolkit";
import { required } from "grail-toolkit/core";
import type { Calc, Expression, Operator, Statement } from "./syntax.ts";

type Value = number | boolean;

const OPERATORS: Readonly<Record<Operator, (left: number, right: number) => Value>> = {
  "<": (left, right) => left < right,
  "==": (left, right) => left === right,
  "+": (left, right) => (left + right) | 0,
  "-": (left, right) => (left - right) | 0,
  "*": Math.imul,
  "/": (left, right) => (left / right) | 0,
  "%": (left, right) => (left % right) | 0,
};

class OutOfFuel extends Error {}
class DivisionByZero extends Error {}

export function interpret({ body }: Calc, _: PassContext, host: Host, { fuel = Infinity }: RunOptions): Ending {
  const variables = new Map<string, Value>();
  const say = (stream: "stdout" | "stderr", text: string): void =>
    host.write(stream, new TextEncoder().encode(`${text}\n`));
  let steps = 0;

  function execute(statements: readonly Statement[]): void {
    for (const node of statements) {
      if (node.kind === "while") while (evaluate(node.test)) execute(node.body);
      else if (node.kind === "print") say("stdout", String(evaluate(node.value)));
      else variables.set(node.name, evaluate(node.value));
    }
  }

  function evaluate(node: Expression): Value {
    if (++steps > fuel) throw new OutOfFuel();
    if (node.kind === "number") return node.value;
    if (node.kind === "variable") return required(variables.get(node.name), node.name);
    const [left, right] = [Number(evaluate(node.left)), Number(evaluate(node.right))];
    if (right === 0 && (node.operator === "/" || node.operator === "%")) throw new DivisionByZero();
    return OPERATORS[node.operator](left, right);
  }

  try {
    execute(body);
    return { kind: "exited", status: 0, steps };
  } catch (thrown) {
    if (thrown instanceof OutOfFuel) return { kind: "out-of-fuel", steps };
    if (!(thrown instanceof DivisionByZero)) throw thrown;
    // A program dies as it would on the JVM, so that the later stages can be seen to agree.
    say("stderr", 'Exception in thread "main" java.lang.ArithmeticException: / by zero');
    return { kind: "exited", status: 1, steps };
  }
}
