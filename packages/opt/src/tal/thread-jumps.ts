// Jump threading. A path that sets a flag only to test it, as `b = x < y; if (b)` does, goes straight to the right arm.

import { at, dominators } from "@grail/core";
import { holds } from "@grail/model";
import { contextOf } from "@grail/tal/check/context";
import { withoutAnnotations, withoutEmptyBlocks, withoutUnreachable } from "@grail/tal/kit/blocks";
import { flowGraph, liveLocations, writeOf } from "@grail/tal/operands";
import type { Block, Func, Location, Program } from "@grail/tal/syntax";
import { improveFunctions, stillChecks } from "./improve.ts";

/** A new path into an arm makes it a join, at which a proof may be lost. Such a function is left as it was. */
export function threadJumps(program: Program): Program {
  const context = contextOf(program);
  return improveFunctions(program, (func) => {
    const plain = withoutAnnotations(func);
    const threaded = threadFlags(plain);
    const improved = withoutEmptyBlocks(threaded);
    return threaded === plain || stillChecks(context, improved) ? improved : func;
  });
}

/** A block that does nothing but compare an int with a constant. */
interface FlagTest {
  readonly node: number;
  readonly flag: Location;
  armFor(value: number): string;
}

function flagTestIn({ requires, body, tail }: Block, node: number): FlagTest | undefined {
  if (requires || body.length > 0 || tail.kind !== "branch") return undefined;
  const [flag, bound] = tail.args;
  if (typeof flag !== "string" || typeof bound === "string" || bound.kind !== "int") return undefined;
  return { node, flag, armFor: (value) => (holds(tail.test, value, bound.value) ? tail.ifTrue : tail.ifFalse) };
}

/** The constant that a block leaves in a location, if it does. */
function constantLeft({ body }: Block, location: Location): number | undefined {
  const last = body.findLast((instruction) => writeOf(instruction) === location);
  const source = last?.kind === "move" ? last.args[0] : undefined;
  return typeof source === "object" && source.kind === "int" ? source.value : undefined;
}

function threadFlags(func: Func): Func {
  const tests = new Map(func.blocks.map((block, node) => [block.name, flagTestIn(block, node)]));
  const shortcuts = func.blocks.flatMap((block, node) => {
    const test = block.tail.kind === "jump" ? tests.get(block.tail.target) : undefined;
    const value = test && constantLeft(block, test.flag);
    return test && value !== undefined ? [{ node, test, target: test.armFor(value) }] : [];
  });
  if (shortcuts.length === 0) return func;
  const graph = flowGraph(func);
  const { dominates } = dominators(graph);
  const { liveIn } = liveLocations(func, graph);
  const headers = new Set(
    graph.order.filter((node) => at(graph.predecessors, node).some((before) => dominates(node, before))),
  );
  const blocks = [...func.blocks];
  for (const { node, test, target } of shortcuts) {
    // Jumping past a header would give its loop a second entry, and a flag that lives on may owe a proof to its test.
    if (headers.has(test.node) || at(liveIn, graph.indexOf.get(target) ?? 0).has(test.flag)) continue;
    const block = at(blocks, node);
    const setting = block.body.at(-1);
    const body = setting && writeOf(setting) === test.flag ? block.body.slice(0, -1) : block.body;
    blocks[node] = { ...block, body, tail: { ...block.tail, kind: "jump", target } };
  }
  return withoutUnreachable({ ...func, blocks });
}
