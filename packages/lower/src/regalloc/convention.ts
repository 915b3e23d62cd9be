// The moves that the calling convention asks for, and moves in parallel between real locations. Any allocator can use them.

import { at, type Origin } from "@grail/core";
import { type Move, sequenceMoves } from "@grail/tal/kit/moves";
import { argumentLocations, fileFor, fileOf, type RegisterFile, type Target } from "@grail/tal/machine/target";
import type { Func, Instruction, Location, Operand, Operation, Typed } from "@grail/tal/syntax";
import { pickingOrder } from "./registers.ts";

export type Call = Extract<Operation, { kind: "call" | "primitive" }>;

/** Where the value of a virtual register is now. A constant is its own place. */
export type Place = (operand: Operand) => Operand;

export function fileOfOperand(operand: Operand): RegisterFile {
  if (typeof operand === "string") return fileOf(operand) ?? "general";
  return operand.kind === "float" || operand.kind === "double" ? "float" : "general";
}

/** The function's parameters, in the locations where they arrive. */
export function conventionalParameters(target: Target, { parameters }: Func): Typed[] {
  const locations = argumentLocations(
    target,
    parameters.map(({ type }) => fileFor(type)),
  );
  return parameters.map(({ type }, index) => ({ location: at(locations, index), type }));
}

/** The parallel moves that put a virtual call's arguments where they belong, and the call that is to follow them. */
export function conventionalCall<C extends Call>(target: Target, call: C, place: Place): { moves: Move[]; call: C } {
  const operands = call.kind === "call" ? call.args.slice(1) : call.args;
  const args = argumentLocations(target, operands.map(fileOfOperand));
  const moves = operands.map((operand, index) => ({ to: at(args, index), from: place(operand) }));
  const result = call.to === undefined ? undefined : { to: target.result[fileOfOperand(call.to)] };
  if (call.kind !== "call") return { moves, call: { ...call, args, ...result } };
  const from = place(at(call.args, 0));
  // The callee stays where it is unless an argument is to go there. No argument goes to the result register.
  const callee = typeof from === "string" && args.includes(from) ? target.result.general : from;
  if (typeof callee === "string") moves.push({ to: callee, from });
  return { moves, call: { ...call, args: [callee, ...args], ...result } };
}

/**
 * Orders parallel moves between real locations. A cycle goes through a register that no move mentions, so a value
 * that must survive is given a move to itself. If there is no such register, it goes through the `scratch` slot.
 */
export function shuffle(target: Target, moves: readonly Move[], scratch: Location, origin?: Origin): Instruction[] {
  const isSpare = (register: Location): boolean => moves.every(({ to, from }) => to !== register && from !== register);
  const spare = (location: Location): Location =>
    pickingOrder(target, fileOfOperand(location)).find(isSpare) ?? scratch;
  return sequenceMoves(moves, spare, origin);
}
