// Propagates constants, copies and non-nullness down the dominator tree, and folds what they settle.

import { at, depthFirst, dominators, Names, required } from "@grail/core";
import {
  type Binding,
  type Block,
  boundBy,
  flowGraph,
  hasResult,
  isUninitialised,
  isVariable,
  type Jump,
  jumpsOf,
  mapValues,
  type Operation,
  type Parameter,
  type Tail,
  type Value,
  type Variable,
} from "@grail/ljvm";
import { is } from "@grail/model";
import { isNull, isPure, numberIn, valueKey } from "../analysis/values.ts";
import { evaluate, normalised } from "./arithmetic.ts";
import { decidedJump } from "./branches.ts";
import { Knowledge } from "./knowledge.ts";
import { isIdle, knownResult, mayFail, type Site } from "./objects.ts";
import { RoundTrips } from "./round-trips.ts";

/** Without it, the method may belong to a class file, and only arithmetic and branches are touched. */
export type WholeProgram = Omit<Site, "known">;

/** A jump that can be taken. An argument is undefined where a `try` supplies it. */
interface Arrival {
  readonly tail: Tail;
  readonly position: number;
  readonly args: readonly (Value | undefined)[];
  readonly notNull: readonly boolean[];
}

interface Propagated {
  readonly blocks: readonly Block[];
  /** The bindings that cannot fail and change nothing, and so are dead unless their result is used. */
  readonly harmless: ReadonlySet<Binding>;
}

/** Blocks that no jump can reach any more are left out. Parameters that became needless are left in. */
export function propagate(blocks: readonly Block[], whole?: WholeProgram): Propagated {
  const graph = flowGraph(blocks);
  const tree = dominators(graph);
  const known = new Knowledge();
  const site = whole && { ...whole, known };
  const replaced = new Map<Value, Value>();
  const use = (value: Value): Value => replaced.get(value) ?? value;
  const arrivals = blocks.map((): Arrival[] => []);
  const visited = blocks.map(() => false);
  const result = blocks.map((): Block | undefined => undefined);
  const harmless = new Set<Binding>();

  /** An object that was once uninitialised is visible in fewer places than its copies are. */
  const canStandIn = (value: Value): boolean => !isVariable(value) || !isUninitialised(known.types.get(value));

  function resultOf(operation: Operation): Value | undefined {
    const value =
      operation.kind === "copy" ? operation.args[0] : (evaluate(operation) ?? (site && knownResult(operation, site)));
    return value !== undefined && canStandIn(value) ? value : undefined;
  }

  function learn(operation: Operation, name?: Variable): void {
    known.learn(operation, name);
    const triggered = site?.world.triggeredBy(operation, site.within);
    if (triggered !== undefined) known.initialised.set(triggered, true);
  }

  function bind(given: Binding, body: Binding[]): void {
    const binding = normalised(mapValues(given, use));
    const value = resultOf(binding);
    if (value !== undefined && binding.name !== undefined) replaced.set(binding.name, value);
    if (value !== undefined || (site && isIdle(binding, site))) return;
    if (isPure(binding, site !== undefined) || (site && isHarmless(binding, site))) harmless.add(binding);
    learn(binding, binding.name);
    body.push(binding);
  }

  function receive({ name, type }: Parameter, index: number, all: readonly Arrival[]): void {
    const [first, ...rest] = all.map(({ args }) => args[index]);
    if (
      first !== undefined &&
      canStandIn(first) &&
      !isUninitialised(type) &&
      rest.every((each) => each !== undefined && valueKey(each) === valueKey(first))
    ) {
      replaced.set(name, first);
    } else if (all.every(({ notNull }) => notNull[index])) known.assumeNotNull(name);
  }

  let roundTrips: RoundTrips | undefined;

  function isUnchanged({ name }: Parameter, header: number): boolean {
    roundTrips ??= new RoundTrips(blocks, graph);
    return roundTrips.isUnchanged(name, (block) => tree.dominates(header, block));
  }

  function learnFromEdge({ tail, position }: Arrival, { parameters }: Block): void {
    if (tail.kind === "try" && position === 0)
      learn(tail.operation, hasResult(tail.operation) ? parameters[0]?.name : undefined);
    if (tail.kind !== "if" || (tail.test !== "eq" && tail.test !== "ne") || (tail.test === "ne") !== (position === 0))
      return;
    const [left, right] = tail.args;
    const test = known.definitions.get(left);
    if (isNull(right)) known.assumeNotNull(left);
    else if (test?.kind === "instanceof" && numberIn(right) === 0) known.assumeNotNull(test.args[0]);
  }

  function end(given: Tail, body: Binding[]): Tail {
    const tail = mapValues(given, use);
    const jump = tail.kind === "try" ? unguarded(tail, body) : decidedJump(tail, (value) => known.isNotNull(value));
    return jump ? { kind: "jump", jump, origin: tail.origin } : tail;
  }

  /** A `try` around what cannot throw is a binding and a jump. */
  function unguarded({ operation, next, origin }: Extract<Tail, { kind: "try" }>, body: Binding[]): Jump | undefined {
    const value = resultOf(operation);
    if (value !== undefined) return { ...next, args: [value, ...next.args] };
    if (site ? mayFail(operation, site) : !isPure(operation, false)) return undefined;
    const name = hasResult(operation) ? fresh() : undefined;
    bind({ ...operation, name, origin }, body);
    return name === undefined ? next : { ...next, args: [use(name), ...next.args] };
  }

  const fresh = freshVariables(blocks);

  function visit(index: number): void {
    const block = at(blocks, index);
    const unseen = at(graph.predecessors, index).filter((before) => !visited[before] && !tree.dominates(index, before));
    const isLoop = at(graph.predecessors, index).some((before) => !visited[before]);
    const all = at(arrivals, index);
    const above = at(tree.parent, index);
    visited[index] = true;
    if (index !== 0 && (!result[above] || (all.length === 0 && unseen.length === 0))) return;
    for (const { name, type } of block.parameters) known.types.set(name, type);
    if (index === 0 && whole && !is("static", whole.within.method)) known.assumeNotNull(at(block.parameters, 0).name);
    if (index !== 0 && unseen.length === 0) {
      for (const [position, parameter] of block.parameters.entries())
        if (!isLoop || isUnchanged(parameter, index)) receive(parameter, position, all);
      if (!isLoop && all.length === 1) learnFromEdge(at(all, 0), block);
    }
    const body: Binding[] = [];
    for (const binding of block.body) bind(binding, body);
    const tail = end(block.tail, body);
    // What a `try` gives may be narrower than its parameter declared, and casts have gone on the strength of that.
    const parameters = block.parameters.map(({ name, type }) => ({ name, type: known.types.get(name) ?? type }));
    result[index] = { ...block, parameters, body, tail };
    jumpsOf(tail).forEach(({ target, args }, position) => {
      const supplied = tail.kind === "try" && (position === 1 || hasResult(tail.operation));
      const notNull = args.map((each) => known.isNotNull(each));
      const arrival = supplied
        ? { args: [undefined, ...args], notNull: [position === 1, ...notNull] }
        : { args, notNull };
      at(arrivals, required(graph.indexOf.get(target), target)).push({ tail, position, ...arrival });
    });
  }

  depthFirst(
    tree.children,
    (index) => {
      known.enter();
      visit(index);
    },
    () => known.leave(),
  );
  return { blocks: result.filter((block) => block !== undefined), harmless };
}

/** No program can count on running out of memory, so an allocation that nothing uses may go. */
function isHarmless(operation: Operation, site: Site): boolean {
  const { kind } = operation;
  if (kind === "allocate") return site.world.triggeredBy(operation, site.within) === undefined;
  return (kind === "getfield" || kind === "getstatic" || kind === "length") && !mayFail(operation, site);
}

function freshVariables(blocks: readonly Block[]): () => Variable {
  let names: Names | undefined;
  return () => {
    names ??= new Names(blocks.flatMap(boundBy));
    return names.fresh("result");
  };
}
