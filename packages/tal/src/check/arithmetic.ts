// The rules for instructions on numbers. What they show of an int comes from `IntegerFacts`, which minds wrap-around.

import { binarySignature, canConvert, isNumeric, type MachineTest, type NumericType, needsDivisor } from "@grail/model";
import { constant, type Sum } from "@grail/tables/facts/integers";
import { showValue } from "../show.ts";
import type { Operation } from "../syntax.ts";
import { SUFFIXES } from "../text/mnemonics.ts";
import { readNumber } from "./locations.ts";
import type { State } from "./state.ts";
import { SHAPES, type Value } from "./values.ts";

export type Of<Kind extends Operation["kind"]> = Extract<Operation, { kind: Kind }>;

/** The operands have the types in the operator's signature, and an integer divisor is not zero. */
export function binary(state: State, { operator, type, args }: Of<"binary">): Value {
  const signature = binarySignature(operator, type);
  if (!signature) return state.fail("bad-operator", `there is no ${operator} on ${SUFFIXES[type]}`);
  const left = readNumber(state, args[0], signature.left);
  const right = readNumber(state, args[1], signature.right);
  if (needsDivisor(operator, type) && !state.provesNonZero(right)) {
    state.fail("maybe-zero", "the divisor may be zero", {
      found: showValue(state, right),
      hint: "compare it with zero first",
    });
  }
  const result = state.bind(state.result, SHAPES[signature.result]);
  if (type === "I") state.integers.assumeResult(result.symbol, operator, state.sum(left), state.sum(right));
  return result;
}

export function negate(state: State, { type, args }: Of<"negate">): Value {
  readNumber(state, args[0], type);
  return state.bind(state.result, SHAPES[type]);
}

/** Narrowing gives an int within the range of the small type. */
export function convert(state: State, { from, type, args }: Of<"convert">): Value {
  if (!canConvert(from, type)) state.fail("bad-operator", `there is no such conversion from ${SUFFIXES[from]}`);
  readNumber(state, args[0], from);
  const result = state.bind(state.result, SHAPES[isNumeric(type) ? type : "I"]);
  state.integers.assumeStored(state.sum(result), type);
  return result;
}

/** An int result keeps each bound that both arms have under their side of the test, so a minimum is below both. */
export function select(state: State, { test, compared, type, args }: Of<"select">): Value {
  hasTest(state, test, compared);
  const [left, right] = [readNumber(state, args[0], compared), readNumber(state, args[1], compared)];
  const arms = [readNumber(state, args[2], type), readNumber(state, args[3], type)].map((arm) => state.sum(arm));
  const result = state.bind(state.result, SHAPES[type]);
  if (type !== "I") return result;

  const { integers } = state;
  const [a, b] = [state.sum(left), state.sum(right)];
  function inEachArm<T>(ask: (arm: Sum) => T): T[] {
    return arms.map((arm, index) => {
      integers.enter();
      if (compared === "I") integers.assumeTest(test, index === 0, a, b);
      const answer = ask(arm);
      integers.leave();
      return answer;
    });
  }
  const sum = state.sum(result);
  integers.assume(constant(Math.min(...inEachArm((arm) => integers.least(arm)))), sum);
  integers.assume(sum, constant(Math.max(...inEachArm((arm) => integers.most(arm)))));
  for (const bound of compared === "I" ? [a, b, ...arms] : arms) {
    if (inEachArm((arm) => integers.proves(arm, bound)).every(Boolean)) integers.assume(sum, bound);
    if (inEachArm((arm) => integers.proves(bound, arm)).every(Boolean)) integers.assume(bound, sum);
  }
  return result;
}

/** Only ints compare as unsigned, and pointers have no order. */
export function hasTest(state: State, test: MachineTest, type: NumericType | "L"): void {
  if (type === "L" ? test === "eq" || test === "ne" : test !== "below" || type === "I") return;
  state.fail("bad-operator", `there is no test ${test} on ${SUFFIXES[type]}`);
}
