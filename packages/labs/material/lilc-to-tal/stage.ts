// Lowers a LILC function to TAL over virtual registers. So far it handles one block of packs and calls.

import { entry } from "grail-toolkit/core";
import { type LilcToTal, lowerSignature, todo } from "grail-toolkit/labs";
import type * as Lilc from "grail-toolkit/lilc";
import { type Block, type Instruction, type Location, move, type Operand } from "grail-toolkit/tal";

const lowerFunction: LilcToTal = (facts, func) => {
  const registers = new Map<Lilc.Variable, Location>();

  function registerOf(name: Lilc.Variable): Location {
    if (facts.variables.get(name) === "F") todo("float registers");
    return entry(registers, name, () => `v${registers.size}`);
  }

  function operandOf(value: Lilc.Value): Operand {
    return typeof value === "string" ? registerOf(value) : value;
  }

  function lowerBinding(binding: Lilc.Binding): Instruction[] {
    switch (binding.kind) {
      case "pack":
        return binding.name === undefined ? [] : [move(registerOf(binding.name), operandOf(binding.args[0]))];
      case "call": {
        if (binding.name !== undefined) todo("the result of a call");
        const [callee, ...args] = binding.args;
        return [{ kind: "call", args: [operandOf(callee), ...args.map(operandOf)] }];
      }
      default:
        return todo(binding.kind);
    }
  }

  function lowerBlock({ name, body, tail }: Lilc.Block): Block {
    if (tail.kind !== "return" || tail.args.length > 0) todo(`${tail.kind} with operands`);
    return { name, body: body.flatMap(lowerBinding), tail: { kind: "return", args: [] } };
  }

  return { name: func.name, ...lowerSignature(func, registerOf), frame: 0, blocks: func.blocks.map(lowerBlock) };
};

export default lowerFunction;
