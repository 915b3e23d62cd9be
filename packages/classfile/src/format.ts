// The format checks that reading the outline leaves out (JVMS 4.8): every constant, and the flags of each declaration.

import { attempt, type Diagnostic, error } from "@grail/core";
import { Access, binaryName, is, type MemberHeader, OBJECT } from "@grail/model";
import { argumentSlots } from "./names.ts";
import { Tag } from "./opcodes.ts";
import type { ConstantPool } from "./pool.ts";
import type { ClassFile, Member } from "./syntax.ts";

type Report = (code: string, message: string) => void;

export function checkFormat(classFile: ClassFile): Diagnostic[] {
  const within = binaryName(classFile.name);
  const diagnostics: Diagnostic[] = [];
  const report: Report = (code, message) => diagnostics.push(error(code, message, { within }));
  const pool = attempt(() => checkPool(classFile.pool));
  if (!pool.ok) for (const each of pool.diagnostics) diagnostics.push({ ...each, within });
  checkClass(classFile, report);
  checkDistinct(classFile.interfaces, "the interface", report);
  checkDistinct(classFile.fields.map(identity), "the field", report);
  checkDistinct(classFile.methods.map(identity), "the method", report);
  for (const field of classFile.fields) {
    if (!fieldFlagsAgree(classFile, field)) report("bad-flags", `the field ${field.name} ${badFlags(field)}`);
  }
  for (const method of classFile.methods) checkMethod(classFile, method, report);
  return diagnostics;
}

function checkPool(pool: ConstantPool): void {
  for (let index = 1; index < pool.size; index++) {
    const tag = pool.tag(index);
    if (tag === Tag.utf8) pool.utf8(index);
    else if (tag === Tag.field || tag === Tag.method || tag === Tag.interfaceMethod) pool.member(index, tag);
    else if (tag === Tag.invokeDynamic) pool.callSite(index);
    else if (tag > Tag.double) pool.part(index);
  }
}

function identity({ name, descriptor }: MemberHeader): string {
  return `${name} ${descriptor}`;
}

function checkDistinct(keys: readonly string[], what: string, report: Report): void {
  const seen = new Set<string>();
  for (const key of keys) {
    if (seen.has(key)) report("duplicate-member", `${what} ${key} is listed twice`);
    seen.add(key);
  }
}

function badFlags({ access }: { readonly access: number }): string {
  return `has flags that cannot go together: 0x${access.toString(16).padStart(4, "0")}`;
}

/** How many of these flags the declaration has. */
function count({ access }: { readonly access: number }, flags: number): number {
  let found = 0;
  for (let bits = access & flags; bits !== 0; bits &= bits - 1) found++;
  return found;
}

const VISIBILITY = Access.public | Access.private | Access.protected;

function checkClass(classFile: ClassFile, report: Report): void {
  if (!classFlagsAgree(classFile)) report("bad-flags", `the class ${badFlags(classFile)}`);
  if (is("interface", classFile) && classFile.superclass !== OBJECT) {
    report("bad-superclass", "an interface's superclass must be java.lang.Object");
  }
}

function classFlagsAgree(classFile: ClassFile): boolean {
  const modern = classFile.version.major >= 49;
  if (is("module", classFile)) return classFile.access === Access.module;
  if (count(classFile, Access.abstract | Access.final) > 1) return false;
  if (!is("interface", classFile)) return !(modern && is("annotation", classFile));
  return is("abstract", classFile) && !(modern && count(classFile, Access.super | Access.enum) > 0);
}

function fieldFlagsAgree(classFile: ClassFile, field: Member): boolean {
  if (is("interface", classFile)) {
    return (field.access & ~Access.synthetic) === (Access.public | Access.static | Access.final);
  }
  return count(field, VISIBILITY) <= 1 && count(field, Access.final | Access.volatile) <= 1;
}

function checkMethod(classFile: ClassFile, method: Member, report: Report): void {
  const subject = `the method ${method.name}`;
  if (!methodFlagsAgree(classFile, method)) report("bad-flags", `${subject} ${badFlags(method)}`);
  if (argumentSlots(method.descriptor) + (is("static", method) ? 0 : 1) > 255) {
    report("bad-descriptor", `the arguments of ${subject} take more than 255 locals`);
  }
  if (method.name === "<clinit>" && classFile.version.major >= 51 && method.descriptor !== "()V") {
    report("bad-descriptor", "a class initialiser takes no arguments");
  }
  const needsCode = count(method, Access.abstract | Access.native) === 0;
  const hasCode = method.attributes.some(({ name }) => name === "Code");
  if (needsCode && !hasCode) report("missing-code", `${subject} is neither abstract nor native, but has no code`);
  if (hasCode && !needsCode) report("unexpected-code", `${subject} is abstract or native, but has code`);
}

function methodFlagsAgree(classFile: ClassFile, method: Member): boolean {
  const { major } = classFile.version;
  const lacks = (flags: number): boolean => count(method, flags) === 0;
  const concrete = Access.final | Access.native | (major >= 49 ? Access.synchronized : 0);
  if (method.name === "<clinit>") return is("static", method);
  if (count(method, VISIBILITY) > 1) return false;
  if (method.name === "<init>") {
    const bridge = major >= 49 ? Access.bridge : 0;
    return (
      !is("interface", classFile) && lacks(concrete | Access.synchronized | Access.static | Access.abstract | bridge)
    );
  }
  const strict = major >= 49 && major < 61 ? Access.strict : 0;
  if (is("abstract", method) && !lacks(concrete | Access.private | Access.static | strict)) return false;
  if (!is("interface", classFile)) return true;
  if (major < 52) return is("public", method) && is("abstract", method);
  return count(method, Access.public | Access.private) === 1 && lacks(concrete);
}
