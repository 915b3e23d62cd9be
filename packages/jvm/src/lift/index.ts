// Lifts bytecode to λJVM. A method passes through these stages:
//
//   flow          basic blocks, handler chains, subroutines, and the liveness of locals
//   execute       one symbolic run, which gives single assignment and infers set types as it goes
//   check         the JVM's rules for references, now that their types are known
//   prune         only the blocks, jumps and parameters that are needed
//   write         names, and the plain data of λJVM
//   source-types  notes of the generic variables and the type annotations
//
// StackMapTable is never read.

import { type ClassFile, checkFormat, codeOf, type Member, placeOf } from "@grail/classfile";
import { attempt, type Diagnostic, error, reject, warning } from "@grail/core";
import type { Block, Class, Method } from "@grail/ljvm/syntax";
import { type Attribute, type Hierarchy, showMember } from "@grail/model";
import { attributesOf } from "../notes.ts";
import { checkMethod } from "./check.ts";
import { Context } from "./context.ts";
import { bareDeclaration, checkAncestry, liftDeclaration } from "./declaration.ts";
import { executeMethod } from "./execute.ts";
import { prune } from "./prune.ts";
import { SourceTypes } from "./source-types.ts";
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
  const blocks = member && liftCode(classFile, member, hierarchy)?.blocks;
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
    const lifted = attempt(() => member && liftCode(classFile, member, hierarchy, (each) => diagnostics.push(each)));
    if (lifted.ok) {
      if (!lifted.value) return method;
      withCode++;
      const { blocks, notes } = lifted.value;
      return { ...method, blocks, ...(notes.length > 0 && { attributes: [...(method.attributes ?? []), ...notes] }) };
    }
    withCode++;
    rejected++;
    for (const each of lifted.diagnostics) diagnostics.push(each);
    return method;
  });
  return { class: { ...declaration, methods }, diagnostics, methods: withCode, rejected };
}

/** The JVM runs code whose type annotations are malformed, so those draw only a warning. */
function liftCode(
  classFile: ClassFile,
  member: Member,
  hierarchy: Hierarchy,
  warn?: (warning: Diagnostic) => void,
): { readonly blocks: Block[]; readonly notes: Attribute[] } | undefined {
  const code = codeOf(classFile, member);
  if (!code) return undefined;
  const tables = attempt(() => new SourceTypes(code, classFile.pool));
  const sourceTypes = tables.ok ? tables.value : undefined;
  for (const { message } of tables.ok ? [] : tables.diagnostics) {
    const within = placeOf(classFile, member);
    warn?.(warning("bad-attribute", `${message}, so a rebuilt method will lack the source's types`, { within }));
  }
  const context = new Context(classFile, member, code, hierarchy);
  const drafts = executeMethod(context, sourceTypes);
  checkMethod(context, drafts);
  const kept = prune(drafts);
  const blocks = writeBlocks(kept);
  return { blocks, notes: sourceTypes ? attributesOf(sourceTypes.notes(kept, blocks)) : [] };
}
