// Inlining, from the leaves of the call graph upward.
//
// Each method goes a few rounds, because an inlined body often shows the class of a receiver, which makes another call
// direct, which can be inlined in turn. That is how an iterator or a lambda comes to cost nothing.

import { at, entry, required } from "@grail/core";
import { isProvisional } from "@grail/link/intrinsics/index";
import { type Block, jumpsOf, operationsOf, type Program, rewriteMethods, type Value } from "@grail/ljvm";
import { type Declared, memberKey } from "@grail/model";
import { loopDepth, shapeOf } from "../analysis/shape.ts";
import { definitionsIn, hasSubroutines, hasUninitialised } from "../analysis/values.ts";
import { type Body, keyOf, World } from "../analysis/world.ts";
import { simplifyBlocks } from "../simplify/index.ts";
import { type CallGraph, callGraph } from "./call-graph.ts";
import { copyBody } from "./copy-body.ts";
import { devirtualiseBlocks } from "./devirtualise.ts";
import { expandCalls } from "./expand.ts";

const ROUNDS = 4;

/** Sizes, in operations. A trivial body is no larger than the call that it replaces. */
const TRIVIAL = 3;
const LARGEST_BY_HEAT = [TRIVIAL, 16, 32, 40];
/** A call in a loop, or one that keeps a new object from escaping, is worth this many times more. */
const BONUS = 2;
/** A method that is called from one place alone goes away once it is inlined. */
const LARGEST_SOLE_CALLEE = 160;
const LARGEST_CALLER = 500;

/** With more targets than this, or larger ones, tests of the receiver cost more than the dispatch that they save. */
const MOST_GUARDED_TARGETS = 3;
const LARGEST_GUARDED_TARGET = 16;

export function inline(program: Program): Program {
  const world = new World(program);
  const graph = callGraph(world);
  const done = new Map(world.bodies);
  for (const key of graph.bottomUp) done.set(key, inlineInto(required(done.get(key), key), world, graph, done));
  return rewriteMethods(program, (blocks, method, owner) => done.get(keyOf(owner, method))?.blocks ?? blocks);
}

function inlineInto(caller: Body, world: World, graph: CallGraph, done: ReadonlyMap<string, Body>): Body {
  if (caller.method.cold || !canBeRewritten(caller)) return caller;
  const heat = graph.heat.get(keyOf(caller.owner, caller.method)) ?? 0;
  let { blocks } = caller;

  /** Loops count only where the program's own code leads to them. */
  function heatAt(index: number): number {
    const shape = shapeOf(blocks);
    if (at(shape.cold, index) || (heat === 0 && caller.owner.library)) return 0;
    return Math.min(heat + loopDepth(shape, index), LARGEST_BY_HEAT.length - 1);
  }

  function bodyOf(method: Declared | undefined): Body | undefined {
    const body = method && done.get(memberKey(method));
    return body && canBeRewritten(body) ? body : undefined;
  }

  function isWorthGuarding(targets: readonly Declared[], index: number): boolean {
    const isSmall = (target: Declared): boolean => sizeOf(bodyOf(target)?.blocks) <= LARGEST_GUARDED_TARGET;
    return (
      targets.length === 1 || (targets.length <= MOST_GUARDED_TARGETS && heatAt(index) > 1 && targets.every(isSmall))
    );
  }

  for (let round = 0; round < ROUNDS; round++) {
    const before = blocks;
    blocks = devirtualiseBlocks(blocks, world, isWorthGuarding);
    const definitions = definitionsIn(blocks);
    const isNew = (value: Value): boolean => definitions.get(value)?.kind === "allocate";
    let room = LARGEST_CALLER - sizeOf(blocks);
    blocks = expandCalls(blocks, (call, index) => {
      const target = world.directTarget(call);
      const callee = bodyOf(target);
      if (!target || !callee || (callee.method === caller.method && round > 0)) return undefined;
      const [size, here] = [sizeOf(callee.blocks), heatAt(index)];
      const favoured =
        loopDepth(shapeOf(blocks), index) > 0 || call.args.some(isNew) || returnsNewObject(callee.blocks);
      const isSole =
        !(world.isUnit && callee.owner.library) &&
        graph.sites.get(memberKey(target)) === 1 &&
        callee.method !== caller.method &&
        shapeOf(callee.blocks).loops.all.length === 0;
      const largest =
        here === 0
          ? TRIVIAL
          : Math.max(at(LARGEST_BY_HEAT, here) * (favoured ? BONUS : 1), isSole ? LARGEST_SOLE_CALLEE : 0);
      if (size > TRIVIAL && size > Math.min(largest, room)) return undefined;
      room -= size;
      return (site) => copyBody(site, call, callee);
    });
    if (blocks === before) break;
    blocks = simplifyBlocks(blocks, { world, within: caller });
  }
  return { ...caller, blocks };
}

/** The linker writes some methods afresh each time that it runs, so their present code must not be copied. */
function canBeRewritten({ owner, method, blocks }: Body): boolean {
  return !hasSubroutines(blocks) && !hasUninitialised(blocks) && !isProvisional({ ...method, owner: owner.name });
}

function returnsNewObject(blocks: readonly Block[]): boolean {
  const returned = blocks.flatMap(({ tail }) => (tail.kind === "return" ? tail.args : []));
  return returned.length === 1 && definitionsIn(blocks).get(at(returned, 0))?.kind === "allocate";
}

const sizes = new WeakMap<readonly Block[], number>();

/** Cold code counts for less: it takes time to compile, but no room in the processor's caches. */
function sizeOf(blocks: readonly Block[] | undefined): number {
  if (!blocks) return Infinity;
  return entry(sizes, blocks, () => {
    const { cold } = shapeOf(blocks);
    const own = (block: Block): number => operationsOf(block).length + Math.max(0, jumpsOf(block.tail).length - 1);
    return blocks.reduce((sum, block, index) => sum + own(block) * (cold[index] && blocks.length > 1 ? 0.5 : 1), 0);
  });
}
