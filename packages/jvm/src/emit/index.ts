// Writes λJVM as class files. A method passes through these stages, a file each:
//
//   regions     straight runs of code, with no copies and no needless parameters
//   handlers    chains of `instanceof` as typed catches, and a guard for all that runs inside a monitor
//   statements  expression trees, whose inner values stay on the operand stack
//   slots       a local variable for each of the other values
//   code        the order of the regions, their instructions, their frames and the exception table
//   variables   the names of the slots, for debuggers
//   annotations the type annotations, on the slots and instructions that they were about

import { type ClassFile, findAttribute } from "@grail/classfile";
import { type ClassDefinition, type MethodDefinition, writeClass } from "@grail/classfile/write/index";
import { attempt, Rejection } from "@grail/core";
import { type Class, type Method, type Operation, operationsOf } from "@grail/ljvm";
import type { Hierarchy } from "@grail/model";
import { isNote, notesIn } from "../notes.ts";
import { writeCode } from "./code.ts";
import { checkEmittable } from "./limits.ts";
import type { Subject } from "./plan.ts";
import { namesVariables } from "./variables.ts";

/** Java 8, for a class that came from no class file. */
const DEFAULT_VERSION = { major: 52, minor: 0 };
const FRAMES_SINCE = 50;

/** The class file that a class was lifted from. */
export interface Original {
  readonly file: ClassFile;
  /** Whether the file's code for a method still says what the method does. */
  isUnchanged(method: Method): boolean;
}

type Style = Pick<Subject, "keepsNames" | "isFrugal">;

/**
 * The class must verify. Throws a `Rejection` if no class file can say what it does.
 *
 * No translation is the shortest for all code, so what fitted once is sure to fit again only as it was. If the class
 * does not fit, its unchanged methods get their original code back, and failing that, the code is written frugally.
 */
export function emitClass(owner: Class, hierarchy: Hierarchy, original?: Original): Uint8Array {
  for (const method of owner.methods) checkEmittable(owner, method, hierarchy);
  const keepsNames = namesVariables(owner);
  const plain = { keepsNames, isFrugal: false };
  const first = attempt(() => writeClass(definitionOf(owner, hierarchy, plain)));
  if (first.ok) return first.value;
  const styles = [plain, { keepsNames, isFrugal: true }, { keepsNames: false, isFrugal: true }];
  const definitions = styles.map((style) => definitionOf(owner, hierarchy, style));
  const restored = original ? withOriginalCode(definitions, owner, original) : [];
  for (const definition of [...restored, ...definitions.slice(1)]) {
    const outcome = attempt(() => writeClass(definition));
    if (outcome.ok) return outcome.value;
  }
  throw new Rejection(first.diagnostics);
}

function definitionOf(owner: Class, hierarchy: Hierarchy, style: Style): ClassDefinition {
  const version = versionOf(owner);
  const setting = { ...style, owner, hierarchy, hasFrames: version.major >= FRAMES_SINCE };
  const methods = owner.methods.map((method): MethodDefinition => {
    const { blocks, attributes } = method;
    const declared = { ...method, attributes: attributes?.filter((each) => !isNote(each)) };
    if (!blocks) return declared;
    const subject = { ...setting, method, blocks, notes: notesIn(attributes) };
    return { ...declared, code: (assembler) => writeCode(assembler, subject) };
  });
  return { ...owner, version, methods };
}

/** That code is right only for its own constant pool, and for its own version's verifier. */
function withOriginalCode(definitions: ClassDefinition[], owner: Class, original: Original): ClassDefinition[] {
  const { pool, version, methods } = original.file;
  if (versionOf(owner).major !== version.major) return [];
  const codes = owner.methods.map((method) => {
    const member = methods.find(({ name, descriptor }) => name === method.name && descriptor === method.descriptor);
    const code = member && method.blocks && findAttribute(member.attributes, "Code");
    return code && original.isUnchanged(method) ? code.bytes : undefined;
  });
  return definitions.map((definition) => ({
    ...definition,
    pool,
    methods: definition.methods.map((each, index) => ({ ...each, code: codes[index] ?? each.code })),
  }));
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
