// Takes from a draft what it does not need: unreachable blocks, needless jumps, and idle parameters.

import { at, entry } from "@grail/core";
import type { Draft, Edge } from "./draft.ts";
import type { Term } from "./values.ts";

/** The blocks that remain, in their order. Each term that is needed is marked as used. */
export function prune(drafts: readonly Draft[]): Draft[] {
  const blocks = reachable(drafts);
  for (const block of blocks) mergeStraightLine(block);
  const kept = blocks.filter((block) => !block.merged);
  const inputs = new Map<Term, Term[]>();
  for (const { parameters, incoming } of kept) {
    for (const [index, parameter] of parameters.entries()) {
      inputs.set(
        parameter,
        incoming.map(({ args }) => at(args, index)),
      );
    }
  }
  if (inputs.size > 0) replaceRedundant(inputs);
  markUsed(kept, inputs);
  return kept;
}

/** A `resume` lists its results as an edge to the subroutine's exit, which is no block of the output. */
function jumpsOf({ ending, edges }: Draft): readonly Edge[] {
  return ending?.exit.kind === "resume" ? [] : edges;
}

/** Leaves out the handlers of code that cannot throw. */
function reachable(drafts: readonly Draft[]): Draft[] {
  const pending = [at(drafts, 0)];
  for (let block = pending.pop(); block; block = pending.pop()) {
    for (const edge of jumpsOf(block)) if (edge.to.incoming.push(edge) === 1) pending.push(edge.to);
  }
  return drafts.filter((block, index) => index === 0 || block.incoming.length > 0);
}

/** While the block ends in a jump to one that nothing else reaches, that block becomes the rest of it. */
function mergeStraightLine(block: Draft): void {
  while (!block.merged && block.ending?.exit.kind === "jump") {
    const { to: next, args, thrown } = at(block.edges, 0);
    if (next.incoming.length > 1) return;
    if (thrown) replace(at(next.received, 0), thrown);
    for (const [index, parameter] of next.parameters.entries()) replace(parameter, at(args, index));
    if (block.steps.length === 0) block.steps = next.steps;
    else for (const step of next.steps) block.steps.push(step);
    block.ending = next.ending;
    block.edges = next.edges;
    next.merged = true;
  }
}

function replace(parameter: Term, term: Term): void {
  parameter.replacement = term;
  term.resolved().hint ??= parameter.hint;
}

/**
 * A parameter that only ever receives one term, or itself, is that term, whose binding dominates it. What is
 * uninitialised when the jump is made must still be passed, since only the block that binds it can see it.
 */
function replaceRedundant(inputs: ReadonlyMap<Term, readonly Term[]>): void {
  const users = new Map<Term, Term[]>();
  const pending = [...inputs.keys()].reverse();
  for (let parameter = pending.pop(); parameter; parameter = pending.pop()) {
    const terms = inputs.get(parameter) ?? [];
    if (parameter.replacement || terms.some(({ sort }) => sort === "uninitialised")) continue;
    const [only, rival] = twoDifferent(parameter, terms);
    if (only && rival) {
      // It stays until one of these two is replaced.
      for (const term of [only, rival]) if (inputs.has(term)) entry(users, term, () => []).push(parameter);
    } else if (only) {
      replace(parameter, only);
      for (const user of users.get(parameter) ?? []) pending.push(user);
    }
  }
}

function twoDifferent(parameter: Term, terms: readonly Term[]): Term[] {
  let first: Term | undefined;
  for (const each of terms) {
    const term = each.resolved();
    if (term === parameter) continue;
    if (first && !isSame(first, term)) return [first, term];
    first = term;
  }
  return first ? [first] : [];
}

function isSame(a: Term, b: Term): boolean {
  if (a === b) return true;
  if (!a.constant || a.constant.kind !== b.constant?.kind) return false;
  return a.constant.kind === "null" || b.constant.kind === "null" || a.constant.value === b.constant.value;
}

function markUsed(blocks: readonly Draft[], inputs: ReadonlyMap<Term, readonly Term[]>): void {
  const pending: Term[] = [];
  const mark = (each: Term): void => {
    const term = each.resolved();
    if (!term.used && inputs.size > 0) pending.push(term);
    term.used = true;
  };
  for (const { parameters, steps, ending, edges } of blocks) {
    for (const parameter of parameters) if (parameter.sort === "uninitialised") mark(parameter);
    for (const { args } of steps) args.forEach(mark);
    ending?.args.forEach(mark);
    for (const { thrown, args } of edges) {
      if (thrown) mark(thrown);
      if (ending?.exit.kind === "resume") args.forEach(mark);
    }
  }
  for (let term = pending.pop(); term; term = pending.pop()) inputs.get(term)?.forEach(mark);
}
