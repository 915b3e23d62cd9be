// What each loop asks of the registers, which decides what its header keeps in them.

import { at, entry, type Loop } from "@grail/core";
import type { Profile } from "@grail/tal/kit/profile";
import type { RegisterFile } from "@grail/tal/machine/target";
import { writeOf, writeOnEdge } from "@grail/tal/operands";
import type { Func, Instruction, Location } from "@grail/tal/syntax";
import { type BlockUses, isCall, NEVER } from "./next-use.ts";
import { fileOfVirtual } from "./registers.ts";

/** But for `written`, it leaves the loop's cold blocks out. */
export interface LoopNeeds {
  readonly written: Set<Location>;
  /** How often each value is read or written. */
  readonly weights: Map<Location, number>;
  /** The most values that are live at once. */
  readonly pressure: Record<RegisterFile, number>;
  calls: boolean;
}

export function loopNeeds(func: Func, profile: Profile, uses: readonly BlockUses[]): Map<Loop, LoopNeeds> {
  const { loops, cold, frequency } = profile;
  const all = new Map<Loop, LoopNeeds>();
  const needsOf = (loop: Loop): LoopNeeds =>
    entry(all, loop, () => ({
      written: new Set(),
      weights: new Map(),
      pressure: { general: 0, float: 0 },
      calls: false,
    }));
  for (const [node, { body, tail }] of func.blocks.entries()) {
    const loop = loops.innermost[node];
    if (!loop) continue;
    const needs = needsOf(loop);
    for (const written of [...body.map(writeOf), writeOnEdge(tail, 0), writeOnEdge(tail, 1)]) {
      if (written !== undefined) needs.written.add(written);
    }
    if (cold[node] && !cold[loop.header]) continue;
    needs.calls ||= body.some(isCall) || isCall(tail);
    addBlock(needs, at(uses, node), at(frequency, node));
    for (const location of body.flatMap(needingRegisters)) addWeight(needs, location, at(frequency, node));
  }
  for (const loop of loops.all) {
    if (loop.parent) addLoop(needsOf(loop.parent), needsOf(loop), cold[loop.header] === cold[loop.parent.header]);
  }
  return all;
}

/** A slot will do for any other operand, so these count twice. */
function needingRegisters(instruction: Instruction): Location[] {
  const address = "address" in instruction ? instruction.address : undefined;
  return [writeOf(instruction), address?.base, address?.index?.location].filter((each) => each !== undefined);
}

function addWeight({ weights }: LoopNeeds, location: Location, weight: number): void {
  weights.set(location, (weights.get(location) ?? 0) + weight);
}

function addBlock(needs: LoopNeeds, { first, steps }: BlockUses, frequency: number): void {
  const live = { general: new Set<Location>(), float: new Set<Location>() };
  for (const location of first.keys()) live[fileOfVirtual(location)].add(location);
  const notePressure = (): void => {
    needs.pressure.general = Math.max(needs.pressure.general, live.general.size);
    needs.pressure.float = Math.max(needs.pressure.float, live.float.size);
  };
  notePressure();
  for (const { reads, write } of steps) {
    for (const { location, next } of write ? [...reads, write] : reads) {
      addWeight(needs, location, frequency);
      if (next === NEVER) live[fileOfVirtual(location)].delete(location);
      else live[fileOfVirtual(location)].add(location);
    }
    notePressure();
  }
}

function addLoop(outer: LoopNeeds, inner: LoopNeeds, isAsWarm: boolean): void {
  for (const location of inner.written) outer.written.add(location);
  if (!isAsWarm) return;
  outer.calls ||= inner.calls;
  outer.pressure.general = Math.max(outer.pressure.general, inner.pressure.general);
  outer.pressure.float = Math.max(outer.pressure.float, inner.pressure.float);
  for (const [location, weight] of inner.weights) addWeight(outer, location, weight);
}
