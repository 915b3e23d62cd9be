// A register allocator by graph colouring. What lives across a call, or finds no colour, lives in a slot.

import { at, entry, required } from "grail-toolkit/core";
import { conventionalCall, conventionalParameters, type RegisterAllocator } from "grail-toolkit/labs";
import {
  type Block,
  type Func,
  fileOf,
  type Instruction,
  type Location,
  liveLocations,
  mapLocations,
  mapTailLocations,
  move,
  type Operand,
  readsOf,
  registersOf,
  sequenceMoves,
  type Target,
  writeOf,
} from "grail-toolkit/tal";

/** Never handed out: these carry results, and the parts of an address that were spilt. */
const SCRATCH = { general: "r0", index: "r12", float: "f0" };

/** Breaks a cycle of moves. */
const SPARE_SLOT = "s0";

interface Conflicts {
  /** Every virtual register, with those that are live when it is written. */
  readonly neighbours: Map<Location, Set<Location>>;
  readonly acrossCalls: Set<Location>;
}

type Homes = ReadonlyMap<Location, Location>;

const allocate: RegisterAllocator = (target, func) => {
  const { homes, frame } = colour(target, conflictsIn(func));
  const parameters = conventionalParameters(target, func);
  const live = at(liveLocations(func).liveIn, 0);
  const arrivals = func.parameters.flatMap(({ location }, index) =>
    live.has(location) ? [{ to: homeOf(homes, location), from: at(parameters, index).location }] : [],
  );
  const blocks = func.blocks.map((block) => rewriteBlock(target, homes, block));
  const first = at(blocks, 0);
  const body = [...sequenceMoves(arrivals, () => SPARE_SLOT), ...first.body];
  return { ...func, parameters, frame, blocks: blocks.with(0, { ...first, body }) };
};

export default allocate;

function conflictsIn(func: Func): Conflicts {
  const { liveIn, liveOut } = liveLocations(func);
  const neighbours = new Map<Location, Set<Location>>();
  const acrossCalls = new Set<Location>();
  const around = (virtual: Location): Set<Location> => entry(neighbours, virtual, () => new Set());
  function separate(written: Location, others: ReadonlySet<Location>): void {
    const own = around(written);
    for (const other of others) {
      if (other === written) continue;
      own.add(other);
      around(other).add(written);
    }
  }

  for (const parameter of at(liveIn, 0)) separate(parameter, at(liveIn, 0));
  for (const [node, { body, tail }] of func.blocks.entries()) {
    const live = new Set([...at(liveOut, node), ...readsOf(tail)]);
    for (const instruction of body.toReversed()) {
      const written = writeOf(instruction);
      if (written !== undefined) {
        live.delete(written);
        separate(written, live);
      }
      if (instruction.kind === "call") for (const virtual of live) acrossCalls.add(virtual);
      for (const virtual of readsOf(instruction)) live.add(virtual);
    }
  }
  return { neighbours, acrossCalls };
}

/** Colours greedily, taking first the virtual registers that have most neighbours. */
function colour(target: Target, { neighbours, acrossCalls }: Conflicts): { homes: Homes; frame: number } {
  const homes = new Map<Location, Location>();
  const reserved = Object.values(SCRATCH);
  let frame = 1;
  for (const [virtual, others] of [...neighbours].sort(([, a], [, b]) => b.size - a.size)) {
    const taken = new Set([...reserved, ...[...others].map((other) => homes.get(other))]);
    const candidates = acrossCalls.has(virtual) ? [] : registersOf(target, fileOf(virtual) ?? "general");
    homes.set(virtual, candidates.find((register) => !taken.has(register)) ?? `s${frame++}`);
  }
  return { homes, frame };
}

function homeOf(homes: Homes, virtual: Location): Location {
  return required(homes.get(virtual), virtual);
}

function place(homes: Homes, operand: Operand): Operand {
  return typeof operand === "string" ? homeOf(homes, operand) : operand;
}

function scratchFor(operand: Operand): Location {
  const isFloat = typeof operand === "string" ? fileOf(operand) === "float" : operand.kind === "float";
  return isFloat ? SCRATCH.float : SCRATCH.general;
}

function rewriteBlock(target: Target, homes: Homes, block: Block): Block {
  const body = block.body.flatMap((instruction) => rewrite(target, homes, instruction));
  const { tail } = block;
  if ((tail.kind !== "return" && tail.kind !== "throw") || tail.args[0] === undefined) {
    return { ...block, body, tail: mapTailLocations(tail, (virtual) => homeOf(homes, virtual)) };
  }
  const result = scratchFor(tail.args[0]);
  return { ...block, body: [...body, move(result, place(homes, tail.args[0]))], tail: { ...tail, args: [result] } };
}

function rewrite(target: Target, homes: Homes, instruction: Instruction): Instruction[] {
  const home = (virtual: Location): Location => homeOf(homes, virtual);
  if (instruction.kind === "move") {
    const moved = mapLocations(instruction, home);
    return moved.to === moved.args[0] ? [] : [moved];
  }
  const written = writeOf(instruction);
  const delivery = written === undefined ? [] : [move(home(written), scratchFor(written))];
  if (instruction.kind === "call") {
    const { moves, call } = conventionalCall(target, instruction, (operand) => place(homes, operand));
    return [...sequenceMoves(moves, () => SPARE_SLOT), call, ...delivery];
  }
  if (written === undefined || !isSlot(home(written))) return withAddressLoaded(mapLocations(instruction, home));
  return [...withAddressLoaded(mapLocations(instruction, home, scratchFor)), ...delivery];
}

function isSlot(location: Location): boolean {
  return fileOf(location) === undefined;
}

/** Any operand may be a slot, but the parts of an address may not. */
function withAddressLoaded(instruction: Instruction): Instruction[] {
  if (!("address" in instruction)) return [instruction];
  const loads: Instruction[] = [];
  function loaded(location: Location, scratch: Location): Location {
    if (!isSlot(location)) return location;
    loads.push(move(scratch, location));
    return scratch;
  }
  const { base, offset, index } = instruction.address;
  const address = {
    base: loaded(base, SCRATCH.general),
    offset,
    index: index && { ...index, location: loaded(index.location, SCRATCH.index) },
  };
  return [...loads, { ...instruction, address }];
}
