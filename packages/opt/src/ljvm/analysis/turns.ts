// What stays the same from one turn of a loop to the next.

import { at, type Loop } from "@grail/core";
import { type Binding, type Block, boundBy, isVariable, operationsOf, type Value } from "@grail/ljvm";
import { HOST, is } from "@grail/model";
import { onEveryTurn } from "../../every-turn.ts";
import { ANYWHERE, type Effects, type Locations, NOWHERE } from "./effects.ts";
import { shapeOf } from "./shape.ts";
import { dereferencedBy, isPure } from "./values.ts";
import type { Body, World } from "./world.ts";

/** How far up the dominator tree to look for a use that shows a reference not to be null. */
const MOST_DOMINATORS = 64;

const READS: readonly Binding["kind"][] = ["getfield", "getstatic", "length", "load", "checkcast", "binary"];

export class Turns {
  /** The blocks that run on every turn that is completed, in order. */
  readonly always: readonly number[];
  /** Whether one of those makes a call, which would only make each value kept for later a spill and a reload. */
  readonly calls: boolean;
  /** The variables that the loop binds, less those that the client has found to be invariant. */
  readonly variant: Set<Value>;
  /** The references that are sure not to be null when the loop is entered. */
  readonly notNull: ReadonlySet<Value>;
  private readonly written: Locations;
  private readonly within: Body;
  private readonly world: World;
  private readonly effects: Effects;

  /** `blocks` are the method's as they are now, with the same control flow as `within`'s. */
  constructor(loop: Loop, blocks: readonly Block[], within: Body, world: World, effects: Effects) {
    const { tree } = shapeOf(within.blocks);
    const inside = loop.nodes.map((index) => at(blocks, index));
    const names = new Set(inside.map(({ name }) => name));
    const recovers = inside.some(({ tail }) => tail.kind === "try" && names.has(tail.handler.target));
    this.always = onEveryTurn(loop, tree);
    this.calls = this.always
      .flatMap((index) => operationsOf(at(blocks, index)))
      .some((each) => each.kind === "invoke" && each.method.owner !== HOST);
    this.variant = new Set(inside.flatMap(boundBy));
    this.notNull = notNullAfter(at(tree.parent, loop.header), blocks, within);
    this.written = recovers ? ANYWHERE : effects.writesOfAll(inside, within);
    this.within = within;
    this.world = world;
    this.effects = effects;
  }

  /** Whether the operation gives the same result, or fails alike, on every turn. */
  isInvariant(binding: Binding): boolean {
    if (!READS.includes(binding.kind) && !isPure(binding, true)) return false;
    return (
      !binding.args.some((each) => this.variant.has(each)) &&
      (this.effects.locationOf(binding) & this.written) === NOWHERE
    );
  }

  /** Whether an invariant operation could run before the loop, even if the loop would never have come to it. */
  cannotFail(binding: Binding): boolean {
    if (binding.kind === "getstatic") return this.world.triggeredBy(binding, this.within) === undefined;
    return binding.kind === "getfield" || binding.kind === "length"
      ? this.notNull.has(binding.args[0])
      : isPure(binding, true);
  }
}

function notNullAfter(start: number, blocks: readonly Block[], { method, blocks: given }: Body): Set<Value> {
  const { parent } = shapeOf(given).tree;
  const found = new Set<Value>(is("static", method) ? [] : [at(at(blocks, 0).parameters, 0).name]);
  let index = start;
  for (let steps = 0; index >= 0 && steps < MOST_DOMINATORS; steps++) {
    for (const binding of at(blocks, index).body) {
      const value = binding.kind === "allocate" || binding.kind === "newarray" ? binding.name : dereferencedBy(binding);
      if (value !== undefined && isVariable(value)) found.add(value);
    }
    index = at(parent, index);
  }
  return found;
}
