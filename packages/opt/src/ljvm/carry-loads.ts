// Keeps in a variable a number that a loop reads back on each turn, as in `total[i] += x`.
//
// `number-values` reuses a read or a write that dominates. Here it is enough that each path has one. Every access to the
// place assigns one variable, a read that is sure to follow an access becomes a copy of it, and `repairScopes` does the
// rest. The writes stay, so the heap is always as the program left it.

import { at, entry, required } from "@grail/core";
import {
  type Binding,
  type Block,
  BlockBuilder,
  type Operation,
  type Program,
  repairScopes,
  type Variable,
} from "@grail/ljvm";
import { HOST, isNumeric } from "@grail/model";
import { Effects, type Locations, NOWHERE } from "./analysis/effects.ts";
import { contentOf, isWrite, placeOf, storedBy } from "./analysis/places.ts";
import { loopDepth, shapeOf } from "./analysis/shape.ts";
import { hasSubroutines, hasUninitialised } from "./analysis/values.ts";
import { type Body, World } from "./analysis/world.ts";
import { rewriteWarmMethods } from "./mark-cold.ts";
import { simplifyBlocks } from "./simplify/index.ts";

/** A set of a method's candidates, with a bit for each. */
type Places = number;

const MOST_PLACES = 30;
const ALL: Places = -1;

export function carryLoads(program: Program): Program {
  const world = new World(program);
  const effects = new Effects(world);
  return rewriteWarmMethods(program, (blocks, method, owner) => {
    if (shapeOf(blocks).loops.all.length === 0 || hasSubroutines(blocks) || hasUninitialised(blocks)) return blocks;
    const within = { owner, method, blocks };
    const reads = new Availability(within, world, effects).needlessReads();
    return reads.size === 0 ? blocks : simplifyBlocks(repairScopes(carried(blocks, reads, world)), { world, within });
  });
}

/** Which places have been accessed on every path to a point, and cannot have changed since. */
class Availability {
  private readonly candidates = new Map<string | undefined, { bit: Places; location: Locations }>();
  private readonly within: Body;
  private readonly world: World;
  private readonly effects: Effects;

  /** The candidates are the places that hold numbers, and that loops both read and write. */
  constructor(within: Body, world: World, effects: Effects) {
    this.within = within;
    this.world = world;
    this.effects = effects;
    const shape = shapeOf(within.blocks);
    const accesses = within.blocks
      .flatMap(({ body }, index) => (loopDepth(shape, index) > 0 ? body : []))
      .filter((binding) => isNumeric(contentOf(binding) ?? "V"));
    const written = new Set(accesses.filter(isWrite).map((write) => placeOf(write, world)));
    for (const read of accesses.filter((each) => !isWrite(each))) {
      const [place, { size }] = [placeOf(read, world), this.candidates];
      if (written.has(place) && size < MOST_PLACES)
        entry(this.candidates, place, () => ({ bit: 1 << size, location: effects.locationOf(read) }));
    }
  }

  needlessReads(): Set<Binding> {
    const reads = new Set<Binding>();
    const { blocks } = this.within;
    const { order, successors } = shapeOf(blocks).graph;
    const atStart = blocks.map((_, index) => (index === 0 ? 0 : ALL));
    const pending = new Set(this.candidates.size > 0 ? order : []);
    for (const index of pending) {
      pending.delete(index);
      const { body, tail } = at(blocks, index);
      let known = at(atStart, index);
      for (const binding of body) {
        const bit = this.candidates.get(placeOf(binding, this.world))?.bit ?? 0;
        if (!isWrite(binding) && known & bit) reads.add(binding);
        else reads.delete(binding);
        known = this.surviving(known, binding) | (isWrite(binding) || binding.name !== undefined ? bit : 0);
      }
      at(successors, index).forEach((next, position) => {
        const along = tail.kind !== "try" ? known : position === 0 ? this.surviving(known, tail.operation) : 0;
        if ((at(atStart, next) & ~along) !== 0) pending.add(next);
        atStart[next] = at(atStart, next) & along;
      });
    }
    return reads;
  }

  /** Nothing is kept across a call, where it would only be spilled and read again. */
  private surviving(known: Places, operation: Operation): Places {
    if (known === 0 || (operation.kind === "invoke" && operation.method.owner !== HOST)) return 0;
    const written = this.effects.writes(operation, this.within);
    let left = known;
    for (const { bit, location } of this.candidates.values()) if ((location & written) !== NOWHERE) left &= ~bit;
    return left;
  }
}

function carried(blocks: readonly Block[], reads: ReadonlySet<Binding>, world: World): Block[] {
  const names = new BlockBuilder(blocks);
  const variables = new Map<string | undefined, Variable>();
  for (const read of reads) entry(variables, placeOf(read, world), () => names.variable("carried"));

  function rewritten(binding: Binding): Binding[] {
    const { name, origin } = binding;
    const variable = variables.get(placeOf(binding, world));
    if (variable === undefined || (name === undefined && !isWrite(binding))) return [binding];
    if (reads.has(binding)) return [{ kind: "copy", name, args: [variable], origin }];
    const value = required(storedBy(binding) ?? name, "the content of a place");
    return [binding, { kind: "copy", name: variable, args: [value], origin }];
  }

  return blocks.map((block) => ({ ...block, body: block.body.flatMap(rewritten) }));
}
