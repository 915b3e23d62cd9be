// Recovers Grail from class files. Nothing in them is taken on trust: the result is type-checked, then compiled again
// and compared with the code and the metadata that it came from.

import { type ClassFile, findAttribute, type Member, placeOf, readClass } from "@grail/classfile";
import { blaming } from "@grail/classfile/bytes";
import { at, attempt, type Diagnostic, Rejection } from "@grail/core";
import { type Class, grail, type Method, type Program } from "@grail/grail";
import { CLASS_FLAGS, FIELD_FLAGS, METHOD_FLAGS } from "@grail/grail/flags";
import { SIMPLE_NAME } from "@grail/grail/notation";
import { Access, binaryName, is, type Library, type MemberHeader, OBJECT, signatureOf } from "@grail/model";
import { compareCode } from "./compare.ts";
import { compileGrail } from "./compile.ts";
import { decompileCode } from "./decompile-method.ts";
import { notGrail } from "./not-grail.ts";

export interface ClassInput {
  readonly file: string;
  readonly bytes: Uint8Array;
}

/** `library` supplies the classes that these mention. Throws a `Rejection` that says why, of each class that is not Grail. */
export function decompileGrail(files: readonly ClassInput[], library: Library): Program {
  const originals = forAll(files, ({ file, bytes }) => readClass(bytes, file));
  const program: Program = { language: "grail", version: 1, classes: forAll(originals, decompileClass) };
  const faults = grail.verify(program, library);
  if (faults.length > 0) throw new Rejection(faults.map(explain));
  forAll(compileGrail(program, library), ({ name, bytes }, index) =>
    compareCode(at(originals, index), readClass(bytes, name)),
  );
  return program;
}

/** As `map`, but goes on past a rejection, so as to report them all. */
function forAll<T, U>(items: readonly T[], work: (item: T, index: number) => U): U[] {
  const outcomes = items.map((item, index) => attempt(() => work(item, index)));
  const diagnostics = outcomes.flatMap((outcome) => (outcome.ok ? [] : outcome.diagnostics));
  if (diagnostics.length > 0) throw new Rejection(diagnostics);
  return outcomes.flatMap((outcome) => (outcome.ok ? [outcome.value] : []));
}

function explain({ node: _, ...fault }: Diagnostic): Diagnostic {
  if (fault.code === "unknown-class") return { ...fault, hint: "give its class file too, or put it on the class path" };
  return { ...fault, code: "not-grail", message: `this is not Grail: it does not type-check, since ${fault.message}` };
}

function decompileClass(classFile: ClassFile): Class {
  const { name, superclass, interfaces, pool } = classFile;
  return blaming(
    () => binaryName(name),
    () => {
      const methods = classFile.methods.map((method) => decompileMethod(classFile, method));
      const access = classFile.access & ~Access.super;
      if (!CLASS_FLAGS.includes(access) || !superclass || (is("interface", classFile) && superclass !== OBJECT)) {
        return notGrail("a Grail class is public, and is no enum, annotation or module");
      }
      const source = findAttribute(classFile.attributes, "SourceFile")?.u2();
      const fields = classFile.fields.map(decompileField);
      return { access, name, superclass, interfaces, fields, methods, ...(source && { source: pool.utf8(source) }) };
    },
  );
}

function decompileField({ access, name, descriptor, attributes }: Member): MemberHeader {
  if (!FIELD_FLAGS.includes(access)) notGrail(`the field ${name} has a modifier that Grail lacks`);
  if (findAttribute(attributes, "ConstantValue")) notGrail(`the field ${name} has an initial value`);
  return { access, name, descriptor };
}

function decompileMethod(classFile: ClassFile, method: Member): Method {
  const { access, name, descriptor } = method;
  return blaming(
    () => placeOf(classFile, method),
    () => {
      if (!METHOD_FLAGS.includes(access)) notGrail("the method has a modifier that Grail lacks");
      return {
        access,
        name,
        descriptor,
        ...(decompileCode(classFile, method) ?? { parameters: parameterNames(classFile, method) }),
      };
    },
  );
}

/** Those of an abstract method, which are `p1`, `p2` and so on unless the class file names them all. */
function parameterNames({ pool }: ClassFile, { descriptor, attributes }: Member): string[] {
  const { parameters } = signatureOf(descriptor);
  const input = findAttribute(attributes, "MethodParameters");
  const indices = input?.u1() === parameters.length ? parameters.map(() => input.u4() >>> 16) : [];
  const names = indices.filter((index) => index !== 0).map((index) => pool.utf8(index));
  const usable = new Set(names.filter((name) => SIMPLE_NAME.test(name))).size === parameters.length;
  return usable ? names : parameters.map((_, index) => `p${index + 1}`);
}
