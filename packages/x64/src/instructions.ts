// Chooses the expansion of each instruction that stays within its block.

import { at } from "@grail/core";
import { PRIMITIVES, type Primitive, RETIRED_PRIMITIVES, signatureOf } from "@grail/model";
import { sizeOf } from "@grail/tables/memory/layout";
import { fileFor, X86_64 } from "@grail/tal/machine/target";
import type { Operand, Operation, Throwing } from "@grail/tal/syntax";
import { convert, intrinsic, move } from "./conversions.ts";
import type { Emitter } from "./emitter.ts";
import { floatBinary, negateFloat } from "./floats.ts";
import { integerBinary, select } from "./integers.ts";
import { allocate, load, loadFrom, store, storeReference, storeTo } from "./memory.ts";
import { SUFFIX } from "./registers.ts";
import type { Site } from "./sites.ts";

/** What an expansion must know of the place where it stands. */
export interface Place {
  /** The record for the instruction's return address, should it have one. */
  site(): Site;
  /** Whether the function checked the stack's limit on entry. If not, each call does. */
  readonly checkedStack: boolean;
  /** A register that holds an object which is certainly in the nursery. */
  readonly young?: string;
}

export function expand(out: Emitter, operation: Operation, place: Place): void {
  switch (operation.kind) {
    case "move":
      move(out, operation.to, operation.args[0]);
      return;
    case "binary": {
      const { to, operator, type, args } = operation;
      const expansion = fileFor(type) === "float" ? floatBinary : integerBinary;
      expansion(out, operator, { to, left: args[0], right: args[1], size: sizeOf(type) });
      return;
    }
    case "negate":
      negate(out, operation);
      return;
    case "convert":
      convert(out, operation);
      return;
    case "select":
      select(out, operation);
      return;
    case "intrinsic":
      intrinsic(out, operation.primitive, operation.to, operation.args[0]);
      return;
    case "load":
      load(out, operation.to, operation.width, operation.address);
      return;
    case "store":
      store(out, operation.args[0], operation.width, operation.address);
      return;
    case "storeref":
      storeReference(out, operation.args[0], operation.address, operation.address.base === place.young);
      return;
    case "getglobal":
      loadFrom(out, operation.to, out.widthOfGlobal(operation.label), global(out, operation.label));
      return;
    case "setglobal":
      storeTo(out, operation.args[0], out.widthOfGlobal(operation.label), global(out, operation.label));
      return;
    case "primitive":
      primitive(out, operation, place);
      return;
    case "call":
      call(out, operation, place);
      return;
    case "alloc":
    case "allocarray":
      allocate(out, operation, place.site());
      return;
    default:
      operation satisfies never;
  }
}

function global(out: Emitter, label: string): string {
  return `${out.references.symbols.global(label)}(%rip)`;
}

function negate(out: Emitter, { to, type, args: [value] }: Operation & { kind: "negate" }): void {
  const size = sizeOf(type);
  if (fileFor(type) === "float") negateFloat(out, to, value, size);
  else {
    out.move(out.operand(value, size), out.operand(to, size), size);
    out.emit(`neg${SUFFIX[size]} ${out.operand(to, size)}`);
  }
}

function call(out: Emitter, { args }: Throwing & { kind: "call" }, place: Place): void {
  const callee: Operand = args[0];
  const target = out.operand(callee, 8);
  if (!place.checkedStack) {
    out.move(target, "%rax", 8);
    out.emit("call grail_checked_call");
  } else if (typeof callee === "string") out.emit(`call *${target}`);
  else out.emit(callee.kind === "function" ? `call ${target.slice(1)}` : "call grail_trap");
  out.line(`${out.references.sites.add(place.site())}:`);
}

/** libm's own results for these are a unit or two out, so they are worked out in long doubles. */
const WIDENED: readonly Primitive[] = ["cbrt", "log10", "sinh", "cosh", "tanh"];

/** A retired primitive is libm's function. The runtime is handed any that it wraps, so that only their users need libm. */
function callsFor(name: Primitive): string[] {
  if (!Object.hasOwn(RETIRED_PRIMITIVES, name)) return [`call grail_${name}`];
  if (WIDENED.includes(name)) return [`movl $${name}l, %edi`, "call grail_widened"];
  return name === "pow" ? ["movl $pow, %edi", "call grail_pow"] : [`call ${name}`];
}

/** Frames are packed, so the stack is aligned for C only here. C preserves %rbp, and TAL does not ask for that. */
function primitive(out: Emitter, { primitive: name, args, to }: Operation & { kind: "primitive" }, place: Place): void {
  const { result } = signatureOf(PRIMITIVES[name]);
  switch (name) {
    case "sqrt":
    case "floatToBits":
    case "bitsToFloat":
    case "doubleToBits":
    case "bitsToDouble":
      intrinsic(out, name, X86_64.result[fileFor(result)], at(args, 0));
      return;
    case "backtrace":
      out.emit("call grail_backtrace_here");
      out.line(`${out.references.sites.add(place.site())}:`);
      break;
    default:
      out.move("%rsp", "%rbp", 8);
      out.debug(".cfi_def_cfa_register %rbp");
      out.emit("andq $-16, %rsp");
      for (const instruction of callsFor(name)) out.emit(instruction);
      out.move("%rbp", "%rsp", 8);
      out.debug(".cfi_def_cfa_register %rsp");
  }
  if (to === undefined || fileFor(result) === "float") return;
  out.emit(result === "J" ? `movq %rax, ${out.operand(to, 8)}` : `movl %eax, ${out.operand(to, 4)}`);
}
