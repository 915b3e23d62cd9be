// Encodes each instruction that names no label in its shortest form, and says what it does to the stack's height.

import { entry } from "@grail/core";
import {
  binarySignature,
  classOf,
  elementOf,
  isNumericConstant,
  type Loadable,
  numericValue,
  signatureOf,
  slotsOf,
  typeOfLoadable,
} from "@grail/model";
import { argumentSlots } from "../names.ts";
import { ARRAY_ELEMENTS, FIRST_ARRAY_CODE, opcodeOf } from "../opcodes.ts";
import type { Instruction } from "../syntax.ts";
import type { Output } from "./output.ts";
import type { PoolBuilder } from "./pool.ts";

/** An instruction that does not jump. Subroutines cannot be written, since frames cannot describe them. */
export type Straight = Exclude<Instruction, { readonly kind: "if" | "goto" | "jsr" | "ret" | "switch" }>;

type Of<Kind> = Straight & { readonly kind: Kind };

/** Typed instructions come in runs, in this order. */
const TYPE_ORDER = "IJFDLBCS";
const PREFIXES = "ilfdabcs";
const prefixOf = (type: string): string => PREFIXES.charAt(TYPE_ORDER.indexOf(type));

/** The opcodes of the typed instructions met so far, by the rest of their mnemonic and then by type. */
const typedOpcodes = new Map<string, Map<string, number>>();

function typed(type: string, stem: string): number {
  const opcodes = entry(typedOpcodes, stem, () => new Map<string, number>());
  return entry(opcodes, type, () => opcodeOf(prefixOf(type) + stem));
}

const SHUFFLE_GROWTH = { pop: -1, pop2: -2, dup: 1, dup_x1: 1, dup_x2: 1, dup2: 2, dup2_x1: 2, dup2_x2: 2, swap: 0 };
const INVOCATIONS = {
  static: "invokestatic",
  virtual: "invokevirtual",
  special: "invokespecial",
  interface: "invokeinterface",
};

/** Gives the number of slots by which the stack grows. */
export function encode(output: Output, pool: PoolBuilder, instruction: Straight): number {
  switch (instruction.kind) {
    case "nop":
    case "arraylength":
      return plain(output, opcodeOf(instruction.kind), 0);
    case "athrow":
    case "monitorenter":
    case "monitorexit":
      return plain(output, opcodeOf(instruction.kind), -1);
    case "null":
      return plain(output, opcodeOf("aconst_null"), 1);
    case "constant":
      return encodeConstant(output, pool, instruction.constant);
    case "load":
    case "store":
      return encodeLocal(output, instruction);
    case "iinc":
      return encodeIncrement(output, instruction);
    case "arrayload":
      return plain(output, typed(instruction.element, "aload"), slotsOf(instruction.element) - 2);
    case "arraystore":
      return plain(output, typed(instruction.element, "astore"), -slotsOf(instruction.element) - 2);
    case "shuffle":
      return plain(output, opcodeOf(instruction.shuffle), SHUFFLE_GROWTH[instruction.shuffle]);
    case "binary":
      return plain(output, typed(instruction.type, instruction.operator), binaryGrowth(instruction));
    case "negate":
      return plain(output, typed(instruction.type, "neg"), 0);
    case "convert": {
      const { from, to } = instruction;
      // The JVM has no `i2z`: a boolean keeps the lowest bit.
      if (to === "Z") output.u1(opcodeOf("iconst_1"));
      return plain(
        output,
        to === "Z" ? opcodeOf("iand") : typed(from, `2${prefixOf(to)}`),
        slotsOf(to) - slotsOf(from),
      );
    }
    case "return": {
      const { type } = instruction;
      return plain(output, type === "V" ? opcodeOf("return") : typed(type, "return"), -slotsOf(type));
    }
    case "getstatic":
    case "putstatic":
    case "getfield":
    case "putfield": {
      const { kind, field } = instruction;
      const moved = slotsOf(field.descriptor) * (kind.startsWith("get") ? 1 : -1);
      return indexed(output, kind, pool.member(field), kind.endsWith("field") ? moved - 1 : moved);
    }
    case "invoke":
      return encodeInvocation(output, pool, instruction);
    case "invokedynamic": {
      const { site } = instruction;
      indexed(output, "invokedynamic", pool.callSite(site), 0);
      output.u2(0);
      return slotsOf(signatureOf(site.descriptor).result) - argumentSlots(site.descriptor);
    }
    case "new":
    case "checkcast":
    case "instanceof":
      return indexed(output, instruction.kind, pool.className(instruction.class), instruction.kind === "new" ? 1 : 0);
    case "newarray":
      return encodeNewArray(output, pool, instruction);
  }
}

function plain(output: Output, opcode: number, growth: number): number {
  output.u1(opcode);
  return growth;
}

function indexed(output: Output, mnemonic: string, index: number, growth: number): number {
  output.u1(opcodeOf(mnemonic));
  output.u2(index);
  return growth;
}

function binaryGrowth({ operator, type }: Of<"binary">): number {
  const { right = type, result = type } = binarySignature(operator, type) ?? {};
  return slotsOf(result) - slotsOf(type) - slotsOf(right);
}

/** The least and the greatest constant of each type that has an instruction to itself. */
const BUILT_IN = { int: [-1, 5], long: [0, 1], float: [0, 2], double: [0, 1] } as const;

function encodeConstant(output: Output, pool: PoolBuilder, constant: Loadable): number {
  const type = typeOfLoadable(constant);
  const slots = slotsOf(type);
  if (isNumericConstant(constant)) {
    const value = Number(numericValue(constant));
    const [least, greatest] = BUILT_IN[constant.kind];
    const whole = constant.kind === "int" || (Number.isInteger(value) && !Object.is(value, -0));
    if (whole && value >= least && value <= greatest) return plain(output, typed(type, "const_0") + value, slots);
    if (type === "I" && value === (value << 24) >> 24) return withByte(output, "bipush", value, 1);
    if (type === "I" && value === (value << 16) >> 16) return indexed(output, "sipush", value, 1);
  }
  const index = pool.constant(constant);
  if (slots === 1 && index <= 0xff) return withByte(output, "ldc", index, 1);
  return indexed(output, slots === 1 ? "ldc_w" : "ldc2_w", index, slots);
}

function withByte(output: Output, mnemonic: string, operand: number, growth: number): number {
  output.u1(opcodeOf(mnemonic));
  output.u1(operand);
  return growth;
}

function encodeLocal(output: Output, { kind, type, slot }: Of<"load" | "store">): number {
  if (slot < 4) output.u1(typed(type, kind === "load" ? "load_0" : "store_0") + slot);
  else if (slot <= 0xff) output.u2((typed(type, kind) << 8) | slot);
  else output.u4((opcodeOf("wide") << 24) | (typed(type, kind) << 16) | slot);
  return kind === "load" ? slotsOf(type) : -slotsOf(type);
}

function encodeIncrement(output: Output, { slot, by }: Of<"iinc">): number {
  if (by !== (by << 16) >> 16) throw new Error(`iinc cannot add ${by}`);
  if (slot <= 0xff && by === (by << 24) >> 24) return indexed(output, "iinc", (slot << 8) | (by & 0xff), 0);
  withByte(output, "wide", opcodeOf("iinc"), 0);
  output.u2(slot);
  output.u2(by);
  return 0;
}

function encodeInvocation(output: Output, pool: PoolBuilder, { dispatch, method, onInterface }: Of<"invoke">): number {
  const taken = argumentSlots(method.descriptor) + (dispatch === "static" ? 0 : 1);
  indexed(output, INVOCATIONS[dispatch], pool.member(method, onInterface || dispatch === "interface"), 0);
  if (dispatch === "interface") output.u2(taken << 8);
  return slotsOf(signatureOf(method.descriptor).result) - taken;
}

function encodeNewArray(output: Output, pool: PoolBuilder, { type, dimensions }: Of<"newarray">): number {
  const element = elementOf(type);
  const code = ARRAY_ELEMENTS.findIndex((each) => element.startsWith(each));
  if (code >= 0) return withByte(output, "newarray", FIRST_ARRAY_CODE + code, 0);
  if (dimensions === 1) return indexed(output, "anewarray", pool.className(classOf(element)), 0);
  indexed(output, "multianewarray", pool.className(type), 0);
  return plain(output, dimensions, 1 - dimensions);
}
