// Writes λJVM as class files. A method passes through these stages, a file each:
//
//   regions     straight runs of code, with no copies and no needless parameters
//   handlers    chains of `instanceof` as typed catches, and a guard for all that runs inside a monitor
//   statements  expression trees, whose inner values stay on the operand stack
//   slots       a local variable for each of the other values
//   code        the order of the regions, their instructions, their frames and the exception table
//   variables   the names of the slots, for debuggers

import { type MethodDefinition, writeClass } from "@grail/classfile/write/index";
import { type Class, type Operation, operationsOf } from "@grail/ljvm";
import type { Hierarchy } from "@grail/model";
import { writeCode } from "./code.ts";
import { checkEmittable } from "./limits.ts";
import { namesVariables } from "./variables.ts";

/** Java 8, for a class that came from no class file. */
const DEFAULT_VERSION = { major: 52, minor: 0 };
const FRAMES_SINCE = 50;

/** The class must verify. Throws a `Rejection` if no class file can say what it does. */
export function emitClass(owner: Class, hierarchy: Hierarchy): Uint8Array {
  const version = versionOf(owner);
  const setting = { owner, hierarchy, keepsNames: namesVariables(owner), hasFrames: version.major >= FRAMES_SINCE };
  const methods = owner.methods.map((method): MethodDefinition => {
    const { blocks } = method;
    checkEmittable(owner, method, hierarchy);
    return blocks ? { ...method, code: (assembler) => writeCode(assembler, { ...setting, method, blocks }) } : method;
  });
  return writeClass({ ...owner, version, methods });
}

/** A class keeps its version, unless a pass has given it an instruction that needs a later one. */
function versionOf({ classVersion = DEFAULT_VERSION, methods }: Class): Required<Class>["classVersion"] {
  let { major } = classVersion;
  for (const { blocks = [] } of methods) {
    for (const block of blocks) for (const operation of operationsOf(block)) major = Math.max(major, since(operation));
  }
  return major === classVersion.major ? classVersion : { major, minor: 0 };
}

const CONSTANTS_SINCE = { class: 49, methodType: 51, methodHandle: 51, dynamic: 55 };

function since(operation: Operation): number {
  if (operation.kind === "ldc") return CONSTANTS_SINCE[operation.constant.kind];
  if (operation.kind === "invokedynamic") return 51;
  return operation.kind === "invoke" && operation.onInterface && operation.dispatch !== "interface" ? 52 : 0;
}
