// Prints TAL as assembly: the destination comes first, and control falls through to the next line unless told otherwise.

import { type Listing, Printer, type PrintOptions, showName } from "@grail/core";
import { showClass, showLiteral } from "@grail/model";
import { ownerOf, printTables, showBinders, showLabel, showProvenance, showTerm } from "@grail/tables/text/print";
import { X86_64 } from "./machine/target.ts";
import { afterBinders, showType } from "./print-types.ts";
import type {
  Address,
  Block,
  Fact,
  Func,
  Operand,
  Operation,
  Program,
  Quantity,
  Requirement,
  Transfer,
  Typed,
} from "./syntax.ts";
import { ENTRY, JUMPS, SUFFIXES } from "./text/mnemonics.ts";
import { versionOf } from "./version.ts";

export function print(program: Program, options: PrintOptions = {}): Listing {
  const printer = new Printer(options);
  if (!options.only) {
    printer.line(`tal ${Math.max(program.version, versionOf(program.functions))}`);
    printer.line(`registers ${program.registers}`);
  }
  printTables(printer, program);
  for (const func of program.functions) printer.owned(ownerOf(func), () => printFunction(printer, func));
  return printer.lines;
}

function printFunction(printer: Printer, func: Func): void {
  printer.gap();
  printer.line(`fun ${showLabel(func.name)}${showSignature(func)} frame ${func.frame}${showProvenance(func)}`, func);
  for (const [index, block] of func.blocks.entries()) {
    const label = showBlockLabel(block);
    if (index > 0 || label !== `.${ENTRY}:`) printer.line(label, block);
    printer.indented(() => printBlock(printer, block, func.blocks[index + 1]?.name));
  }
}

function showBlockLabel({ name, cold, expects, requires }: Block): string {
  const marks = [cold && "cold", expects && showState(expects), requires && `requires ${showRequirement(requires)}`];
  return [`${showTarget(name)}:`, ...marks.filter(Boolean)].join(" ");
}

function printBlock(printer: Printer, { body, tail }: Block, next: string | undefined): void {
  for (const instruction of body) printer.line(aligned(showOperation(instruction)), instruction, instruction.origin);
  const hasMark = tail.origin !== undefined && printer.options.origins !== false;
  // An empty block keeps its jump, or an entry without a label would leave no trace.
  if (tail.kind === "jump" && tail.target === next && body.length > 0 && !hasMark) return;
  printer.line(aligned(showTransfer(tail, next)), tail, tail.origin);
}

/** Starts the operands in a column of their own. */
function aligned(instruction: string): string {
  return instruction.replace(/^(\S+) /, (_, mnemonic: string) => `${mnemonic.padEnd(9)} `);
}

/** `[a] {r1: Tag(a), r2: i32} -> Sub(a)?` */
function showSignature({ forall, parameters, result }: Pick<Func, "forall" | "parameters" | "result">): string {
  return `${showBinders(forall)} ${showState(parameters)}${result ? ` -> ${showType(result)}` : ""}`;
}

function showState(state: readonly Typed[]): string {
  return `{${state.map(({ location, type }) => `${location}: ${showType(type)}`).join(", ")}}`;
}

function showRequirement({ forall, facts }: Requirement): string {
  return afterBinders(forall, `{${facts.map(showFact).join(", ")}}`);
}

export function showFact(fact: Fact): string {
  switch (fact.kind) {
    case "type":
      return `${showOperand(fact.of)}: ${showType(fact.type)}`;
    case "nonZero":
      return `${showOperand(fact.of)} != 0`;
    case "atMost":
      return `${showQuantity(fact.left)} <= ${showQuantity(fact.right)}`;
  }
}

function showQuantity({ base, offset }: Quantity): string {
  if (!base) return `${offset}`;
  const shown = base.kind === "value" ? showOperand(base.of) : `length(${showOperand(base.of)})`;
  // A constant keeps even an offset of zero, or it would be read back as an offset itself.
  return offset === 0 && typeof base.of === "string" ? shown : `${shown} ${showOffset(offset)}`;
}

function showOffset(offset: number): string {
  return offset < 0 && offset !== -(2 ** 31) ? `- ${-offset}` : `+ ${offset}`;
}

export function showOperand(operand: Operand): string {
  if (typeof operand === "string") return operand;
  switch (operand.kind) {
    case "null":
      return "null";
    case "tag":
    case "vtable":
      return `${operand.kind}(${showClass(operand.class)})`;
    case "function":
      return `&${showLabel(operand.name)}`;
    default:
      return showLiteral(operand);
  }
}

function showOperands(operands: readonly Operand[]): string {
  return operands.map(showOperand).join(", ");
}

function showAddress({ base, offset, index }: Address): string {
  const scaled = index ? ` + ${index.location}*${index.scale}` : "";
  return `[${base} ${showOffset(offset)}${scaled}]`;
}

function showTarget(block: string): string {
  return `.${showName(block)}`;
}

export function showOperation(operation: Operation): string {
  const to = "to" in operation && operation.to !== undefined ? `${operation.to}, ` : "";
  const operands = to + showOperands(operation.args);
  switch (operation.kind) {
    case "move":
      return `mov ${operands}`;
    case "binary":
      return `${operation.operator}.${SUFFIXES[operation.type]} ${operands}`;
    case "negate":
      return `neg.${SUFFIXES[operation.type]} ${operands}`;
    case "convert":
      return `cvt.${SUFFIXES[operation.from]}.${SUFFIXES[operation.type]} ${operands}`;
    case "select": {
      const test = `${operation.test}.${SUFFIXES[operation.compared]} ${showOperands(operation.args.slice(0, 2))}`;
      return `select.${SUFFIXES[operation.type]} ${to}${showOperands(operation.args.slice(2))} if ${test}`;
    }
    case "intrinsic":
      return `${operation.primitive} ${operands}`;
    case "load": {
      const suffix = operation.width === "L" ? "" : `.${SUFFIXES[operation.width]}`;
      return `load${suffix} ${to}${showAddress(operation.address)}`;
    }
    case "store":
      return `store.${SUFFIXES[operation.width]} ${showAddress(operation.address)}, ${operands}`;
    case "storeref":
      return `storeref ${showAddress(operation.address)}, ${operands}`;
    case "getglobal":
      return `getglobal ${to}${showLabel(operation.label)}`;
    case "setglobal":
      return `setglobal ${showLabel(operation.label)}, ${operands}`;
    case "primitive":
      return `primitive ${to}${operation.primitive}(${showOperands(operation.args)})`;
    case "call": {
      const classes = operation.classArgs ? `[${operation.classArgs.map(showTerm).join(", ")}]` : "";
      return `call ${to}${showOperand(operation.args[0])}${classes}(${showOperands(operation.args.slice(1))})`;
    }
    case "alloc":
      return `alloc ${to}${showClass(operation.class)}`;
    case "allocarray":
      return `allocarray ${to}${showClass(operation.class)}, ${showOperands(operation.args)}`;
  }
}

/** `next` is the block that control falls through to, which need not be named. */
export function showTransfer(transfer: Transfer, next?: string): string {
  switch (transfer.kind) {
    case "jump":
      return `jmp ${showTarget(transfer.target)}`;
    case "branch":
      return showBranch(transfer, next);
    case "table":
      return `table ${showOperands(transfer.args)}, [${transfer.targets.map(showTarget).join(", ")}]`;
    case "return":
      return transfer.args.length === 0 ? "ret" : `ret ${showOperands(transfer.args)}`;
    case "throw":
      return `throw ${showOperands(transfer.args)}`;
    case "try": {
      const exception = transfer.exception === X86_64.result.general ? "" : `(${transfer.exception})`;
      const onward = transfer.next === next ? "" : ` else ${showTarget(transfer.next)}`;
      return `${showOperation(transfer.operation)} handle ${showTarget(transfer.handler)}${exception}${onward}`;
    }
  }
}

function showBranch({ test, type, args, ifTrue, ifFalse }: Transfer & { kind: "branch" }, next?: string): string {
  const [holds, fails] = JUMPS[test];
  const operands = `.${SUFFIXES[type]} ${showOperands(args)}`;
  if (fails && ifTrue === next && ifFalse !== next) return `${fails}${operands}, ${showTarget(ifFalse)}`;
  const targets = showTarget(ifTrue) + (ifFalse === next ? "" : ` else ${showTarget(ifFalse)}`);
  const [left, right] = args;
  const testsNull = type === "L" && !fails && typeof right !== "string" && right.kind === "null";
  return `${testsNull ? `${test === "eq" ? "jz" : "jnz"} ${showOperand(left)}` : holds + operands}, ${targets}`;
}
