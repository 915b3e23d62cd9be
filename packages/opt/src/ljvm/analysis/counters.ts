// Recognises a counted loop: one whose header compares an int that moves by one on each turn with a fixed limit.

import { at, type Loop } from "@grail/core";
import { type Block, jumpsOf, type Operation, type Value } from "@grail/ljvm";
import { MIRRORED, NEGATED } from "@grail/model";
import { shapeOf } from "./shape.ts";
import { numberIn } from "./values.ts";

/** A value and a constant that is added to it. */
export interface Shifted {
  readonly base: Value;
  readonly offset: number;
}

export interface Counter {
  readonly variable: Value;
  /** Past the header's test it lies between these two, both included, unless it has wrapped around. */
  readonly least: Shifted;
  readonly most: Shifted;
}

export function shifted(value: Value, definitions: ReadonlyMap<Value, Operation>): Shifted {
  const made = definitions.get(value);
  if (made?.kind !== "binary" || (made.operator !== "add" && made.operator !== "sub"))
    return { base: value, offset: 0 };
  const amount = numberIn(made.args[1]);
  if (typeof amount !== "number") return { base: value, offset: 0 };
  return { base: made.args[0], offset: made.operator === "add" ? amount : -amount };
}

/** `first` are the arguments with which the loop is entered, and `variant` the variables that it binds. */
export function counterOf(
  loop: Loop,
  blocks: readonly Block[],
  first: readonly Value[],
  variant: ReadonlySet<Value>,
  definitions: ReadonlyMap<Value, Operation>,
): Counter | undefined {
  const { graph, loops } = shapeOf(blocks);
  const { name, parameters, tail } = at(blocks, loop.header);
  const [staysIfTrue, staysIfFalse] = at(graph.successors, loop.header).map((next) => loops.innermost[next] === loop);
  if (tail.kind !== "if" || tail.type !== "I" || staysIfTrue === staysIfFalse) return undefined;
  const isMirrored = variant.has(tail.args[1]);
  const [variable, limit] = isMirrored ? [tail.args[1], tail.args[0]] : tail.args;
  const position = parameters.findIndex((each) => each.name === variable);
  const start = first.length === parameters.length ? first[position] : undefined;
  if (start === undefined || variant.has(limit)) return undefined;

  const turns = loop.latches
    .flatMap((latch) => jumpsOf(at(blocks, latch).tail))
    .filter(({ target }) => target === name);
  const movesBy = (step: number): boolean =>
    turns.every(({ args }) => {
      const next = args.length === parameters.length ? shifted(at(args, position), definitions) : undefined;
      return next?.base === variable && next.offset === step;
    });
  const staying = staysIfTrue ? tail.test : NEGATED[tail.test];
  const test = isMirrored ? MIRRORED[staying] : staying;
  if ((test === "lt" || test === "le") && movesBy(1))
    return { variable, least: { base: start, offset: 0 }, most: { base: limit, offset: test === "lt" ? -1 : 0 } };
  if ((test === "gt" || test === "ge") && movesBy(-1))
    return { variable, least: { base: limit, offset: test === "gt" ? 1 : 0 }, most: { base: start, offset: 0 } };
  return undefined;
}
