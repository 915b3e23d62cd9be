// Orders blocks so that the likely path falls through: each loop in one piece, its test last, and cold code at the end.

import { at, entry, type Loop } from "@grail/core";
import { fallingThrough, withoutEmptyBlocks } from "@grail/tal/kit/blocks";
import { leavesLoop, type Profile, profileOf } from "@grail/tal/kit/profile";
import type { Func, Program } from "@grail/tal/syntax";
import { improveFunctions } from "./improve.ts";

export function layOutBlocks(program: Program): Program {
  return improveFunctions(program, (func) => layOut(returningEarly(withoutEmptyBlocks(func))));
}

/** A jump to a block that only returns might as well return. */
function returningEarly(func: Func): Func {
  const bare = func.blocks.filter(
    ({ requires, body, tail }) => !requires && body.length === 0 && tail.kind === "return",
  );
  const returns = new Map(bare.map(({ name, tail }) => [name, tail]));
  const blocks = func.blocks.map((block) => {
    const tail = block.tail.kind === "jump" && returns.get(block.tail.target);
    return tail ? { ...block, tail } : block;
  });
  return { ...func, blocks };
}

/** Blocks that nothing reaches are dropped. */
function layOut(func: Func): Func {
  if (func.blocks.length === 1) return func;
  const profile = profileOf(func);
  const order = [...warmOrder(profile), ...profile.graph.order.filter((node) => profile.cold[node])];
  return { ...func, blocks: fallingThrough(order.map((node) => at(func.blocks, node))) };
}

/** A topological order, back edges apart, that finishes a loop before it leaves and otherwise keeps to the source's. */
function warmOrder(profile: Profile): number[] {
  const { graph, loops, cold } = profile;
  const ranks = new Map(graph.order.map((node, rank) => [node, rank]));
  const isForward = (from: number, to: number): boolean =>
    !cold[from] && !cold[to] && (ranks.get(from) ?? 0) < (ranks.get(to) ?? 0);
  const awaited = graph.predecessors.map((all, node) => all.filter((from) => isForward(from, node)).length);
  /** The blocks that wait for nothing, by the loop in which they are to be placed. */
  const ready = new Map<Loop | undefined, number[]>([[undefined, [0]]]);
  const open: { loop: Loop; start: number }[] = [];
  const order: number[] = [];

  function place(node: number): void {
    const loop = loops.innermost[node];
    if (loop?.header === node) open.push({ loop, start: order.length });
    order.push(node);
    for (const next of at(graph.successors, node).toSorted((a, b) => b - a)) {
      if (!isForward(node, next)) continue;
      awaited[next] = at(awaited, next) - 1;
      const around = loops.innermost[next];
      if (awaited[next] === 0) entry(ready, around?.header === next ? around.parent : around, () => []).push(next);
    }
  }

  for (;;) {
    const node = ready.get(open.at(-1)?.loop)?.pop();
    if (node !== undefined) place(node);
    else {
      const finished = open.pop();
      if (!finished) return order;
      for (const each of rotated(profile, finished.loop, order.splice(finished.start))) order.push(each);
    }
  }
}

/** A loop that ends in a jump back is turned to end in one of its exit tests, which saves that jump on every turn. */
function rotated({ graph, loops, cold }: Profile, loop: Loop, nodes: readonly number[]): readonly number[] {
  const successorsAt = (index: number): readonly number[] => at(graph.successors, at(nodes, index));
  const ending = successorsAt(nodes.length - 1);
  if (ending.length !== 1 || ending[0] !== loop.header) return nodes;
  const test = nodes.findLastIndex(
    (node, index) =>
      loops.innermost[node] === loop &&
      successorsAt(index).length === 2 &&
      successorsAt(index).some((next) => !cold[next] && leavesLoop(loops, node, next)) &&
      successorsAt(index).some((next) => next === nodes[index + 1]),
  );
  return [...nodes.slice(test + 1), ...nodes.slice(0, test + 1)];
}
