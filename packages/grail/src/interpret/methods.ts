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
import { holds, isReference, signatureOf } from "@grail/model";
import { armsOf, type Block, type Body, type Class, type Method, type Result, type Value } from "../syntax.ts";
import { typeOfValue, variableTypes } from "../types.ts";
import { actionOf, type Setting } from "./operations.ts";

/**
 * An instruction with registers for its operands. Constants have registers too, after the variables'. Every step has
 * the same shape, which keeps the loop that runs them fast.
 */
interface Step {
  readonly node: Result;
  readonly kind: Result["kind"];
  readonly operands: readonly number[];
  /** Where the result goes: a register, `NOWHERE` or `CALLER`. */
  readonly target: number;
  /** For a call, the first step of the fun. For an `if`, the step of its first arm; that of the second is the next. */
  jump: number;
  /** Resolved when the step is first reached, as the JVM resolves names. That of an `if` gives whether its test holds. */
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
      machine.tick();
      task.instruction = step.node;
      if (step.kind === "call") {
        counter = step.jump;
        continue;
      }
      step.action ??= stepAction(setting, step.node);
      const outcome = step.action(read(registers, step.operands));
      const value = outcome instanceof Task ? yield outcome : outcome;
      if (step.target >= 0) registers[step.target] = value ?? null;
      else if (step.target === CALLER) return result === "V" ? undefined : narrow(value);
      else if (step.kind === "if" && value === 1) counter = step.jump;
    }
  };
}

/** Most steps have two operands, and an array literal is much quicker to make than a mapped one. */
function read(registers: readonly Word[], operands: readonly number[]): Word[] {
  if (operands.length === 2) return [registers[operands[0] ?? 0] ?? null, registers[operands[1] ?? 0] ?? null];
  return operands.map((register) => registers[register] ?? null);
}

function stepAction(setting: Setting, node: Result): Action {
  if (node.kind === "unit" || node.kind === "call") return () => undefined;
  if (node.kind !== "if") return actionOf(setting, node);
  const { test, args: operands } = node;
  if (isReference(typeOfValue(operands[0], setting.variables))) {
    return (args) => Number((args[0] === args[1]) === (test === "eq"));
  }
  return (args) => Number(holds(test, asNumber(args[0]), asNumber(args[1])));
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
  const add = (node: Result, target: number, jump = 0): void => {
    const operands = node.kind === "call" ? [] : node.args.map(registerOf);
    steps.push({ node, kind: node.kind, operands, target, jump, action: undefined });
  };
  const addBlock = ({ bindings, result }: Block): number => {
    const start = steps.length;
    for (const binding of bindings) add(binding, binding.name === undefined ? NOWHERE : registerOf(binding.name));
    if (result.kind === "if") add(result, NOWHERE, steps.length + 2);
    for (const arm of armsOf(result).toReversed()) add(arm, CALLER);
    return start;
  };
  addBlock(body);
  const starts = new Map(body.funs.map((fun) => [fun.name, addBlock(fun)]));
  for (const step of steps) {
    if (step.node.kind === "call") step.jump = required(starts.get(step.node.fun), `the fun ${step.node.fun}`);
  }
  return { steps, blank };
}
