// A checker for TAL functions. So far it follows ints through the moves of one block, and so catches an unset register.

import { at } from "grail-toolkit/core";
import { fail, type TalChecker, todo } from "grail-toolkit/labs";
import type { Instruction, Location, Operand, Tail, Type } from "grail-toolkit/tal";

/** What a location is known to hold. */
type Value = { readonly kind: "int" };

/** A location that is absent may not be read. */
type State = Map<Location, Value>;

const checkFunction: TalChecker = (_world, func) => {
  const state: State = new Map(func.parameters.map(({ location, type }) => [location, unpack(type)]));
  const { body, tail } = at(func.blocks, 0);
  for (const instruction of body) checkInstruction(state, instruction);
  checkTail(state, tail);
};

export default checkFunction;

function unpack(type: Type): Value {
  return type === "I" ? { kind: "int" } : todo("parameters other than ints");
}

function read(state: State, node: object, operand: Operand): Value {
  if (typeof operand === "string") return state.get(operand) ?? fail(node, `${operand} may be unset`);
  return operand.kind === "int" ? { kind: "int" } : todo(`${operand.kind} constants`);
}

function checkInstruction(state: State, instruction: Instruction): void {
  switch (instruction.kind) {
    case "move":
      state.set(instruction.to, read(state, instruction, instruction.args[0]));
      break;
    default:
      todo(instruction.kind);
  }
}

function checkTail(state: State, tail: Tail): void {
  if (tail.kind !== "return") todo(tail.kind);
  for (const operand of tail.args) read(state, tail, operand);
}
