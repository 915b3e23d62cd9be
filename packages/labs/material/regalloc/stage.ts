// A register allocator. So far it gives each virtual register a real one of its own, and forgets that calls destroy them.

import { at, entry } from "grail-toolkit/core";
import { conventionalCall, conventionalParameters, type RegisterAllocator, todo } from "grail-toolkit/labs";
import {
  fileOf,
  type Instruction,
  type Location,
  mapLocations,
  mapTailLocations,
  move,
  type Operand,
} from "grail-toolkit/tal";

/** No argument or result goes in these, so moves to and from them can be made in any order. */
const SPARE = ["r9", "r10", "r11", "r12"];

const allocate: RegisterAllocator = (target, func) => {
  const homes = new Map<Location, Location>();

  function homeOf(virtual: Location): Location {
    if (fileOf(virtual) === "float") todo("float registers");
    return entry(homes, virtual, () => SPARE[homes.size] ?? todo("more than four virtual registers"));
  }

  function place(operand: Operand): Operand {
    return typeof operand === "string" ? homeOf(operand) : operand;
  }

  function rewrite(instruction: Instruction): Instruction[] {
    if (instruction.kind !== "call") return [mapLocations(instruction, homeOf)];
    if (instruction.to !== undefined) todo("the result of a call");
    const { moves, call } = conventionalCall(target, instruction, place);
    return [...moves.map(({ to, from }) => move(to, from)), call];
  }

  const parameters = conventionalParameters(target, func);
  const arrivals = func.parameters.map(({ location }, index) => move(homeOf(location), at(parameters, index).location));
  const blocks = func.blocks.map((block, index) => ({
    ...block,
    body: [...(index === 0 ? arrivals : []), ...block.body.flatMap(rewrite)],
    tail: mapTailLocations(block.tail, homeOf),
  }));
  return { ...func, parameters, frame: 0, blocks };
};

export default allocate;
