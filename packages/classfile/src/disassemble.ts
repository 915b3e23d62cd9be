// Shows a class file's bytecode much as javap does, with each line tied to its method and its line of source.

import { type Listing, Printer, type PrintOptions, showName } from "@grail/core";
import {
  type Bootstrapped,
  binaryName,
  is,
  type Loadable,
  showClass,
  showLiteral,
  showMember,
  showSignature,
  showType,
} from "@grail/model";
import { constantValueOf, sourceFileOf } from "./attributes.ts";
import { codeOf } from "./code.ts";
import { mnemonicOf } from "./opcodes.ts";
import type { ClassFile, Code, Instruction, Member } from "./syntax.ts";

type Flag = Parameters<typeof is>[0];

const VISIBILITY: readonly Flag[] = ["public", "private", "protected"];
const CLASS_FLAGS: readonly Flag[] = ["public", "abstract", "final"];
const FIELD_FLAGS: readonly Flag[] = [...VISIBILITY, "static", "final", "volatile", "transient"];
const METHOD_FLAGS: readonly Flag[] = [...VISIBILITY, "abstract", "static", "final", "synchronized", "native"];

/** Throws a `Rejection` if some code cannot be decoded. Code need not be well typed to be shown. */
export function disassemble(classFile: ClassFile, options: PrintOptions = {}): Listing {
  const printer = new Printer(options);
  const file = sourceFileOf(classFile) ?? "";
  printer.line(`${heading(classFile)}  // version ${classFile.version.major}.${classFile.version.minor}`, classFile);
  printer.indented(() => {
    for (const field of options.only ? [] : classFile.fields) printer.line(showField(classFile, field), field);
    for (const method of classFile.methods) {
      printer.owned({ method: `${binaryName(classFile.name)}.${method.name}`, file }, () => {
        printer.gap();
        printer.line(
          `${modifiers(method, METHOD_FLAGS)}${showName(method.name)}${showSignature(method.descriptor)}`,
          method,
        );
        const code = codeOf(classFile, method);
        if (code) printer.indented(() => printCode(printer, code));
      });
    }
  });
  return printer.lines.some(({ owner }) => owner) || !options.only ? printer.lines : [];
}

function modifiers(declaration: { readonly access: number }, flags: readonly Flag[]): string {
  return flags.map((flag) => (is(flag, declaration) ? `${flag} ` : "")).join("");
}

function heading(classFile: ClassFile): string {
  const { name, superclass, interfaces } = classFile;
  const listed = (word: string): string =>
    interfaces.length > 0 ? ` ${word} ${interfaces.map(showClass).join(", ")}` : "";
  if (is("interface", classFile))
    return `${modifiers(classFile, ["public"])}interface ${showClass(name)}${listed("extends")}`;
  const parent = superclass === undefined ? "" : ` extends ${showClass(superclass)}`;
  return `${modifiers(classFile, CLASS_FLAGS)}class ${showClass(name)}${parent}${listed("implements")}`;
}

function showField(classFile: ClassFile, field: Member): string {
  const constant = constantValueOf(classFile, field);
  const value = constant ? ` = ${showLiteral(constant)}` : "";
  return `${modifiers(field, FIELD_FLAGS)}${showName(field.name)}: ${showType(field.descriptor)}${value}`;
}

function printCode(printer: Printer, { maxStack, maxLocals, length, instructions, handlers, lines }: Code): void {
  printer.line(`// stack ${maxStack}, locals ${maxLocals}`);
  const width = String(length).length;
  let passed = 0;
  for (const decoded of instructions) {
    const { offset, opcode, instruction } = decoded;
    while ((lines[passed]?.offset ?? Infinity) <= offset) passed++;
    const line = lines[passed - 1]?.line;
    const origin = line ? { line } : undefined;
    const mnemonic = mnemonicOf(opcode);
    // `iload_0` and `iconst_m1` say it all in their names.
    const operands = /_m?\d$/.test(mnemonic) ? "" : showOperands(instruction);
    printer.line(`${String(offset).padStart(width)}: ${mnemonic} ${operands}`.trimEnd(), decoded, origin);
    if (instruction.kind !== "switch") continue;
    const indent = " ".repeat(width + 4);
    for (const { key, target } of instruction.cases) printer.line(`${indent}${key}: ${target}`, decoded, origin);
    printer.line(`${indent}default: ${instruction.otherwise}`, decoded, origin);
  }
  for (const handler of handlers) {
    const caught = handler.class === undefined ? "any" : showClass(handler.class);
    printer.line(`catch ${caught} from ${handler.start} to ${handler.end} using ${handler.target}`, handler);
  }
}

function showOperands(instruction: Instruction): string {
  switch (instruction.kind) {
    case "constant":
      return showConstant(instruction.constant);
    case "load":
    case "store":
    case "ret":
      return `${instruction.slot}`;
    case "iinc":
      return `${instruction.slot}, ${instruction.by}`;
    case "if":
    case "goto":
    case "jsr":
      return `${instruction.target}`;
    case "getstatic":
    case "putstatic":
    case "getfield":
    case "putfield":
      return showMember(instruction.field);
    case "invoke":
      return showMember(instruction.method);
    case "invokedynamic":
      return showBootstrapped(instruction.site, showSignature(instruction.site.descriptor));
    case "new":
    case "checkcast":
    case "instanceof":
      return showClass(instruction.class);
    case "newarray":
      return showType(instruction.type) + (instruction.dimensions > 1 ? `, ${instruction.dimensions}` : "");
    default:
      return "";
  }
}

function showConstant(constant: Loadable): string {
  switch (constant.kind) {
    case "class":
      return `${showClass(constant.name)}.class`;
    case "methodType":
      return showSignature(constant.descriptor);
    case "methodHandle":
      return `${constant.behaviour} ${showMember(constant.member)}`;
    case "dynamic":
      return showBootstrapped(constant, `: ${showType(constant.descriptor)}`);
    default:
      return showLiteral(constant);
  }
}

function showBootstrapped({ name, bootstrap: { member }, arguments: values }: Bootstrapped, type: string): string {
  const method = `${showClass(member.owner)}.${showName(member.name)}`;
  return `${showName(name)}${type} by ${method}(${values.map(showConstant).join(", ")})`;
}
