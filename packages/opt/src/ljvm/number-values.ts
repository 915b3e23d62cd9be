// Value numbering with load elimination: what has been computed or read once, and cannot have changed, is used again.

import { at, depthFirst, entry, ScopedMap } from "@grail/core";
import { type Binding, type Block, mapValues, type Operation, type Program, type Value } from "@grail/ljvm";
import { ANYWHERE, Effects, type Locations, NOWHERE } from "./analysis/effects.ts";
import { isWrite, placeOf, storedBy } from "./analysis/places.ts";
import { shapeOf } from "./analysis/shape.ts";
import { hasSubroutines, valueKey } from "./analysis/values.ts";
import { type Body, World } from "./analysis/world.ts";
import { rewriteWarmMethods } from "./mark-cold.ts";

/** A place in the heap whose content is in a variable. */
interface Known {
  readonly place: string;
  readonly location: Locations;
  readonly value: Value;
}

/** Both limits keep the pass linear. Past them it forgets. */
const MOST_KNOWN = 48;
const MOST_BLOCKS_BETWEEN = 200;

export function numberValues(program: Program): Program {
  const world = new World(program);
  const effects = new Effects(world);
  return rewriteWarmMethods(program, (blocks, method, owner) =>
    hasSubroutines(blocks) ? blocks : numberBlocks({ owner, method, blocks }, world, effects),
  );
}

function numberBlocks(within: Body, world: World, effects: Effects): readonly Block[] {
  const { blocks } = within;
  const { tree } = shapeOf(blocks);
  const computed = new ScopedMap<string, Value>();
  const replaced = new Map<Value, Value>();
  const use = (value: Value): Value => replaced.get(value) ?? value;
  const knownAfter: (readonly Known[])[] = [];
  const changedBefore = changesOnTheWay(within, effects);
  const result = [...blocks];
  let known: readonly Known[] = [];

  function forget(locations: Locations): void {
    if (locations !== NOWHERE) known = known.filter(({ location }) => (location & locations) === NOWHERE);
  }

  function isNeeded(binding: Binding): boolean {
    const [expression, place] = [expressionOf(binding), placeOf(binding, world)];
    const isRead = place !== undefined && !isWrite(binding);
    const earlier =
      expression === undefined ? isRead && known.find((each) => each.place === place)?.value : computed.get(expression);
    if (earlier !== undefined && earlier !== false) {
      if (binding.name !== undefined) replaced.set(binding.name, earlier);
      return false;
    }
    if (known.length > 0) forget(effects.writes(binding, within));
    const value = isRead ? binding.name : storedBy(binding);
    if (expression !== undefined) computed.set(expression, binding.name);
    else if (place !== undefined && value !== undefined)
      known = [...known.slice(-MOST_KNOWN), { place, location: effects.locationOf(binding), value }];
    return true;
  }

  depthFirst(
    tree.children,
    (index, parent) => {
      computed.enter();
      known = knownAfter[parent] ?? [];
      if (known.length > 0) forget(changedBefore(index));
      const block = at(blocks, index);
      const body: Binding[] = [];
      for (const given of block.body) {
        const binding = given.args.some((each) => replaced.has(each)) ? mapValues(given, use) : given;
        if (isNeeded(binding)) body.push(binding);
      }
      if (block.tail.kind === "try") forget(effects.writes(block.tail.operation, within));
      result[index] = { ...block, body, tail: mapValues(block.tail, use) };
      knownAfter[index] = known;
    },
    () => computed.leave(),
  );
  return result.every(({ body }, index) => body.length === at(blocks, index).body.length) ? blocks : result;
}

/** What may be written between the end of a block's immediate dominator and the start of the block. */
function changesOnTheWay(within: Body, effects: Effects): (index: number) => Locations {
  const { blocks } = within;
  const { graph, tree } = shapeOf(blocks);
  const handlers = new Set(
    blocks.flatMap(({ tail }) => (tail.kind === "try" ? (graph.indexOf.get(tail.handler.target) ?? []) : [])),
  );
  const written = new Map<number, Locations>();
  const writesOf = (index: number): Locations =>
    entry(written, index, () => (handlers.has(index) ? ANYWHERE : effects.writesOfAll([at(blocks, index)], within)));
  return (index) => {
    const between = new Set(at(graph.predecessors, index));
    let changed = handlers.has(index) ? ANYWHERE : NOWHERE;
    for (const node of between) {
      if (node === tree.parent[index]) continue;
      if (between.size > MOST_BLOCKS_BETWEEN) return ANYWHERE;
      changed |= writesOf(node);
      for (const before of at(graph.predecessors, node)) between.add(before);
    }
    return changed;
  };
}

/** A name for what an operation computes, if that depends on its operands alone. Had it thrown, we would not be here. */
function expressionOf(operation: Operation): string | undefined {
  const operands = (): string => operation.args.map(valueKey).join();
  switch (operation.kind) {
    case "binary":
      return `${operation.operator} ${operands()}`;
    case "convert":
      return `convert ${operation.to} ${operands()}`;
    case "negate":
    case "length":
      return `${operation.kind} ${operands()}`;
    case "checkcast":
    case "instanceof":
      return `${operation.kind} ${operation.class};${operands()}`;
    default:
      return undefined;
  }
}
