// Compiles Grail classes to class files, a method at a time.

import { type Assembler, type MethodDefinition, writeClass } from "@grail/classfile/write/index";
import type { Class, Method, Program } from "@grail/grail";
import { Access, type Attribute, type AttributePart, type ClassName, Hierarchy, is, type Library } from "@grail/model";
import { compileMethod } from "./compile-method.ts";
import type { Context } from "./compile-operation.ts";

export type { Context };

export interface ClassBytes {
  readonly name: ClassName;
  readonly bytes: Uint8Array;
}

export type MethodCompiler = (context: Context, owner: Class, method: Method, code: Assembler) => void;

/** Java 8, the first in which an interface's static methods can be called. */
const VERSION = { major: 52, minor: 0 };

function contextOf(program: Program, library: Library): Context {
  return { hierarchy: new Hierarchy(program.classes, library) };
}

/** The program must have been verified against the same library. */
export function compileGrail(
  program: Program,
  library: Library,
  compile: MethodCompiler = compileMethod,
): ClassBytes[] {
  const context = contextOf(program, library);
  return program.classes.map((owner) => {
    const methods = owner.methods.map((method): MethodDefinition => {
      // The JVM ignores a class initialiser's other flags, so they could not be read back.
      const header = method.name === "<clinit>" ? { ...method, access: Access.static } : method;
      if (!method.body) return { ...header, attributes: parameterNames(method) };
      return { ...header, code: (code) => compile(context, owner, method, code) };
    });
    const access = is("interface", owner) ? owner.access : owner.access | Access.super;
    return { name: owner.name, bytes: writeClass({ ...owner, version: VERSION, access, methods }) };
  });
}

/** An abstract method has no table of variables, so its parameters are named by MethodParameters (JVMS 4.7.24). */
function parameterNames({ parameters }: Method): Attribute[] {
  if (parameters.length === 0) return [];
  const count: AttributePart = { kind: "bytes", hex: parameters.length.toString(16).padStart(2, "0") };
  const entries = parameters.flatMap((value): AttributePart[] => [
    { kind: "utf8", value },
    { kind: "bytes", hex: "0000" },
  ]);
  return [{ name: "MethodParameters", parts: [count, ...entries] }];
}
