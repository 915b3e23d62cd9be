// The λJVM interpreter: each method's blocks as a body for the object machine.

import { at } from "@grail/core";
import {
  type Activation,
  type Body,
  type Ending,
  type Executable,
  execute,
  type Host,
  type Machine,
  type Result,
  type RunOptions,
  stuck,
  Task,
  Thrown,
  type Word,
} from "@grail/machine";
import type { Block, Method, Program } from "../syntax.ts";
import { Closure, type Edge, type Locals, Routine } from "./routine.ts";

/** Runs a linked program. */
export function interpret(program: Program, host: Host, options: RunOptions = {}): Ending {
  return execute(executable(program), host, options);
}

export function executable({ classes }: Program): Executable {
  return {
    classes: classes.map((owner) => ({
      ...owner,
      methods: owner.methods.map((method) => {
        const { blocks } = method;
        return blocks ? { ...method, prepare: (machine) => prepare(machine, method, blocks) } : method;
      }),
    })),
  };
}

function prepare(machine: Machine, method: Method, blocks: readonly Block[]): Body {
  const routine = new Routine(machine, method, blocks);
  return (args, task) => run(machine, routine, args, task);
}

function* run(machine: Machine, routine: Routine, args: Word[], task: Task): Activation {
  let locals = routine.enter(args);
  let current = 0;
  task.roots = () => routine.liveIn(current, locals);
  for (;;) {
    const { steps, tail, node } = routine.block(current);
    for (let index = 0; index < steps.length; index++) {
      const step = at(steps, index);
      task.instruction = step.node;
      machine.tick();
      const result = step.run(locals);
      locals[step.result] = result instanceof Task ? yield result : result;
    }
    task.instruction = node;
    machine.tick();
    switch (tail.kind) {
      case "branch":
        current = follow(tail.choose(locals), locals);
        break;
      case "leave": {
        const result = tail.run(locals);
        return result instanceof Task ? yield result : result;
      }
      case "try": {
        let [edge, received]: [Edge, Result | Closure] = [tail.next, undefined];
        try {
          const result = tail.run(locals);
          received = result instanceof Task ? yield result : result;
        } catch (thrown) {
          if (!(thrown instanceof Thrown)) throw thrown;
          [edge, received] = [tail.handler, thrown.exception];
        }
        current = follow(edge, locals, edge === tail.next && !tail.hasResult ? [] : [received]);
        break;
      }
      case "jsr":
        current = follow(tail.subroutine, locals, [new Closure(tail.next, locals.slice())]);
        break;
      case "resume": {
        const [closure, ...results] = tail.sources.map((source) => locals[source]);
        if (!(closure instanceof Closure)) return stuck("only a continuation can be resumed");
        locals = closure.locals.slice();
        current = follow(closure.next, locals, results);
        break;
      }
    }
  }
}

/** Passes a jump's arguments, all at once, after any that the tail itself supplies. Gives the block to go on with. */
function follow({ target, sources, parameters, problem }: Edge, locals: Locals, supplied?: Locals): number {
  if (problem) stuck(problem);
  if (parameters.length === 0 && sources.length === 0 && !supplied?.length) return target;
  const values = supplied ?? [];
  for (const source of sources) values.push(locals[source]);
  if (values.length !== parameters.length) stuck("a function is given the wrong number of values");
  for (let index = 0; index < values.length; index++) {
    const value = values[index];
    locals[at(parameters, index)] =
      value === undefined ? stuck("a function is given a variable that is not bound") : value;
  }
  return target;
}
