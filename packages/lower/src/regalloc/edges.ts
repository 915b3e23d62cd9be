// Reconciles the registers that leave a block with those that the next block starts with.

import { at, entry, type Loop, Names, type Origin, required } from "@grail/core";
import { move } from "@grail/tal/kit/moves";
import { isWithin } from "@grail/tal/kit/profile";
import { targetsOf } from "@grail/tal/machine/edges";
import { mapTargets } from "@grail/tal/operands";
import type { Block, Instruction, Location, Operand } from "@grail/tal/syntax";
import { type Context, type Edge, loopRunning } from "./context.ts";
import { shuffle } from "./convention.ts";

/**
 * A block with code on its edges, which count as `targetsOf` does. The code of a jump goes before it, and any other
 * edge gets a block of its own, which edges that are given the same array share.
 */
export function withEdgeCode(block: Block, code: readonly (readonly Instruction[])[], names: Names): Block[] {
  if (block.tail.kind === "jump") return [{ ...block, body: [...block.body, ...at(code, 0)] }];
  const added = new Map<readonly Instruction[], Block>();
  const tail = mapTargets(block.tail, (target, edge) => {
    const body = at(code, edge);
    if (body.length === 0) return target;
    return entry(added, body, (): Block => ({ name: names.fresh(target), body, tail: { kind: "jump", target } })).name;
  });
  return [{ ...block, tail }, ...added.values()];
}

/** `exits` has each block's edges. */
export function connect(context: Context, blocks: readonly Block[], exits: readonly (readonly Edge[])[]): Block[] {
  const { graph, cold, storage } = context;
  // A block with one way in starts with just the registers that arrive.
  const joining = exits
    .flatMap((edges) => [...new Set(edges)])
    .filter(({ to }) => at(graph.predecessors, to).length > 1);
  // Every store that can leave its loop must be known before the code that enters the loop is made.
  for (const edge of joining) {
    for (const virtual of unsaved(context, edge)) storage.storeBefore(loopAround(context, edge), virtual);
  }
  const code = new Map(joining.map((edge) => [edge, codeOn(context, edge, at(blocks, edge.from).tail.origin)]));
  const names = new Names(blocks.map(({ name }) => name));
  const isCold = (name: string): boolean => at(cold, graph.indexOf.get(name) ?? 0);
  return blocks.flatMap((block, node) => {
    const own = at(exits, node).map((edge) => code.get(edge) ?? []);
    const pieces = own.some(({ length }) => length > 0) ? withEdgeCode(block, own, names) : [block];
    // The marks are for the passes that come later, and for the code generator.
    return pieces.map((piece, index) =>
      cold[node] || (index > 0 && targetsOf(piece.tail).some(isCold)) ? { ...piece, cold: true } : piece,
    );
  });
}

/** The innermost loop that runs this edge on its warm path. */
function loopAround(context: Context, { from, to }: Edge): Loop | undefined {
  let loop = loopRunning(context, from);
  while (loop && !isWithin(loopRunning(context, to), loop)) loop = loop.parent;
  return loop;
}

/** The values that the target expects to find in their slots, and that are not there yet. */
function unsaved({ uses, entries, loops, storage }: Context, { from, to, registers }: Edge): Location[] {
  const { dirty } = required(entries[to], "a block's registers");
  return [...registers.dirty].filter(
    (virtual) =>
      at(uses, to).first.has(virtual) &&
      (!dirty.has(virtual) || storage.isStoredBefore(loops.innermost[to], virtual)) &&
      !storage.isStoredBefore(loops.innermost[from], virtual),
  );
}

function codeOn(context: Context, edge: Edge, origin: Origin | undefined): Instruction[] {
  const { target, storage, entries } = context;
  const place = (virtual: Location): Operand => edge.registers.places.get(virtual) ?? storage.homeOf(virtual);
  const stores = unsaved(context, edge).map((virtual) => move(storage.slotOf(virtual), place(virtual), origin));
  const { places } = required(entries[edge.to], "a block's registers");
  const moves = [...places].map(([virtual, to]) => ({ to, from: place(virtual) }));
  return [...stores, ...shuffle(target, moves, storage.scratch, origin)];
}
