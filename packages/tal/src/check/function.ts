// Checks one function in a single walk over a tree of its blocks, each of which starts from what its parent knew.

import { at, attempt, type Diagnostic, entry, error, type Outcome, required } from "@grail/core";
import { targetsOf } from "../machine/edges.ts";
import type { Func } from "../syntax.ts";
import { checkBlock, type Observer } from "./block.ts";
import type { Certificate } from "./certificate.ts";
import type { CheckedBlock, CheckedFunction } from "./certified.ts";
import type { Context } from "./context.ts";
import { badCertificate, provePrecondition } from "./joins.ts";
import { assumeSignature } from "./signatures.ts";
import { State } from "./state.ts";

/** A recursive walk with its stack on the heap: it yields the walks that it would have called. */
export type Walk = Generator<Walk, void, void>;

export function run(walk: Walk): void {
  const stack = [walk];
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const step = top.next();
    if (step.done) stack.pop();
    else stack.push(step.value);
  }
}

/** There is an entry, which nothing jumps to, and each label names exactly one block. */
export function checkLabels(func: Func): Diagnostic[] {
  const diagnostics: Diagnostic[] = [];
  const report = (code: string, message: string, node: object): void => {
    diagnostics.push(error(code, message, { node, within: func.name }));
  };
  const names = new Set<string>();
  if (func.blocks.length === 0) report("no-blocks", "a function has at least one block", func);
  for (const block of func.blocks) {
    if (names.has(block.name)) report("duplicate-block", `there is already a block ${block.name}`, block);
    names.add(block.name);
  }
  for (const { tail } of func.blocks) {
    for (const target of targetsOf(tail)) {
      if (!names.has(target)) report("unknown-block", `there is no block ${target}`, tail);
      if (target === func.blocks[0]?.name) report("jump-to-entry", "nothing may jump to the first block", tail);
    }
  }
  return diagnostics;
}

/** The function's labels must have been checked. */
export function checkFunction(
  context: Context,
  func: Func,
  { liveness, preconditions }: Certificate,
  observe?: Observer,
): Outcome<CheckedFunction> {
  const state = new State(context, func, liveness);
  const indexOf = new Map(func.blocks.map(({ name }, index) => [name, index]));
  const children = new Map<number | undefined, number[]>();
  for (const [index, { parent }] of preconditions)
    if (func.blocks[index]) entry(children, parent, () => []).push(index);
  const progress = func.blocks.map((): "waiting" | "open" | "closed" => "waiting");
  const checked = func.blocks.map((): CheckedBlock | undefined => undefined);
  const diagnostics: Diagnostic[] = [];

  function reporting<T>(work: () => T): T | undefined {
    const outcome = attempt(work);
    if (outcome.ok) return outcome.value;
    diagnostics.push(...outcome.diagnostics);
    return undefined;
  }

  /** An edge may rely only on what it knows itself, so the state that its target inherits must still be open. */
  function leadsToChild(target: number): boolean {
    const precondition = preconditions.get(target);
    if (precondition) provePrecondition(state, target, precondition);
    if (precondition?.parent === undefined && progress[target] === "waiting") return true;
    if (precondition && progress[precondition.parent ?? target] === "open") return false;
    return badCertificate(state, "this edge does not pass through the block that its target inherits from");
  }

  function* visit(index: number): Walk {
    const block = at(func.blocks, index);
    progress[index] = "open";
    const edges = reporting(() => checkBlock(state, index, preconditions.get(index), observe));
    const { locations, roots } = state;
    const followed: boolean[] = [];
    const labels = targetsOf(block.tail);
    for (const edge of edges ?? []) {
      const target = required(indexOf.get(at(labels, followed.length)), "a block");
      state.enter();
      state.node = block.tail;
      state.locations = locations;
      const isTaken = reporting(edge) === true;
      followed.push(isTaken);
      if (isTaken && reporting(() => leadsToChild(target))) yield visit(target);
      state.leave();
    }
    for (const child of (edges && children.get(index)) ?? []) {
      state.enter();
      yield visit(child);
      state.leave();
    }
    progress[index] = "closed";
    checked[index] = { block, followed, roots };
  }

  reporting(() => {
    if (preconditions.has(0)) badCertificate(state, "the signature is the first block's precondition");
    assumeSignature(state);
    run(visit(0));
  });
  const blocks = checked.filter((each) => !!each);
  if (diagnostics.length === 0) return { ok: true, value: { func, blocks, slots: state.slots } };
  // Inference cannot finish a certificate for a faulty program, and that is no news.
  const faults = diagnostics.filter(({ code }) => code !== "bad-certificate");
  return { ok: false, diagnostics: faults.length > 0 ? faults : diagnostics };
}
