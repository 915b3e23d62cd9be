// Runs Grail on the object machine.

import {
  type Ending,
  type Executable,
  type ExecutableClass,
  execute,
  type Host,
  type RunOptions,
} from "@grail/machine";
import type { Class, Program } from "../syntax.ts";
import { prepareMethod } from "./methods.ts";

/** `library` is the same program linked, which supplies its entry point and every class that is not Grail. */
export function interpret(program: Program, library: Executable, host: Host, options?: RunOptions): Ending {
  return execute({ classes: [...library.classes, ...program.classes.map(executableClass)] }, host, options);
}

function executableClass(owner: Class): ExecutableClass {
  const methods = owner.methods.map((method): ExecutableClass["methods"][number] => {
    const { body } = method;
    return body ? { ...method, prepare: (machine) => prepareMethod(machine, owner, method, body) } : method;
  });
  return { ...owner, methods };
}
