// Parses a method's bytecode as Grail: the top of the method, then each fun, as vals followed by a result.

import { type ClassFile, type Code, codeOf, type Member } from "@grail/classfile";
import { at } from "@grail/core";
import {
  type Binding,
  type Block,
  type Call,
  type Conditional,
  type Located,
  type Method,
  type Operation,
  type PrimitiveResult,
  typeOfOperation,
  typeOfValue,
} from "@grail/grail";
import { type Descriptor, is, signatureOf } from "@grail/model";
import { Bytecode } from "./bytecode.ts";
import { type Operands, readOperands, readOperation, take } from "./decompile-operation.ts";
import { readFuns } from "./metadata.ts";
import { notGrail } from "./not-grail.ts";

interface Scope {
  readonly input: Bytecode;
  readonly returns: Descriptor;
  /** The call that a jump to each fun's offset stands for. */
  readonly calls: ReadonlyMap<number, Call>;
}

type Step = { readonly binding: Binding } | { readonly result: PrimitiveResult };

/** Nothing, if the method has no code. */
export function decompileCode(classFile: ClassFile, method: Member): Pick<Method, "parameters" | "body"> | undefined {
  const code = codeOf(classFile, method);
  if (!code) return undefined;
  const described = readFuns(code.attributes);
  if (code.handlers.length > 0) notGrail("it catches exceptions");
  const input = new Bytecode(classFile, method, code);
  const headers = described.map(({ name, slots }) => ({ name, parameters: slots.map((slot) => input.variable(slot)) }));
  const starts = funStarts(code, headers.length);
  const calls = headers.map(
    ({ name, parameters }): Call => ({ kind: "call", fun: name, args: parameters.map((each) => each.name) }),
  );
  const { parameters, result } = signatureOf(method.descriptor);
  const scope = { input, returns: result, calls: new Map(starts.map((start, index) => [start, at(calls, index)])) };

  const top = readBlock(scope);
  const funs = headers.map((header, index) => {
    if (input.offset !== starts[index]) input.refuse(`the fun ${header.name} does not start where its calls lead`);
    return { ...header, ...readBlock(scope) };
  });
  if (input.offset < code.length) input.refuse("there is code that belongs to no fun");
  const first = is("static", method) ? 0 : 1;
  return { parameters: parameters.map((_, index) => input.variable(first + index).name), body: { ...top, funs } };
}

/** Every fun is called, and only a call is a `goto`, so the code itself says where the funs are. */
function funStarts({ instructions }: Code, claimed: number): number[] {
  const targets = new Set(
    instructions.flatMap(({ instruction }) => (instruction.kind === "goto" ? instruction.target : [])),
  );
  if (targets.size !== claimed) {
    notGrail("its metadata and its jumps disagree on the number of funs", {
      expected: String(targets.size),
      found: String(claimed),
    });
  }
  return [...targets].sort((a, b) => a - b);
}

function readBlock(scope: Scope): Block {
  const { input } = scope;
  const bindings: Binding[] = [];
  for (;;) {
    const located = input.located();
    const operands = readOperands(input);
    if (atTest(input)) return { bindings, result: { ...readConditional(scope, operands), ...located } };
    const step = readStep(scope, operands, located);
    if ("result" in step) return { bindings, result: step.result };
    bindings.push(step.binding);
  }
}

function atTest(input: Bytecode): boolean {
  const next = input.peek();
  return next.kind === "if" || (next.kind === "binary" && next.operator.startsWith("cmp"));
}

/** The second arm follows the test, and the first follows the second with nothing between. */
function readConditional(scope: Scope, operands: Operands): Conditional {
  const { input } = scope;
  const typed = operands.values.find((value) => typeof value === "string" || value.kind !== "null");
  const type = typed === undefined ? undefined : typeOfValue(typed, input.types);
  const values = take(input, operands, [type, type]);
  if (input.peek().kind === "binary") input.advance();
  const branch = input.peek();
  if (branch.kind !== "if") return input.refuse("floats are compared only by an if");
  input.advance();
  const ifFalse = readArm(scope);
  if (input.offset !== branch.target) input.refuse("an if jumps to somewhere other than its first arm");
  return { kind: "if", test: branch.test, args: [at(values, 0), at(values, 1)], ifTrue: readArm(scope), ifFalse };
}

function readArm(scope: Scope): PrimitiveResult {
  const { input } = scope;
  const located = input.located();
  const step = readStep(scope, readOperands(input), located);
  return "result" in step ? step.result : input.refuse("an arm of an if does more than one thing");
}

function readStep(scope: Scope, operands: Operands, located: Located): Step {
  const { input } = scope;
  const next = input.peek();
  if (next.kind === "goto" || (next.kind === "return" && next.type === "V")) {
    take(input, operands, []);
    input.advance();
    const call = next.kind === "goto" ? scope.calls.get(next.target) : undefined;
    return { result: { ...(call ?? { kind: "unit", args: [] }), ...located } };
  }
  if (next.kind !== "store" && next.kind !== "return")
    return readDestination(scope, readOperation(input, operands), located);
  const type = next.kind === "store" ? input.variable(next.slot).type : scope.returns;
  return readDestination(scope, { kind: "value", args: [at(take(input, operands, [type]), 0)] }, located);
}

/**
 * What follows an operation says whether it is a val or a result. `val () = p in ()` and `in p` have the same code,
 * so only their lines tell them apart.
 */
function readDestination({ input }: Scope, operation: Operation, located: Located): Step {
  const next = input.peek();
  const yields = typeOfOperation(operation, input.types) !== "V";
  const onSameLine = input.located().origin?.line === located.origin?.line;
  if (next.kind === "return" && (yields || (next.type === "V" && onSameLine))) {
    input.advance();
    return { result: { ...operation, ...located } };
  }
  if (!yields) return { binding: { ...operation, ...located } };
  if (next.kind !== "store") return input.refuse("an operation's value is neither stored nor returned");
  input.advance();
  return { binding: { name: input.variable(next.slot).name, ...operation, ...located } };
}
