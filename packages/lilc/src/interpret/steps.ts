// Turns a block into a chain of steps, the first time that it is entered.

import { at } from "@grail/core";
import { stuck } from "@grail/machine";
import { holds, isNumeric } from "@grail/model";
import type { Binding, Jump, Tail, Throwing } from "../syntax.ts";
import type { Action, Code, Landing, Step } from "./code.ts";
import type { Continuation, Machine, Resume } from "./machine.ts";
import { computation } from "./operations.ts";
import { AS_NUMERIC, asInt, asObject, asReference, asTag, unexpected, type Word } from "./values.ts";

export function firstStep(machine: Machine, code: Code, landing: Landing): Step {
  const { block } = landing;
  machine.onBlock?.(at(code.func.blocks, block));
  const { body, tail } = at(code.func.blocks, block);
  const last: Step = { run: transfer(machine, code, tail), node: tail, block };
  landing.first = body.reduceRight((next, node): Step => ({ run: bind(machine, code, node, next), node, block }), last);
  return landing.first;
}

function bind(machine: Machine, code: Code, binding: Binding, next: Step): Action {
  const to = code.registerOf(binding.name);
  if (binding.kind === "call" || binding.kind === "new" || binding.kind === "newarray") {
    const normal: Resume = (registers, result) => {
      registers[to] = result;
      return next;
    };
    return throwing(machine, code, binding, { normal, handler: undefined });
  }
  const compute = computation(machine, code, binding);
  return (registers) => {
    registers[to] = compute(registers);
    return next;
  };
}

function throwing(machine: Machine, code: Code, operation: Throwing, continuation: Continuation): Action {
  const [first = -1, ...rest] = operation.args.map((value) => code.registerOf(value));
  if (operation.kind === "call") return (registers) => machine.call(registers[first], rest, continuation);
  const shape = machine.image.shape(operation.class);
  if (operation.kind === "new") return () => machine.allocate(shape, undefined, continuation);
  return (registers) => machine.allocate(shape, asInt(registers[first]), continuation);
}

/** `passed`, if there is one, goes ahead of the jump's own arguments. */
function jump(machine: Machine, code: Code, { target, args }: Jump): (registers: Word[], passed?: Word) => Step {
  const landing = code.landings.get(target);
  if (!landing) return () => stuck(`there is no block ${target}`);
  const { parameters } = landing;
  const sources = args.map((value) => code.registerOf(value));
  // Every argument is read before any parameter is written, since a jump may swap two.
  const inTransit: Word[] = [];
  return (registers, passed) => {
    let count = 0;
    if (passed !== undefined) inTransit[count++] = passed;
    for (const source of sources) inTransit[count++] = registers[source];
    if (count !== parameters.length) stuck(`${target} takes ${parameters.length} values, not ${count}`);
    count = 0;
    for (const parameter of parameters) registers[parameter] = inTransit[count++];
    return landing.first ?? firstStep(machine, code, landing);
  };
}

function transfer(machine: Machine, code: Code, tail: Tail): Action {
  const go = (each: Jump): ReturnType<typeof jump> => jump(machine, code, each);
  if (tail.kind === "jump") return go(tail.jump);
  if (tail.kind === "try") {
    return throwing(machine, code, tail.operation, { normal: go(tail.next), handler: go(tail.handler) });
  }
  const [a = -1, b = -1] = tail.args.map((value) => code.registerOf(value));
  switch (tail.kind) {
    case "if":
    case "ifNull":
    case "ifEqTag": {
      const [test, ifTrue, ifFalse] = [condition(tail, a, b), go(tail.ifTrue), go(tail.ifFalse)];
      return (registers) => (test(registers) ? ifTrue(registers) : ifFalse(registers));
    }
    case "ifParent": {
      const [{ image }, ifTrue, ifFalse] = [machine, go(tail.ifTrue), go(tail.ifFalse)];
      return (registers) => {
        const parent = image.layout.parentOf(asTag(registers[a]).name);
        return parent === undefined ? ifFalse(registers) : ifTrue(registers, image.tag(parent));
      };
    }
    case "switch": {
      const [cases, otherwise] = [new Map(tail.cases.map((each) => [each.key, go(each.jump)])), go(tail.otherwise)];
      return (registers) => (cases.get(asInt(registers[a])) ?? otherwise)(registers);
    }
    case "return":
      return a < 0 ? () => machine.return(undefined) : (registers) => machine.return(registers[a]);
    case "throw":
      return (registers) => machine.throw(asObject(registers[a]));
  }
}

type Conditional = Extract<Tail, { kind: "if" | "ifNull" | "ifEqTag" }>;

function condition(tail: Conditional, a: number, b: number): (registers: Word[]) => boolean {
  if (tail.kind === "ifNull") {
    return ({ [a]: word }) => (typeof word === "object" ? word === null : unexpected("a pointer", word));
  }
  if (tail.kind === "ifEqTag") return (registers) => asTag(registers[a]) === asTag(registers[b]);
  const { test, type } = tail;
  if (!isNumeric(type)) {
    return (registers) => (asReference(registers[a]) === asReference(registers[b])) === (test === "eq");
  }
  const operand = AS_NUMERIC[type];
  return (registers) => holds(test, operand(registers[a]), operand(registers[b]));
}
