// Decodes bytecode (JVMS chapter 6), and checks what can be checked of one instruction alone (4.9.1).

import { at } from "@grail/core";
import { arrayOf, descriptorOf, intConstant, isArray, numericConstant, slotsOf, typeOfLoadable } from "@grail/model";
import { ByteReader, malformed } from "./bytes.ts";
import { argumentSlots } from "./names.ts";
import { ARRAY_ELEMENTS, FIRST_ARRAY_CODE, MNEMONICS, opcodeOf, Tag } from "./opcodes.ts";
import type { ConstantPool } from "./pool.ts";
import type { Decoded, Instruction, SwitchCase } from "./syntax.ts";

/** Reads the instructions of one method in turn. */
export class InstructionReader extends ByteReader {
  readonly pool: ConstantPool;
  /** Where the latest instruction starts. */
  offset = 0;
  private wide = false;

  constructor(bytes: Uint8Array, pool: ConstantPool) {
    super(bytes, "the code");
    this.pool = pool;
  }

  next(): Decoded {
    this.offset = this.position;
    let opcode = this.u1();
    this.wide = opcode === WIDE;
    if (this.wide) opcode = this.u1();
    const decoder = DECODERS[opcode];
    if (!decoder || (this.wide && !/^(?:.load|.store|iinc|ret)$/.test(at(MNEMONICS, opcode)))) {
      malformed("bad-opcode", `${this.wide ? "wide " : ""}${MNEMONICS[opcode] ?? opcode} is not an instruction`);
    }
    return { offset: this.offset, opcode, instruction: typeof decoder === "function" ? decoder(this) : decoder };
  }

  slot(): number {
    return this.wide ? this.u2() : this.u1();
  }

  increment(): number {
    return this.wide ? this.s2() : this.s1();
  }
}

/** An instruction with no operands is its own decoder. */
type Decoder = Instruction | ((input: InstructionReader) => Instruction);

const WIDE = opcodeOf("wide");
const DECODERS: (Decoder | undefined)[] = MNEMONICS.map(() => undefined);

/** Gives decoders to consecutive opcodes. */
function define(first: string, decoders: readonly Decoder[]): void {
  for (const [index, decoder] of decoders.entries()) DECODERS[opcodeOf(first) + index] = decoder;
}

const NUMBERS = ["I", "J", "F", "D"] as const;
const VALUES = [...NUMBERS, "L"] as const;
const ELEMENTS = [...VALUES, "B", "C", "S"] as const;
const TESTS = ["eq", "ne", "lt", "ge", "gt", "le"] as const;

define("nop", [{ kind: "nop" }, { kind: "null" }]);
for (const [first, type, values] of [
  ["iconst_m1", "I", [-1, 0, 1, 2, 3, 4, 5]],
  ["lconst_0", "J", [0, 1]],
  ["fconst_0", "F", [0, 1, 2]],
  ["dconst_0", "D", [0, 1]],
] as const) {
  define(
    first,
    values.map((value) => ({ kind: "constant", constant: numericConstant(type, value) })),
  );
}
define("bipush", [
  (input) => ({ kind: "constant", constant: intConstant(input.s1()) }),
  (input) => ({ kind: "constant", constant: intConstant(input.s2()) }),
  (input) => loadConstant(input.pool, input.u1(), 1),
  (input) => loadConstant(input.pool, input.u2(), 1),
  (input) => loadConstant(input.pool, input.u2(), 2),
]);
for (const kind of ["load", "store"] as const) {
  define(`i${kind}`, [
    ...VALUES.map(
      (type): Decoder =>
        (input) => ({ kind, type, slot: input.slot() }),
    ),
    ...VALUES.flatMap((type) => [0, 1, 2, 3].map((slot) => ({ kind, type, slot }))),
    ...ELEMENTS.map((element): Decoder => ({ kind: `array${kind}`, element })),
  ]);
}
for (const shuffle of ["pop", "pop2", "dup", "dup_x1", "dup_x2", "dup2", "dup2_x1", "dup2_x2", "swap"] as const) {
  define(shuffle, [{ kind: "shuffle", shuffle }]);
}
for (const [operators, types] of [
  [["add", "sub", "mul", "div", "rem"], NUMBERS],
  [["shl", "shr", "ushr", "and", "or", "xor"], NUMBERS.slice(0, 2)],
] as const) {
  define(
    `i${operators[0]}`,
    operators.flatMap((operator) => types.map((type): Decoder => ({ kind: "binary", operator, type }))),
  );
}
define(
  "ineg",
  NUMBERS.map((type) => ({ kind: "negate", type })),
);
define("iinc", [
  (input) => ({ kind: "iinc", slot: input.slot(), by: input.increment() }),
  ...NUMBERS.flatMap((from) =>
    NUMBERS.flatMap((to): Decoder[] => (to === from ? [] : [{ kind: "convert", from, to }])),
  ),
  ...(["B", "C", "S"] as const).map((to): Decoder => ({ kind: "convert", from: "I", to })),
]);
define("lcmp", [
  { kind: "binary", operator: "cmp", type: "J" },
  { kind: "binary", operator: "cmpl", type: "F" },
  { kind: "binary", operator: "cmpg", type: "F" },
  { kind: "binary", operator: "cmpl", type: "D" },
  { kind: "binary", operator: "cmpg", type: "D" },
]);
for (const [first, type, operands] of [
  ["ifeq", "I", 1],
  ["if_icmpeq", "I", 2],
  ["if_acmpeq", "L", 2],
  ["ifnull", "L", 1],
] as const) {
  const tests = type === "I" ? TESTS : TESTS.slice(0, 2);
  define(
    first,
    tests.map((test) => (input) => ({ kind: "if", test, type, operands, target: input.offset + input.s2() })),
  );
}
for (const kind of ["goto", "jsr"] as const) {
  define(kind, [(input) => ({ kind, target: input.offset + input.s2() })]);
  define(`${kind}_w`, [(input) => ({ kind, target: input.offset + input.s4() })]);
}
define("ret", [(input) => ({ kind: "ret", slot: input.slot() }), tableSwitch, lookupSwitch]);
define(
  "ireturn",
  ([...VALUES, "V"] as const).map((type) => ({ kind: "return", type })),
);
for (const kind of ["getstatic", "putstatic", "getfield", "putfield"] as const) {
  define(kind, [(input) => ({ kind, field: input.pool.member(input.u2(), Tag.field) })]);
}
for (const dispatch of ["virtual", "special", "static", "interface"] as const) {
  define(`invoke${dispatch}`, [(input) => invoke(input, dispatch)]);
}
define("invokedynamic", [invokeDynamic, newObject, newPrimitiveArray, newReferenceArray]);
define("multianewarray", [newNestedArray]);
for (const kind of ["arraylength", "athrow", "monitorenter", "monitorexit"] as const) define(kind, [{ kind }]);
for (const kind of ["checkcast", "instanceof"] as const) {
  define(kind, [(input) => ({ kind, class: input.pool.className(input.u2()) })]);
}

function badOperand(message: string): never {
  return malformed("bad-operand", message);
}

function loadConstant(pool: ConstantPool, index: number, slots: number): Instruction {
  const constant = pool.loadable(index);
  if (slotsOf(typeOfLoadable(constant)) !== slots) badOperand("ldc2_w loads longs and doubles, and ldc all the rest");
  return { kind: "constant", constant };
}

/** Skips the padding, and reads the default target. */
function startSwitch(input: InstructionReader): number {
  input.skip(-input.position & 3);
  return input.offset + input.s4();
}

function tableSwitch(input: InstructionReader): Instruction {
  const otherwise = startSwitch(input);
  const low = input.s4();
  const high = input.s4();
  if (low > high) badOperand(`a tableswitch runs from ${low} down to ${high}`);
  const cases: SwitchCase[] = [];
  for (let key = low; key <= high; key++) cases.push({ key, target: input.offset + input.s4() });
  return { kind: "switch", cases, otherwise };
}

function lookupSwitch(input: InstructionReader): Instruction {
  const otherwise = startSwitch(input);
  const cases: SwitchCase[] = [];
  for (let count = input.u4(); count > 0; count--) {
    const key = input.s4();
    if (key <= (cases.at(-1)?.key ?? -Infinity)) badOperand("the keys of a lookupswitch are not in increasing order");
    cases.push({ key, target: input.offset + input.s4() });
  }
  return { kind: "switch", cases, otherwise };
}

function invoke(input: InstructionReader, dispatch: "virtual" | "special" | "static" | "interface"): Instruction {
  const index = input.u2();
  const onInterface = dispatch === "interface" || (dispatch !== "virtual" && input.pool.isOnInterface(index));
  const method = input.pool.member(index, onInterface ? Tag.interfaceMethod : Tag.method);
  if (method.name === "<init>" && (dispatch !== "special" || onInterface)) {
    badOperand("only invokespecial may call a constructor, and only a class's");
  }
  if (dispatch === "interface" && (input.u1() !== argumentSlots(method.descriptor) + 1 || input.u1() !== 0)) {
    badOperand("the last two bytes of invokeinterface must be the size of its arguments, and zero");
  }
  return { kind: "invoke", dispatch, method, onInterface };
}

function invokeDynamic(input: InstructionReader): Instruction {
  const site = input.pool.callSite(input.u2());
  if (input.u2() !== 0) badOperand("the last two bytes of invokedynamic must be zero");
  return { kind: "invokedynamic", site };
}

function newObject(input: InstructionReader): Instruction {
  const name = input.pool.className(input.u2());
  return isArray(name) ? badOperand("new cannot make an array") : { kind: "new", class: name };
}

function newPrimitiveArray(input: InstructionReader): Instruction {
  const code = input.u1();
  const element = ARRAY_ELEMENTS[code - FIRST_ARRAY_CODE] ?? badOperand(`${code} is no element type of newarray`);
  return { kind: "newarray", type: arrayOf(element), dimensions: 1 };
}

function newReferenceArray(input: InstructionReader): Instruction {
  const type = arrayOf(descriptorOf(input.pool.className(input.u2())));
  if (type.lastIndexOf("[") >= 255) badOperand("an array has 255 dimensions at most");
  return { kind: "newarray", type, dimensions: 1 };
}

function newNestedArray(input: InstructionReader): Instruction {
  const type = input.pool.className(input.u2());
  const dimensions = input.u1();
  if (dimensions === 0 || type[dimensions - 1] !== "[") badOperand(`${type} cannot be given ${dimensions} lengths`);
  return { kind: "newarray", type, dimensions };
}
