// Runs Grail on the object machine.

import type { Ending, Executable, ExecutableClass, ExecutableMethod, Host, RunOptions } from "@grail/machine";
import { execute } from "@grail/machine";
import { memberKey } from "@grail/model";
import type { Class, Program } from "../syntax.ts";
import { prepareMethod } from "./methods.ts";

/** `library` is the same program linked, which supplies its entry point and every method that is not Grail. */
export function interpret(program: Program, library: Executable, host: Host, options?: RunOptions): Ending {
  const linked = new Map(library.classes.map((each) => [each.name, each]));
  const own = program.classes.map((owner) => executableClass(owner, linked.get(owner.name)));
  return execute({ classes: [...library.classes, ...own] }, host, options);
}

/** The class's own methods run as Grail. Those that the linker added to it, for `getClass` and `clone`, are kept. */
function executableClass(owner: Class, linked: ExecutableClass | undefined): ExecutableClass {
  const methods = owner.methods.map((method): ExecutableMethod => {
    const { body } = method;
    return body ? { ...method, prepare: (machine) => prepareMethod(machine, owner, method, body) } : method;
  });
  const key = (method: ExecutableMethod): string => memberKey({ ...method, owner: owner.name });
  const declared = new Set(methods.map(key));
  return { ...owner, methods: [...methods, ...(linked?.methods.filter((each) => !declared.has(key(each))) ?? [])] };
}
