// Calc to λJVM. λJVM binds each variable once, so an assignment makes a new one, and a loop takes them as parameters.

import { required } from "grail-toolkit/core";
import { BlockBuilder, jumpTo, type Program as Ljvm, programOf, type Value } from "grail-toolkit/ljvm";
import { Access, intConstant, OBJECT } from "grail-toolkit/model";
import type { Type } from "./check.ts";
import { type Calc, type Expression, isComparison, type Statement } from "./syntax.ts";

/** A boolean is the int 0 or 1, and its type only decides how it is printed. */
interface Typed {
  readonly value: Value;
  readonly type: Type;
}

/** What stands for each of Calc's variables at this point. */
type Scope = Map<string, Typed>;

const ARITHMETIC = { "+": "add", "-": "sub", "*": "mul", "/": "div", "%": "rem" } as const;
const TESTS = { "<": "lt", "==": "eq" } as const;
const [FALSE, TRUE] = [intConstant(0), intConstant(1)];
const OUT = { owner: "java/lang/System", name: "out", descriptor: "Ljava/io/PrintStream;" };

export function lower({ file, body }: Calc): Ljvm {
  const code = new BlockBuilder();
  code.begin(code.label("entry"), [code.parameter("args", "[Ljava/lang/String;")]);
  const scope: Scope = new Map();
  for (const node of body) statement(code, node, scope);
  code.end({ kind: "return", args: [] });
  const access = Access.public | Access.static;
  const methods = [{ access, name: "main", descriptor: "([Ljava/lang/String;)V", blocks: code.blocks }];
  return programOf([
    { access: Access.public, name: "Calc", superclass: OBJECT, interfaces: [], fields: [], methods, source: file },
  ]);
}

function statement(code: BlockBuilder, node: Statement, scope: Scope): void {
  code.origin = { line: node.line };
  if (node.kind === "while") loop(code, node, scope);
  else if (node.kind === "print") println(code, expression(code, node.value, scope));
  else scope.set(node.name, expression(code, node.value, scope));
}

function loop(code: BlockBuilder, { test, body }: Statement & { readonly kind: "while" }, scope: Scope): void {
  const [head, turn, exit] = [code.label("head"), code.label("turn"), code.label("exit")];
  const names = [...scope.keys()];
  const valuesIn = (here: Scope): Value[] => names.map((name) => required(here.get(name), name).value);
  code.jump(head, valuesIn(scope));
  const parameters = [...scope].map(([name, { type }]) => {
    const parameter = code.parameter(name, "I");
    scope.set(name, { value: parameter.name, type });
    return parameter;
  });
  code.begin(head, parameters);
  const { value } = expression(code, test, scope);
  code.end({ kind: "if", test: "ne", type: "I", args: [value, FALSE], ifTrue: jumpTo(turn), ifFalse: jumpTo(exit) });
  code.begin(turn);
  const inner = new Map(scope);
  for (const node of body) statement(code, node, inner);
  code.jump(head, valuesIn(inner));
  code.begin(exit);
}

function println(code: BlockBuilder, { value, type }: Typed): void {
  const out = code.bind("out", { kind: "getstatic", field: OUT, args: [] });
  const method = { owner: "java/io/PrintStream", name: "println", descriptor: type === "int" ? "(I)V" : "(Z)V" };
  code.add({ kind: "invoke", dispatch: "virtual", method, args: [out, value] });
}

function expression(code: BlockBuilder, node: Expression, scope: Scope): Typed {
  if (node.kind === "number") return { value: intConstant(node.value), type: "int" };
  if (node.kind === "variable") return required(scope.get(node.name), node.name);
  const args = [expression(code, node.left, scope).value, expression(code, node.right, scope).value] as const;
  if (!isComparison(node.operator)) {
    const operator = ARITHMETIC[node.operator];
    return { value: code.bind("t", { kind: "binary", operator, type: "I", args }), type: "int" };
  }
  const [join, result] = [code.label("join"), code.parameter("holds", "I")];
  const [ifTrue, ifFalse] = [jumpTo(join, [TRUE]), jumpTo(join, [FALSE])];
  code.end({ kind: "if", test: TESTS[node.operator], type: "I", args, ifTrue, ifFalse });
  code.begin(join, [result]);
  return { value: result.name, type: "boolean" };
}
