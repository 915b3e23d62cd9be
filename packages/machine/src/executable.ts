// The seam between the object machine and a language: classes whose method bodies are generators.

import { type ClassName, type MemberHeader, type MemberRef, memberAmong } from "@grail/model";
import type { Ending, Host, RunOptions } from "./host.ts";
import { Machine } from "./machine.ts";
import type { ClassDeclaration } from "./objects.ts";
import type { Body } from "./tasks.ts";

/** A closed program, `START` included. Of two classes with one name, the later counts. */
export interface Executable {
  readonly classes: readonly ExecutableClass[];
}

export interface ExecutableClass extends ClassDeclaration {
  readonly methods: readonly ExecutableMethod[];
}

export interface ExecutableMethod extends MemberHeader {
  /** Runs once, at the method's first call. Absent if it is abstract or native. */
  readonly prepare?: (machine: Machine) => Body;
}

/** Runs a program from `START`. */
export function execute({ classes }: Executable, host: Host, options: RunOptions = {}): Ending {
  const declarations = new Map<ClassName, ExecutableClass>(classes.map((each) => [each.name, each]));
  const prepare = (machine: Machine, method: MemberRef): Body | undefined =>
    memberAmong(declarations.get(method.owner)?.methods ?? [], method)?.prepare?.(machine);
  return new Machine(declarations, prepare, host, options).run();
}
