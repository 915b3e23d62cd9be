// Each instruction's expansion against the TAL machine, whose arithmetic is the model's, on boundary values.
//
// A case is one instruction with its operands in particular places. It is run on every tuple of boundary values, and
// hashes its result, its operands afterwards, and the two registers that expansions borrow.

import {
  BINARY_OPERATORS,
  binarySignature,
  canConvert,
  MACHINE_TESTS,
  needsDivisor,
  numericConstant,
  showLiteral,
  TESTS,
} from "@grail/model";
import { SUFFIXES } from "@grail/tal/text/mnemonics";
import { describe, expect, test } from "vitest";
import { build, cannotRun, onMachine, programOf, run } from "./harness.ts";

const TYPES = ["I", "J", "F", "D"] as const;
type Type = (typeof TYPES)[number];

const INTS = [0, 1, -1, 2, -7, 31, 32, 65, 128, 0x18000, 2 ** 31 - 1, -(2 ** 31), 1 - 2 ** 31];
const LONGS = [
  0n,
  1n,
  -1n,
  -7n,
  2n ** 31n,
  -(2n ** 31n),
  2n ** 32n + 5n,
  2n ** 60n + 2n ** 36n + 1n,
  2n ** 63n - 1n,
  -(2n ** 63n),
  1n - 2n ** 63n,
];
const REALS = [
  0,
  -0,
  1,
  -1.5,
  0.1,
  2 ** 31,
  -(2 ** 31),
  -(2 ** 31) - 1000,
  2 ** 63,
  -(2 ** 63),
  3e38,
  1e-45,
  Infinity,
  -Infinity,
  NaN,
];
const DIVISORS = [3, -3, 4, 5, 6, 7, -8, 9, 10, 15, 21, 641, 1000, 1_000_000_007, 2 ** 30, 2 ** 30 + 1];

const literals = (type: Type, values: (number | bigint)[]) =>
  values.map((value) => showLiteral(numericConstant(type, value)));
const VALUES = {
  I: literals("I", INTS),
  J: literals("J", LONGS),
  F: literals("F", REALS),
  D: literals("D", [...REALS, 1.7e308, 5e-324]),
};

const isFloat = (type: string) => type === "F" || type === "D";
const isLocation = (operand: string) => /^[rfsa]\d/.test(operand);

interface Case {
  /** TAL that reads the operands and writes `to`. */
  code: string;
  operands: [place: string, type: Type][];
  to: string;
  result: Type;
  guard?: string;
}

/** Written for general registers. r3 is %rdx and r4 is %rcx. */
const PAIRS = [
  ...["r0 r1 r2", "r1 r1 r2", "r2 r1 r2", "r1 r1 r1", "r0 r1 r1", "r0 s4 r2", "r2 s4 r2", "r1 r1 s4", "r0 s4 a1"],
  ...["r3 r3 r4", "r3 r4 r3", "r4 r3 r4", "r4 r4 r3", "r9 r3 r4", "r10 r4 r3", "r3 r1 r2", "r4 r1 a0", "r2 r4 r2"],
].map((form) => form.split(" "));
const SINGLES = ["r0 r1", "r2 r2", "r3 r3", "r4 r3", "r10 s4", "r3 a2"].map((form) => form.split(" "));

const placed = (place: string | undefined, type: string) => (isFloat(type) ? place?.replace("r", "f") : place) ?? "";

/** Every form of two operands: both in locations, and then either or both a constant. */
function* forms(result: Type, left: Type, right: Type, constants = VALUES[right]): Generator<[string, string, string]> {
  for (const [to, a, b] of PAIRS) {
    if (a !== b || left === right) yield [placed(to, result), placed(a, left), placed(b, right)];
  }
  let turn = 0;
  const single = () => SINGLES[turn++ % SINGLES.length] ?? [];
  for (const constant of constants.flatMap((each) => [each, each])) {
    const [to, a] = single();
    yield [placed(to, result), placed(a, left), constant];
  }
  for (const [index, constant] of VALUES[left].entries()) {
    const [to, b] = single();
    yield [placed(to, result), constant, placed(b, right)];
    yield [placed(to, result), constant, constants[(index * 5 + 4) % constants.length] ?? ""];
  }
}

function* unaryForms(result: string, type: Type): Generator<[string, string]> {
  for (const [to, value] of SINGLES) yield [placed(to, result), placed(value, type)];
  for (const constant of VALUES[type]) yield [placed("r1", result), constant];
}

function* arithmetic(): Generator<Case> {
  for (const type of TYPES) {
    for (const operator of BINARY_OPERATORS) {
      const signature = binarySignature(operator, type);
      if (!signature) continue;
      const { left, right, result } = signature;
      const divides = needsDivisor(operator, type);
      const scales = !isFloat(type) && (divides || operator === "mul");
      const constants = [...VALUES[right], ...(scales ? literals(type, DIVISORS) : [])].filter(
        (each) => !(divides && /^0L?$/.test(each)),
      );
      for (const [to, a, b] of forms(result, left, right, constants)) {
        const guard = divides && isLocation(b) ? `jeq.${SUFFIXES[type]} ${b}, ${VALUES[type][0]}, .skip` : undefined;
        yield {
          code: `${operator}.${SUFFIXES[type]} ${to}, ${a}, ${b}`,
          operands: [
            [a, left],
            [b, right],
          ],
          to,
          result,
          guard,
        };
      }
    }
  }
}

function* tests(): Generator<Case> {
  for (const type of TYPES) {
    for (const name of type === "I" ? MACHINE_TESTS : TESTS) {
      let turn = 0;
      const jump = name === "below" ? "b" : name;
      for (const [to, a, b] of forms(
        "I",
        type,
        type,
        VALUES[type].filter((_, index) => index % 4 === 0),
      )) {
        const operands: Case["operands"] = [
          [a, type],
          [b, type],
        ];
        const compared = `.${SUFFIXES[type]} ${a}, ${b}`;
        const arms = [`.yes:\n mov ${to}, 1\n jmp .end`, `.no:\n mov ${to}, 2\n jmp .end`];
        if (turn++ % 2) arms.reverse();
        yield { code: `j${jump}${compared}, .yes else .no\n${arms.join("\n")}\n.end:`, operands, to, result: "I" };
        if (isFloat(type)) continue;
        const choice = [`${a}, ${b}`, `${b}, ${a}`, `${VALUES[type][0]}, ${VALUES[type][7]}`][turn % 3];
        yield { code: `select.${SUFFIXES[type]} ${to}, ${choice} if ${name}${compared}`, operands, to, result: type };
      }
    }
  }
}

const INTRINSICS = { sqrt: "DD", floatToBits: "FI", bitsToFloat: "IF", doubleToBits: "DJ", bitsToDouble: "JD" };

function* unary(): Generator<Case> {
  for (const type of TYPES) {
    const rules: [Type, (to: string, value: string) => string][] = [
      [type, (to, value) => `neg.${SUFFIXES[type]} ${to}, ${value}`],
      [type, (to, value) => `mov ${to}, ${value}`],
      [type, (to, value) => `mov s5, ${value}\n mov a5, s5\n mov ${to}, a5`],
    ];
    for (const target of [...TYPES, "Z", "B", "C", "S"] as const) {
      const result = TYPES.find((each) => each === target) ?? "I";
      if (canConvert(type, target))
        rules.push([result, (to, value) => `cvt.${SUFFIXES[type]}.${SUFFIXES[target]} ${to}, ${value}`]);
      if (result !== type) continue;
      const [width, array] = [SUFFIXES[target], `${NAMES[target]}[]`];
      const element = `[r11 + 16 + r12*${BYTES[target]}]`;
      rules.push([type, (to, value) => `setglobal cell${target}, ${value}\n getglobal ${to}, cell${target}`]);
      // The index comes from a long, and the neighbour must be left alone.
      rules.push([
        type,
        (
          to,
          value,
        ) => `allocarray r11, ${array}, 2\n mov r12, -4294967296L\n cvt.i64.i32 r12, r12\n jnb.i32 r12, 2, .skip
        store.${width} [r11 + ${16 + BYTES[target]}], ${VALUES[type][2]}\n store.${width} ${element}, ${value}
        load.${width} ${placed("r8", type)}, [r11 + ${16 + BYTES[target]}]\n load.${width} ${to}, ${element}
        add.${SUFFIXES[type]} ${to}, ${to}, ${placed("r8", type)}`,
      ]);
    }
    for (const [name, [from, to]] of Object.entries(INTRINSICS)) {
      const result = TYPES.find((each) => each === to);
      if (from === type && result) rules.push([result, (target, value) => `${name} ${target}, ${value}`]);
    }
    for (const [result, rule] of rules) {
      for (const [to, value] of unaryForms(result, type))
        yield { code: rule(to, value), operands: [[value, type]], to, result };
    }
  }
}

const NAMES = { I: "int", J: "long", F: "float", D: "double", Z: "boolean", B: "byte", C: "char", S: "short" };
const BYTES = { I: 4, J: 8, F: 4, D: 8, Z: 1, B: 1, C: 2, S: 2 };

/** Folds a value into the hash in r6. The JVM does not say which NaN an operation gives, so all count as one. */
function hashed(place: string, type: Type): string {
  const bits = {
    I: `cvt.i32.i64 r7, ${place}`,
    J: `mov r7, ${place}`,
    F: `cvt.f32.f64 f13, ${place}`,
    D: `mov f13, ${place}`,
  }[type];
  const canonical = "doubleToBits r7, f13\n cmpl.f64 r8, f13, f13\n select.i64 r7, r7, 7L if eq.i32 r8, 0";
  return `${bits}\n ${isFloat(type) ? canonical : ""}\n ushr.i64 r8, r6, 29\n xor.i64 r7, r7, r8\n mul.i64 r6, r6, 1000003L\n add.i64 r6, r6, r7`;
}

const inputsOf = ({ operands }: Case) => [...new Map(operands.filter(([place]) => isLocation(place)))];

/** The convention's places for arguments of these types. */
const argumentsFor = (types: Type[]) => types.map((type, index) => (isFloat(type) ? `f${index}` : `r${index + 1}`));

function functionOf(each: Case, number: number): string {
  const inputs = inputsOf(each);
  const parameters = argumentsFor(inputs.map(([, type]) => type));
  const kept = new Map<string, Type>([["r3", "J"], ["r4", "J"], ...inputs, [each.to, each.result]]);
  return `static hash${number}: long
fun case${number} {${inputs.map(([, type], index) => `${parameters[index]}: ${SUFFIXES[type]}`).join(", ")}} frame 6
 ${parameters.map((place, index) => `mov s${index}, ${place}`).join("\n")}
 mov r3, 3333333333333L
 mov r4, -4444444444444L
 ${inputs.map(([place], index) => `mov ${place}, s${index}`).join("\n")}
 ${each.guard ?? ""}
 ${each.code}
 getglobal r6, hash${number}
 ${[...kept].map(([place, type]) => hashed(place, type)).join("\n")}
 setglobal hash${number}, r6
.skip:
 ret`;
}

/** Cases whose inputs have the same types are called from one function, and that with each tuple of values. */
function programFor(cases: Case[]): string {
  const groups = new Map<string, number[]>();
  for (const [number, each] of cases.entries()) {
    const key = inputsOf(each)
      .map(([, type]) => type)
      .join("");
    groups.set(key, [...(groups.get(key) ?? []), number]);
  }
  const text = cases.map(functionOf);
  const main = ["fun main {} frame 0"];
  for (const [key, numbers] of groups) {
    const types = [...key].flatMap((letter) => TYPES.filter((type) => type === letter));
    const places = argumentsFor(types);
    const call = (name: string, values: string[]) =>
      `${places.map((place, index) => `mov ${place}, ${values[index]}\n`).join("")} call &${name}(${places.join(", ")})`;
    text.push(
      `fun all${key} {${types.map((type, index) => `${places[index]}: ${SUFFIXES[type]}`).join(", ")}} frame 2`,
    );
    text.push(
      ...places.map((place, index) => `mov s${index}, ${place}`),
      ...numbers.map((number) => call(`case${number}`, ["s0", "s1"])),
      "ret",
    );
    const tuples = types.reduce<string[][]>(
      (all, type) => all.flatMap((tuple) => VALUES[type].map((value) => [...tuple, value])),
      [[]],
    );
    main.push(...tuples.map((tuple) => call(`all${key}`, tuple)));
  }
  const tables = Object.entries(NAMES).map(
    ([type, name]) =>
      `static cell${type}: ${name}\n${"BCI".includes(type) ? "" : `vtable ${name}[] {\n tag ${name}[]\n}`}`,
  );
  return [
    ...tables,
    ...text,
    ...main,
    ...cases.map((_, number) => `getglobal r1, hash${number}\n call &print(r1)`),
    "ret",
  ].join("\n");
}

describe.skipIf(cannotRun)("the expansion agrees with the TAL machine", () => {
  test.each(Object.entries({ arithmetic, tests, unary }))("%s", (_, generate) => {
    const cases = [...generate()];
    const program = programOf(programFor(cases));
    const [native, machine] = [run([build(program)]), onMachine(program)];
    expect([native.status, machine.status]).toEqual([0, 0]);
    const [found, expected] = [native.stdout.split("\n"), machine.stdout.split("\n")];
    expect(expected).toHaveLength(cases.length + 1);
    expect(expected, "the hash of a case that never ran").not.toContain("0".repeat(16));
    expect(cases.filter((_, number) => found[number] !== expected[number]).map(({ code }) => code)).toEqual([]);
  });
});
