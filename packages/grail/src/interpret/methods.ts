// Runs a Grail method. Each variable is one register, so calling a fun is a jump that moves nothing.

import { entry, required } from "@grail/core";
import {
  type Action,
  type Activation,
  asNumber,
  type Machine,
  type Body as MachineBody,
  narrowing,
  stuck,
  Task,
  type Word,
} from "@grail/machine";
import { holds, signatureOf } from "@grail/model";
import type { Block, Body, Class, Conditional, Method, Operation, PrimitiveResult, Value } from "../syntax.ts";
import { variableTypes } from "../types.ts";
import { actionOf, type Setting } from "./operations.ts";

/** An instruction with registers for its operands. Constants have registers too, after the variables'. */
interface Step {
  readonly node: PrimitiveResult | Conditional;
  readonly operands: readonly number[];
  /** Where the result goes: a register, `NOWHERE` or `CALLER`. */
  readonly target: number;
  /** For a call, the first step of the fun. For an `if`, the step of its first arm; that of the second is the next. */
  jump: number;
  /** Resolved when the step is first reached, as the JVM resolves names. */
  action: Action | undefined;
}

const NOWHERE = -1;
const CALLER = -2;

export function prepareMethod(machine: Machine, owner: Class, method: Method, body: Body): MachineBody {
  const setting: Setting = { machine, owner, variables: variableTypes(owner, method) };
  const { steps, blank } = layOut(setting, body);
  const { result } = signatureOf(method.descriptor);
  const narrow = narrowing(result);

  return function* run(args: Word[], task: Task): Activation {
    const registers = blank.slice();
    for (const [index, value] of args.entries()) registers[index] = value;
    task.roots = () => registers;
    for (let counter = 0; ; ) {
      const step = steps[counter++] ?? stuck("the method has no such step");
      const { node, operands } = step;
      machine.tick();
      task.instruction = node;
      if (node.kind === "unit") return undefined;
      if (node.kind === "call") counter = step.jump;
      else if (node.kind === "if") {
        if (passes(node, read(registers, operands))) counter = step.jump;
      } else {
        step.action ??= actionOf(setting, node);
        const outcome = step.action(read(registers, operands));
        const value = outcome instanceof Task ? yield outcome : outcome;
        if (step.target === CALLER) return result === "V" ? undefined : narrow(value);
        if (step.target !== NOWHERE) registers[step.target] = value ?? null;
      }
    }
  };
}

function read(registers: readonly Word[], operands: readonly number[]): Word[] {
  return operands.map((register) => registers[register] ?? null);
}

function passes({ test }: Conditional, [left, right]: readonly Word[]): boolean {
  return typeof left === "number" ? holds(test, left, asNumber(right)) : (left === right) === (test === "eq");
}

/** The steps of a method, and what its registers hold before its arguments arrive. */
function layOut({ machine, variables }: Setting, body: Body): { steps: Step[]; blank: Word[] } {
  const blank: Word[] = [];
  const registers = new Map<Value, number>([...variables.keys()].map((name) => [name, blank.push(null) - 1]));
  const registerOf = (value: Value): number =>
    entry(registers, value, () => {
      if (typeof value === "string") return stuck(`${value} is not defined`);
      return blank.push(value.kind === "null" ? null : machine.literal(value)) - 1;
    });
  const steps: Step[] = [];
  const add = (node: Operation | PrimitiveResult | Conditional, target: number, jump = 0): void => {
    steps.push({
      node,
      operands: node.kind === "call" ? [] : node.args.map(registerOf),
      target,
      jump,
      action: undefined,
    });
  };
  const addBlock = ({ bindings, result }: Block): number => {
    const start = steps.length;
    for (const binding of bindings) add(binding, binding.name === undefined ? NOWHERE : registerOf(binding.name));
    add(result, CALLER, steps.length + 2);
    if (result.kind === "if") for (const arm of [result.ifFalse, result.ifTrue]) add(arm, CALLER);
    return start;
  };
  addBlock(body);
  const starts = new Map(body.funs.map((fun) => [fun.name, addBlock(fun)]));
  for (const step of steps) {
    if (step.node.kind === "call") step.jump = required(starts.get(step.node.fun), `the fun ${step.node.fun}`);
  }
  return { steps, blank };
}
