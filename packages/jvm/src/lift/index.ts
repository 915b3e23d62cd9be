// Lifts bytecode to λJVM. A method passes through these stages:
//
//   flow          basic blocks, handler chains, subroutines, and the liveness of locals
//   execute       one symbolic run, which gives single assignment and infers set types as it goes
//   check         the JVM's rules for references, now that their types are known
//   prune         only the blocks, jumps and parameters that are needed
//   write         names, and the plain data of λJVM
//
// StackMapTable is never read.

import { type ClassFile, checkFormat, codeOf, type Member } from "@grail/classfile";
import { attempt, type Diagnostic, error, reject } from "@grail/core";
import type { Block, Class, Method } from "@grail/ljvm/syntax";
import { type Hierarchy, showMember } from "@grail/model";
import { checkMethod } from "./check.ts";
import { Context } from "./context.ts";
import { bareDeclaration, checkAncestry, liftDeclaration } from "./declaration.ts";
import { executeMethod } from "./execute.ts";
import { prune } from "./prune.ts";
import { writeBlocks } from "./write.ts";

export { liftDeclaration };

export interface Lifted {
  /** A method that was rejected has no blocks. */
  readonly class: Class;
  readonly diagnostics: readonly Diagnostic[];
  /** How many methods have code, and how many of those were rejected. */
  readonly methods: number;
  readonly rejected: number;
}

/** Throws a `Rejection` if the method has no code, or code that the JVM would not accept. */
export function liftMethod(
  classFile: ClassFile,
  { name, descriptor }: { readonly name: string; readonly descriptor: string },
  hierarchy: Hierarchy,
): Block[] {
  const member = classFile.methods.find((each) => each.name === name && each.descriptor === descriptor);
  const blocks = member && liftCode(classFile, member, hierarchy);
  return (
    blocks ?? reject(error("missing-code", `${showMember({ owner: classFile.name, name, descriptor })} has no code`))
  );
}

/** Checks the whole class file and lifts every method that it can. It never throws for a fault of the input. */
export function liftClass(classFile: ClassFile, hierarchy: Hierarchy): Lifted {
  const diagnostics = [...checkFormat(classFile), ...checkAncestry(classFile, hierarchy)];
  const outcome = attempt(() => liftDeclaration(classFile, (warning) => diagnostics.push(warning)));
  const declaration = outcome.ok ? outcome.value : bareDeclaration(classFile);
  if (!outcome.ok) for (const each of outcome.diagnostics) diagnostics.push(each);
  let withCode = 0;
  let rejected = 0;
  const methods = declaration.methods.map((method, index): Method => {
    const member = classFile.methods[index];
    const lifted = attempt(() => member && liftCode(classFile, member, hierarchy));
    if (lifted.ok && !lifted.value) return method;
    withCode++;
    if (lifted.ok) return { ...method, blocks: lifted.value };
    rejected++;
    for (const each of lifted.diagnostics) diagnostics.push(each);
    return method;
  });
  return { class: { ...declaration, methods }, diagnostics, methods: withCode, rejected };
}

function liftCode(classFile: ClassFile, member: Member, hierarchy: Hierarchy): Block[] | undefined {
  const code = codeOf(classFile, member);
  if (!code) return undefined;
  const context = new Context(classFile, member, code, hierarchy);
  const drafts = executeMethod(context);
  checkMethod(context, drafts);
  return writeBlocks(prune(drafts));
}
