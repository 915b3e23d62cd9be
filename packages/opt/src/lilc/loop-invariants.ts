// Finds what holds of each loop's counters on every turn, and writes it down as the header's `requires`.
//
// It guesses, and strikes out each guess that some jump fails to prove, until the rest prove each other. The guesses
// are among those that TAL's inference makes too, so the TAL needs no annotation: a counter is at least 0 or 1, and is
// below what it is compared with or the length of what it indexes.

import { at, type BlockGraph, dominators, entry, loops } from "@grail/core";
import {
  type Block,
  type Context,
  type Fact,
  type Func,
  flowGraph,
  type Quantity,
  type Value,
  type Variable,
  walk,
} from "@grail/lilc";
import { prover } from "@grail/lilc/verify/control";

type Base = NonNullable<Quantity["base"]>;

/** These keep the work in proportion to the function. */
const MOST_ROUNDS = 8;
const MOST_LIMITS = 8;

export function withLoopInvariants(func: Func, context: Context): Func {
  const graph = flowGraph(func);
  const guesses = guess(func, context, graph);
  if (guesses.size === 0) return func;
  // The walk reads each list as it enters the block, and so never assumes what the way in has just refuted.
  const blocks = func.blocks.map((block, index) => withRequires(block, guesses.get(index)));
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const entered = new Set<Block>();
    let settled = true;
    walk(
      context,
      { ...func, blocks },
      {
        block: (block) => entered.add(block),
        edge(jump, _, scope) {
          const index = graph.indexOf.get(jump.target) ?? 0;
          const facts = guesses.get(index);
          if (!facts) return;
          const proved = facts.filter(prover(scope, jump, at(blocks, index)));
          if (proved.length < facts.length && entered.has(at(blocks, index))) settled = false;
          facts.length = 0;
          for (const fact of proved) facts.push(fact);
        },
      },
      graph,
    );
    if (settled)
      return { ...func, blocks: func.blocks.map((block, index) => withRequires(block, strongest(guesses.get(index)))) };
  }
  return func;
}

function withRequires(block: Block, requires: readonly Fact[] | undefined): Block {
  return requires ? { ...block, requires } : block;
}

/** By header. Of two guesses about the same pair, the stronger comes first. */
function guess(func: Func, context: Context, graph: BlockGraph): Map<number, Fact[]> {
  const tree = dominators(graph);
  const headers = loops(graph, tree)
    .all.map(({ header }) => header)
    .filter((header) => !at(func.blocks, header).requires);
  const guesses = new Map<number, Fact[]>();
  if (headers.length === 0) return guesses;
  const { limits, homes } = survey(func, context, graph);
  for (const header of headers) {
    const isInScope = ({ of }: Base): boolean => {
      const home = homes.get(of) ?? header;
      return home !== header && tree.dominates(home, header);
    };
    const counters = at(func.blocks, header).parameters.filter(({ type }) => type === "I");
    const facts = counters.flatMap(({ name }) => {
      const base: Base = { kind: "value", of: name };
      const near = [...(limits.get(name)?.values() ?? [])].filter(isInScope).slice(0, MOST_LIMITS);
      return [
        ...[1, 0].map((offset) => ({ left: { offset }, right: { base, offset: 0 } })),
        ...near.flatMap((limit) =>
          [1, 0].map((offset) => ({ left: { base, offset }, right: { base: limit, offset: 0 } })),
        ),
      ];
    });
    if (facts.length > 0) guesses.set(header, facts);
  }
  return guesses;
}

interface Survey {
  /** What each int, give or take a constant, is compared with or indexes. */
  readonly limits: ReadonlyMap<Variable, ReadonlyMap<string, Base>>;
  /** The block that binds each variable. */
  readonly homes: ReadonlyMap<Variable, number>;
}

function survey(func: Func, context: Context, graph: BlockGraph): Survey {
  const limits = new Map<Variable, Map<string, Base>>();
  const homes = new Map<Variable, number>();
  const stems = new Map<Variable, Variable>();
  const note = (value: Value, kind: Base["kind"], of: Value): void => {
    if (typeof value !== "string" || typeof of !== "string") return;
    entry(limits, stems.get(value) ?? value, () => new Map()).set(`${kind} ${of}`, { kind, of });
  };
  let home = 0;
  walk(
    context,
    func,
    {
      block({ name, parameters }) {
        home = graph.indexOf.get(name) ?? 0;
        for (const parameter of parameters) homes.set(parameter.name, home);
      },
      binding(binding, scope) {
        const { kind, name } = binding;
        const [first, second] = binding.args;
        if (name !== undefined) homes.set(name, home);
        if (typeof first !== "string" || second === undefined) return;
        if (kind === "load" || kind === "store") note(second, "length", scope.rootOf(first));
        const steps = kind === "binary" && (binding.operator === "add" || binding.operator === "sub");
        if (steps && name !== undefined && typeof second !== "string") stems.set(name, stems.get(first) ?? first);
      },
      tail(tail) {
        if (tail.kind !== "if" || tail.type !== "I" || tail.test === "below") return;
        note(tail.args[0], "value", tail.args[1]);
        note(tail.args[1], "value", tail.args[0]);
      },
    },
    graph,
  );
  return { limits, homes };
}

function strongest(facts: readonly Fact[] = []): Fact[] | undefined {
  const kept = facts.filter(({ left, right }, index) => {
    const before = facts[index - 1];
    return !before || before.left.base !== left.base || before.right.base !== right.base;
  });
  return kept.length > 0 ? kept : undefined;
}
