// The λJVM interpreter: each method's blocks as a body for the object machine.

import {
  type Activation,
  type Body,
  type Ending,
  type Executable,
  execute,
  type Host,
  type Machine,
  type RunOptions,
  Thrown,
} from "@grail/machine";
import type { Block, Method, Program } from "../syntax.ts";
import { Call } from "./call.ts";
import { Routine } from "./routine.ts";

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
  return (args, task) => run(new Call(machine, routine, args, task));
}

/** Only a task interrupts a call, so the instructions between two of them run in an ordinary loop. */
function* run(call: Call): Activation {
  for (let task = call.advance(); task; task = call.advance()) {
    try {
      call.receive(yield task);
    } catch (thrown) {
      if (!(thrown instanceof Thrown && call.handle(thrown))) throw thrown;
    }
  }
  return call.result;
}
