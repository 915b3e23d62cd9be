// Chooses which values are in which registers on entry to a block, from the edges that have reached it so far.

import { at, type Loop, required } from "@grail/core";
import type { RegisterFile } from "@grail/tal/machine/target";
import type { Location } from "@grail/tal/syntax";
import { type Context, type Edge, isLeftOut, loopRunning } from "./context.ts";
import { FAR } from "./next-use.ts";
import { fileOfVirtual, pickingOrder, Registers } from "./registers.ts";

/** However many temporaries a loop's body needs, its busiest values start each turn in registers. */
const LEAST_KEPT_BY_A_LOOP = 4;

export function entryRegisters(context: Context, node: number, edges: readonly Edge[]): Registers {
  const { first } = at(context.uses, node);
  const arrivals = edges.map(({ registers }) => registers.keeping((virtual) => first.has(virtual)));
  // The path that has kept the most is the likeliest to be free of calls, and so to be the fast one.
  arrivals.sort((a, b) => b.places.size - a.places.size);
  const loop = context.loops.innermost[node];
  if (loop?.header === node) return atHeader(context, loop, arrivals);
  return arrivals.length === 1 ? at(arrivals, 0) : atJoin(context, node, arrivals);
}

/** Keeps what every path has in a register, and what some path has if it is needed soon. */
function atJoin(context: Context, node: number, arrivals: readonly Registers[]): Registers {
  const { first } = at(context.uses, node);
  const held = new Set(arrivals.flatMap(({ places }) => [...places.keys()]));
  const loop = loopRunning(context, node);
  const isWanted = (virtual: Location): boolean =>
    (first.get(virtual) ?? FAR) < FAR && !isLeftOut(context, loop, virtual);
  const kept = [...held].filter((virtual) => isWanted(virtual) || arrivals.every(({ places }) => places.has(virtual)));
  return arrange(context, kept, arrivals, () => false);
}

function atHeader(context: Context, loop: Loop, arrivals: readonly Registers[]): Registers {
  const { written } = required(context.needs.get(loop), "a loop's needs");
  const kept = (["general", "float"] as const).flatMap((file) => keptByLoop(context, loop, file, at(arrivals, 0)));
  return arrange(context, kept, arrivals, (virtual) => written.has(virtual));
}

/**
 * The busiest values, as many as leave room for the body's temporaries. They are loaded before the loop if need be.
 * In a loop that calls, only those that are used before the call. A value that is merely passing through keeps its
 * register if nothing will take it, since it would otherwise be reloaded on every turn.
 */
function keptByLoop(context: Context, loop: Loop, file: RegisterFile, arrival: Registers): Location[] {
  const { weights, pressure, calls } = required(context.needs.get(loop), "a loop's needs");
  const { first } = at(context.uses, loop.header);
  const live = [...first.keys()].filter((virtual) => fileOfVirtual(virtual) === file);
  const room = context.target.registers[file] - (pressure[file] - live.length);
  const busy = live
    .filter((virtual) => weights.has(virtual) && (!calls || (first.get(virtual) ?? FAR) < FAR))
    .sort((a, b) => (weights.get(b) ?? 0) - (weights.get(a) ?? 0))
    .slice(0, Math.max(room, LEAST_KEPT_BY_A_LOOP));
  const passing = calls ? [] : live.filter((virtual) => !weights.has(virtual) && arrival.places.has(virtual));
  passing.sort((a, b) => (first.get(a) ?? 0) - (first.get(b) ?? 0));
  return [...busy, ...passing.slice(0, Math.max(0, room - busy.length))];
}

/** Leaves each value in the register that it arrives in, as far as the paths agree, and finds the others one. */
function arrange(
  { target, latest }: Context,
  values: readonly Location[],
  arrivals: readonly Registers[],
  willChange: (virtual: Location) => boolean,
): Registers {
  const registers = new Registers();
  const offer = (virtual: Location, register: Location | undefined): void => {
    if (register === undefined || registers.places.has(virtual) || !registers.isFree(register)) return;
    registers.bind(virtual, register, willChange(virtual) || arrivals.some(({ dirty }) => dirty.has(virtual)));
    latest.set(virtual, register);
  };
  for (const { places } of arrivals) for (const virtual of values) offer(virtual, places.get(virtual));
  for (const virtual of values) {
    for (const register of pickingOrder(target, fileOfVirtual(virtual))) offer(virtual, register);
  }
  return registers;
}
