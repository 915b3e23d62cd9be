// Where values are kept while they are in no register, and which stores can move out of their loops.

import { entry, type Loop } from "@grail/core";
import { writeOf, writeOnEdge } from "@grail/tal/operands";
import type { Constant, Func, Location, Operand } from "@grail/tal/syntax";
import type { LoopNeeds } from "./loop-needs.ts";

export class Storage {
  /** For a cycle of moves that finds no free register. */
  readonly scratch: Location = "s0";
  /** The values that are only ever one constant. They need no slot, since they can be made again. */
  readonly constants: ReadonlyMap<Location, Constant>;
  private readonly slots = new Map<Location, Location>();
  private readonly needs: ReadonlyMap<Loop, LoopNeeds>;
  private readonly storedBefore = new Map<Loop, Set<Location>>();

  constructor(func: Func, needs: ReadonlyMap<Loop, LoopNeeds>) {
    this.constants = constantsIn(func);
    this.needs = needs;
  }

  /** Each value has a slot of its own until `packSlots` shares them out. */
  slotOf(virtual: Location): Location {
    return entry(this.slots, virtual, () => `s${this.slots.size + 1}`);
  }

  homeOf(virtual: Location): Operand {
    return this.constants.get(virtual) ?? this.slotOf(virtual);
  }

  /** Has a value stored on the way into the outermost loop, from this one outward, that never changes it. */
  storeBefore(innermost: Loop | undefined, virtual: Location): void {
    const loop = this.outermostUnchanging(innermost, virtual);
    if (loop) entry(this.storedBefore, loop, () => new Set()).add(virtual);
  }

  /** Whether the value's slot is sure to be up to date throughout this loop. */
  isStoredBefore(innermost: Loop | undefined, virtual: Location): boolean {
    const loop = this.outermostUnchanging(innermost, virtual);
    return loop !== undefined && this.storedBefore.get(loop)?.has(virtual) === true;
  }

  private outermostUnchanging(innermost: Loop | undefined, virtual: Location): Loop | undefined {
    let found: Loop | undefined;
    for (let loop = innermost; loop && !this.needs.get(loop)?.written.has(virtual); loop = loop.parent) found = loop;
    return found;
  }
}

function constantsIn({ parameters, blocks }: Func): Map<Location, Constant> {
  const constants = new Map<Location, Constant>();
  const written = new Set(parameters.map(({ location }) => location));
  const write = (location: Location | undefined, value?: Operand): void => {
    if (location === undefined) return;
    if (typeof value === "object" && !written.has(location)) constants.set(location, value);
    else constants.delete(location);
    written.add(location);
  };
  for (const { body, tail } of blocks) {
    for (const each of body) write(writeOf(each), each.kind === "move" ? each.args[0] : undefined);
    write(writeOnEdge(tail, 0));
    write(writeOnEdge(tail, 1));
  }
  return constants;
}
