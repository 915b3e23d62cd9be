// Gives both sides of a move one virtual register wherever their values never clash, so that the move disappears.
//
// This is Chaitin's coalescing, but clashes are recorded only within a family of registers that moves connect. The
// whole interference graph would be quadratic. Merging costs nothing later, since live ranges are split at will.

import { at, type BlockGraph, entry } from "@grail/core";
import { renameLocations } from "@grail/tal/kit/blocks";
import type { Profile } from "@grail/tal/kit/profile";
import { fileOf } from "@grail/tal/machine/target";
import { liveLocations, readsOf, writeOf, writeOnEdge } from "@grail/tal/operands";
import type { Func, Instruction, Location } from "@grail/tal/syntax";

type Clashes = Map<Location, Set<Location>>;

class Partition {
  private readonly parents = new Map<Location, Location>();

  has(location: Location): boolean {
    return this.parents.has(location);
  }

  find(location: Location): Location {
    let member = location;
    for (let parent = this.parentOf(member); parent !== member; parent = this.parentOf(member)) {
      const grandparent = this.parentOf(parent);
      this.parents.set(member, grandparent);
      member = grandparent;
    }
    return member;
  }

  /** The first one's representative stands for both. */
  join(a: Location, b: Location): void {
    const root = this.find(a);
    this.parents.set(root, root).set(this.find(b), root);
  }

  representatives(): Map<Location, Location> {
    return new Map([...this.parents.keys()].map((location) => [location, this.find(location)]));
  }

  private parentOf(location: Location): Location {
    return this.parents.get(location) ?? location;
  }
}

/** The blocks and their edges stay as they are, so the profile still holds. */
export function coalesce(func: Func, { graph, frequency }: Profile): Func {
  const copies = func.blocks.flatMap(({ body }, node) =>
    body.flatMap((instruction) => {
      const from = copied(instruction);
      return from && instruction.kind === "move" ? [{ to: instruction.to, from, node }] : [];
    }),
  );
  if (copies.length === 0) return func;
  const families = new Partition();
  for (const { to, from } of copies) families.join(to, from);
  const clashes = findClashes(func, graph, families);
  const merged = new Partition();
  for (const { to, from } of copies.sort((a, b) => at(frequency, b.node) - at(frequency, a.node))) {
    mergeUnlessClashing(merged, clashes, merged.find(to), merged.find(from));
  }
  return renamed(func, merged);
}

/** The register that an instruction copies to another of its file, if that is what it does. */
function copied(instruction: Instruction): Location | undefined {
  if (instruction.kind !== "move") return undefined;
  const [from] = instruction.args;
  return typeof from === "string" && fileOf(from) === fileOf(instruction.to) ? from : undefined;
}

/** Two registers clash if one is written while the other is live, unless it is written with the other's value. */
function findClashes(func: Func, graph: BlockGraph, families: Partition): Clashes {
  const { liveIn, liveOut } = liveLocations(func, graph);
  const clashes: Clashes = new Map();
  const live = new Map<Location, Set<Location>>();
  const liveRelatives = (location: Location): Set<Location> => entry(live, families.find(location), () => new Set());
  const markLive = (locations: Iterable<Location>): void => {
    for (const location of locations) if (families.has(location)) liveRelatives(location).add(location);
  };
  const startFrom = (locations: Iterable<Location>): void => {
    live.clear();
    markLive(locations);
  };
  const write = (written: Location | undefined, source?: Location): void => {
    if (written === undefined || !families.has(written)) return;
    liveRelatives(written).delete(written);
    for (const other of liveRelatives(written)) {
      if (other === source) continue;
      entry(clashes, written, () => new Set()).add(other);
      entry(clashes, other, () => new Set()).add(written);
    }
  };

  for (const [node, { body, tail }] of func.blocks.entries()) {
    for (const [edge, next] of tail.kind === "try" ? at(graph.successors, node).entries() : []) {
      startFrom(at(liveIn, next));
      write(writeOnEdge(tail, edge));
    }
    startFrom(at(liveOut, node));
    markLive(readsOf(tail));
    for (const instruction of body.toReversed()) {
      write(writeOf(instruction), copied(instruction));
      markLive(readsOf(instruction));
    }
  }
  const parameters = func.parameters.map(({ location }) => location);
  startFrom(parameters);
  for (const parameter of parameters) write(parameter);
  return clashes;
}

function mergeUnlessClashing(merged: Partition, clashes: Clashes, a: Location, b: Location): void {
  const clashesOf = (location: Location): Set<Location> => entry(clashes, location, () => new Set());
  if (a === b || clashesOf(a).has(b)) return;
  const [larger, smaller] = clashesOf(a).size >= clashesOf(b).size ? [a, b] : [b, a];
  merged.join(larger, smaller);
  for (const other of clashesOf(smaller)) {
    clashesOf(other).delete(smaller);
    clashesOf(other).add(larger);
    clashesOf(larger).add(other);
  }
}

function renamed(func: Func, merged: Partition): Func {
  const names = merged.representatives();
  const parameters = func.parameters.map(({ location, type }) => ({ location: merged.find(location), type }));
  return { ...func, parameters, blocks: renameLocations(func.blocks, names) };
}
